import {dialects} from './dialects.js'
import {quoteVariablePath} from './quote-path.js'
import {isBare, quoteWord} from './quote.js'
import type {Edit, ShellName, Word} from './types.js'

/** Applies edits as splices, so that every other byte stays. Of two edits that overlap, the first counts. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = ''
  let at = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < at) continue
    result += text.slice(at, edit.start) + edit.text
    at = edit.end
  }
  return result + text.slice(at)
}

/** Gives a word a new value, keeping its quotes, `~` and variables where the changed part needs no quoting. */
export function respell(word: Word, value: string, shell: ShellName): Edit {
  const edit = (text: string): Edit => ({end: word.end, start: word.start, text})
  const before = word.value.split(/([/\\= ])/)
  const after = value.split(/([/\\= ])/)
  if (before.length === after.length) {
    const text = replaceParts(word.raw, before, after, shell)
    if (text !== undefined) return edit(text)
  }
  const expanding = quoteVariablePath(word, value, shell)
  if (expanding) return edit(expanding)
  const kept = /^(?:~\w*|\$\w+|\$\{\w+\})\//.exec(word.raw)?.[0] ?? ''
  const canJoin = shell !== 'nu' && shell !== 'pwsh' && value.startsWith(kept)
  return edit(canJoin ? kept + quoteWord(value.slice(kept.length), shell) : quoteWord(value, shell))
}

/** The same for a path, which may gain a `~` that must stay outside the quotes, or a dash that must not make it a flag. */
export function respellPath(word: Word, path: string, shell: ShellName): Edit {
  if (!path.startsWith('~/') || word.raw.startsWith('~/')) return respell(word, path.replace(/^-/, './-'), shell)
  const rest = path.slice('~/'.length)
  const text =
    dialects[shell].joinsQuotes || isBare(rest, shell) ? `~/${quoteWord(rest, shell)}` : quoteWord(path, shell)
  return {end: word.end, start: word.start, text}
}

function replaceParts(raw: string, before: string[], after: string[], shell: ShellName): string | undefined {
  let result = ''
  let at = 0
  for (const [index, part] of before.entries()) {
    const replacement = after[index] ?? ''
    const found = raw.indexOf(part, at)
    if (found < 0 || (part !== replacement && !(part && isBare(replacement, shell)))) return undefined
    result += raw.slice(at, found) + replacement
    at = found + part.length
  }
  return result + raw.slice(at)
}
