import fs from 'node:fs'
import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {
  closeTerminals,
  initCode,
  KEYS,
  nodeStarts,
  NOT_FOUND,
  openShell,
  SETUPS,
  setUpShell,
  SHELLS,
  startShell,
} from '../helpers/terminal.js'

const count = (text, part) => text.split(part).length - 1

for (const shell of SHELLS) {
  describe(`a mistyped command in ${shell}`, () => {
    afterEach(closeTerminals)
    const and = shell === 'nu' ? ';' : '&&'

    it('works after `corrector init SHELL >> PROFILE`, and runs the fix on Yes', async () => {
      const sandbox = new Sandbox().programs('git')
      sandbox.write(SETUPS[shell].profile, SETUPS[shell].prompt + sandbox.cli('init', shell).stdout)
      const terminal = await openShell(shell, sandbox)
      expect(await terminal.ask('gti status')).to.include('Did you mean git status?  [Y]es  [A]lways  [N]o')
      expect(count(await terminal.answer('y', 'ran:git[status]'), 'ran:git')).to.equal(1)
      await terminal.ask('gti log')
      await terminal.answer(KEYS.enter, 'ran:git[log]')
    })

    it("leaves the shell's own error on No and on Esc, and asks no second question", async () => {
      const terminal = await startShell(shell)
      for (const key of ['n', KEYS.escape]) {
        await terminal.ask('gti status')
        const text = await terminal.answer(key, NOT_FOUND)
        expect(count(text, '[Y]es')).to.equal(1)
        expect(text).not.to.include('ran:git')
      }
      const [line, status] =
        shell === 'pwsh' ? ['"status=$?"', 'False'] : [SETUPS[shell].status, ['nu', 'tcsh'].includes(shell) ? 1 : 127]
      expect(await terminal.run(line)).to.equal(`status=${status}`)
    })

    it('cancels on Ctrl-C, and leaves the terminal as it was', async () => {
      const terminal = await startShell(shell)
      const mode = await terminal.run('stty -g')
      await terminal.ask(`touch before; gti status ${and} touch after`)
      expect(await terminal.answer(KEYS.ctrlC)).not.to.include('ran:git')
      expect(await terminal.run('stty -g')).to.equal(mode)
      expect(terminal.sandbox.exists('after')).to.equal(false)
      // bash asks when it comes to the command, and tcsh once the line has run.
      expect(terminal.sandbox.exists('before')).to.equal(['bash', 'tcsh'].includes(shell))
    })

    it('makes an alias on Always that works at once and in a new shell', async () => {
      const terminal = await startShell(shell)
      await terminal.ask('gti status')
      await terminal.answer('a', 'ran:git[status]')
      expect(await terminal.run('gti log')).to.equal('ran:git[log]')
      await terminal.ask('gitstatus')
      await terminal.answer('a', 'ran:git[status]')
      const next = await openShell(shell, terminal.sandbox)
      expect(await next.run('gti diff')).to.equal('ran:git[diff]')
      expect(await next.run('gitstatus -s')).to.equal('ran:git[status][-s]')
      expect(nodeStarts(terminal.sandbox)).to.have.length(2)
    })

    it('stores the correction on Always where no alias can say it', async () => {
      const terminal = await startShell(shell)
      await terminal.ask('gits tatus')
      await terminal.answer('a', 'ran:git[status]')
      await terminal.enter('gits tatus -s')
      expect(await terminal.waitFor('ran:git[status][-s]')).not.to.include('[Y]es')
    })

    it('keeps quoted arguments, and mends the whole line', async () => {
      const terminal = await startShell(shell)
      await terminal.ask(`gti comit -m 'a  $b; c' "d|e"`)
      await terminal.answer('y', 'ran:git[commit][-m][a  $b; c][d|e]')
    })

    it('keeps a pipe and its redirection', async () => {
      const terminal = await startShell(shell)
      await terminal.ask(`echo hello | grpe ell ${shell === 'nu' ? 'o>' : '>'} out`)
      await terminal.answer('y')
      expect(terminal.sandbox.read('out').trim()).to.equal('hello')
    })

    it('runs every part of a chain once, with one question for two typos', async () => {
      const terminal = await startShell(shell, {init: {check: true}})
      terminal.sandbox.program('mark', 'echo "$1" >>log')
      if (shell === 'tcsh') await terminal.run('rehash')
      // tcsh asks after the line, and knows only of an `echo` that it has succeeded.
      const first = shell === 'tcsh' ? 'echo first >>log' : 'mark first'
      await terminal.ask(`${first} ${and} gti add . ${and} gti status ${and} mark last`)
      const text = await terminal.answer('y', 'ran:git[status]')
      expect([count(text, '[Y]es'), count(text, 'ran:git[add][.]')]).to.deep.equal([1, 1])
      expect(terminal.sandbox.read('log')).to.equal('first\nlast\n')
    })

    it('changes folder for a mistyped cd, before the rest of the line', async () => {
      const terminal = await startShell(shell)
      terminal.sandbox.write('inner/')
      await terminal.ask(`cdd inner ${shell === 'tcsh' ? '&&' : ';'} touch here`)
      await terminal.answer('y')
      await terminal.run('touch later')
      expect(fs.readdirSync(terminal.sandbox.path('inner'))).to.deep.equal(['here', 'later'])
    })

    it("gives the fix's exit status", async () => {
      const terminal = await startShell(shell, {sandbox: new Sandbox().program('deploy', 'echo failing; exit 7')})
      await terminal.ask('depoly')
      await terminal.answer('y', 'failing')
      // tcsh puts the typed line's status back after its prompt hook.
      expect(await terminal.run(SETUPS[shell].status)).to.equal(`status=${shell === 'tcsh' ? 1 : 7}`)
    })

    it('corrects the word after a wrapper', async () => {
      const terminal = await startShell(shell)
      expect(await terminal.ask('env A=1 nice -n 5 gti status')).to.include(
        'Did you mean env A=1 nice -n 5 git status?',
      )
      await terminal.answer('y', 'ran:git[status]')
    })

    it('asks nothing about gibberish', async () => {
      const terminal = await startShell(shell)
      expect(await terminal.run('qzxwvjk'))
        .to.match(NOT_FOUND)
        .and.not.include('[Y]es')
      expect(nodeStarts(terminal.sandbox)).to.have.length(1)
    })

    it("knows the shell's own aliases, and a program installed a moment ago", async () => {
      const before =
        {
          fish: 'alias gstat "git status"',
          nu: 'alias gstat = git status',
          pwsh: 'Set-Alias gstat git',
          tcsh: 'alias gstat git status',
        }[shell] ?? "alias gstat='git status'"
      const terminal = await startShell(shell, {before})
      expect(await terminal.ask('gstta')).to.include('Did you mean gstat?  (gstat is an alias for git')
      await terminal.answer('y', 'ran:git')
      terminal.sandbox.programs('brandnew')
      expect(await terminal.ask('brandnwe')).to.include('Did you mean brandnew?')
    })

    it('starts no Node with the shell or for a correct line', async () => {
      const terminal = await startShell(shell)
      const lines = [
        'git status',
        `git commit -m "a; nope | nope" ${and} git log 'x|y'`,
        'echo a | grep zz',
        'env A=1 nice -n 5 git',
        'echo a | xargs -I Z echo Z',
        'cd .',
        'sh -c "exit 1"',
      ]
      const own = {
        bash: [
          'for i in a b; do echo "$(echo "$i|x")" 2>&1; done',
          '[[ a == b || c == d ]]; x=(a b); ((1 + 2))',
          'case a in a) echo;; esac',
          'g() { echo; }; g',
        ],
        fish: [
          'for i in a b; echo "$(echo $i) x y" (echo a) b 2>&1; end',
          'if true; and not false; echo; end # nope; nope',
        ],
        nu: ['[1 2] | each {|it| $it + 1 } | where $it > 2', 'def g [] { 1 }; g'],
        pwsh: ['1..2 | % { $_ + 1 }; $x = date; @{a = 1}', 'function g { 1 }; g'],
        tcsh: ['set x = (a b); echo `echo a` >& /dev/null', 'if (1 == 2) echo a; false'],
      }
      own.zsh = own.bash
      for (const line of [...lines, ...own[shell]]) {
        await terminal.run(line)
        expect(nodeStarts(terminal.sandbox), line).to.deep.equal([])
      }
    })

    it('runs the line as usual when corrector has been deleted', async () => {
      const terminal = await startShell(shell)
      await terminal.ask('gti status')
      await terminal.answer('n', NOT_FOUND)
      fs.rmSync(terminal.sandbox.path('../package'))
      for (const each of [terminal, await openShell(shell, terminal.sandbox)]) {
        const text = await each.run('gti status')
        expect(text)
          .to.match(NOT_FOUND)
          .and.not.match(/\[Y\]es|corrector|Error: Cannot/)
        expect(await each.run('git status')).to.equal('ran:git[status]')
      }
    })

    it('runs the line as usual when corrector crashes', async () => {
      const terminal = await startShell(shell)
      fs.writeFileSync(terminal.sandbox.path('../node'), '#!/bin/sh\necho running; echo stack trace >&2; kill -9 $$\n')
      const text = await terminal.run('git add; gti status')
      expect(text).to.match(NOT_FOUND).and.include('ran:git[add]')
    })

    it('uses the Node on PATH when its own has moved, and else says so in one line', async () => {
      const terminal = await startShell(shell)
      const {sandbox} = terminal
      fs.rmSync(sandbox.path('../node'))
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      fs.rmSync(sandbox.path('../package'))
      const next = await openShell(shell, sandbox)
      // PowerShell finds it out at its first prompt, and gives a new one.
      if (shell === 'pwsh') await next.answer('', /^corrector: .*corrector setup\n/m)
      await next.run('gti status')
      await next.run('gti log')
      expect(count(next.textFrom(0), 'corrector setup')).to.equal(1)
    })

    it('is harmless when loaded twice', async () => {
      const sandbox = new Sandbox().programs('git')
      const terminal = await startShell(shell, {after: initCode(sandbox, shell), sandbox})
      expect(terminal.textFrom(0)).to.equal('ready>')
      await terminal.ask('gti status')
      expect(count(await terminal.answer('n', NOT_FOUND), '[Y]es')).to.equal(1)
      expect(nodeStarts(sandbox)).to.have.length(1)
    })

    it('works after setup, and is gone after setup --remove', async () => {
      const sandbox = new Sandbox({home: "hé me's"}).programs('git')
      const terminal = await setUpShell(shell, sandbox)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      expect(sandbox.cli('setup', '--shell', shell, '--remove').status).to.equal(0)
      expect(sandbox.read(SETUPS[shell].profile)).to.equal(SETUPS[shell].prompt)
    })

    it('never reads a line that was typed ahead as the answer', async () => {
      const terminal = await startShell(shell)
      terminal.press('gti status\ryes | head -1\r')
      await terminal.waitFor(/\? help\)$/m)
      expect(await terminal.answer('n', NOT_FOUND)).not.to.include('ran:git')
      // It is shown as not run, or the line editor had it already and runs it next.
      await terminal.waitUntil(() => terminal.textFrom(0).includes('yes | head -1'), 'the second line')
    })
  })
}
