import type {Context} from '../context/types.js'
import {findSpellingFixes} from '../fixers/spelling/index.js'
import {parseLine} from '../line/parse.js'
import {losesAnything} from '../safety/effects/index.js'
import {LEAST_FOR_ALIAS, LONGER_ALIAS_SHARE, MOST} from '../scoring/weights.js'
import type {Alias} from '../shells/types.js'
import {isAliasName} from '../store/profile/aliases.js'

interface Tally {
  count: number
  item: string
}

export interface AliasIdea extends Alias {
  count: number
  reason: 'frequent' | 'typo'
}

/** Aliases for typos that were accepted repeatedly, then for long commands that the history has often. */
export function findAliasIdeas(history: string[], existing: Alias[], context: Context): AliasIdea[] {
  const taken = new Set([...existing.map(({name}) => name), ...history.map((line) => line.split(' ', 1).join())])
  const isFree = (name: string): boolean =>
    isAliasName(name) && !context.commands.describe(name) && !existing.some((alias) => alias.name === name)
  const accepted = context.answers().filter(({isAccepted, isCommand}) => isAccepted && isCommand)
  const typos = tally(
    accepted.map(({fix, typo}) => JSON.stringify({command: fix, name: typo})),
    LEAST_FOR_ALIAS.typos,
  ).flatMap(({count, item}): AliasIdea[] => {
    const {command, name} = JSON.parse(item) as Alias
    return isFree(name) && !command.includes('/') ? [{command, count, name, reason: 'typo'}] : []
  })
  const frequent = findFrequentStarts(history, context).flatMap(({count, item: command}): AliasIdea[] => {
    const name = existing.some((alias) => alias.command === command)
      ? undefined
      : shortNames(command).find((each) => isFree(each) && !taken.has(each))
    if (name) taken.add(name)
    return name ? [{command, count, name, reason: 'frequent'}] : []
  })
  const ideas = [...typos, ...frequent].filter(({command}) => !losesAnything(command, context))
  return ideas
    .filter(({name}, index) => ideas.findIndex((idea) => idea.name === name) === index)
    .slice(0, MOST.aliasIdeas)
}

/** How often each item occurs, most frequent first. */
export function tally(items: string[], least = 1): Tally[] {
  const counts = new Map<string, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return [...counts].flatMap(([item, count]) => (count >= least ? {count, item} : [])).sort((a, b) => b.count - a.count)
}

/** Only plain words count: quoted text and `name=value` may be secrets, and change from line to line. */
function findFrequentStarts(history: string[], context: Context): Tally[] {
  const starts = history.flatMap((line) => {
    const words = (/^[\w.+-]+(?: [\w./+-]+(?= |$))*/.exec(line)?.[0] ?? '').split(' ').slice(0, MOST.wordsInAlias)
    return words.map((_, index) => words.slice(0, index + 1).join(' '))
  })
  const counts = tally(
    starts.filter((start) => start.length >= LEAST_FOR_ALIAS.characters),
    LEAST_FOR_ALIAS.uses,
  ).slice(0, MOST.countedStarts)
  // `docker compose` gives way to `docker compose up` when that is nearly all of its uses.
  const longest = counts.filter(
    ({count, item}) =>
      !counts.some((other) => other.item.startsWith(`${item} `) && other.count >= LONGER_ALIAS_SHARE * count),
  )
  const isSound = (line: string): boolean =>
    context.commands.describe(parseLine(line, context.shell).commands[0]?.words[0]?.value ?? '') !== undefined &&
    findSpellingFixes({context, line}).length === 0
  return longest
    .sort((a, b) => b.count * b.item.length - a.count * a.item.length)
    .slice(0, 2 * MOST.aliasIdeas)
    .filter(({item}) => isSound(item))
}

function shortNames(command: string): string[] {
  const parts = command.toLowerCase().match(/[a-z\d]+/g) ?? []
  const start = parts
    .slice(0, -1)
    .map((part) => part[0])
    .join('')
  return [1, 2, 3].map((length) => start + (parts.at(-1) ?? '').slice(0, length + (start ? 0 : 1)))
}
