import {UserError} from '../support/errors.js'

export const NO_BREAK_SPACE = /[\u00A0\u2007\u202F]/

const PASTED = [
  {cause: 'a Markdown fence; delete the lines with ```', pattern: /^\s*```/},
  {cause: 'a no-break space; type a plain one', pattern: NO_BREAK_SPACE},
]

/** A parser's message, and what pasting from a web page left on that line, which parsers do not name. */
export function syntaxError(text: string, file: string, line: number, message: string): UserError {
  const row = text.split('\n')[line - 1] ?? ''
  const cause = PASTED.find(({pattern}) => pattern.test(row))?.cause
  return new UserError(`${file}:${line}: ${message}${cause ? `. The line has ${cause}` : ''}`)
}
