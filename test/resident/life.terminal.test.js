import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import {findCaller} from '../../dist/resident/caller.js'
import {describeResident} from '../../dist/resident/describe.js'
import {residentFolder} from '../../dist/resident/folder.js'
import {
  closeResidents,
  coldCalls,
  isRunning,
  poll,
  startResident,
  startResidentShell,
  waitForResident,
} from '../helpers/resident.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {startShell} from '../helpers/terminal.js'

const waitForEnd = (pid) => poll(() => !isRunning(pid), 'the process to end')

/** A process that is starting still has its folder among its arguments. */
const isStarting = (folder) => execFileSync('ps', ['-eo', 'args'], {encoding: 'utf8'}).includes(folder)

/** A second copy of corrector, which a test may change. Gives its bin/run.js. */
function copyPackage(sandbox) {
  const copy = sandbox.write('../copy/')
  execFileSync('cp', ['-r', 'bin', 'dist', 'package.json', copy], {cwd: ROOT})
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'))
  return path.join(copy, 'bin/run.js')
}

describe('the resident process', () => {
  afterEach(closeResidents)

  it('ends after its idle time, and leaves no files', async () => {
    const sandbox = new Sandbox()
    sandbox.env.CORRECTOR_RESIDENT_IDLE = '2'
    await waitForEnd(await startResident(sandbox))
    expect(fs.readdirSync(residentFolder(sandbox.machine))).to.deep.equal([])
  })

  it('ends when corrector is upgraded, and when it is removed', async () => {
    const sandbox = new Sandbox()
    const script = copyPackage(sandbox)
    const first = await startResident(sandbox, script)
    sandbox.write('../copy/dist/stamp', 'newer')
    await waitForEnd(first)
    const second = await startResident(sandbox, script)
    fs.rmSync(sandbox.path('../copy'), {recursive: true})
    await waitForEnd(second)
  })

  it('gives way to the copy of corrector that a shell uses', async () => {
    const sandbox = new Sandbox().programs('git')
    const stale = await startResident(sandbox, copyPackage(sandbox))
    const terminal = await startResidentShell('bash', {sandbox})
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    await waitForEnd(stale)
    await waitForResident(sandbox, stale)
    await terminal.ask('gti log')
    expect(coldCalls(sandbox)).to.have.length(1)
  })

  it('is shown by doctor, and ended by setup --remove even when it is stopped', async () => {
    const sandbox = new Sandbox()
    expect(describeResident(sandbox.machine)).to.equal(undefined)
    expect(sandbox.cli('setup', '--shell', 'bash', '--resident', '--yes').status).to.equal(0)
    const pid = await startResident(sandbox)
    expect(sandbox.cli('doctor', '--shell', 'bash').stdout).to.include(`resident process (pid ${pid})`)
    process.kill(pid, 'SIGSTOP')
    expect(sandbox.cli('setup', '--shell', 'bash', '--remove', '--yes').status).to.equal(0)
    await waitForEnd(pid)
    expect(sandbox.exists(residentFolder(sandbox.machine))).to.equal(false)
  })

  it('keeps its files private, and serves no more once its folder is not', async () => {
    const terminal = await startResidentShell('bash')
    const {residentPid, sandbox} = terminal
    const folder = residentFolder(sandbox.machine)
    const modes = ['', `${residentPid}`, `${residentPid}/bell`].map((name) => fs.statSync(path.join(folder, name)).mode)
    expect(modes.map((mode) => mode & 0o777)).to.deep.equal([0o700, 0o700, 0o600])
    fs.chmodSync(folder, 0o755)
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    expect(coldCalls(sandbox)).to.have.length(1)
    await waitForEnd(residentPid)
    await poll(() => !isStarting(folder), 'its successor to give up')
    expect(describeResident(sandbox.machine).message).to.include('mode 700')
  })

  it('gets no request from bash through a link in the place of its subfolder', async () => {
    const terminal = await startResidentShell('bash')
    const {residentPid, sandbox} = terminal
    const own = path.join(residentFolder(sandbox.machine), String(residentPid))
    process.kill(residentPid, 'SIGSTOP')
    fs.renameSync(own, sandbox.path('elsewhere'))
    fs.symlinkSync(sandbox.path('elsewhere'), own)
    await terminal.ask('gti status')
    expect(sandbox.exists('elsewhere/0.request')).to.equal(false)
    process.kill(residentPid, 'SIGKILL')
    await terminal.answer('y', 'ran:git[status]')
    await waitForResident(sandbox, residentPid)
  })

  it('has no effect in the other shells, and init says so', () => {
    const sandbox = new Sandbox()
    for (const shell of ['fish', 'nu', 'tcsh']) {
      const {status, stderr, stdout} = sandbox.cli('init', shell, '--resident')
      expect([status, stderr]).to.deep.equal([0, `corrector: --resident has no effect in ${shell}\n`])
      expect(stdout).to.equal(sandbox.cli('init', shell).stdout)
    }
  })

  it("finds a caller's terminal from /proc or from ps, and only while the caller has it", async () => {
    const terminal = await startShell('zsh')
    const {pid} = terminal.process
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1')
    const name = await terminal.run('echo $TTY')
    expect(findCaller({pid, stat}).terminal).to.equal(name)
    expect(findCaller({pid, stat: ''}).terminal).to.equal(name)
    // In a container the same number is another process, which started at another time.
    expect(findCaller({pid, stat: fs.readFileSync('/proc/self/stat', 'latin1')})).to.equal(undefined)
    await terminal.enter(`sh -c 'echo $((6 * 7)); read line'`)
    await terminal.waitFor('42')
    expect([findCaller({pid, stat}), findCaller({pid, stat: ''})]).to.deep.equal([undefined, undefined])
  })
})
