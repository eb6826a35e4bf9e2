import type {Context} from '../context/types.js'
import {findSpellingFixes} from '../fixers/spelling/index.js'
import {parseLine} from '../line/parse.js'
import {losesAnything} from '../safety/effects/index.js'
import {LONGER_ALIAS_SHARE} from '../scoring/weights.js'
import type {Alias} from '../shells/types.js'
import {isAliasName} from '../store/profile/aliases.js'

export interface AliasIdea extends Alias {
  count: number
  reason: 'frequent' | 'typo'
}

const LEAST = {characters: 8, typos: 2, uses: 5}
const MOST_IDEAS = 10
const MOST_WORDS = 4

/** Aliases for typos that were accepted repeatedly, then for long commands that the history has often. */
export function findAliasIdeas(history: string[], existing: Alias[], context: Context): AliasIdea[] {
  const taken = new Set([...existing.map(({name}) => name), ...history.map((line) => line.split(' ', 1).join())])
  const isFree = (name: string): boolean =>
    isAliasName(name) && !context.commands.describe(name) && !existing.some((alias) => alias.name === name)
  const accepted = context.answers().filter(({isAccepted, isCommand}) => isAccepted && isCommand)
  const typos = tally(
    accepted.map(({fix, typo}) => JSON.stringify([typo, fix])),
    LEAST.typos,
  ).flatMap(([key, count]): AliasIdea[] => {
    const [name, command] = JSON.parse(key) as [string, string]
    return isFree(name) && !command.includes('/') ? [{command, count, name, reason: 'typo'}] : []
  })
  const frequent = findFrequentStarts(history, context).flatMap(([command, count]): AliasIdea[] => {
    const name = existing.some((alias) => alias.command === command)
      ? undefined
      : shortNames(command).find((each) => isFree(each) && !taken.has(each))
    if (name) taken.add(name)
    return name ? [{command, count, name, reason: 'frequent'}] : []
  })
  const ideas = [...typos, ...frequent].filter(({command}) => !losesAnything(command, context))
  return ideas.filter(({name}, index) => ideas.findIndex((idea) => idea.name === name) === index).slice(0, MOST_IDEAS)
}

/** How often each item occurs, most frequent first. */
export function tally(items: string[], least = 1): [item: string, count: number][] {
  const counts = new Map<string, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return [...counts].filter(([, count]) => count >= least).sort((a, b) => b[1] - a[1])
}

/** Only plain words count: quoted text and `name=value` may be secrets, and change from line to line. */
function findFrequentStarts(history: string[], context: Context): [command: string, count: number][] {
  const starts = history.flatMap((line) => {
    const words = (/^[\w.+-]+(?: [\w./+-]+(?= |$))*/.exec(line)?.[0] ?? '').split(' ').slice(0, MOST_WORDS)
    return words.map((_, index) => words.slice(0, index + 1).join(' '))
  })
  const counts = tally(
    starts.filter((start) => start.length >= LEAST.characters),
    LEAST.uses,
  ).slice(0, 200)
  // `docker compose` gives way to `docker compose up` when that is nearly all of its uses.
  const longest = counts.filter(
    ([start, count]) =>
      !counts.some(([other, uses]) => other.startsWith(`${start} `) && uses >= LONGER_ALIAS_SHARE * count),
  )
  const isSound = (line: string): boolean =>
    context.commands.describe(parseLine(line, context.shell).commands[0]?.words[0]?.value ?? '') !== undefined &&
    findSpellingFixes({context, line}).length === 0
  return longest
    .sort((a, b) => b[1] * b[0].length - a[1] * a[0].length)
    .slice(0, 2 * MOST_IDEAS)
    .filter(([start]) => isSound(start))
}

function shortNames(command: string): string[] {
  const parts = command.toLowerCase().match(/[a-z\d]+/g) ?? []
  const start = parts
    .slice(0, -1)
    .map((part) => part[0])
    .join('')
  return [1, 2, 3].map((length) => start + (parts.at(-1) ?? '').slice(0, length + (start ? 0 : 1)))
}
