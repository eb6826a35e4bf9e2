import type {Fix, Request} from '../analysis/types.js'
import {compareChains, type ComparedStep, joinSteps} from '../line/chain.js'
import type {ParsedLine, Span} from '../line/types.js'
import {findFirstUnproved} from './progress.js'
import type {Act, Deed, FixCommand} from './types.js'

/** The part of a fixed line that is to run. */
export interface Run {
  command: string
  /** Its steps in the fixed line; all of them when absent. */
  spans?: Span[]
  /** What the user must agree to. */
  stakes: string[]
}

/** The typed line, and the fixes that were found for it. */
export interface Case extends Request {
  fixes: Fix[]
  parsed: ParsedLine
  /** What the typed line does. */
  typedDeeds: () => Deed[]
}

/** A fixed line's steps after the typed line has run, and those of its guards that may have failed. */
export interface Chain {
  steps: ComparedStep[]
  unproved: ComparedStep[]
}

/** Nothing when the whole fixed line is due. */
export function readChain(fix: Fix, given: Case): Chain | undefined {
  const {context, exitCode, hasNotRun, parsed} = given
  const steps = exitCode === undefined || hasNotRun ? undefined : compareChains(parsed.text, fix.command, context)
  if (!steps) return undefined
  const unproved = steps.flatMap(({guards}) => {
    const indexes = guards.flatMap((guard) => steps[guard]?.typedIndex ?? [])
    const first = indexes.length > 0 ? findFirstUnproved(indexes, given, isBlamedByError(fix, given)) : undefined
    return first === undefined
      ? []
      : steps.filter(({typedIndex = -1}, at) => guards.includes(at) && typedIndex >= first)
  })
  return {steps, unproved}
}

/**
 * After a line has run, only its changed steps and those that they held back are still due. A step that guards them with
 * `&&` is left out only when it is known to have succeeded; otherwise the user chooses between repeating and skipping it.
 */
export function planRuns(fix: Fix, chain: Chain | undefined, deeds: Deed[], {context, runsRest}: Case): Run[] {
  if (!chain) return [{command: fix.command, stakes: []}]
  const {steps, unproved} = chain
  const textOf = (chosen: ComparedStep[]): string => chosen.map(({text}) => text).join(', ')
  if (!runsRest) {
    const repeated = steps.filter(
      (step) => !step.isDue && !within(deeds, [step]).every(({acts}) => acts.every(onlyReads)),
    )
    return [{command: fix.command, stakes: repeated.length > 0 ? [`runs ${textOf(repeated)} again`] : []}]
  }
  const run = (chosen: ComparedStep[], stakes: string[]): Run => ({
    command: chosen.length === steps.length ? fix.command : joinSteps(steps, chosen, context),
    spans: chosen,
    stakes,
  })
  const due = steps.filter(({isDue}) => isDue)
  if (unproved.length === 0) return [run(due, [])]
  const whole = steps.filter((step) => step.isDue || unproved.includes(step))
  return [
    run(whole, [`runs ${textOf(unproved)} again`]),
    run(due, [`skips ${textOf(unproved)}, which may have failed`]),
  ]
}

/** A pipeline, group or loop runs as a whole, with the commands in it that had done their work before the mistake. */
export function findRepeats(
  steps: FixCommand[],
  fixed: ParsedLine,
  {context, exitCode, hasNotRun, parsed}: Case,
): string[] {
  if (exitCode === undefined || hasNotRun || parsed.unclosedAt !== undefined) return []
  const textOf = ({command}: FixCommand): string => fixed.text.slice(command.start, command.end)
  const isChanged = (step: FixCommand): boolean =>
    textOf(step) !== parsed.text.slice(step.typed?.start, step.typed?.end ?? 0)
  // A substitution runs before its command, and a pipeline's commands all start at once.
  const ranBeside = ({acts, command}: FixCommand, mistake: FixCommand): boolean =>
    command.end <= mistake.command.end
      ? !acts.every(onlyReads)
      : /^\s*\|(?!\|)/.test(fixed.text.slice(mistake.command.end)) &&
        acts.some(({effects}) => effects.some(({kind}) => kind === 'reaches'))
  // `cat a ntoes >>all` has added `a` already.
  const hasAppended = ({acts, replaced, typed}: FixCommand): boolean =>
    replaced.length > 0 &&
    replaced.every(({isHead, to}) => !isHead && context.files.kind(to)) &&
    acts.some(({call, nature}) => nature === 'appends' && call.args.some((file) => context.files.peek(file, 1))) &&
    Boolean(typed?.words.slice(1).some(({value}) => context.files.kind(value) === 'file'))
  return fixed.steps.flatMap((span) => {
    const inside = within(steps, [span])
    const mistake = inside.findLast(isChanged)
    const repeated = inside.filter(
      (step) => mistake && !isChanged(step) && step.command.words.length > 0 && ranBeside(step, mistake),
    )
    return [
      ...repeated.map((step) => `runs ${textOf(step)} again`),
      ...(inside.some(hasAppended) ? ['appends the other files a second time'] : []),
    ]
  })
}

export function onlyReads({nature}: Act): boolean {
  return nature === 'reads' || nature === 'answers'
}

export function within<T extends Deed>(deeds: T[], spans: Span[] | undefined): T[] {
  return deeds.filter(
    ({command}) => spans?.some(({end, start}) => start <= command.start && command.start < end) ?? true,
  )
}

/** The rule knew the error, and could not have meant another step by it. */
function isBlamedByError(fix: Fix, {context, fixes, parsed}: Case): boolean {
  const firstDue = ({command}: Fix): number | undefined =>
    compareChains(parsed.text, command, context)?.findIndex(({isDue}) => isDue)
  return (
    Boolean(fix.isFromError) && fixes.every((other) => other.rule !== fix.rule || firstDue(other) === firstDue(fix))
  )
}
