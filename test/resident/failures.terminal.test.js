import fs from 'node:fs'
import {expect} from 'chai'
import {residentFolder} from '../../dist/resident/folder.js'
import {attempt} from '../../dist/support/errors.js'
import {
  closeResidents,
  coldCalls,
  isRunning,
  poll,
  RESIDENT_SHELLS,
  startResident,
  startResidentShell,
  waitForResident,
} from '../helpers/resident.js'
import {Sandbox} from '../helpers/sandbox.js'
import {KEYS} from '../helpers/terminal.js'

const TWO_QUESTIONS = /\? help\)[^]*\? help\)$/

/** `git` notes each run with the terminal's modes. The shells give up soon, but not from a busy machine alone. */
function makeSandbox() {
  const sandbox = new Sandbox().program('git', 'echo "$1 $(stty -g)" >>runs; echo "ran:git[$1]"')
  sandbox.env.CORRECTOR_RESIDENT_WAIT = '1.5'
  return sandbox
}

const readRuns = (sandbox) => sandbox.read('runs').trim().split('\n')

describe('when the resident process fails', () => {
  afterEach(closeResidents)

  for (const shell of RESIDENT_SHELLS) {
    for (const signal of ['SIGKILL', 'SIGSTOP']) {
      it(`${shell} asks again after ${signal} in the question, with the terminal restored and nothing run`, async () => {
        const terminal = await startResidentShell(shell, {before: 'stty -ixon', sandbox: makeSandbox()})
        const {residentPid, sandbox} = terminal
        await terminal.run('git log')
        await terminal.ask('gti status')
        expect(coldCalls(sandbox)).to.deep.equal([])
        process.kill(residentPid, signal)
        await poll(() => /\) [TZ] /.test(readStat(residentPid)), 'the signal')
        // A key for the dead question is no answer to the new one.
        terminal.press('y')
        await terminal.waitFor(TWO_QUESTIONS)
        expect(readRuns(sandbox)).to.have.length(1)
        await terminal.answer('y', 'ran:git[status]')
        await terminal.run('git tag')
        const modes = readRuns(sandbox)[0].split(' ')[1]
        expect(readRuns(sandbox)).to.deep.equal(['log', 'status', 'tag'].map((name) => `${name} ${modes}`))

        await waitForResident(sandbox, residentPid)
        await poll(() => !isRunning(residentPid), 'the end of the old process')
        await terminal.ask('gti diff')
        await terminal.answer('y', 'ran:git[diff]')
        expect(coldCalls(sandbox)).to.have.length(1)
      })
    }

    it(`${shell} takes the cold path when it was stopped or killed earlier, and a late start shows nothing`, async () => {
      const sandbox = makeSandbox()
      const pid = await startResident(sandbox)
      // The usual limit.
      sandbox.env.CORRECTOR_RESIDENT_WAIT = ''
      const terminal = await startResidentShell(shell, {sandbox})
      process.kill(pid, 'SIGSTOP')
      await terminal.ask('gti status')
      const request = `${residentFolder(sandbox.machine)}/${pid}/0.request`
      expect(sandbox.read(request), 'the request that nobody read').to.equal('')
      attempt(() => process.kill(pid, 'SIGCONT'))
      await poll(() => !fs.existsSync(request) || !isRunning(pid), 'the late request to be dropped')
      expect((await terminal.answer('y', 'ran:git[status]')).match(/Did you mean/g)).to.have.length(1)
      process.kill(await waitForResident(sandbox), 'SIGKILL')
      await terminal.ask('gti log')
      await terminal.answer('y', 'ran:git[log]')
      expect(readRuns(sandbox)).to.have.length(2)
      await waitForResident(sandbox)
    })
  }

  for (const [shell, way, init] of [
    ['bash', 'f'],
    ['bash', 'the Enter check', {check: true}],
    ['zsh', 'f'],
    ['zsh', 'the not-found hook', {check: false}],
  ]) {
    it(`${shell} restores the terminal for ${way} too`, async () => {
      const terminal = await startResidentShell(shell, {before: 'stty -ixon', init, sandbox: makeSandbox()})
      const {residentPid, sandbox} = terminal
      await terminal.run('git log')
      if (way === 'f') {
        await terminal.ask('gti status')
        await terminal.answer('n')
      }
      await terminal.ask(way === 'f' ? 'f' : 'gti status')
      process.kill(residentPid, 'SIGKILL')
      await terminal.waitFor(TWO_QUESTIONS)
      await terminal.answer('y', 'ran:git[status]')
      const [before] = readRuns(sandbox)
      expect(readRuns(sandbox)).to.deep.equal([before, before.replace('log', 'status')])
      await waitForResident(sandbox, residentPid)
    })
  }

  it('a process that wakes during the cold question leaves the terminal alone', async () => {
    const terminal = await startResidentShell('zsh', {sandbox: makeSandbox()})
    const {residentPid, sandbox} = terminal
    await terminal.ask('gti status')
    terminal.press('e')
    await terminal.waitFor('Edit: git status')
    process.kill(residentPid, 'SIGSTOP')
    await terminal.waitFor(TWO_QUESTIONS)
    attempt(() => process.kill(residentPid, 'SIGCONT'))
    await poll(() => !isRunning(residentPid), 'its end')
    // A key without Enter shows that the modes are still raw.
    await terminal.answer('y', 'ran:git[status]')
    expect(readRuns(sandbox)).to.have.length(1)
    await waitForResident(sandbox, residentPid)
  })

  for (const shell of ['bash', 'zsh']) {
    it(`Ctrl-C while ${shell} waits for a stopped process gives the prompt back, with no pipe left open`, async () => {
      const sandbox = new Sandbox().programs('git')
      const terminal = await startResidentShell(shell, {sandbox})
      sandbox.write('notes.txt')
      await terminal.run('cat ntoes.txt')
      process.kill(terminal.residentPid, 'SIGSTOP')
      await terminal.enter('f')
      await poll(() => fs.existsSync(`${residentFolder(sandbox.machine)}/${terminal.residentPid}/0.ready`), 'the call')
      await terminal.answer(KEYS.ctrlC)
      expect(await terminal.run('ls -l /proc/$$/fd/')).not.to.include('resident')
      process.kill(terminal.residentPid, 'SIGCONT')
      expect((await terminal.ask('gti status')).match(/help\)/g)).to.have.length(1)
      await terminal.answer('y', 'ran:git[status]')
    })
  }

  for (const shell of RESIDENT_SHELLS) {
    it(`Ctrl-C at the question of a stopped process cancels the line, in ${shell}`, async () => {
      const terminal = await startResidentShell(shell, {sandbox: makeSandbox()})
      const {residentPid, sandbox} = terminal
      await terminal.ask('gti status')
      process.kill(residentPid, 'SIGSTOP')
      await poll(() => /\) T /.test(readStat(residentPid)), 'the signal')
      await terminal.answer(KEYS.ctrlC)
      await terminal.run('git log')
      expect(readRuns(sandbox)).to.have.length(1)
      await waitForResident(sandbox, residentPid)
    })

    it(`${shell} gets past a stale pid that another process now has, with a limit that is no number`, async () => {
      const sandbox = makeSandbox()
      const pid = await startResident(sandbox)
      sandbox.env.CORRECTOR_RESIDENT_WAIT = 'soon'
      const terminal = await startResidentShell(shell, {sandbox})
      const [folder, other] = [residentFolder(sandbox.machine), terminal.process.pid]
      process.kill(pid, 'SIGKILL')
      await poll(() => !isRunning(pid), 'its end')
      fs.renameSync(`${folder}/${pid}`, `${folder}/${other}`)
      fs.writeFileSync(`${folder}/pid`, `${other}\n`)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      await waitForResident(sandbox, other)
      expect(await terminal.run('git log')).to.equal('ran:git[log]')
    })
  }

  it('a shell that dies in the question does not disturb the next', async () => {
    const first = await startResidentShell('zsh')
    const second = await startResidentShell('zsh', {sandbox: first.sandbox})
    await first.ask('gti status')
    first.close()
    await second.ask('gti log')
    await second.answer('y', 'ran:git[log]')
  })
})

function readStat(pid) {
  return attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? ') Z '
}
