import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {
  closeTerminals,
  KEYS,
  nodeStarts,
  NOT_FOUND,
  openShell,
  PROMPT,
  SETUPS,
  setUpShell,
  SHELLS,
  startShell,
} from '../helpers/terminal.js'

for (const shell of SHELLS) {
  describe(`faults of other correctors, in ${shell}`, () => {
    afterEach(closeTerminals)

    it('starts no editor for f after one was closed, and leaves stderr a terminal', async () => {
      const terminal = await startShell(shell, {sandbox: new Sandbox().program('nano', 'echo opened >>log')})
      await terminal.run('nano x')
      expect(await terminal.run('f')).to.include('nothing to fix')
      expect(terminal.sandbox.read('log')).to.equal('opened\n')
      expect(await terminal.run(`sh -c 'test -t 2 && echo terminal'`)).to.equal('terminal')
    })

    it('changes one word of a quoted line, and the result parses', async () => {
      const terminal = await startShell(shell, {sandbox: new Sandbox().programs('openx')})
      const name = {nu: '`a b.txt`', pwsh: 'a` b.txt'}[shell] ?? 'a\\ b.txt'
      expect(await terminal.ask(`opwnx ${name}`)).to.include(`Did you mean openx ${name}?`)
      await terminal.answer('y', 'ran:openx[a b.txt]')
      terminal.sandbox.write('my dir/')
      await terminal.run('cd "my dri"')
      expect(await terminal.ask('f')).to.include('cd "my dir"')
      await terminal.answer('y', ['fish', 'nu', 'pwsh'].includes(shell) && `${PROMPT} cd "my dir"\n`)
      await terminal.run('touch here')
      expect(terminal.sandbox.exists('my dir/here')).to.equal(true)
    })

    it("fixes a command that complains in German, and runs the fix in the user's language", async () => {
      const git = `[ "$1" = branch ] && echo "ran in $LANGUAGE $LC_MESSAGES." && exit
        echo "git: '$1' ist kein Git-Befehl. Siehe 'git --help'." >&2; exit 1`
      const sandbox = new Sandbox().program('git', git)
      sandbox.env.LANGUAGE = 'de'
      const terminal = await startShell(shell, {sandbox})
      await terminal.run('git brnch')
      await terminal.ask('f')
      await terminal.answer('y', 'ran in de .')
    })

    it('is set up, and saves an alias, in a home with an accent and a space', async () => {
      const sandbox = new Sandbox({home: 'René home'}).programs('git')
      const terminal = await setUpShell(shell, sandbox)
      await terminal.ask('gti log')
      expect(await terminal.answer('a', 'ran:git[log]')).to.include(`saved in ${SETUPS[shell].profile}`)
      expect(await (await openShell(shell, sandbox)).run('gti diff')).to.equal('ran:git[diff]')
    })

    it('asks nothing about a typo in a script that the shell runs', async () => {
      const terminal = await startShell(shell)
      terminal.sandbox.write('script.ps1', 'gti status\n')
      const program = {nu: '^$nu.current-exe', pwsh: '& ([Environment]::ProcessPath)'}[shell] ?? shell
      expect(await terminal.run(`${program} script.ps1`)).to.match(NOT_FOUND)
      expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
    })

    it('leaves a program called f alone', async () => {
      const terminal = await startShell(shell, {sandbox: new Sandbox().programs('f')})
      await terminal.answer('', 'f is already a command')
      expect(await terminal.run('f')).to.equal('ran:f')
    })
  })
}

describe('faults of other correctors', () => {
  afterEach(closeTerminals)

  it('offers the near folder first, and mkdir last', async () => {
    const terminal = await startShell('bash')
    terminal.sandbox.write('assignments/')
    await terminal.run('cd asignments')
    expect(await terminal.ask('f')).to.match(/^cd assignments /m)
    terminal.press(KEYS.up)
    expect(await terminal.waitFor(/mkdir -p asignments[^]*help\)/)).to.match(/\((\d) of \1\)/)
  })

  it('keeps the typed line in sight in bash, which wipes it under --check', async () => {
    const terminal = await startShell('bash', {init: {check: true}})
    expect(await terminal.ask('gti log')).to.match(/^You typed gti log\nDid you mean git log\?/)
  })

  it('never offers a typo that failed earlier', async () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write('~/.bash_history', 'zorkmid go\n'.repeat(50))
    const terminal = await startShell('bash', {sandbox})
    expect(await terminal.run('zorkmdi go')).to.include('not found')
    expect(await terminal.run('f')).to.include('no fix found')
  })
})
