import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, startShell} from '../helpers/terminal.js'

const QUESTION = /\? help\)$|\[y\/N\]$/

/** Types `f`, and presses Enter without reading. Whatever still asks after that gets a No. */
async function acceptBlindly(terminal, line = 'f') {
  await terminal.enter(line)
  const hasEnded = () => terminal.row > terminal.from && terminal.isAtNewPrompt
  await terminal.waitUntil(() => QUESTION.test(terminal.text) || hasEnded(), 'a question or the prompt')
  if (hasEnded()) return terminal.text
  terminal.press(KEYS.enter)
  await terminal.waitUntil(() => /press y[^]*\? help\)$/.test(terminal.text) || hasEnded(), 'the answer to Enter')
  return hasEnded() ? terminal.text : terminal.answer('n')
}

for (const shell of ['bash', 'zsh', 'fish', 'pwsh']) {
  describe(`work in ${shell}`, () => {
    afterEach(closeTerminals)

    it('survives Enter and --yes on a guarded push, a mistyped checkout, a failed pull and a second f', async () => {
      const sandbox = new Sandbox()
      sandbox.sh('origin; commit ahead.txt; echo edit >>notes.txt')
      const state = () => sandbox.sh('git -C ../server.git show-ref; git rev-parse HEAD; git stash list; cat notes.txt')
      const before = state()
      const terminal = await startShell(shell, {sandbox})

      await terminal.run('false && git push')
      expect(await acceptBlindly(terminal)).not.to.include('git pull')
      expect(state()).to.equal(before)

      await terminal.run('git checkout ntoes.txt')
      expect(await acceptBlindly(terminal, 'f --yes')).to.include('drops your uncommitted edits in notes.txt')
      expect(state()).to.equal(before)

      sandbox.sh('git remote set-url origin ../moved.git')
      await terminal.run('git pull')
      await acceptBlindly(terminal)
      expect(state()).to.equal(before)

      await terminal.run('git comit -am x')
      // PowerShell shows a prompt before it runs the fix.
      await terminal.enter('f --yes')
      await terminal.waitFor(/1 file changed/)
      await terminal.waitForPrompt()
      await acceptBlindly(terminal, 'f --yes')
      expect(sandbox.sh('git reflog -1 --format=%gs')).to.equal('commit: x\n')
    })
  })
}

describe('a second run of an unknown script', () => {
  afterEach(closeTerminals)

  it('shows its output, outlives the time limit, and ends on Ctrl-C', async () => {
    // It fails at once the first time. The second time it outlasts the limit, and then waits to be ended.
    const sandbox = new Sandbox().program(
      'task',
      `[ -e ran ] || { touch ran; exit 1; }
      trap 'echo tidied >log; exit 1' INT; echo started; sleep 0.5; echo "still here"; while :; do sleep 0.1; done`,
    )
    sandbox.env.CORRECTOR_TIME_LIMIT = '0.1'
    const terminal = await startShell('zsh', {sandbox})
    await terminal.run('task')
    expect(await terminal.ask('f')).to.include('It runs again in full')
    terminal.press('y')
    await terminal.waitFor(/started\nstill here/)
    await terminal.answer('\x03')
    expect(sandbox.read('log')).to.equal('tidied\n')
  })
})
