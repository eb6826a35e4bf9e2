import {expect} from 'chai'
import {findHints, takeNextHint} from '../../dist/hints/find.js'
import {renderMarkup} from '../../dist/hints/markup.js'
import {readAhTtyHints} from '../../dist/hints/read.js'
import {createStyle} from '../../dist/support/style.js'
import {readBuilt} from '../../dist/support/read.js'
import {contextFor, standIns} from '../helpers/engine.js'
import {ROOT} from '../helpers/sandbox.js'

describe('hints', () => {
  it('that ship each come first for their example at some level', () => {
    const {machine} = standIns()
    const hints = readBuilt(`${ROOT}/dist/hints.json`)
    expect(hints.length).to.be.at.least(40)
    for (const {example, levels, source} of hints) {
      expect(
        [...levels].map((level) => findHints(example, Number(level), machine, expect.fail)[0]?.source),
        example,
      ).to.include(source)
    }
  })

  it("are read in ah-tty's format", () => {
    const text =
      '# a comment\n:012 ^mv[[:space:]]+([^[:space:]]+)\\.c \\1\\.o\nfirst\n# skipped\nsecond\n\n:= []\\]x\\>\nall\n:9 x\nbad level\n:1 (\nbad pattern\n'
    const {hints, problems} = readAhTtyHints(text, 'mine')
    expect(hints.map(({levels, text: body}) => [levels, body])).to.deep.equal([
      ['012', 'first\nsecond'],
      ['01234567', 'all'],
    ])
    const matches = (index, line) => new RegExp(hints[index].pattern).test(line)
    expect([matches(0, 'mv\ta.c a.o'), matches(0, 'mv a.c b.o'), matches(1, '\\x y'), matches(1, ']xy')]).to.deep.equal(
      [true, false, true, false],
    )
    expect(problems.join('\n')).to.match(/^mine:9: levels are .*\nmine:11: Invalid regular/)
  })

  it('show one at a time, in file order, once per line, by level; a runaway one is skipped', () => {
    const sandbox = standIns()
    sandbox.write(
      '~/.config/corrector/hints/mine.yaml',
      `hints:
      - {match: '^(\\w+ ?)+$', text: runaway}
      - {match: ^tool, text: one, levels: [2, 3]}
      - {match: ^tool, text: other level, levels: 4-7}
      - {match: ^tool, text: two}`,
    )
    const warnings = []
    const next = (line) => takeNextHint(`tool ${'a'.repeat(40)}${line}`, contextFor(sandbox, {warnings}))?.text
    expect([next('!'), next('!'), next('!'), next('?')]).to.deep.equal(['one', 'two', undefined, 'one'])
    expect(warnings[0]).to.match(/mine.yaml:2: .*took more than/)
  })

  it('have markup for commands and emphasis, and no escape codes of their own', () => {
    const text = '`ls *.c *.h` is *short* \x1b[2J'
    expect(renderMarkup(text, createStyle('never', {}, true))).to.equal('ls *.c *.h is short \\x1b[2J')
    expect(renderMarkup(text, createStyle('always', {}, false))).to.include('\x1b[1mshort\x1b[22m')
  })
})
