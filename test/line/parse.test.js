import {expect} from 'chai'
import fc from 'fast-check'
import {applyEdits, respell} from '../../dist/line/edit.js'
import {findInvocations} from '../../dist/line/invocation.js'
import {parseLine} from '../../dist/line/parse.js'
import {quoteText, quoteWord} from '../../dist/line/quote.js'
import {shells} from '../../dist/shells/index.js'
import {SEED} from '../helpers/engine.js'

const PIECES = [
  ...'\'"`\\$(){}[]<>|&;#@=!^*% \n\tab1é',
  '$(',
  '<<',
  'E\n',
  '&&',
  'if ',
  'case x in ',
  'esac',
  'end',
  'function f',
  "r#'",
  "@'\n",
  '<#',
  '“',
]
const noise = fc.array(fc.constantFrom(...PIECES), {maxLength: 60}).map((parts) => parts.join(''))

const PROGRAMS = {
  bash: {
    'A=1 sudo -u me env B=2 a x | xargs -I {} b {} && time c': 'a b c',
    'a "$(b `c`)" <(d) \'$(no)\' # no; no': 'a b c d',
    'a 2>&1 >out; (b; c) & { d; }': 'a b c d',
    'case $x in no|nix) a;; *) b;; esac; c': 'a b c',
    'cat <<END\nno\nEND\na': 'cat a',
    'command -v no; x=(no no); [[ no && no ]]; ((no)); a \\; no': 'command a',
    'for x in no; do a; done; if ! b; then c; else d; fi': 'a b c d',
  },
  fish: {
    "a (b 'no\\'; no') \"(no) $(c)\"; and not d": 'a b c d',
    'for x in no; a; end; if b; c; else if d; end': 'a b c d',
  },
  nu: {
    'a | each {|x| b $x } | c (d) [no no] {no: 1}': 'a each b c d',
    'let x = a; ^b r#\'; no\'# $"(c)"; 1 + 2; $x.no': 'a b c',
  },
  pwsh: {
    "$x = a | % { b $_ }; & 'c' @{no = d}; 'no'; 1 + 2": 'a % b c d',
    'if (a) { b } else { c "$(d) `"; no" } <# no #>; [no]::no()': 'a b c d',
  },
  tcsh: {'a >& out |& b `c`; set x = (no no); if (no) no': 'a b c set'},
  zsh: {'noglob a *(.) =(b) &! c': 'a c'},
}

describe('parseLine', () => {
  for (const [shell, lines] of Object.entries(PROGRAMS)) {
    it(`finds the programs of a ${shell} line, and nothing else`, () => {
      for (const [line, programs] of Object.entries(lines)) {
        const parsed = parseLine(line, shell)
        expect(
          findInvocations(parsed)
            .map(({program}) => program)
            .join(' '),
          line,
        ).to.equal(programs)
        expect(parsed.unclosedAt, line).to.equal(undefined)
      }
    })
  }

  it('sees through aliases, even circular ones', () => {
    const aliases = {g: 'noglob git -P', gs: 'g status', loop: 'loop -x'}
    const found = findInvocations(parseLine('gs -s; loop', 'zsh'), (name) => aliases[name])
    expect(found.map(({implied, program}) => [program, ...implied].join(' '))).to.deep.equal([
      'git -P status',
      'loop -x',
    ])
  })

  it('stops at the nesting limit instead of overflowing the stack', () => {
    for (const shell of Object.keys(shells)) expect(parseLine('$('.repeat(8000), shell).isTooDeep, shell).to.equal(true)
  })

  for (const shell of Object.keys(shells)) {
    it(`gives words that are slices of the line for any text in ${shell}`, () => {
      fc.assert(
        fc.property(noise, (text) => {
          for (const word of parseLine(text, shell).commands.flatMap(({words}) => words))
            expect(text.slice(word.start, word.end)).to.equal(word.raw)
        }),
        {...SEED, numRuns: 2000},
      )
    })

    it(`reads back what it quotes, and an edit changes no other byte, in ${shell}`, () => {
      fc.assert(
        fc.property(
          fc.array(
            noise.map((text) => text.replaceAll(/[\n\t]/g, '')),
            {minLength: 1},
          ),
          noise,
          fc.nat(),
          (values, meant, pick) => {
            const quoted = values.map((value, index) => (index % 2 ? quoteText : quoteWord)(value, shell))
            const line = `run  ${quoted.join('  ')} | next`
            const words = parseLine(line, shell).commands[0].words.slice(1)
            expect(words.map(({value}) => value)).to.deep.equal(values)
            const at = pick % values.length
            const edit = respell(words[at], meant, shell)
            expect(applyEdits(line, [edit])).to.equal(`run  ${quoted.with(at, edit.text).join('  ')} | next`)
            if (!/[\n\t]/.test(meant))
              expect(parseLine(`run ${edit.text}`, shell).commands[0].words[1].value).to.equal(meant)
          },
        ),
        SEED,
      )
    })
  }
})
