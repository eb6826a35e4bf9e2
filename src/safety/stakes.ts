import type {Fix} from '../analysis/types.js'
import {typoDistance} from '../scoring/distance.js'
import {SAME_THING} from '../scoring/weights.js'
import type {Case} from './chains.js'
import {isTarget} from './refusals.js'
import {isElevated} from './root.js'
import type {Act, Effect, Replacement, Step} from './types.js'

const WARNING =
  /(?:data|changes|work|files?|everything)\b[^.\n]{0,30}\b(?:will|would|may) be (?:permanently )?(?:lost|deleted|erased|destroyed|removed|overwritten|discarded)|data loss|can ?not be undone|can't be undone|irreversibl|permanently (?:delete|remove|erase)|\bwill (?:delete|erase|destroy|drop|wipe|overwrite|discard)\b/i

/** What the user must agree to with `y`: each loss, each install, and what reaches out by corrector's choice. */
export function findStakes(fix: Fix, steps: Step[], given: Case): string[] {
  const stakes = steps.flatMap((step) => [
    ...step.acts.flatMap((act) =>
      act.effects.flatMap((effect) => {
        // A known cause may call for a stash or a pull, but a word that could as well be `status` does not.
        const isUnsure = (each: Replacement): boolean => act.verbs.includes(each.to) && !isPlainSlip(each, given)
        if (effect.kind === 'hides') return step.replaced.some(isUnsure) ? effect.stake : []
        const isAlways = effect.kind === 'loses' || effect.kind === 'installs'
        return isAlways || (fix.rule !== 'taught' && isOurChoice(effect, act, step, given)) ? effect.stake : []
      }),
    ),
    ...((fix.isGuess || step.acts.some(isOwnScript)) && isElevated(step, given) ? ['runs as root'] : []),
  ])
  const addsUnknown = steps.some(({acts, added}) => added.length > 0 && acts.some(({nature}) => nature === 'unknown'))
  const warning = addsUnknown ? WARNING.exec(given.output ?? '')?.[0] : undefined
  return warning ? [...stakes, `the tool warns: "${warning}"`] : stakes
}

function isOwnScript({call, code}: Act): boolean {
  return code !== undefined || /^\.{1,2}\//.test(call.head)
}

function isOurChoice(effect: Effect, act: Act, {added, replaced, typed}: Step, given: Case): boolean {
  const isUsual = (word: string): boolean => effect.usual?.includes(word) ?? false
  if (!typed || !added.every(isUsual)) return true
  return replaced.some((replacement) => {
    if (isTarget(replacement, effect, act)) return true
    const {isHead, to} = replacement
    const isAlias = given.context.commands.aliasOf(to) !== undefined
    // In `got push` the user typed the push.
    if (isHead && act.verbs.some((verb) => typed.words.some(({value}) => value === verb))) return false
    return (isHead && isAlias && to.length < SAME_THING.longWord) || !isPlainSlip(replacement, given)
  })
}

/** `psuh` is `push`. `pusl` may as well be `pull`. */
function isPlainSlip({from, to}: Replacement, {fixes}: Case): boolean {
  const distance = typoDistance(from, to)
  const rivals = fixes.flatMap(({changes = []}) => changes.filter((change) => change.from === from && change.to !== to))
  return (
    distance <= SAME_THING.longSlip &&
    rivals.every((rival) => typoDistance(from, rival.to) > distance + SAME_THING.lead)
  )
}
