import fs from 'node:fs'
import {expect} from 'chai'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, initCode, KEYS, nodeStarts, SETUPS, startShell} from '../helpers/terminal.js'

const HANDLERS = {bash: 'command_not_found_handle', zsh: 'command_not_found_handler'}

for (const shell of ['bash', 'zsh']) {
  describe(`the not-found hook in ${shell}`, () => {
    afterEach(closeTerminals)
    const hookOnly = {init: {check: false}}

    it('keeps arguments, pipes and status when it is the only net', async () => {
      const terminal = await startShell(shell, hookOnly)
      await terminal.ask(`echo 'a $b' | grpe 'a $b' > out && gti "x y"`)
      terminal.press('y')
      await terminal.waitFor(/Did you mean git .*help\)/)
      await terminal.answer('y', 'ran:git[x y]')
      expect(terminal.sandbox.read('out')).to.equal('a $b\n')
      expect(nodeStarts(terminal.sandbox)).to.deep.equal(['missing', 'missing'])
    })

    it('hands an Always alias to the shell, and gives 130 on Ctrl-C', async () => {
      const terminal = await startShell(shell, hookOnly)
      await terminal.ask('gti status')
      await terminal.answer(KEYS.ctrlC)
      expect(await terminal.run(SETUPS[shell].status)).to.equal('status=130')
      await terminal.ask('gti status')
      await terminal.answer('a', 'ran:git[status]')
      expect(await terminal.run('gti log')).to.equal('ran:git[log]')
    })

    it("cleans up without the user's own rm", async () => {
      const sandbox = new Sandbox().programs('git rm')
      const terminal = await startShell(shell, {...hookOnly, sandbox})
      await terminal.ask('gti status')
      expect(await terminal.answer('a', 'ran:git[status]')).not.to.include('ran:rm')
      await terminal.run('unalias gti')
      expect(await terminal.run('alias gti')).not.to.include('git')
    })

    it('asks about two typos of one pipeline in turn', async () => {
      const terminal = await startShell(shell, hookOnly)
      await terminal.ask('gti status | grpe status')
      terminal.press('y')
      await terminal.waitFor(/help\) y\n[^]*help\)$/)
      await terminal.answer('y', 'ran:git[status]')
    })

    it('asks nothing before a line that provides its own command, and catches a typo there later', async () => {
      const terminal = await startShell(shell)
      terminal.sandbox.sh(
        `mkdir venv; printf '#!/bin/sh\\necho provided' >venv/gitx; chmod +x venv/gitx; echo 'PATH=$PWD/venv:$PATH' >venv/activate`,
      )
      expect(await terminal.run('source venv/activate && gitx')).to.equal('provided')
      expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
      expect(await terminal.ask('source venv/activate && grpe -c PATH venv/activate')).to.include(
        'Did you mean grep -c',
      )
    })

    it('is silent in scripts, functions, prompts and background jobs', async () => {
      const prompt =
        shell === 'bash'
          ? 'PROMPT_COMMAND="gti prompt"; PS1="\\$(gti sub)$PS1"'
          : 'setopt promptsubst; precmd() { gti prompt; }; PS1="\\$(gti sub)$PS1"'
      const terminal = await startShell(shell, {...hookOnly, before: `inner() { gti status; }; ${prompt}`})
      terminal.sandbox.write('script', 'gti status\n')
      for (const line of ['inner', 'source ./script', `${shell} script`, 'gti status & wait']) await terminal.run(line)
      expect(terminal.textFrom(0))
        .to.match(/not found/)
        .and.not.include('[Y]es')
    })

    for (const order of ['before', 'after']) {
      it(`chains a handler that is defined ${order} it, also when loaded again`, async () => {
        const sandbox = new Sandbox().programs('git apt')
        sandbox.write('init', initCode(sandbox, shell))
        const terminal = await startShell(shell, {
          [order]: `${HANDLERS[shell]}() { echo "theirs:$*"; return 99; }`,
          sandbox,
        })
        await terminal.run('source ./init')
        await terminal.ask('gti status')
        expect((await terminal.answer('n')).match(/theirs:.*/g)).to.deep.equal(['theirs:gti status'])
        expect(await terminal.run(SETUPS[shell].status)).to.equal('status=99')
        expect(await terminal.run('neofetch')).to.equal('theirs:neofetch')
      })
    }
  })
}

describe('the not-found hook in zsh', () => {
  afterEach(closeTerminals)

  it('offers no function that more of the line follows, since its cd would be lost', async () => {
    const terminal = await startShell('zsh', {before: 'prepare() { echo prepared; cd inner; }'})
    terminal.sandbox.write('inner/')
    expect(await terminal.run('[ -d inner ] && perpare && touch here')).to.equal('zsh: command not found: perpare')
    await terminal.ask('[ -d inner ] && perpare')
    await terminal.answer('y', 'prepared')
  })

  it('leaves a mistyped cd to f, since its copy of the shell cannot change folder', async () => {
    const terminal = await startShell('zsh', {init: {check: false}})
    terminal.sandbox.write('inner/')
    expect(await terminal.run('pushdd inner')).not.to.include('[Y]es')
    await terminal.ask('f')
    await terminal.answer('y')
    expect(await terminal.run('echo $PWD')).to.match(/inner$/)
  })
})

describe('bash without its line editor', () => {
  afterEach(closeTerminals)

  it('asks, and has f', async () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write('Documents/')
    const terminal = await startShell('bash', {args: ['--noediting'], before: 'BASH_COMPAT=32', sandbox})
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    await terminal.run('cd Documnets')
    await terminal.ask('f')
    await terminal.answer('n')
    expect(await terminal.ask('f')).to.include('cd Documents')
  })

  it('has init code without the syntax that bash 3.2 rejects', () => {
    const folder = `${ROOT}/shell-scripts/bash-1`
    const files = fs.readdirSync(folder).map((name) => fs.readFileSync(`${folder}/${name}`, 'utf8'))
    const code = [initCode(new Sandbox(), 'bash'), ...files]
      .join('\n')
      .replaceAll(/^ *#.*/gm, '')
      .replaceAll(/'[^'\n]*'/g, "''")
    expect(code).not.to.match(
      /;;&|;&|\|&(?!\$|\])|&>>|\$\{\w+(?:,,|\^\^|@\w)|declare -[An]|local -|\[\[ -v |mapfile|coproc|\$\{\w+\[-1\]|\$\{\w+:[^-=+?][^}]*:-\d/,
    )
  })
})
