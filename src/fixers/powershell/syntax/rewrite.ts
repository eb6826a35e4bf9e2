import type {Span} from '../../../line/types.js'
import {type Mistake, type Reading, replace} from '../reading.js'

/** A match in the line's code, whose named groups hold the line's own text. */
export interface Found extends Span {
  groups: Record<string, string | undefined>
  text: string
}

export interface Rewrite {
  /** Is matched against the code, so never inside a string. It has the flags `dg`. */
  pattern: RegExp
  reason: string
  rule?: string
  /** What takes the place of the match; nothing if it is right as it stands. */
  write: (found: Found, reading: Reading) => string | undefined
}

/** Before a statement, and after one. */
export const START = String.raw`(?<=(?:^|[;{\n]|&&|\|\|)\s{0,9})`
export const END = String.raw`(?=\s*(?:$|[;}\n]|&&|\|\|))`
/** Text with balanced round brackets, two deep. */
export const BALANCED = String.raw`(?:[^()]|\((?:[^()]|\([^()]*\))*\))*`
export const FILTER = String.raw`(?:\bWhere-Object|\bwhere|(?<=[|\s])\?)`

export function pattern(parts: TemplateStringsArray, ...values: string[]): RegExp {
  return new RegExp(String.raw(parts, ...values), 'dgi')
}

export function applyRewrites(rewrites: Rewrite[], reading: Reading): Mistake[] {
  const {code, line} = reading
  return rewrites.flatMap(({pattern: expression, reason, rule = 'powershell-syntax', write}) =>
    [...code.matchAll(expression)].map((match) => {
      const span = {end: match.index + match[0].length, start: match.index}
      const places = Object.entries(match.indices?.groups ?? {})
      const groups = Object.fromEntries(places.map(([name, place]) => [name, place && line.slice(...place)]))
      const typed = line.slice(span.start, span.end)
      const text = write({...span, groups, text: typed}, reading)
      return text === undefined || text === typed ? [] : [replace(span, text, {reason, rule})]
    }),
  )
}

/** The offset of the bracket that is open at this place, or -1. */
export function findOpener(code: string, at: number): number {
  return scanBack(code, at, /[([{]/)
}

/** The code from the start of the statement or pipeline element up to this place. */
export function statementBefore(code: string, at: number): string {
  return code.slice(scanBack(code, at, /[([{;|\n&]/) + 1, at).trimStart()
}

/** Whether PowerShell reads an expression here, and not a command's arguments. */
export function isExpression(code: string, at: number): boolean {
  const before = statementBefore(code, at)
  if (/(?<!&)&\s*$/.test(code.slice(0, at - before.length))) return false
  const value = before.replace(/^(?:(?:return|throw)\s+|(?:\[[\w.[\]]+\])?\$[\w:.]+\s*[-+]?=(?![=~])\s*(?=\S))/i, '')
  return /^(?:[$'"([@!]|-not\b|-?\d[\d.]*(?:[kmgt]b)?(?![\w-]))/i.test(value)
}

/** Whether this place is in the condition of an `if`, a loop or a filter. */
export function isCondition(code: string, at: number): boolean {
  const opener = findOpener(code, at)
  if (opener < 0) return false
  const before = code.slice(0, opener)
  if (code[opener] === '{') return new RegExp(`(?:${FILTER}(?:\\s+-F\\w*)?|\\.where\\(?)\\s*$`, 'i').test(before)
  if (/\bfor\s*$/i.test(before)) return code.slice(opener, at).split(';').length === 2
  return /\b(?:if|elseif|while|until)\s*$/i.test(before) || (!/[\w$@]$/.test(before) && isCondition(code, opener))
}

/** Splits text at the commas that stand outside its strings and brackets. */
export function splitAtCommas({end, start}: Span, {code, line}: Pick<Reading, 'code' | 'line'>): string[] {
  const cuts = [...code.slice(start, end).matchAll(/,/g)]
    .map(({index}) => start + index)
    .filter((at) => findOpener(code, at) < start)
  return [start - 1, ...cuts].map((from, index) => line.slice(from + 1, cuts[index] ?? end).trim())
}

function scanBack(code: string, from: number, stop: RegExp): number {
  let depth = 0
  for (let at = from - 1; at >= 0; at--) {
    const char = code.charAt(at)
    if (')]}'.includes(char)) depth++
    else if (depth > 0 && '([{'.includes(char)) depth--
    else if (depth === 0 && stop.test(char)) return at
  }
  return -1
}
