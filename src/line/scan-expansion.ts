import type {Cursor} from './cursor.js'
import type {Word} from './types.js'

/** Reads a variable or substitution into the word, if one starts here. */
export function scanExpansion(cursor: Cursor, word: Word): boolean {
  const start = cursor.at
  const {family} = cursor.dialect
  if (cursor.char === '`' && (family === 'posix' || family === 'csh')) cursor.readNested('`', 'code')
  else if (cursor.char !== '$') return false
  else if (cursor.take(family === 'posix' ? /\$(?=\{|\(\()/y : /\$(?=\{)/y)) cursor.skipBalanced()
  else if (cursor.take(/\$(?=\()/y)) cursor.readNested(')', 'code')
  else if (!cursor.take(/\$(?:\w+|[?!#$*@-])/y)) return false
  word.isLiteral = false
  word.value += cursor.text.slice(start, cursor.at)
  return true
}
