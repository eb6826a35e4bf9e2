import type {Fix} from '../analysis/types.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {type Case, findRepeats, planRuns, readChain, within} from './chains.js'
import {findDifferences} from './differences.js'
import {findDeeds} from './effects/index.js'
import {findRefusal} from './refusals.js'
import {findStakes} from './stakes.js'
import type {FixCommand} from './types.js'

/** A fix that may be offered. */
export interface JudgedFix extends Fix {
  destructive: boolean
  stakes: string[]
}

/**
 * The one stage that every fix passes; docs/safety.md states its model. It gives nothing for a fix that must not be
 * offered, and two where the user must choose whether a step runs again.
 */
export function judgeFix(proposed: Fix, given: Case): JudgedFix[] {
  const parsed = parseLine(proposed.command, given.context.shell)
  const steps = readSteps(parsed, given)
  const chain = readChain(proposed, given)
  // A misspelling is one whether or not its step ran. Any other cause needs the step to have run.
  const mayNotHaveRun = Boolean(chain?.unproved.length) && !proposed.changes?.length
  const fix = mayNotHaveRun ? {...proposed, isGuess: true} : proposed
  // The user's own lesson says what they mean by a word.
  const refusal = fix.rule === 'taught' ? undefined : findRefusal(fix, steps, given)
  if (refusal) {
    given.trace?.refused?.push({command: fix.command, rule: fix.rule, why: refusal})
    return []
  }
  return planRuns(fix, chain, steps, given).map(({command, spans, stakes: ofChain}) => {
    const running = within(steps, spans)
    const stakes = [
      ...new Set([...findStakes(fix, running, given), ...findRepeats(running, parsed, given), ...ofChain]),
    ]
    const reason = fix.isGuess ? `a guess: ${fix.reason}` : fix.reason
    return {...fix, command, destructive: Boolean(fix.destructive) || stakes.length > 0, reason, stakes}
  })
}

function readSteps(parsed: ParsedLine, {context, parsed: typed}: Case): FixCommand[] {
  const deeds = findDeeds(parsed, context)
  const differences = findDifferences(
    [...typed.commands, ...typed.statements],
    deeds.map(({command}) => command),
  )
  return deeds.map((deed) => {
    const {added = [], dropped = [], replaced = [], typed: source} = differences.get(deed.command) ?? {}
    // Behind a wrapper, the program is not the first word.
    const isProgram = (word: string): boolean => deed.acts.some(({call}) => call.head === word)
    return {
      ...deed,
      added,
      dropped,
      replaced: replaced.map((each) => ({...each, isHead: each.isHead || isProgram(each.to)})),
      typed: source,
    }
  })
}
