import {HIDDEN_CHARACTERS} from '../support/text.js'
import type {ShellName} from './types.js'

/** The text as one word for the shell: bare where that is safe, else quoted. */
export function quoteWord(text: string, shell: ShellName): string {
  return isBare(text, shell) ? text : quoteText(text, shell)
}

/** The text as a string literal that holds no control character. */
export function quoteText(text: string, shell: ShellName): string {
  if (text.search(HIDDEN_CHARACTERS) >= 0) return quoteWithEscapes(text, shell, HIDDEN_CHARACTERS)
  if (shell === 'pwsh') return `'${text.replaceAll(/['\u2018-\u201b]/g, '$&$&')}'`
  if (shell === 'fish') return `'${text.replaceAll(/['\\]/g, '\\$&')}'`
  if (shell === 'nu') return text.includes("'") ? `"${text.replaceAll(/["\\]/g, '\\$&')}"` : `'${text}'`
  // csh expands `!` even in single quotes, and its `backslash_quote` changes what a backslash means there.
  const outside = shell === 'tcsh' ? /['!\\]/g : /'/g
  // Empty pairs are dropped: zsh's `rcquotes` reads `''` as a quote.
  const parts = text
    .split(new RegExp(`(${outside.source})`))
    .map((part, i) => (i % 2 ? `\\${part}` : part && `'${part}'`))
  return parts.join('') || "''"
}

/** The text as a string literal in ASCII, for files whose encoding we do not choose. */
export function quoteAscii(text: string, shell: ShellName): string {
  if (/^[ -~]*$/.test(text)) return quoteText(text, shell)
  if (shell !== 'tcsh') return quoteWithEscapes(text, shell, /[^ -~]/gu)
  // tcsh's own escapes mean bytes in one locale and characters in another.
  return mapRuns(
    text,
    /[^\0-\x7f]/u,
    (run) => `"\`printf '${toOctal(run)}'\`"`,
    (rest) => quoteText(rest, shell),
  )
}

/** A program name for command position, where PowerShell and nushell read a quoted word as a string. */
export function quoteProgram(name: string, shell: ShellName): string {
  if (isBare(name, shell) || /^[[%?]$/.test(name)) return name
  return `${{nu: '^', pwsh: '& '}[shell as string] ?? ''}${quoteText(name, shell)}`
}

export function isBare(text: string, shell: ShellName): boolean {
  // PowerShell splits `-a.b` in two; nushell expands `...`.
  if (shell === 'pwsh')
    return (
      /^(?!-\w+[.:])[\w./\\:=+\u00c0-\u1fff\u3040-\ud7a3-][\w./\\:=+@~^%\u00c0-\u1fff\u3040-\ud7a3-]*$/.test(text) &&
      !hasHidden(text)
    )
  if (shell === 'nu' && text.includes('...')) return false
  return /^[\w./:+@\u00c0-\u1fff\u3040-\ud7a3-][\w./:=+@,%\u00c0-\u1fff\u3040-\ud7a3-]*$/.test(text) && !hasHidden(text)
}

function hasHidden(text: string): boolean {
  return text.search(HIDDEN_CHARACTERS) >= 0 || /\s/.test(text)
}

function quoteWithEscapes(text: string, shell: ShellName, escaped: RegExp): string {
  const toHex = (char: string): string => (char.codePointAt(0) ?? 0).toString(16)
  const plain = (rest: string): string => quoteText(rest, shell)
  if (shell === 'nu')
    return `"${text.replaceAll(/["\\]/g, '\\$&').replaceAll(escaped, (char) => `\\u{${toHex(char)}}`)}"`
  if (shell === 'pwsh') {
    const toUnits = (char: string): string => char.replaceAll(/[^]/g, (unit) => `$([char]0x${toHex(unit)})`)
    const protectedText = text.replaceAll(/["$`]/g, '`$&').replaceAll(/[\u201c-\u201e]/g, toUnits)
    return `"${protectedText.replaceAll(escaped, toUnits)}"`
  }
  if (shell === 'fish')
    return mapRuns(text, escaped, (run) => Buffer.from(run).toString('hex').replaceAll(/../g, '\\x$&'), plain)
  if (shell === 'tcsh')
    return mapRuns(
      text,
      escaped,
      (run) => `$'${run.replaceAll(/[^]/g, (char) => `\\u${toHex(char).padStart(4, '0')}`)}'`,
      plain,
    )
  // Inside `$'...'` throughout, so that no two quotes touch.
  return `$'${mapRuns(text, escaped, toOctal, (rest) => rest.replaceAll(/['\\!]/g, toOctal))}'`
}

/** Writes the runs of matching characters one way, and the text between them another. */
function mapRuns(text: string, char: RegExp, onRun: (run: string) => string, onRest: (rest: string) => string): string {
  const parts = text.split(new RegExp(`((?:${char.source})+)`, 'u'))
  return parts.map((part, index) => (index % 2 ? onRun(part) : part && onRest(part))).join('')
}

function toOctal(text: string): string {
  return [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
}
