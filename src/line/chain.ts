import {parseLine} from './parse.js'
import type {Link, ParsedLine, ShellName, Step} from './types.js'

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

/** A step of a fixed line, compared with the typed line that ran and failed. */
export interface ComparedStep extends Part, Step {
  /** The steps before it that had to succeed for it to run, and are not due themselves. */
  guards: number[]
  /** It changed, or the failure of a changed step kept it from running. */
  isDue: boolean
  /** Its place in the typed line, if it is unchanged. */
  typedIndex?: number
}

/** Nothing when the whole fixed line is due. */
export function compareChains(typed: string, fixed: string, syntax: Syntax): ComparedStep[] | undefined {
  const {steps, unclosedAt} = parseLine(typed, syntax.shell)
  // A line that does not parse has not run at all.
  const lacksOperator = syntax.shell === 'nu' || syntax.isWindowsPowerShell
  if (steps.length < 2 || unclosedAt !== undefined || (lacksOperator && steps.some(({link}) => link !== ';')))
    return undefined
  const before = splitChain(typed, syntax.shell)
  const parsed = parseLine(fixed, syntax.shell)
  const compared: ComparedStep[] = []
  let from = 0
  for (const [index, step] of parsed.steps.entries()) {
    const text = fixed.slice(step.start, step.end)
    const found = before.findIndex((part, at) => at >= from && part.text === text)
    if (found >= 0) from = found + 1
    const followsDue = Boolean(compared.at(-1)?.isDue)
    const isDue = found < 0 || (followsDue && isGuarded(step.link, syntax.shell))
    const guards = isDue && !followsDue ? listGuards(parsed, index).filter((at) => !compared[at]?.isDue) : []
    compared.push({...step, guards, isDue, text, typedIndex: found < 0 ? undefined : found})
  }
  return compared.some(({isDue}) => isDue) && !compared.every(({isDue}) => isDue) ? compared : undefined
}

/** The steps whose statuses decide whether this one runs. */
export function listGuards({shell, steps}: ParsedLine, index: number): number[] {
  const first = steps.findLastIndex(({link}, at) => at === 0 || (at <= index && link === ';' && shell !== 'nu'))
  return [...steps.keys()].slice(first, index)
}

/** Some of a line's steps as a line. A step that has lost the one before it stands on its own. */
export function joinSteps<T extends Part>(all: T[], chosen: T[], syntax: Syntax): string {
  const parts = chosen.map((step, at): Part => {
    const keepsLink = chosen[at - 1] === all[all.indexOf(step) - 1]
    return {link: keepsLink ? step.link : ';', text: step.text}
  })
  return joinChain(parts, syntax)
}

/** The part of a fixed line that is still due, where the steps before it are known to have run. */
export function findRemainder(typed: string, fixed: string, syntax: Syntax): string {
  const steps = compareChains(typed, fixed, syntax)
  return steps
    ? joinSteps(
        steps,
        steps.filter(({isDue}) => isDue),
        syntax,
      )
    : fixed
}

/** nushell ends a line at the first failure. */
function isGuarded(link: Link, shell: ShellName): boolean {
  return link === '&&' || shell === 'nu'
}

/** A skipped `if` leaves `$?` as it was, so guards can follow one another. */
function guard(link: Link): string {
  return link === '&&' ? 'if ($?)' : 'if (-not $?)'
}
