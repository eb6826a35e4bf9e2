import type {Fix} from '../analysis/types.js'
import type {Context} from '../context/types.js'
import {typoDistance} from '../scoring/distance.js'
import {SAME_THING} from '../scoring/weights.js'
import type {Case} from './chains.js'
import {CHANGES_FOLDER} from './effects/folders.js'
import {judgeName} from './effects/words.js'
import {findMistakenPackage} from './installs.js'
import {areOpposites, compareNames} from './likeness.js'
import {findNeedlessRoot} from './root.js'
import {areSame} from './table.js'
import type {Act, Effect, Replacement, FixCommand} from './types.js'

const FOLDER_FLAG = /^(?:-C|--(?:prefix|cwd|dir|directory|manifest-path|project)|-chdir)(?:=|$)/

/** Why a fix must not be offered, if so. */
export function findRefusal(fix: Fix, steps: FixCommand[], given: Case): string | undefined {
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

function findOtherThing(
  fix: Fix,
  {acts, replaced, typed}: FixCommand,
  {context, typedDeeds}: Case,
): string | undefined {
  // `git rebase --abort` asks for the loss already, and a rule may know that a merge is what is under way.
  const isAskedFor = (): boolean =>
    !fix.isGuess &&
    !fix.changes?.length &&
    typedDeeds().some(
      ({acts: own, command}) =>
        command === typed && own.some(({effects}) => effects.some(({kind}) => kind === 'loses')),
    )
  for (const replacement of replaced) {
    const {from, to} = valuesOf(replacement) ?? {from: '', to: ''}
    if (from === to) continue
    const hit = acts.flatMap((act) => act.effects.filter((effect) => isTarget(replacement, effect, act)))
    // `.venv/bin/alembic` is the program that was typed.
    const isProgram = replacement.isHead && (!/[/\\]/.test(to) || to.endsWith(`bin/${from}`))
    // A rule may turn `Hi.class` into `Hi`. What counts here is a name that was looked for and found.
    const isFound = fix.changes?.some((change) => to.includes(change.to)) || context.files.kind(to) === 'file'
    const likeness = isProgram ? (areOpposites(from, to) ? 'sibling' : 'slip') : compareNames(from, to)
    if (likeness === 'sibling' && (isFound || hit.length > 0)) return `${to} is another thing than ${from}`
    // A package often goes by another name than its program or module, and an install needs y anyway.
    const loss = hit.find(({kind}) => kind !== 'installs' && kind !== 'hides')
    const isUnsure = loss && (likeness !== 'slip' || replacesWord(from, to, context))
    const harm = isUnsure ? loss : findOtherDeed(from, to, acts, context)
    if (harm && (isUnsure || !isAskedFor())) return `${to} may be another thing than ${from}: ${harm.stake}`
  }
  return undefined
}

/** `pod` is one key from `prod`, but a word in its own right. */
function replacesWord(from: string, to: string, {tools}: Context): boolean {
  const parts = (name: string): string[] => name.toLowerCase().split(/[^a-z]+/)
  return parts(from).some(
    (part) => !parts(to).some((each) => each === part || areSame(each, part)) && tools.isVocabulary(part),
  )
}

/** `remove` may become `rm`, and `psuh` `push`; `pull` and `test` say nothing of a push or a reset. */
function findOtherDeed(from: string, to: string, acts: Act[], context: Context): Effect | undefined {
  const effects = acts.filter(({verbs}) => verbs.includes(to)).flatMap((act) => act.effects)
  const harm = effects.find(({kind}) => kind === 'loses' || kind === 'reaches')
  if (!harm || to.startsWith(from) || judgeName(from).length > 0) return undefined
  return typoDistance(from, to) > SAME_THING.longSlip || replacesWord(from, to, context) ? harm : undefined
}

/** In a folder that the user did not name, every name in the line is another thing. */
function findOtherFolder(step: FixCommand, earlier: FixCommand[]): string | undefined {
  const isOurMove = ({acts, replaced, typed}: FixCommand): boolean =>
    acts.some(({call}) => CHANGES_FOLDER.includes(call.program)) &&
    (!typed || replaced.some(({from, isHead, to}) => !isHead && compareNames(from, to) !== 'slip'))
  const isMoved = earlier.some(isOurMove) || (step.typed && step.added.some((word) => FOLDER_FLAG.test(word)))
  const effects = isMoved ? step.acts.flatMap((act) => act.effects) : []
  const harm = effects.find(
    ({kind, targets}) => kind === 'loses' || kind === 'reaches' || (kind === 'risks' && !targets),
  )
  return harm && `it is in another folder than the user's: ${harm.stake}`
}

function findAddedHarm({acts, added: words, replaced, typed}: FixCommand, {typedDeeds}: Case): string | undefined {
  const effects = acts.flatMap((act) => act.effects)
  const isRespelled =
    words.length === 0 && replaced.every(({from, to}) => !to.startsWith('-') && compareNames(from, to) === 'slip')
  if (effects.length === 0 || isRespelled) return undefined
  const isTyped = (added: Act, effect: Effect): boolean =>
    typedDeeds().some(({acts: own, command}) =>
      own.some(
        (act) =>
          act.effects.some(({kind}) => kind === effect.kind) && (command === typed || isSameAct(act, added, effect)),
      ),
    )
  const [added] = acts.flatMap((act) => act.effects.filter((effect) => !isTyped(act, effect)))
  return added && `its cause is only a guess: ${added.stake}`
}

/** A tool whose mere name speaks against it, such as `deploy`, is no worse in `deploy login` than in the typed line. */
function isSameAct(typed: Act, {call, nature, verbs}: Act, {kind, targets}: Effect): boolean {
  const isByNameAlone = nature === 'unknown' && kind === 'reaches' && !targets && verbs.join() === call.program
  return typed.call.program === call.program && (isByNameAlone || typed.call.args.join() === call.args.join())
}
