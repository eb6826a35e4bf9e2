import type {Cursor} from './cursor.js'
import {scanExpansion} from './scan-expansion.js'
import {scanEscape, scanQuoted} from './scan-quoted.js'
import type {Word} from './types.js'

const PLAIN = /[\w./:,+%^~=-]+/y

/** Reads one word, which is empty at an operator. `closer` ends the construct around it. */
export function scanWord(cursor: Cursor, closer: string, blocksHoldData = false): Word {
  const word: Word = {end: 0, hasPattern: false, isLiteral: true, isQuoted: false, raw: '', start: cursor.at, value: ''}
  while (cursor.char && cursor.char !== closer) {
    const plain = cursor.take(PLAIN)
    if (plain) word.value += plain
    else if (scanQuoted(cursor, word) || scanEscape(cursor, word)) word.isQuoted = true
    else if (scanExpansion(cursor, word) || scanBracket(cursor, word, blocksHoldData)) word.isLiteral = false
    else if (endsWord(cursor)) break
    else {
      if ('*?'.includes(cursor.char) || cursor.peek(/\[[^\s\]]{1,99}\]|\{[^\s}]{0,99}(?:,|\.\.)/y))
        word.hasPattern = true
      word.value += cursor.text[cursor.at++]
    }
  }
  word.end = cursor.at
  word.raw = cursor.text.slice(word.start, word.end)
  return word
}

function endsWord(cursor: Cursor): boolean {
  const {char, dialect} = cursor
  if (' \t\r\n;|()'.includes(char)) return true
  if (char === '&') return dialect.family !== 'nu' || cursor.text[cursor.at + 1] === '&'
  return !dialect.hasBlocks && '<>'.includes(char)
}

function scanBracket(cursor: Cursor, word: Word, blocksHoldData: boolean): boolean {
  const start = cursor.at
  const {char} = cursor
  const {family, hasBlocks} = cursor.dialect
  if (family === 'posix' && cursor.take(/[<>](?=\()/y)) cursor.readNested(')', 'code')
  else if (family === 'pwsh' && cursor.take(/@(?=\{)/y)) cursor.readNested('}', 'table')
  else if (char === '(' && (hasBlocks || family === 'fish')) cursor.readNested(')', 'code')
  // Arrays, glob qualifiers and csh's lists; `name()` is left to the parser.
  else if (char === '(' && !cursor.peek(/\(\s*\)\s*[{(\n]/y)) cursor.skipBalanced()
  else if (char === '{' && hasBlocks) {
    const isRecord = family === 'nu' && cursor.peek(/\{\s*(?:"[^"]*"|'[^']*'|[\w-]+)\s*:/y)
    cursor.readNested('}', isRecord || blocksHoldData ? 'data' : 'code')
  } else if (char === '[' && hasBlocks && start === word.start) {
    if (family === 'nu') cursor.readNested(']', 'data')
    else cursor.skipBalanced()
  } else return false
  word.value += cursor.text.slice(start, cursor.at)
  return true
}
