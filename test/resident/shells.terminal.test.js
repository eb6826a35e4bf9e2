import fs from 'node:fs'
import {expect} from 'chai'
import {CACHE_FROM} from '../../dist/context/listing.js'
import {residentFolder} from '../../dist/resident/folder.js'
import {attempt} from '../../dist/support/errors.js'
import {
  closeResidents,
  coldCalls,
  poll,
  prepareResident,
  RESIDENT_SHELLS,
  startResidentShell,
  waitForResident,
} from '../helpers/resident.js'
import {Sandbox} from '../helpers/sandbox.js'
import {KEYS, startShell} from '../helpers/terminal.js'

/** The process may close a file between the listing and the look at it. */
const openFiles = (pid) =>
  fs.readdirSync(`/proc/${pid}/fd`).flatMap((each) => attempt(() => fs.readlinkSync(`/proc/${pid}/fd/${each}`)) ?? [])

describe('a shell with --resident', () => {
  afterEach(closeResidents)

  for (const shell of RESIDENT_SHELLS) {
    it(`starts the process at the first correction, and uses it for the rest, in ${shell}`, async () => {
      const sandbox = prepareResident(new Sandbox().programs('git').program('descriptors', 'ls -l /proc/$$/fd/'))
      const held = sandbox.write('held')
      const before = {bash: `exec 7<${held} 200<${held}`, zsh: `exec 7<${held}`}[shell]
      const terminal = await startShell(shell, {before, init: {resident: true}, sandbox})
      await terminal.run('git status')
      expect(fs.existsSync(residentFolder(sandbox.machine))).to.equal(false)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      const pid = await waitForResident(sandbox)

      await terminal.ask('gti log')
      await terminal.answer(KEYS.enter, 'ran:git[log]')
      await terminal.ask('gti diff')
      expect(await terminal.answer(KEYS.ctrlC)).not.to.include('ran:git')
      await terminal.ask('descriptros')
      expect(await terminal.answer('y', ' 2 -> '), 'the files of a fix').not.to.include('resident')
      await terminal.type('gti show')
      terminal.press(KEYS.altI)
      await terminal.waitUntil(() => terminal.line.endsWith('> git show'), 'the fixed line')
      await terminal.answer(KEYS.enter, 'ran:git[show]')
      await terminal.ask('gti tag')
      await terminal.answer('a', 'ran:git[tag]')
      expect(await terminal.run('gti add')).to.equal('ran:git[add]')

      expect(coldCalls(sandbox)).to.have.length(1)
      expect(openFiles(pid).join('\n'), 'the files of the process').not.to.match(/held|\/dev\/pts|socket/)
      expect(fs.readFileSync(`/proc/${pid}/stat`, 'latin1').split(' ')[6], 'its controlling terminal').to.equal('0')
    })

    it(`sends its folder and environment, and what was made a moment ago is known, in ${shell}`, async () => {
      const terminal = await startResidentShell(shell)
      const {sandbox} = terminal
      await terminal.ask('gti status')
      await terminal.answer('n')
      sandbox.write('déep er/notes.txt', 'inside\n')
      fs.writeFileSync(sandbox.write('more/zebrafish'), '#!/bin/sh\necho swam')
      fs.chmodSync(sandbox.path('more/zebrafish'), 0o755)
      await terminal.run(shell === 'pwsh' ? '$env:PATH += ":$PWD/more"' : 'PATH=$PATH:$PWD/more')
      await terminal.run(`cd 'déep er'`)
      await terminal.ask('zebrafihs')
      await terminal.answer('y', 'swam')
      await terminal.run('cat ntoes.txt')
      await terminal.ask('f')
      await terminal.answer('y', 'inside')
      sandbox.write('~/.config/corrector/config.yaml', 'confirm: false\n')
      await terminal.run('cat notse.txt')
      await terminal.enter('f')
      await terminal.waitFor('inside')
      expect(coldCalls(sandbox)).to.deep.equal([])
    })
  }

  it('asks two shells at once, and a resized window changes nothing', async () => {
    const first = await startResidentShell('zsh')
    const second = await startResidentShell('bash', {sandbox: first.sandbox})
    await first.ask('gti status')
    await second.ask('gti log')
    for (const terminal of [first, second]) terminal.process.resize(120, 40)
    await second.answer('y', 'ran:git[log]')
    await first.answer('y', 'ran:git[status]')
    expect(coldCalls(first.sandbox)).to.deep.equal([])
  })

  it('knows of a change in a folder whose listing it has kept', async () => {
    const sandbox = new Sandbox().programs('git')
    for (let count = 0; count < CACHE_FROM; count++) sandbox.program(`tool${count}`)
    const terminal = await startResidentShell('zsh', {sandbox})
    await poll(() => Date.now() - fs.statSync(sandbox.bin).ctimeMs > 2100, 'the folder to settle')
    // The first call writes the cache, and the second keeps it.
    for (const line of ['gti log', 'gti diff']) {
      await terminal.ask(line)
      await terminal.answer('n')
    }
    sandbox.program('zebrafish')
    await terminal.ask('zebrafihs')
    await terminal.answer('y', 'ran:zebrafish')
    expect(coldCalls(sandbox)).to.deep.equal([])
  })

  it('asks about two typos of one pipeline one after the other', async () => {
    const terminal = await startResidentShell('bash')
    await terminal.ask('gti status | grpe ran')
    terminal.press('y')
    await terminal.waitUntil(() => /help\) y\n[^]*help\)$/.test(terminal.text), 'the second question')
    await terminal.answer('y', 'ran:git[status]')
  })

  it('leaves a second run, and rules in JavaScript, to the cold path', async () => {
    const sandbox = new Sandbox().programs('git').program('flaky', 'echo x >>log; exit 3')
    const terminal = await startResidentShell('zsh', {sandbox})
    await terminal.run('flaky')
    expect((await terminal.ask('f')).match(/\[y\/N\]/g)).to.have.length(1)
    await terminal.answer('y', 'no fix found')
    expect(sandbox.read('log')).to.equal('x\nx\n')
    for (const word of ['one', 'two']) {
      sandbox.write(
        '~/.config/corrector/rules/own.mjs',
        `export const match = () => true\nexport const getNewCommand = () => 'git ${word}'`,
      )
      await terminal.run('flaky')
      expect(await terminal.ask('f')).to.include(`git ${word}`)
      await terminal.answer('n')
    }
    expect(coldCalls(sandbox)).to.deep.equal(['fix', 'fix', 'fix'])
    expect(await waitForResident(sandbox)).to.equal(terminal.residentPid)
  })

  it('works under set -u and noclobber, and leaves the options as they were', async () => {
    const terminal = await startResidentShell('bash', {after: 'set -uC'})
    const options = await terminal.run('echo $-')
    terminal.sandbox.write('notes.txt', 'inside\n')
    await terminal.run('cat ntoes.txt')
    await terminal.ask('f')
    await terminal.answer('y', 'inside')
    expect(await terminal.run('echo $-')).to.equal(options)
    expect(coldCalls(terminal.sandbox)).to.deep.equal([])
  })
})
