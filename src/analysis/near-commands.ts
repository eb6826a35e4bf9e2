import type {CommandInfo, Context} from '../context/types.js'
import {typoDistance} from '../scoring/distance.js'
import {commandRarity} from '../scoring/popularity.js'
import {byCost, distanceLimit, type Match, roughPattern} from '../scoring/similar.js'
import {shells} from '../shells/index.js'
import {escapeRegExp, withoutVersion} from '../support/text.js'

export interface CommandMatch extends Match {
  info: CommandInfo
}

/** Endings that people leave out, or add to a name that lacks them. */
const ENDING = '\\.(?:py|sh|pl|rb|js|ps1|exe|cmd|bat)'
const ENDING_PATTERN = new RegExp(`${ENDING}$`, 'i')
const RARITY = {documented: 0.55, obscure: 0.8, own: 0.25}
const MOST_WEIGHED = 12

/** The commands that a word may stand for, likeliest first. */
export function findNearCommands(typed: string, context: Context): CommandMatch[] {
  const distances = new Map<string, number>()
  const offer = (name: string, distance: number): void => {
    if (name !== typed && distance < (distances.get(name) ?? Infinity)) distances.set(name, distance)
  }
  const stem = typed.replace(ENDING_PATTERN, '') || typed
  const limit = distanceLimit(stem, context.settings.similarity)
  const ignoresCase = shells[context.shell].ignoresCase || context.platform === 'win32'
  for (const name of context.commands.matching(roughPattern(stem, `(?:${ENDING})?`))) {
    const bare = name.replace(ENDING_PATTERN, '')
    const distance = ignoresCase ? typoDistance(stem.toLowerCase(), bare.toLowerCase()) : typoDistance(stem, bare)
    if (distance <= limit * reach(bare)) offer(name, distance + (bare === name && stem === typed ? 0 : 0.1))
  }
  for (const {cost, name} of findByShape(typed, context)) offer(name, cost)
  const linked = distances.size === 0 ? context.commands.findLinkTo(typed) : undefined
  if (linked) offer(linked, 0.3)
  // Each check reads the disk, so only the likeliest names get one.
  const likeliest = [...distances]
    .map(([name, distance]) => ({cost: distance + (rarityByName(name) ?? RARITY.own), name}))
    .sort(byCost)
  return likeliest
    .slice(0, MOST_WEIGHED)
    .flatMap(({name}) => weigh(name, distances.get(name)!, context) ?? [])
    .sort(byCost)
}

/** A command with what it costs to believe in it, or nothing when it does not exist or its distance is too far for it. */
export function weigh(name: string, distance: number, context: Context): CommandMatch | undefined {
  const info = context.commands.describe(name)
  // corrector's own functions are never meant.
  if (!info || /^_+corrector/i.test(name)) return undefined
  if (info.kind === 'keyword' && distance > 0.75 && commandRarity(name) === undefined) return undefined
  const isOwn =
    ['abbreviation', 'alias', 'function'].includes(info.kind) &&
    !shells[context.shell].hasCmdlets &&
    !name.startsWith('_')
  const isDocumented = info.kind !== 'program' || context.tools.hasSpec(name)
  const known = rarityByName(name) ?? (isDocumented ? RARITY.documented : RARITY.obscure)
  const uses = countUses(name, context)
  const habit = uses === 0 ? 0 : Math.min(0.8, 0.15 + 0.12 * Math.log2(uses))
  return {cost: distance + (isOwn ? Math.min(known, RARITY.own) : known) - habit, info, name}
}

/** A common command is believed from further away. */
function reach(name: string): number {
  const rarity = commandRarity(name)
  return rarity === undefined ? 0.85 : 1.3 - rarity / 2 + (rarity < 0 ? 0.2 : 0)
}

function rarityByName(name: string): number | undefined {
  return commandRarity(name.replace(ENDING_PATTERN, ''))
}

/** Matches that are no slip of the hand: another version, the start of a name, the initials of a Verb-Noun name. */
function findByShape(typed: string, {commands}: Context): Match[] {
  const unversioned = withoutVersion(typed)
  const started = unversioned.length < 3 ? [] : commands.matching(new RegExp(`^${escapeRegExp(unversioned)}.*`, 'gim'))
  const versions = started.filter((name) => /^(?:-?\d[\d.]*)?$/.test(name.slice(unversioned.length)))
  const longer = started.filter(
    (name) => name.length > typed.length && name.toLowerCase().startsWith(typed.toLowerCase()),
  )
  const common = longer.filter((name) => commandRarity(name) !== undefined)
  const unique = longer.length === 1 ? longer : common.length === 1 ? common : []
  const initials = /^[a-z]{2,5}$/i.test(typed) ? [...typed.toUpperCase()].map((letter) => `${letter}[a-z]+`) : undefined
  const spelledOut = initials
    ? commands.matching(new RegExp(`^${initials[0]}-${initials.slice(1).join('')}$`, 'gm'))
    : []
  return [
    ...versions.map((name) => ({cost: 0.45 + name.length / 1000, name})),
    ...unique.filter((name) => typed.length > 3 || name.length < 9).map((name) => ({cost: 1.15, name})),
    ...spelledOut.map((name) => ({cost: 0.45 + name.length / 1000, name})),
  ]
}

function countUses(name: string, {historyText}: Context): number {
  const text = historyText()
  let count = 0
  for (let at = text.indexOf(name); at >= 0 && count < 64; at = text.indexOf(name, at + name.length)) {
    const startsCommand = at === 0 || /(?:[\n;|&] ?|cmd: |sudo )$/.test(text.slice(Math.max(0, at - 5), at))
    if (startsCommand && /^\s?$/.test(text.charAt(at + name.length))) count++
  }
  return count
}
