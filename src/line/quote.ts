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
  return /^[ -~]*$/.test(text) ? quoteText(text, shell) : quoteWithEscapes(text, shell, /[^ -~]/gu)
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
  const toBytes = (char: string, format: (byte: number) => string): string =>
    [...Buffer.from(char)].map(format).join('')
  const toHex = (char: string): string => char.codePointAt(0)!.toString(16)
  if (shell === 'nu')
    return `"${text.replaceAll(/["\\]/g, '\\$&').replaceAll(escaped, (char) => `\\u{${toHex(char)}}`)}"`
  if (shell === 'pwsh') {
    const toUnits = (char: string): string => char.replaceAll(/[^]/g, (unit) => `$([char]0x${toHex(unit)})`)
    const protectedText = text.replaceAll(/["$`]/g, '`$&').replaceAll(/[\u201c-\u201e]/g, toUnits)
    return `"${protectedText.replaceAll(escaped, toUnits)}"`
  }
  const escapeRun = (run: string): string =>
    shell === 'fish'
      ? toBytes(run, (byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
      : `$'${toBytes(run, (byte) => `\\${byte.toString(8).padStart(3, '0')}`)}'`
  const parts = text.split(new RegExp(`((?:${escaped.source})+)`, 'u'))
  // Inside `$'...'` throughout, so that no two quotes touch.
  if (shell === 'bash' || shell === 'zsh') {
    const inner = parts.map((part, i) =>
      i % 2 ? escapeRun(part).slice(2, -1) : part.replaceAll(/['\\!]/g, (char) => escapeRun(char).slice(2, -1)),
    )
    return `$'${inner.join('')}'`
  }
  return parts.map((part, i) => (i % 2 ? escapeRun(part) : part && quoteText(part, shell))).join('')
}
