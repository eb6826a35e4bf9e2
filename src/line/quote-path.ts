import {HIDDEN_CHARACTERS} from '../support/text.js'
import {isBare} from './quote.js'
import type {ShellName, Word} from './types.js'

/**
 * The new value of a PowerShell path that starts with a variable, as one word in which the variable still expands.
 * Nothing for any other word.
 */
export function quoteVariablePath(word: Word, value: string, shell: ShellName): string | undefined {
  const start = /^"?(\$(?:env:)?\w+|\$\{[\w:()]+\})[/\\]/i.exec(word.raw)?.[1]
  if (shell !== 'pwsh' || !start || !value.startsWith(start) || value.search(HIDDEN_CHARACTERS) >= 0) return undefined
  const rest = value.slice(start.length)
  return isBare(rest, shell) && !word.isQuoted ? value : `"${start}${rest.replaceAll(/["$`\u201c-\u201e]/g, '`$&')}"`
}
