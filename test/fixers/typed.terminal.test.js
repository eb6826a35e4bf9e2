import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, SHELLS, startShell} from '../helpers/terminal.js'

/** The question comes on Enter, or else after `f`. */
async function askAbout(terminal, line) {
  await terminal.enter(line)
  const isAsked = () => /\? help\)$/.test(terminal.text)
  await terminal.waitUntil(() => isAsked() || (terminal.row > terminal.from && terminal.isAtNewPrompt), 'an answer')
  return isAsked() ? terminal.text : terminal.ask('f')
}

describe('a mistake that is typed into a shell', () => {
  afterEach(closeTerminals)

  for (const shell of SHELLS) {
    it(`finds the file that an editor did not make, and a script one folder down, in ${shell}`, async () => {
      const sandbox = new Sandbox().programs('vim').program('python3', '[ -e "$1" ] && echo "ran $1"')
      sandbox.write('~/.inputrc')
      sandbox.write('tools/report.py')
      const terminal = await startShell(shell, {sandbox})
      expect(await askAbout(terminal, 'vim ~/.inpturc')).to.include('vim ~/.inputrc')
      await terminal.answer('n')
      expect(await askAbout(terminal, 'python3 report.py')).to.include('python3 tools/report.py')
      await terminal.answer('y', 'ran tools/report.py')
    })
  }

  it("gets nushell's own command for a left-out group and a Unix habit", async () => {
    const terminal = await startShell('nu')
    expect(await askAbout(terminal, '169 | sqrt')).to.include('169 | math sqrt')
    await terminal.answer('y', '13')
    expect(await askAbout(terminal, '[70 80 90] | head 2')).to.include('[70 80 90] | first 2')
  })

  it("enters a mistyped folder under zsh's autocd", async () => {
    const terminal = await startShell('zsh', {before: 'setopt autocd'})
    terminal.sandbox.write('lectures/')
    expect(await askAbout(terminal, 'lectrues')).to.match(/Did you mean (?:cd )?lectures\/?\?/)
    await terminal.answer('y')
    expect(await terminal.run('pwd')).to.match(/\/lectures$/)
  })
})
