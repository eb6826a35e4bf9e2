import type {Fix} from '../analysis/types.js'
import {parseLine} from '../line/parse.js'
import {type Case, planRuns, within} from './chains.js'
import {findDifferences} from './differences.js'
import {findDeeds} from './effects/index.js'
import {findRefusal, type Step} from './refusals.js'
import {findStakes} from './stakes.js'

/** A fix that may be offered. */
export interface JudgedFix extends Fix {
  destructive: boolean
  stakes: string[]
}

/**
 * The one stage that every fix passes; docs/safety.md states its model. It gives nothing for a fix that must not be
 * offered, and two where the user must choose whether a step runs again.
 */
export function judgeFix(fix: Fix, given: Case): JudgedFix[] {
  const parsed = parseLine(fix.command, given.context.shell)
  const deeds = findDeeds(parsed, given.context)
  const differences = findDifferences(
    given.parsed.commands,
    deeds.map(({command}) => command),
  )
  const steps = deeds.map((deed): Step => ({...deed, added: [], replaced: [], ...differences.get(deed.command)}))
  // The user's own lesson says what they mean by a word.
  const isTaught = fix.rule === 'taught'
  const refusal = isTaught ? undefined : findRefusal(fix, steps, given)
  if (refusal) {
    given.trace?.refused?.push({command: fix.command, rule: fix.rule, why: refusal})
    return []
  }
  return planRuns(fix, deeds, given).map(({command, spans, stakes: ofChain}) => {
    const running = within(deeds, spans).map((deed) => deed.command)
    const own = findStakes(
      fix,
      steps.filter((step) => running.includes(step.command)),
      given,
    )
    const stakes = [...new Set([...own, ...ofChain])]
    const reason = fix.isGuess ? `a guess: ${fix.reason}` : fix.reason
    return {...fix, command, destructive: Boolean(fix.destructive) || stakes.length > 0, reason, stakes}
  })
}
