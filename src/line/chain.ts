import {parseLine} from './parse.js'
import type {Link, ShellName} from './types.js'

export interface Part {
  link: Link
  text: string
}

/** A shell, and whether it is one that lacks `&&`. */
export interface Syntax {
  isWindowsPowerShell?: boolean
  shell: ShellName
}

export function splitChain(line: string, shell: ShellName): Part[] {
  return parseLine(line, shell).steps.map(({end, link, start}) => ({link, text: line.slice(start, end)}))
}

/** Joins commands in the shell's own syntax. */
export function joinChain(parts: Part[], {isWindowsPowerShell, shell}: Syntax): string {
  return parts.reduce((line, {link, text}) => {
    if (!line) return text
    // nushell ends a line at the first failure, so `;` is its `&&`.
    if (shell === 'nu') return link === '||' ? `try { ${line} } catch { ${text} }` : `${line}; ${text}`
    if (link === ';') return /[&\n]$/.test(line) ? `${line} ${text}` : `${line}; ${text}`
    return isWindowsPowerShell ? `${line}; ${guard(link)} { ${text} }` : `${line} ${link} ${text}`
  }, '')
}

/** Rewrites `&&` and `||` where the shell lacks them. */
export function adaptChain(line: string, syntax: Syntax): string {
  if (syntax.shell !== 'nu' && !syntax.isWindowsPowerShell) return line
  const parts = splitChain(line, syntax.shell)
  return parts.every(({link}) => link === ';') ? line : joinChain(parts, syntax)
}

/**
 * The part of a fixed line that is still to run, after the typed line ran and failed:
 * the steps that changed, and those that their failure kept from running.
 */
export function findRemainder(typed: string, fixed: string, syntax: Syntax): string {
  const {steps, unclosedAt} = parseLine(typed, syntax.shell)
  const before = splitChain(typed, syntax.shell)
  // A line that does not parse has not run at all.
  const lacksOperator = syntax.shell === 'nu' || syntax.isWindowsPowerShell
  if (steps.length < 2 || unclosedAt !== undefined || (lacksOperator && before.some(({link}) => link !== ';')))
    return fixed
  const after = splitChain(fixed, syntax.shell)
  const isOld = markUnchanged(before, after)
  const kept: number[] = []
  for (const [index, {link}] of after.entries()) {
    const wasBlocked = kept.at(-1) === index - 1 && (link === '&&' || syntax.shell === 'nu')
    if (!isOld[index] || wasBlocked) kept.push(index)
  }
  if (kept.length === 0 || kept.length === after.length) return fixed
  const parts = kept.map((index, at): Part => ({
    ...after[index]!,
    link: kept[at - 1] === index - 1 ? after[index]!.link : ';',
  }))
  return joinChain(parts, syntax)
}

function markUnchanged(before: Part[], after: Part[]): boolean[] {
  let from = 0
  return after.map(({text}) => {
    const found = before.findIndex((part, index) => index >= from && part.text === text)
    if (found >= 0) from = found + 1
    return found >= 0
  })
}

/** A skipped `if` leaves `$?` as it was, so guards can follow one another. */
function guard(link: Link): string {
  return link === '&&' ? 'if ($?)' : 'if (-not $?)'
}
