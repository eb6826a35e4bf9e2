import type {Cursor} from './cursor.js'
import {scanExpansion} from './scan-expansion.js'
import type {Word} from './types.js'

const LETTER_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}
const PWSH_SINGLE = "'\u2018\u2019\u201a\u201b"
const PWSH_DOUBLE = '"\u201c\u201d\u201e'

interface Quoting {
  closers: string
  /** The characters that the escape character protects; `any` also decodes `\n` and its kin. */
  escapable?: string
  expands?: 'dollars' | 'parentheses'
}

/** Reads a quoted string into the word, if one starts here. */
export function scanQuoted(cursor: Cursor, word: Word): boolean {
  const start = cursor.at
  const rawCloser = takeRawOpener(cursor)
  if (rawCloser) {
    word.value += cursor.skipPast(rawCloser, start)
    return true
  }
  const quoting = takeOpener(cursor)
  if (!quoting) return false
  while (cursor.char) {
    if (quoting.closers.includes(cursor.char)) {
      cursor.at++
      const isDoubled = cursor.dialect.family === 'pwsh' && cursor.char && quoting.closers.includes(cursor.char)
      if (!isDoubled) return true
      word.value += cursor.text[cursor.at++]
    } else scanInside(cursor, word, quoting)
  }
  cursor.unclosedAt ??= start
  return true
}

/** Reads an escaped character outside quotes. */
export function scanEscape(cursor: Cursor, word: Word): boolean {
  const {escape, family} = cursor.dialect
  if (cursor.char !== escape || cursor.at + 1 >= cursor.text.length) return false
  cursor.at++
  if (cursor.take(/\n/y)) return true
  word.value += family === 'fish' || family === 'pwsh' ? decodeEscape(cursor) : cursor.text[cursor.at++]
  return true
}

function takeRawOpener(cursor: Cursor): string | undefined {
  const {family} = cursor.dialect
  if (family === 'pwsh') return cursor.take(/@['"](?=\r?\n)/y)?.replace(/@(.)/, '\n$1@')
  return family === 'nu' ? cursor.take(/r#+'/y)?.replace(/r(#+)'/, "'$1") : undefined
}

function takeOpener(cursor: Cursor): Quoting | undefined {
  const {family} = cursor.dialect
  const hasDollarQuotes = family !== 'pwsh' && family !== 'fish'
  const dollar = hasDollarQuotes && cursor.take(/\$(?=['"])/y)
  const quoting = describeQuote(cursor.char, family, Boolean(dollar))
  if (quoting) cursor.at++
  return quoting
}

function describeQuote(char: string, family: string, afterDollar: boolean): Quoting | undefined {
  if (family === 'pwsh') {
    if (PWSH_SINGLE.includes(char)) return {closers: PWSH_SINGLE}
    return PWSH_DOUBLE.includes(char) ? {closers: PWSH_DOUBLE, escapable: 'any', expands: 'dollars'} : undefined
  }
  if (family === 'nu' && '\'"`'.includes(char)) {
    return {
      closers: char,
      escapable: char === '"' ? 'any' : undefined,
      expands: afterDollar ? 'parentheses' : undefined,
    }
  }
  if (char === '"') return {closers: char, escapable: family === 'csh' ? '!\n' : '"\\$`\n', expands: 'dollars'}
  if (char !== "'") return undefined
  if (afterDollar) return {closers: char, escapable: 'any'}
  return {closers: char, escapable: {csh: '!\n', fish: "'\\"}[family]}
}

function scanInside(cursor: Cursor, word: Word, {escapable, expands}: Quoting): void {
  const next = cursor.text[cursor.at + 1]
  if (escapable && next && cursor.char === (cursor.dialect.escape || '\\')) {
    if (escapable === 'any' || escapable.includes(next)) {
      cursor.at++
      word.value += escapable === 'any' ? decodeEscape(cursor) : cursor.text[cursor.at++]
      return
    }
  }
  if (expands === 'dollars' && scanExpansion(cursor, word)) return
  if (expands === 'parentheses' && cursor.char === '(') {
    word.isLiteral = false
    cursor.readNested(')', 'code')
  } else word.value += cursor.text[cursor.at++]
}

/** Decodes what follows an escape character. */
function decodeEscape(cursor: Cursor): string {
  if (cursor.dialect.family !== 'pwsh') {
    const bytes = cursor.take(/x[\da-f]{2}(?:\\x[\da-f]{2})*/iy)
    if (bytes) return Buffer.from(bytes.replaceAll(/\\?x/gi, ''), 'hex').toString()
    const octets = cursor.take(/[0-3][0-7]{2}(?:\\[0-3][0-7]{2})*/y)
    if (octets) return Buffer.from(octets.split('\\').map((octet) => parseInt(octet, 8))).toString()
  }
  const code = cursor.take(/u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}/y)
  if (code) return String.fromCodePoint(parseInt(code.replaceAll(/[u{}]/g, ''), 16))
  const char = cursor.text[cursor.at++] ?? ''
  return LETTER_ESCAPES[char] ?? char
}
