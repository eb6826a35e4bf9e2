import type {Fix} from '../analysis/types.js'
import {typoDistance} from '../scoring/distance.js'
import {SAME_THING} from '../scoring/weights.js'
import type {Case} from './chains.js'
import {SOURCE} from './effects/scripts.js'
import {splitName} from './effects/words.js'
import {compareNames} from './likeness.js'
import {isTarget} from './refusals.js'
import {findOwnClosed, isElevated} from './root.js'
import {areSame, isListed} from './table.js'
import type {Act, Effect, Replacement, FixCommand} from './types.js'

const WARNING =
  /(?:data|changes|work|files?|everything)\b[^.\n]{0,30}\b(?:will|would|may) be (?:permanently )?(?:lost|deleted|erased|destroyed|removed|overwritten|discarded)|data loss|can ?not be undone|can't be undone|irreversibl|permanently (?:delete|remove|erase)|\bwill (?:delete|erase|destroy|drop|wipe|overwrite|discard)\b|\b(?:this|it|which|that) (?:also )?(?:deletes|erases|destroys|drops|wipes|overwrites|discards|removes|resets)\b|\byou(?:'ll| will| may| would) lose\b|\bdestructive\b/i

/** What the user must agree to with `y`: each loss, each install, and what reaches out by corrector's choice. */
export function findStakes(fix: Fix, steps: FixCommand[], given: Case): string[] {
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
    ...findUnnamedFiles(step, given),
    ...(isElevated(step, given) ? findRootStakes(fix, step) : []),
  ])
  const addsUnknown = steps.some(({acts, added}) => added.length > 0 && acts.some(({nature}) => nature === 'unknown'))
  const warning = addsUnknown ? WARNING.exec(given.output ?? '')?.[0] : undefined
  if (warning) stakes.push(`the tool warns: "${warning}"`)
  return stakes.length > 0 || fix.rule === 'taught' ? stakes : [...findSteered(steps), ...steps.flatMap(findOverrides)]
}

/** In `cd stagign && terraform apply`, the mended step decides what the later one hits. */
function findSteered(steps: FixCommand[]): string[] {
  const steers = ({acts, added, replaced, typed}: FixCommand): boolean => {
    const chosen = [...added, ...replaced.flatMap(({to}) => (to.startsWith('-') ? [] : to))]
    return acts.some(({call}) => {
      const words = [call.program, ...call.args]
      const at = words.findIndex((word) => isListed('selects', word))
      return typed && at >= 0 && words.slice(at + 1).some((word) => chosen.includes(word))
    })
  }
  const first = steps.findIndex(steers)
  const later = first < 0 ? [] : steps.slice(first + 1).flatMap(({acts}) => acts.flatMap(({effects}) => effects))
  return later.flatMap(({kind, stake}) => (kind === 'reaches' ? stake : []))
}

/** A tool's advice often names the option that turns its own check off. */
function findOverrides({added}: FixCommand): string[] {
  return added
    .filter(
      (word) => word.startsWith('-') && splitName(word.replace(/=.*/s, '')).some((part) => isListed('overrides', part)),
    )
    .map((word) => `"${word}" may override a safeguard`)
}

/** Moving or rewriting a file loses nothing, but the user must have meant that file. */
function findUnnamedFiles({acts, replaced}: FixCommand, {context}: Case): string[] {
  const altered = acts.flatMap(({call, nature}) => (nature === 'alters' || nature === 'appends' ? call.args : []))
  return replaced
    .filter(({from, to}) => altered.includes(to) && context.files.kind(to) && compareNames(from, to) !== 'slip')
    .map(({to}) => `changes ${to}, which you did not name`)
}

function findRootStakes({isGuess}: Fix, step: FixCommand): string[] {
  const own = findOwnClosed(step)
  if (own !== undefined) return [`runs as root, though your own permissions close ${own}`]
  return isGuess || step.acts.some(isOwnScript) ? ['runs as root'] : []
}

function isOwnScript({call, code, nature}: Act): boolean {
  const isOwnSource = (word: string): boolean => SOURCE.test(word) && call.context.files.isOwn(word)
  return (
    code !== undefined ||
    /^\.{1,2}\//.test(call.head) ||
    (nature === 'unknown' && call.args.slice(0, 2).some(isOwnSource))
  )
}

function isOurChoice(effect: Effect, act: Act, {added, dropped, replaced, typed}: FixCommand, given: Case): boolean {
  const isUsual = (word: string): boolean => effect.usual?.includes(word) ?? false
  if (!typed || !added.every(isUsual)) return true
  // The word that is gone may be what held it back: `echo`, `man`, `--dry-run`.
  if (dropped.some((word) => word.startsWith('-') || given.context.commands.describe(word))) return true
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
  if (areSame(from, to)) return true
  const distance = typoDistance(from, to)
  const rivals = fixes.flatMap(({changes = []}) => changes.filter((change) => change.from === from && change.to !== to))
  return (
    distance <= SAME_THING.longSlip &&
    rivals.every((rival) => typoDistance(from, rival.to) > distance + SAME_THING.lead)
  )
}
