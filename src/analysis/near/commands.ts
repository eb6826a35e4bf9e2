import type {CommandInfo, Context} from '../../context/types.js'
import {typoDistance} from '../../scoring/distance.js'
import {commandRarity} from '../../scoring/popularity.js'
import {byCost, distanceLimit, match, type Match, roughPattern} from '../../scoring/similar.js'
import {COMMAND, FURTHEST, HABIT, MOST, RARITY, REACH, TIE_BREAK} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {escapeRegExp, withoutVersion} from '../../support/text.js'

export interface CommandMatch extends Match {
  info: CommandInfo
}

/** Endings that people leave out, or add to a name that lacks them. */
const ENDING = '\\.(?:py|sh|pl|rb|js|ps1|exe|cmd|bat)'
const ENDING_PATTERN = new RegExp(`${ENDING}$`, 'i')

/** The commands that a word may stand for, likeliest first. */
export function findNearCommands(typed: string, context: Context): CommandMatch[] {
  const distances = new Map<string, Match>()
  const offer = (found: Match): void => {
    if (found.name !== typed && found.cost < (distances.get(found.name)?.cost ?? Infinity))
      distances.set(found.name, found)
  }
  const stem = typed.replace(ENDING_PATTERN, '') || typed
  const limit = distanceLimit(stem, context.settings.similarity)
  const ignoresCase = shells[context.shell].ignoresCase || context.platform === 'win32'
  for (const name of context.commands.matching(roughPattern(stem, `(?:${ENDING})?`))) {
    const bare = name.replace(ENDING_PATTERN, '')
    const distance = ignoresCase ? typoDistance(stem.toLowerCase(), bare.toLowerCase()) : typoDistance(stem, bare)
    if (distance <= limit * reach(bare))
      offer(match(name, {distance, ending: bare === name && stem === typed ? 0 : COMMAND.ending}))
  }
  for (const found of findByShape(typed, context)) offer(found)
  const shortened = typed.slice(1)
  if (shortened.length > 2 && commandRarity(shortened) !== undefined)
    offer(match(shortened, {'stray key': COMMAND.strayFirst}))
  if (distances.size === 0) for (const found of findByMistypedStart(typed, context)) offer(found)
  const linked = distances.size === 0 ? context.commands.findLinkTo(typed) : undefined
  if (linked) offer(match(linked, {link: COMMAND.link}))
  // Each check reads the disk, so only the likeliest names get one.
  const likeliest = [...distances.values()]
    .map((found) => ({...found, cost: found.cost + (rarityByName(found.name) ?? RARITY.own)}))
    .sort(byCost)
  return likeliest
    .slice(0, MOST.weighedCommands)
    .flatMap(({name, terms}) => weigh(match(name, terms), context) ?? [])
    .sort(byCost)
}

/** A command with what it costs to believe in it, or nothing when it does not exist or its distance is too far for it. */
export function weigh({cost: distance, name, terms}: Match, context: Context): CommandMatch | undefined {
  const info = context.commands.describe(name)
  // corrector's own functions are never meant.
  if (!info || /^_+corrector/i.test(name)) return undefined
  if (info.kind === 'keyword' && distance > FURTHEST.keyword && commandRarity(name) === undefined) return undefined
  const isOwn =
    ['abbreviation', 'alias', 'function'].includes(info.kind) &&
    !shells[context.shell].hasCmdlets &&
    !name.startsWith('_')
  const isDocumented = info.kind !== 'program' || context.tools.hasSpec(name)
  const known = rarityByName(name) ?? (isDocumented ? RARITY.documented : RARITY.obscure)
  const uses = countUses(name, context)
  const habit = uses === 0 ? 0 : Math.min(HABIT.most, HABIT.first + HABIT.perDoubling * Math.log2(uses))
  return {...match(name, terms, {rarity: isOwn ? Math.min(known, RARITY.own) : known}, {habit: -habit}), info}
}

/** A common command is believed from further away. */
function reach(name: string): number {
  const rarity = commandRarity(name)
  return rarity === undefined
    ? REACH.otherCommand
    : REACH.commonCommand - rarity / 2 + (rarity < 0 ? REACH.everydayCommandBonus : 0)
}

function rarityByName(name: string): number | undefined {
  return commandRarity(name.replace(ENDING_PATTERN, ''))
}

/** Matches that are no slip of the hand: another version, the start of a name, the initials of a Verb-Noun name. */
function findByShape(typed: string, {commands}: Context): Match[] {
  const unversioned = withoutVersion(typed)
  // Four numbers are an address.
  const started =
    unversioned.length < 3 || typed.split('.').length > 3
      ? []
      : commands.matching(new RegExp(`^${escapeRegExp(unversioned)}.*`, 'gim'))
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
    ...versions.map((name) =>
      match(name, {'other version': COMMAND.otherVersion + name.length * TIE_BREAK.perCharacter}),
    ),
    ...unique.filter((name) => typed.length > 3 || name.length < 9).map((name) => match(name, {start: COMMAND.start})),
    ...spelledOut.map((name) => match(name, {initials: COMMAND.initials + name.length * TIE_BREAK.perCharacter})),
  ]
}

/** A slip before Tab leaves the start of a name that nothing completes. */
function findByMistypedStart(typed: string, {commands}: Context): Match[] {
  if (typed.length < 4) return []
  const names = commands.matching(new RegExp(`^${escapeRegExp(typed.slice(0, 2))}.{${typed.length - 1},}`, 'gm'))
  return names
    .filter((name) => commandRarity(name) !== undefined)
    .flatMap((name) => {
      const starts = [typed.length - 1, typed.length].map((length) => typoDistance(typed, name.slice(0, length)))
      const distance = Math.min(...starts)
      return distance <= FURTHEST.mistypedStart ? match(name, {distance, start: COMMAND.start}) : []
    })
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
