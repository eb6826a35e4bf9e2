import type {Request} from '../../analysis/types.js'
import {byCost, distanceLimit, findSimilar, type Match, match, wordDistance} from '../../scoring/similar.js'
import {MOST, POWERSHELL, TIE_BREAK} from '../../scoring/weights.js'
import {lazy} from '../../support/lazy.js'
import {words} from '../../support/text.js'

/** Gives the names that a word may stand for, likeliest first. */
export type Meanings = (word: string) => string[]

export interface Search {
  /** Takes names that start or end with the typed word too, and the reverse. */
  byPart?: boolean
  meanings?: Meanings
}

const SHORTEST_PART = 3
/** `Splitlines` is another thing than `Split`. */
const LONGEST_ENDING = 4

const SYNONYMS = meaningsOf(
  'date=Time time=Date folder=Directory directory=Folder size=Length delete=Remove remove=Delete no=Number mins=Minutes secs=Seconds',
)

/** Reads entries such as `top,head=First,TotalCount`. */
export function meaningsOf(table: string): Meanings {
  const entries = lazy(() => words(table).map((entry) => entry.split('=').map((side) => side.split(','))))
  return (word) => entries().flatMap(([typed, meant = []]) => (typed?.includes(word.toLowerCase()) ? meant : []))
}

export function findExact(typed: string, names: string[]): string | undefined {
  return names.find((name) => name.toLowerCase() === typed.toLowerCase())
}

/** The names that may have been meant by one that does not exist, best first. Letter case does not count. */
export function findMeant(typed: string, all: string[], {context}: Request, search: Search = {}): Match[] {
  const lower = typed.toLowerCase()
  const names = new Map(all.map((name) => [name.toLowerCase(), name]))
  const keys = [...names.keys()]
  const meant = (search.meanings?.(lower) ?? []).map((name) => name.toLowerCase()).filter((name) => names.has(name))
  const near = findSimilar(lower, keys, distanceLimit(lower, context.settings.similarity))
  const parts = search.byPart
    ? [...names].flatMap(([key, name]) => (sharesPart(lower, name) || sharesWords(typed, name) ? key : []))
    : []
  const matches = [
    ...meant.map((name, place) => match(name, {meaning: POWERSHELL.meaning, place: place * TIE_BREAK.perPlace})),
    ...near.filter(({name}) => isSlip(lower, name)),
    // With many such names the word does not tell which.
    ...(parts.length > MOST.alternatives ? [] : parts).map((name) =>
      match(name, {length: lengthGap(typed, names.get(name) ?? name) * TIE_BREAK.perCharacter, part: POWERSHELL.part}),
    ),
  ].sort(byCost)
  return matches
    .filter(({name}, index) => matches.findIndex((other) => other.name === name) === index)
    .slice(0, MOST.alternatives)
    .map((each) => ({...each, name: names.get(each.name) ?? each.name}))
}

/** `prod-eu` is no slip for `prod-us`: each part must be near on its own. */
function isSlip(typed: string, name: string): boolean {
  const [typedParts = [], parts = []] = [typed, name].map((each) => each.split(/[-_.]/))
  return (
    typedParts.length !== parts.length ||
    parts.length === 1 ||
    typedParts.every((part, index) => wordDistance(part, parts[index] ?? '') <= distanceLimit(part))
  )
}

/** None where each word has its match, so `LineNo` is LineNumber before it is Line. */
function lengthGap(typed: string, name: string): number {
  return sharesWords(typed, name) ? 0 : Math.abs(name.length - typed.length)
}

function sharesPart(typed: string, name: string): boolean {
  const lower = name.toLowerCase()
  if (lower === typed || Math.min(typed.length, lower.length) < SHORTEST_PART) return false
  const isLastWord = lower.endsWith(typed) && /[A-Z]/.test(name.charAt(name.length - typed.length))
  const hasEnding = typed.startsWith(lower) && typed.length - lower.length <= LONGEST_ENDING
  return lower.startsWith(typed) || hasEnding || isLastWord
}

/** `GetEnvVariable` has a word cut short, `LastWriteDate` a synonym, and `DayOfTheWeek` one too many. */
function sharesWords(typed: string, name: string): boolean {
  const [given = [], own = []] = [typed, name].map((each) => each.split(/(?<=[a-z])(?=[A-Z])/))
  const standsFor = (word: string, other = ''): boolean =>
    word === other || SYNONYMS(word).includes(other) || (word.length >= SHORTEST_PART && other.startsWith(word))
  if (own.length < 2 || typed === name) return false
  if (given.length === own.length) return given.every((word, at) => standsFor(word, own[at]))
  return given.some((_, at) => at > 0 && at < given.length - 1 && given.toSpliced(at, 1).join('') === name)
}
