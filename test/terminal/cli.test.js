import fs from 'node:fs'
import {expect} from 'chai'
import {BIN, ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, openShell, PROMPT, SETUPS, SHELLS, Terminal} from '../helpers/terminal.js'

function withCorrector(sandbox) {
  fs.symlinkSync(BIN, `${sandbox.bin}/corrector`)
  return sandbox
}

describe('the command line in a real shell', () => {
  afterEach(closeTerminals)

  for (const shell of [...SHELLS, 'ksh']) {
    it(`saves aliases with arguments, quotes and pipes that work in a new ${shell}`, async () => {
      const sandbox = withCorrector(new Sandbox().programs('git'))
      const {args = [], profile = '~/.kshrc', prompt = `PS1='${PROMPT} '`} = SETUPS[shell] ?? {}
      sandbox.write(profile, prompt)
      const aliases = {gs: `git status "it's é"`, two: 'git one; git two', upper: 'tr a-z A-Z'}
      for (const [name, command] of Object.entries(aliases))
        expect(sandbox.cli('alias', 'add', name, command, '--shell', shell).stderr).to.equal('')
      expect(sandbox.cli('alias', 'add', 'git', 'git --no-pager', '--shell', shell, '--force').status).to.equal(0)
      const terminal = await openShell(shell, sandbox, {args})
      // Nothing ran as the profile loaded.
      expect(terminal.textFrom(0)).to.equal(PROMPT)
      expect(await terminal.run('git log')).to.equal('ran:git[--no-pager][log]')
      expect(await terminal.run('gs "a b"')).to.include("[status][it's é][a b]")
      expect(await terminal.run('two x')).to.match(/\[one\]\n.*\[two\]\[x\]$/)
      expect(await terminal.run('echo hi | upper')).to.equal('HI')
      // The calling shell is found from the parent process, whatever SHELL says.
      expect(await terminal.run('env SHELL=/bin/other corrector alias list')).to.match(
        new RegExp(`^${shell} +gs +git status "it's é"`),
      )
    })
  }

  for (const shell of SHELLS) {
    it(`completes its own commands on Tab in ${shell}`, async () => {
      const sandbox = withCorrector(new Sandbox())
      sandbox.write(SETUPS[shell].profile, SETUPS[shell].prompt + sandbox.cli('completion', shell).stdout)
      const terminal = await openShell(shell, sandbox)
      const space = ['nu', 'pwsh'].includes(shell) ? '' : ' '
      for (const [more, line] of [
        ['corrector confi', 'config'],
        [' ge', 'config get'],
        [' time_l', 'config get time_limit'],
      ]) {
        await terminal.type(space ? more.trim() : more)
        terminal.press('\t')
        await terminal.waitUntil(() => terminal.beforeCursor === `${PROMPT} corrector ${line}${space}`, line)
      }
      await terminal.answer('\r', /^3$/m)
    })

    it(`opens a throwaway ${shell} that leaves the home alone`, async () => {
      // fish's own prompt asks git for the branch.
      const sandbox = new Sandbox().program('git', '[ "$1" = status ] && echo "ran:git[$1]"')
      const terminal = new Terminal(process.execPath, [`${ROOT}/scripts/try.js`, shell], sandbox)
      const isAtPrompt = () => /.[#$%>] $/.test(terminal.beforeCursor)
      await terminal.waitFor('throwaway')
      await terminal.waitUntil(isAtPrompt, 'a prompt')
      await terminal.ask('gti status')
      terminal.press('a')
      await terminal.waitFor('ran:git[status]')
      await terminal.waitUntil(isAtPrompt, 'a prompt')
      await terminal.enter('exit')
      await terminal.exited
      expect(fs.readdirSync(sandbox.home)).to.deep.equal([])
    })
  }

  it('offers to add a proposed alias', async () => {
    const sandbox = new Sandbox().programs('kubectl')
    sandbox.write('~/.bash_history', 'kubectl get pods\n'.repeat(6))
    const terminal = new Terminal(process.execPath, [BIN, 'alias', 'suggest', '--shell', 'bash'], sandbox)
    expect(await terminal.waitFor('[y/N]')).to.include("alias kgp='kubectl get pods'")
    terminal.press('y')
    await terminal.waitFor('To load them now: source')
    expect(sandbox.read('~/.bashrc')).to.include("alias kgp='kubectl get pods'")
  })
})
