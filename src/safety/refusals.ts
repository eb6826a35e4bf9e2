import type {Fix} from '../analysis/types.js'
import type {Case} from './chains.js'
import type {Difference, Replacement} from './differences.js'
import {CHANGES_FOLDER} from './effects/index.js'
import {findMistakenPackage} from './installs.js'
import {areOpposites, compareNames} from './likeness.js'
import {findNeedlessRoot} from './root.js'
import type {Act, Deed, Effect} from './types.js'

/** A command of a fix: what it would do, and how it differs from what was typed. */
export interface Step extends Deed, Difference {}

/** Why a fix must not be offered, if so. */
export function findRefusal(fix: Fix, steps: Step[], given: Case): string | undefined {
  for (const [index, step] of steps.entries()) {
    const refusal =
      findOtherThing(fix, step, given) ??
      findOtherFolder(step, steps.slice(0, index)) ??
      (fix.isGuess ? findAddedHarm(step, given) : undefined) ??
      findMistakenPackage(step) ??
      findNeedlessRoot(fix, step, given)
    if (refusal) return refusal
  }
  return undefined
}

/** Whether the word decides what an effect hits. An option's name and a subcommand decide what is done instead. */
export function isTarget({isHead, to}: Replacement, {targets}: Effect, {verbs}: Act): boolean {
  if (targets) return targets.some((target) => to === target || to.endsWith(`=${target}`))
  return isHead ? /[/\\]/.test(to) : !verbs.includes(to) && (!to.startsWith('-') || to.includes('='))
}

/** Of `--out=a.txt`, the value; nothing of an option without one. */
export function valuesOf({from, to}: Replacement): undefined | {from: string; to: string} {
  if (!to.startsWith('-')) return {from, to}
  const value = (word: string): string => word.slice(word.indexOf('=') + 1)
  return from.includes('=') && to.includes('=') ? {from: value(from), to: value(to)} : undefined
}

function findOtherThing(fix: Fix, {acts, replaced}: Step, {context}: Case): string | undefined {
  for (const replacement of replaced) {
    const {from, to} = valuesOf(replacement) ?? {from: '', to: ''}
    if (from === to) continue
    const hit = acts.flatMap((act) => act.effects.filter((effect) => isTarget(replacement, effect, act)))
    const isProgram = replacement.isHead && !/[/\\]/.test(to)
    // A rule may turn `Hi.class` into `Hi`. What counts here is a name that was looked for and found.
    const isFound = fix.changes?.some((change) => to.includes(change.to)) || context.files.kind(to) === 'file'
    const likeness = isProgram ? (areOpposites(from, to) ? 'sibling' : 'slip') : compareNames(from, to)
    if (likeness === 'sibling' && (isFound || hit.length > 0)) return `${to} is another thing than ${from}`
    // A package often goes by another name than its program or module, and an install needs y anyway.
    const loss = likeness === 'slip' ? undefined : hit.find(({kind}) => kind !== 'installs' && kind !== 'hides')
    if (loss) return `${to} may be another thing than ${from}, and it ${loss.stake}`
  }
  return undefined
}

/** After a `cd` that the fix adds, every name in the line is another thing. */
function findOtherFolder({acts}: Step, earlier: Step[]): string | undefined {
  const isMoved = earlier.some(
    ({acts: own, typed}) => !typed && own.some(({call}) => CHANGES_FOLDER.includes(call.program)),
  )
  const loss = isMoved ? acts.flatMap(({effects}) => effects).find(({kind}) => kind === 'loses') : undefined
  return loss && `in another folder than the user's, it ${loss.stake}`
}

function findAddedHarm({acts, added: words, replaced, typed}: Step, {typedDeeds}: Case): string | undefined {
  const effects = acts.flatMap((act) => act.effects)
  const isRespelled =
    words.length === 0 && replaced.every(({from, to}) => !to.startsWith('-') && compareNames(from, to) === 'slip')
  if (effects.length === 0 || isRespelled) return undefined
  const effectsOf = (deeds: Deed[]): Effect[] => deeds.flatMap((deed) => deed.acts).flatMap((act) => act.effects)
  const own = effectsOf(typedDeeds().filter(({command}) => command === typed))
  const isTyped = ({kind, stake}: Effect): boolean =>
    own.some((each) => each.kind === kind) || effectsOf(typedDeeds()).some((each) => each.stake === stake)
  const added = effects.find((effect) => !isTyped(effect))
  return added && `its cause is only a guess, and it ${added.stake}`
}
