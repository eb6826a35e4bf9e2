import fs from 'node:fs'
import {expect} from 'chai'
import {findProgram, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, openShell, PROMPT, SHELLS, startShell, writeProfile} from '../helpers/terminal.js'

/** A program that no spec describes. It counts its runs, and names its right subcommand only in its error. */
const SHIPIT = `echo run >>runs; [ "$1" = launch ] && echo launched && exit
echo "Error: unknown command \\"$1\\". Did you mean launch?" >&2; exit 2`

function inRepository() {
  const sandbox = new Sandbox()
  sandbox.sh('repo')
  return sandbox
}

for (const shell of SHELLS) {
  describe(`f in ${shell}`, () => {
    afterEach(closeTerminals)

    it('fixes `git brnch x`, and puts the fix in the history', async () => {
      const terminal = await startShell(shell, {sandbox: inRepository()})
      await terminal.run('echo older')
      await terminal.run('git brnch x')
      expect(await terminal.ask('f')).to.match(
        /^git branch x {3}git has no command brnch\nRun it\? {2}\[Y\]es {2}\[N\]o/m,
      )
      terminal.press('y')
      await terminal.waitUntil(
        () => terminal.sandbox.exists('.git/refs/heads/x') && terminal.isAtNewPrompt,
        'the branch',
      )
      terminal.press(KEYS.up)
      await terminal.waitUntil(() => terminal.line === `${PROMPT} git branch x`, 'the fix in the history')
      terminal.press(KEYS.up.repeat(shell === 'bash' ? 2 : 3))
      await terminal.waitUntil(() => terminal.line === `${PROMPT} echo older`, 'the older line')
    })

    it('offers sudo to a user who is not root', async () => {
      const sandbox = new Sandbox().programs('sudo')
      sandbox.write('~/.local/share/fish/generated_completions/')
      fs.chmodSync(sandbox.write('secret'), 0)
      writeProfile(sandbox, shell)
      const terminal = await openShell(shell, sandbox, {spawn: sandbox.unprivileged()})
      await terminal.run('head -n 1 secret')
      await terminal.ask('f')
      await terminal.answer('y', 'ran:sudo[head][-n][1][secret]')
    })

    it("changes the shell's own folder", async () => {
      const terminal = await startShell(shell)
      terminal.sandbox.write('Documents/')
      await terminal.run('cd Documnets')
      await terminal.ask('f')
      await terminal.answer(KEYS.enter, ['fish', 'nu', 'pwsh'].includes(shell) && `${PROMPT} cd Documents\n`)
      await terminal.run('touch here')
      expect(terminal.sandbox.exists('Documents/here')).to.equal(true)
    })

    it('never runs the failed line again unless told to, whatever --yes says', async () => {
      const sandbox = new Sandbox().program('shipit', SHIPIT)
      const terminal = await startShell(shell, {sandbox})
      await terminal.run('shipit lanuch')
      expect(await terminal.ask('f --yes')).to.include(
        'It runs again in full; Ctrl-C ends it. Run "shipit lanuch" again to read it?  [y/N]',
      )
      await terminal.answer(KEYS.enter, 'no fix found')
      expect(terminal.sandbox.read('runs')).to.equal('run\n')
      await terminal.ask('f')
      terminal.press('y')
      await terminal.waitFor(/shipit launch {3}[^]*\? help\)/)
      expect(terminal.sandbox.read('runs')).to.equal('run\nrun\n')
      await terminal.answer('y', 'launched')
    })

    it('repeats or skips an earlier step that may have failed only on y, and drops one that cannot', async () => {
      const terminal = await startShell(shell, {
        sandbox: inRepository().program('mark', 'echo "$1" >>log; echo "marked $1"'),
      })
      const joined = (...steps) => steps.join(shell === 'nu' ? '; ' : ' && ')
      await terminal.run(joined('mark first', 'git brnch x', 'mark last'))
      const question = await terminal.ask('f')
      // bash tells which command ran last, and that proves the step before it.
      if (shell === 'bash') expect(question).to.include('\ngit branch x && mark last ').and.not.include('destructive')
      else {
        expect(question)
          .to.include(`\n${joined('mark first', 'git branch x', 'mark last')} `)
          .and.include('runs mark first again')
        terminal.press(KEYS.down)
        await terminal.waitFor(/skips mark first, which may have failed[^]*\? help\)$/)
      }
      await terminal.answer('y', 'marked last')
      expect(terminal.sandbox.read('log')).to.equal('first\nlast\n')
      await terminal.run(joined('touch a', 'git brnch y'))
      expect(await terminal.ask('f'))
        .to.include('\ngit branch y ')
        .and.not.include('destructive')
    })

    it('goes on from a fix that failed too, and skips the question with --yes unless it is destructive', async () => {
      const sandbox = inRepository()
      sandbox.sh('branch topic')
      const terminal = await startShell(shell, {sandbox})
      await terminal.run('git brnch -d topic')
      await terminal.enter('f --yes')
      await terminal.waitFor('not fully merged')
      await terminal.waitForPrompt()
      expect(await terminal.ask('f --yes'))
        .to.include('git branch -D topic')
        .and.include('destructive')
      await terminal.answer('y', 'Deleted branch topic')
    })

    it('is calm in a new shell, after a success and after itself', async () => {
      const terminal = await startShell(shell)
      expect(await terminal.run('f')).to.equal('corrector: there is no previous command to fix.')
      await terminal.run('echo fine')
      for (const time of [1, 2])
        expect(await terminal.run('f'), time).to.equal('corrector: the previous command succeeded; nothing to fix.')
    })

    it("takes another name, and leaves the user's own f alone", async () => {
      const before =
        {
          fish: 'function f; echo mine; end',
          nu: 'def f [] { print mine }',
          pwsh: "function f { 'mine' }",
          tcsh: 'alias f echo mine',
        }[shell] ?? 'alias f="echo mine"'
      const terminal = await startShell(shell, {before})
      expect(terminal.textFrom(0)).to.include('f is already a command')
      expect(await terminal.run('f')).to.equal('mine')
      const renamed = await startShell(shell, {before, init: {fixName: 'oops'}, sandbox: inRepository()})
      await renamed.run('git stauts')
      expect(await renamed.ask('oops')).to.include('git status')
    })

    it('rewrites the line with the fix key and runs nothing; a right line gets a hint', async () => {
      const terminal = await startShell(shell)
      await terminal.type('gti psuh ; touch ran')
      terminal.press(KEYS.altI)
      await terminal.waitUntil(() => terminal.line === `${PROMPT} git push ; touch ran`, 'the fixed line')
      expect(terminal.sandbox.exists('ran')).to.equal(false)
      await terminal.answer(KEYS.enter, 'ran:git[push]')
      await terminal.type('cp notes.txt notes.bak')
      terminal.press(KEYS.altI)
      await terminal.waitFor('Braces repeat')
      await terminal.waitUntil(() => terminal.line === `${PROMPT} cp notes.txt notes.bak`, 'the line as typed')
    })
  })
}

