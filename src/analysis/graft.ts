import type {Context} from '../context/types.js'
import {adaptChain} from '../line/chain.js'
import {applyEdits} from '../line/edit.js'
import {findInvocations, type Invocation} from '../line/invocation.js'
import {parseLine} from '../line/parse.js'
import {quoteWord} from '../line/quote.js'
import type {Edit, ParsedLine} from '../line/types.js'
import {PRIVILEGE_WRAPPERS, WRAPPERS} from '../line/wrappers.js'
import {shells} from '../shells/index.js'

/** Anywhere in a fix, this private-use character takes away the `sudo` that was typed. */
export const WITHOUT_PRIVILEGE = '\uf8f2'

/** A command as rules see it: without wrappers and assignments, and with its alias written out. */
export function plainText({text}: ParsedLine, invocation: Invocation, context: Context): string {
  const {args, head} = invocation
  return (aliasText(invocation, context) ?? head.raw) + text.slice(head.end, (args.at(-1) ?? head).end)
}

/**
 * Puts a fix for one command back into its line. Wrappers, assignments, the alias, pipes and redirections stay as typed;
 * steps that the fix adds go around the whole pipeline.
 */
export function graft(parsed: ParsedLine, invocation: Invocation, fix: string, context: Context): string | undefined {
  const {args, command, head, program, wrappers} = invocation
  if (fix.includes(WITHOUT_PRIVILEGE) && !parsed.text.includes(WITHOUT_PRIVILEGE))
    return graftUnprivileged(parsed, invocation, fix.replaceAll(WITHOUT_PRIVILEGE, ''), context)
  const parsedFix = parseLine(fix, parsed.shell)
  const {steps} = parsedFix
  const outer = parsed.steps.find(({end, start}) => start <= command.start && command.end <= end)
  if (!outer || steps.length === 0 || (steps.length > 1 && command.isNested)) return undefined
  const heads = steps.map(({start}) => findInvocations(parsedFix).find((each) => each.command.start === start))
  const found = heads.findLastIndex((each) => each?.program === program || each?.head.raw === head.raw)
  const main = found < 0 ? steps.length - 1 : found
  const privilege = wrappers.find((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper))
  const prefix = parsed.text.slice(command.start, head.start)
  const alias = aliasText(invocation, context)
  const texts = steps.map(({end, start}, index) => {
    const step = portable(fix.slice(start, end), context)
    const isAliased = alias !== undefined && `${step} `.startsWith(`${alias} `)
    if (isAliased) return head.raw + step.slice(alias.length)
    const isProgram = context.commands.describe(heads[index]?.program ?? '')?.kind !== 'builtin'
    const hasOwn = heads[index]?.wrappers.some((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper))
    const keepsTyped = index === main && prefix.includes(privilege ?? '')
    if (privilege && hasOwn && keepsTyped) return step.replace(/^\S+ /, '')
    if (index === main) return privilege && isProgram && !hasOwn && !keepsTyped ? `${privilege} ${step}` : step
    return isProgram && !hasOwn ? setting(parsed, invocation, heads[index]?.program === program) + step : step
  })
  const joint = (index: number): string => (steps[index]?.link === ';' ? '; ' : ` ${steps[index]?.link} `)
  const before = texts
    .slice(0, main)
    .map((text, index) => text + joint(index + 1))
    .join('')
  const after = texts
    .slice(main + 1)
    .map((text, index) => joint(main + 1 + index) + text)
    .join('')
  const edits: Edit[] = [
    {end: outer.start, start: outer.start, text: before},
    {end: (args.at(-1) ?? head).end, start: head.start, text: texts[main] ?? ''},
    {end: outer.end, start: outer.end, text: after},
  ]
  return adaptChain(applyEdits(parsed.text, edits), context)
}

/**
 * What an added step needs from the typed command to act in the same place: the same user, and for the same program
 * also the variables, which may name a host or a database. Wrappers such as `watch` or `xargs` are not repeated.
 */
function setting({text}: ParsedLine, {command, head, wrappers}: Invocation, isSameProgram: boolean): string {
  const starts = command.words.filter(({start, value}) => start < head.start && WRAPPERS.has(value))
  const kept = starts.flatMap(({start, value}, index) =>
    PRIVILEGE_WRAPPERS.includes(value) || (isSameProgram && value === 'env')
      ? text.slice(start, (starts[index + 1] ?? head).start)
      : [],
  )
  const variables = isSameProgram ? command.assignments.map(({raw}) => `${raw} `) : []
  // An alias may hold the `sudo`.
  const implied = wrappers.find(
    (name) => PRIVILEGE_WRAPPERS.includes(name) && !starts.some(({value}) => value === name),
  )
  return [...variables, ...(implied ? [`${implied} `] : []), ...kept].join('')
}

/** Takes `sudo` and its options out of the line first. Assignments and wrappers after it stay. */
function graftUnprivileged(
  parsed: ParsedLine,
  {command, head}: Invocation,
  fix: string,
  context: Context,
): string | undefined {
  const before = command.words.filter(({start}) => start < head.start)
  const sudo = before.find(({value}) => PRIVILEGE_WRAPPERS.includes(value))
  if (!sudo) return undefined
  const next =
    before.find(({start, value}) => start > sudo.start && (WRAPPERS.has(value) || /^\w+=/.test(value))) ?? head
  const plain = parseLine(applyEdits(parsed.text, [{end: next.start, start: sudo.start, text: ''}]), parsed.shell)
  const moved = findInvocations(plain, (name) => context.commands.aliasOf(name)).find(
    (each) => each.command.start === command.start,
  )
  return moved && graft(plain, moved, fix, context)
}

/** What an alias stands for. One that only adds options to its own name, such as `ls` or `grep`, is left as it is. */
function aliasText({head, implied, program}: Invocation, {commands, shell}: Context): string | undefined {
  if (head.isQuoted || head.value === program || commands.aliasOf(head.value) === undefined) return undefined
  return [program, ...implied].map((word) => quoteWord(word, shell)).join(' ')
}

/** Rules write `mkdir -p`, which nushell and PowerShell on Windows spell otherwise. */
function portable(step: string, {platform, shell}: Context): string {
  return step.replace(/^mkdir -p(?= )/, (usual) => shells[shell].makeFolders?.(platform) ?? usual)
}
