import type {Fix, Request} from '../analysis/types.js'
import {compareChains, joinSteps} from '../line/chain.js'
import type {ParsedLine, Span} from '../line/types.js'
import {findFirstUnproved} from './progress.js'
import type {Deed} from './types.js'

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

/**
 * After a line has run, only its changed steps and those that they held back are still due. A step that guards them with
 * `&&` is left out only when it is known to have succeeded; otherwise the user chooses between repeating and skipping it.
 */
export function planRuns(fix: Fix, deeds: Deed[], given: Case): Run[] {
  const {context, exitCode, hasNotRun, parsed, runsRest} = given
  const steps = exitCode === undefined || hasNotRun ? undefined : compareChains(parsed.text, fix.command, context)
  if (!steps) return [{command: fix.command, stakes: []}]
  const textOf = (chosen: typeof steps): string => chosen.map(({text}) => text).join(', ')
  if (!runsRest) {
    const acts = (span: Span): Deed['acts'] => within(deeds, [span]).flatMap((deed) => deed.acts)
    const repeated = steps.filter(
      (step) => !step.isDue && acts(step).some(({nature}) => nature !== 'reads' && nature !== 'answers'),
    )
    return [{command: fix.command, stakes: repeated.length > 0 ? [`runs ${textOf(repeated)} again`] : []}]
  }
  const unproved = steps.flatMap(({guards}) => {
    const indexes = guards.flatMap((guard) => steps[guard]?.typedIndex ?? [])
    const first = indexes.length > 0 ? findFirstUnproved(indexes, given, isBlamedByError(fix, given)) : undefined
    return first === undefined
      ? []
      : steps.filter(({typedIndex = -1}, at) => guards.includes(at) && typedIndex >= first)
  })
  const run = (chosen: typeof steps, stakes: string[]): Run => ({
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

export function within(deeds: Deed[], spans: Span[] | undefined): Deed[] {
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
