import {applyInlineFlags} from './inline-flags.js'

const POSIX_CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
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

/** A JavaScript pattern from one that may use the spellings of POSIX and Rust. Throws when it is invalid. */
export function toPatternSource(pattern: string): string {
  const source = pattern.replaceAll(/\\[^]|\(\?P<|\[:(\w+):\]/g, (token, name?: string) => {
    if (name && !Object.hasOwn(POSIX_CLASSES, name)) throw new Error(`unknown character class [:${name}:]`)
    return POSIX_CLASSES[name ?? ''] ?? {'(?P<': '(?<', '\\A': '(?<![^])', '\\z': '(?![^])'}[token] ?? token
  })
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
