import {listSynonyms, MEANING_WORDS} from '../../analysis/meanings.js'
import {argumentKind, currentSpec, descend, findFlag, type Position} from '../../analysis/spec.js'
import {isListed} from '../../analysis/word-lists.js'
import type {Context, Ecosystem} from '../../context/types.js'
import {score, type Score, type Terms} from '../../scoring/score.js'
import {findSimilar} from '../../scoring/similar.js'
import {FURTHEST, MOST, SUBCOMMAND, TIE_BREAK} from '../../scoring/weights.js'

/** Words to stand in place of a subcommand that the tool does not have. */
export interface Rewording extends Score {
  /** The next word is replaced too. */
  takesNext?: boolean
  text: string
}

/** What was meant by a word that is spelt right: another tool's word, two words swapped, or a group left out. */
export function reword(typed: string, next: string | undefined, position: Position, context: Context): Rewording[] {
  const {means = {}} = currentSpec(position)
  const phrase = means[`${listSynonyms(typed)[0] ?? typed} ${next}`]
  if (phrase) return [{...rewording(phrase, {order: SUBCOMMAND.swapped}), takesNext: true}]
  const said = say(typed, position, context).map((text, index) =>
    rewording(text, {synonym: SUBCOMMAND.synonym + index * TIE_BREAK.perPlace}),
  )
  return [
    ...said,
    ...sayMistyped(typed, position, context),
    ...(next ? swap(typed, next, position, context) : []),
    ...regroup(typed, position, context),
    ...addInstall(typed, position, context),
    ...addVerb(typed, position, context),
  ]
}

/** This place's own ways to say what the word means: as its spec has it, as a subcommand, or as an option. */
export function say(word: string, position: Position, context: Context): string[] {
  const {means = {}} = currentSpec(position)
  const synonyms = listSynonyms(word)
  const key = [word, ...synonyms.slice(0, 1)].find((each) => Object.hasOwn(means, each))
  if (key) return means[key] ? [means[key]] : []
  const subcommands = synonyms.filter((name) => name !== word && descend(position, name, context))
  const options = synonyms.map((name) => `--${name}`).filter((flag) => findFlag(position, flag) !== undefined)
  const isEverywhere = position.path.length === 1 && (word === 'version' || word === 'help')
  return subcommands.length > 0 ? subcommands.slice(0, 2) : isEverywhere ? [`--${word}`] : options.slice(0, 1)
}

/** Another tool's word, and a slip in it: `pip remvoe`. */
function sayMistyped(typed: string, position: Position, context: Context): Rewording[] {
  if (typed.length < SUBCOMMAND.shortestMistyped || context.tools.isVocabulary(typed)) return []
  const [word] = findSimilar(typed, MEANING_WORDS, FURTHEST.explainedWord)
  if (!word || descend(position, word.name, context)) return []
  return say(word.name, position, context).map((text) => rewording(text, {...word.terms, synonym: SUBCOMMAND.synonym}))
}

/** `git delete branch`, `docker list images`, `systemctl nginx restart`, and `db migrate` for `db:migrate`. */
function swap(typed: string, next: string, position: Position, context: Context): Rewording[] {
  const joined = [`${typed}:${next}`, `${next}:${typed}`, `${next}-${typed}`].find((name) =>
    descend(position, name, context),
  )
  if (joined) return [{...rewording(joined, {order: SUBCOMMAND.swapped}), takesNext: true}]
  for (const noun of new Set([next.replace(/s$/, ''), next.replace(/es$/, ''), next])) {
    const below = descend(position, noun, context)
    const [verb] = !below ? [] : descend(below, typed, context) ? [typed] : say(typed, below, context)
    if (verb) return [{...rewording(`${noun} ${verb}`, {order: SUBCOMMAND.swapped}), takesNext: true}]
  }
  const below = descend(position, next, context)
  const takesName = below && !currentSpec(below).commands && /^\w[\w.@/-]*$/.test(typed)
  if (!takesName) return []
  const isKnown =
    isListed(typed, argumentKind(currentSpec(below), 0, 1), context) || takesPackage(typed, below, context)
  const order = isKnown ? SUBCOMMAND.listedFirst : SUBCOMMAND.nameFirst
  return [{...rewording(`${next} ${typed}`, {order}), takesNext: true}]
}

/** `git pop` for `git stash pop`, and `clear:config` for `config:clear`. */
function regroup(typed: string, position: Position, context: Context): Rewording[] {
  const reversed = typed
    .split(/([:-])/)
    .reverse()
    .join('')
  const spellings = [reversed, typed.replaceAll(/[-_]/g, ':'), typed.replaceAll(/[:_]/g, '-')]
  const respelt = spellings.find((name) => descend(position, name, context))
  if (respelt) return [rewording(respelt, {order: SUBCOMMAND.swapped})]
  const entries = Object.entries(currentSpec(position).commands ?? {})
  const groups = entries.flatMap(([name, spec]) =>
    typeof spec !== 'string' && Object.hasOwn(spec.commands ?? {}, typed) ? name : [],
  )
  const ending = entries.map(([name]) => name).filter((name) => name.endsWith(`:${typed}`))
  const texts = [...groups.map((group) => `${group} ${typed}`), ...ending]
  return texts.length > MOST.groups ? [] : texts.map((text) => rewording(text, {'no group': SUBCOMMAND.group}))
}

/** `apt htop`: a package where the verb for installing should be. */
function addInstall(typed: string, position: Position, context: Context): Rewording[] {
  if (context.tools.isVocabulary(typed) || typed.startsWith('create-') || typed.length < 2) return []
  // Where `add` is more than another name for `install`, it is the verb for a project's packages.
  const verbs = typeof currentSpec(position).commands?.add === 'object' ? ['add'] : ['install']
  const verb = verbs.find((name) => takesPackage(typed, descend(position, name, context), context))
  return verb ? [rewording(`${verb} ${typed}`, {'no verb': SUBCOMMAND.group})] : []
}

/** `git topic`, `systemctl nginx`: a name that is known to be there, without what is usually done with it. */
function addVerb(typed: string, position: Position, context: Context): Rewording[] {
  const verb = ['checkout', 'status'].find((name) => {
    const below = descend(position, name, context)
    const kind = below && argumentKind(currentSpec(below), 0, 1)
    return kind && /^(?:ref|service)/.test(kind) && isListed(typed, kind.replace(/^ref/, 'branch'), context)
  })
  return verb ? [rewording(`${verb} ${typed}`, {'no verb': SUBCOMMAND.noVerb})] : []
}

/** Whether this place takes packages, and the name is a popular one. */
export function takesPackage(name: string, position: Position | undefined, {packageNames}: Context): boolean {
  const ecosystem = position && /^package\.(\w+)/.exec(currentSpec(position).args ?? '')?.[1]
  return ecosystem !== undefined && packageNames(ecosystem as Ecosystem).popular.includes(name)
}

function rewording(text: string, terms: Terms): Rewording {
  return {...score(terms), text}
}
