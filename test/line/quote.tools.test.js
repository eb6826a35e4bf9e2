import {expect} from 'chai'
import fc from 'fast-check'
import {adaptChain} from '../../dist/line/chain.js'
import {quoteAscii, quoteText, quoteWord} from '../../dist/line/quote.js'
import {shells} from '../../dist/shells/index.js'
import {SEED} from '../helpers/engine.js'
import {findProgram, Sandbox} from '../helpers/sandbox.js'

const PIECES = [
  ...'\'"`\\$(){}[]<>|&;#@=!^*?%~,.:+-_/ \n\r\t\x1b\x7f\x85aZ07é日😀‘’“”–\u00a0\u202e',
  '$(touch owned)',
  '...',
  '1kb',
  '--',
  'true',
  '0x10',
  'r#',
]
const texts = fc.sample(
  fc.array(fc.constantFrom(...PIECES), {maxLength: 8}).map((parts) => parts.join('')),
  {...SEED, numRuns: 250},
)

describe('quoting', () => {
  for (const [name, shell] of Object.entries(shells)) {
    it(`gives any text back unchanged from the real ${name}`, () => {
      const sandbox = new Sandbox().program('show', `for each; do printf '%s\\0' "$each"; done`)
      // PowerShell takes a bare `--` for itself; only options are ever written that way.
      const all = [...texts, ...PIECES].filter((text) => name !== 'pwsh' || text !== '--')
      for (const quote of [quoteWord, quoteText, quoteAscii]) {
        const quoted = all.map((text) => quote(text, name))
        expect(quoted.join()).not.to.match(quote === quoteAscii ? /[^ -~]/ : /[\0-\x1f\x7f-\x9f\u202e]/)
        const file = sandbox.write(
          `script.${shell.scriptExtension}`,
          `${quoted.map((word) => `show ${word}`).join('\n')}\n`,
        )
        const {stderr, stdout} = sandbox.run(findProgram(name), [file])
        expect(stderr).to.equal('')
        expect(stdout.split('\0').slice(0, -1), quote.name).to.deep.equal(all)
      }
      expect(sandbox.exists('owned')).to.equal(false)
    })
  }

  it('writes chains for 5.1 that stop in pwsh where && would', () => {
    const lines = [
      'true && false && echo no',
      'false && true && echo no',
      'true && true && echo one',
      'false && true || echo two',
      'true || false && echo three',
    ]
    const script = lines.map((line) => adaptChain(line, {isWindowsPowerShell: true, shell: 'pwsh'})).join('\n')
    expect(script).not.to.match(/&&|\|\|/)
    expect(new Sandbox().run(findProgram('pwsh'), ['-NoProfile', '-Command', script]).stdout).to.equal(
      'one\ntwo\nthree\n',
    )
  })
})
