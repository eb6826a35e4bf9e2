import {applyInlineFlags} from './inline-flags.js'
import {escapeRegExp} from './text.js'

const POSIX_CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
}

const FOREIGN = /\\[xu]\{([\dA-Fa-f]{1,6})\}|\\[pP]\{|\\[^]|\(\?P<|\[:(\^?)(\w+):\]/g
const SPELLINGS: Record<string, string> = {'(?P<': '(?<', '\\A': '(?<![^])', '\\z': '(?![^])'}

/** A JavaScript pattern from one that may use the spellings of POSIX and Rust. Throws when it is invalid. */
export function toPatternSource(pattern: string): string {
  const source = withoutSpacing(pattern).replaceAll(
    FOREIGN,
    (token, point?: string, negation?: string, name?: string) => {
      if (point) return escapeRegExp(String.fromCodePoint(Number.parseInt(point, 16))).replace('-', '\\-')
      // Without the flag `u`, JavaScript would read `\p{L}` as the letter p and so on.
      if (/^\\p\{/i.test(token)) throw new Error(`${token}...} is not supported; list the characters in brackets`)
      if (name === undefined) return SPELLINGS[token] ?? token
      const members = Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : undefined
      if (!members) throw new Error(`unknown character class [:${name}:]`)
      return negation ? complement(members) : members
    },
  )
  return new RegExp(applyInlineFlags(source)).source
}

/** The same for a POSIX extended expression, in whose brackets a backslash and a leading `]` stand for themselves. */
export function fromPosixPattern(pattern: string): string {
  const escaped = pattern.replaceAll(
    /\\[^]|\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]/g,
    (token, negation?: string, members?: string) => {
      if (members === undefined) return {'\\<': '\\b(?=\\w)', '\\>': '\\b(?<=\\w)'}[token] ?? token
      return `[${negation}${members.replaceAll(/\\|^\]/g, '\\$&')}]`
    },
  )
  return toPatternSource(escaped)
}

/** After a leading `(?x)`, white space and comments only lay the pattern out. */
function withoutSpacing(pattern: string): string {
  const [head, before = '', after = ''] = /^\s*\(\?([ims]*)x([ims]*)\)/.exec(pattern) ?? []
  if (!head) return pattern
  const rest = pattern.slice(head.length).replaceAll(/(\\[^]|\[(?:\\[^]|[^\]\\])*\])|\s+|#.*/g, '$1')
  return before + after ? `(?${before}${after})${rest}` : rest
}

/** The members of a class that holds every other character. */
function complement(members: string): string {
  const inside = new RegExp(`[${members}]`)
  const others = [...Array(128).keys()].filter((point) => !inside.test(String.fromCharCode(point)))
  return `${others.map((point) => `\\x${point.toString(16).padStart(2, '0')}`).join('')}\\x80-\\uffff`
}