describe('an INLINE suggestion of a pay-respects rule', () => {
  afterEach(closeTerminals)

  it('comes with the fix key, and not with the question about an unknown command', async () => {
    const sandbox = new Sandbox().programs('tool git')
    const section = '[[match_err]]\npattern = ["stuck"]\nsuggest = ["#[INLINE]\\ntool mended"]'
    sandbox.write('~/.config/pay-respects/rules/tool.toml', section)
    const terminal = await startShell('zsh', {sandbox})
    expect(await terminal.ask('tool x && gti status')).to.include('tool x && git status')
    await terminal.answer(KEYS.enter, 'ran:git[status]')
    await terminal.type('tool x')
    terminal.press(KEYS.altI)
    await terminal.waitUntil(() => terminal.line === `${PROMPT} tool mended`, 'the suggestion')
  })
})

describe('f inside a multiplexer', () => {
  afterEach(closeTerminals)

  const cases = {
    screen: (shell) => ['-q', '-c', '/dev/null', '-S', 'test', shell],
    tmux: (shell) => ['-f', '/dev/null', 'start', ';', 'set', '-g', 'status', 'off', ';', 'new-session', shell, '-i'],
  }
  for (const [program, shell] of [
    ['tmux', 'bash'],
    ['tmux', 'fish'],
    ['screen', 'zsh'],
  ]) {
    it(`uses the error that is on the screen of ${program}, in ${shell}`, async () => {
      const sandbox = new Sandbox().program('shipit', SHIPIT)
      Object.assign(sandbox.env, {SCREENDIR: sandbox.path('../screens'), TMUX_TMPDIR: sandbox.top})
      writeProfile(sandbox, shell)
      const terminal = await openShell(shell, sandbox, {args: cases[program](findProgram(shell)), program})
      try {
        await terminal.run('echo "Did you mean lunch?"')
        await terminal.run('shipit lanuch')
        expect(await terminal.ask('f'))
          .to.include('shipit launch   shipit suggests launch')
          .and.not.include('more')
        expect(sandbox.read('runs')).to.equal('run\n')
        await terminal.answer('y', 'launched')
      } finally {
        sandbox.run(findProgram(program), program === 'tmux' ? ['kill-server'] : ['-S', 'test', '-X', 'quit'])
      }
    })
  }
})
