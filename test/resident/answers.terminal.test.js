import {expect} from 'chai'
import {closeResidents, coldCalls, RESIDENT_SHELLS, startResidentShell} from '../helpers/resident.js'
import {Sandbox} from '../helpers/sandbox.js'
import {KEYS, startShell} from '../helpers/terminal.js'

const RULE = `version: 1
commands: [flaky]
rules:
  - name: own
    reason: it may work now
    suggest: flaky --again
`

/** A line that is typed, or `fix`ed after it ran; `first` changes the machine a moment before. */
const CASES = [
  {line: 'gti sttaus'},
  {line: 'gitstatus'},
  {line: 'cdsrc'},
  {line: 'ls -la | grpe "two words"'},
  {line: 'shrde -u notes.txt'},
  {line: 'greet2 日本語'},
  {line: 'lll'},
  {line: 'qqqqzzzz'},
  {fix: 'git brnch'},
  {fix: 'git log --onelnie'},
  {fix: 'cat ntoes.txt'},
  {fix: 'cat src/deep/mian.c'},
  {fix: 'cd scr'},
  {fix: 'mkdir a/b/c'},
  {fix: 'cat src'},
  {first: (sandbox) => sandbox.program('zebrafish'), line: 'zebrafihs'},
  {first: (sandbox) => sandbox.sh('git branch lighthouse'), fix: 'git checkout lighthuose', has: 'lighthouse'},
  {first: (sandbox) => sandbox.write('~/.config/corrector/rules/own.yaml', RULE), fix: 'flaky', has: '--again'},
  {
    first: (sandbox) => sandbox.write('~/.config/corrector/rules/own.yaml', RULE.replace('again', 'anew')),
    fix: 'flaky',
    has: '--anew',
  },
  {first: (sandbox) => sandbox.cli('learn', 'wibble', 'git log'), has: 'git log', line: 'wibble'},
]

describe("the resident process's answers", () => {
  afterEach(closeResidents)

  for (const shell of RESIDENT_SHELLS) {
    it(`equal the cold path's, in ${shell}`, async () => {
      const sandbox = new Sandbox().programs('shred').program('flaky', 'exit 3')
      sandbox.sh('repo; mkdir -p src/deep; touch notes.txt src/deep/main.c')
      // Neither shell may learn from the other's answers, or ask a handler of the system.
      sandbox.write('~/.config/corrector/config.yaml', 'history: false\n')
      const before =
        shell === 'pwsh'
          ? 'function ll { ls -l }; function greet {}'
          : `unset -f command_not_found_handle 2>/dev/null; alias ll='ls -l'; greet() { :; }`
      const resident = await startResidentShell(shell, {before, sandbox})
      const cold = await startShell(shell, {before, sandbox})
      let questions = 0
      for (const each of CASES) {
        each.first?.(sandbox)
        const expected = await listAnswers(cold, each)
        const starts = coldCalls(sandbox).length
        expect(await listAnswers(resident, each)).to.deep.equal(expected)
        // The question about a second run is the cold path's.
        if (!expected[0].includes('[y/N]')) expect(coldCalls(sandbox), each.line ?? each.fix).to.have.length(starts)
        if (each.has) expect(expected[0]).to.include(each.has)
        if (expected[0].includes('? help)')) questions++
      }
      expect(questions).to.be.greaterThan(14)
    })
  }
})

/** The screen at each of the suggestions, or once if there is none. */
async function listAnswers(terminal, {fix, line = 'f'}) {
  if (fix) await terminal.run(fix)
  await terminal.enter(line)
  const isAsking = () => /(?:help\)|\[y\/N\]) $/.test(terminal.beforeCursor)
  await terminal.waitUntil(() => isAsking() || (terminal.row > terminal.from && terminal.isAtNewPrompt), 'an answer')
  const screens = [terminal.text]
  for (let at = 2, count = terminal.text.includes('↓ more') ? 2 : 1; at <= count; at++) {
    terminal.press(KEYS.down)
    await terminal.waitUntil(() => terminal.text.includes(`(${at} of `) && isAsking(), `suggestion ${at}`)
    screens.push(terminal.text)
    count = Number(/\(\d+ of (\d+)\)/.exec(terminal.text)[1])
  }
  if (isAsking()) await terminal.answer(KEYS.ctrlC)
  return screens
}
