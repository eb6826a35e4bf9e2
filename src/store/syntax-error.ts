import {UserError} from '../support/errors.js'

const PASTED: [RegExp, string][] = [
  [/^\s*```/, 'a Markdown fence; delete the lines with ```'],
  [/[\u00A0\u2007\u202F]/, 'a no-break space; type a plain one'],
]

/** A parser's message, and what pasting from a web page left on that line, which parsers do not name. */
export function syntaxError(text: string, file: string, line: number, message: string): UserError {
  const row = text.split('\n')[line - 1] ?? ''
  const cause = PASTED.find(([pattern]) => pattern.test(row))?.[1]
  return new UserError(`${file}:${line}: ${message}${cause ? `. The line has ${cause}` : ''}`)
}
