import {typoDistance} from '../scoring/distance.js'
import {distanceLimit} from '../scoring/similar.js'
import {SAME_THING} from '../scoring/weights.js'
import {areSame, isListed} from './table.js'

/**
 * How a new word stands to the typed one. A `slip` is the same name, mistyped. A `sibling` is plainly the name of another
 * thing. `unsure` is all between: a completion, another folder, a word that is only near.
 */
export type Likeness = 'sibling' | 'slip' | 'unsure'

/** Each turns a word into its opposite, or into another step. */
const PREFIXES = ['un', 'de', 'dis', 're', 'pre', 'post', 'non']
/** Two of these before the same stem make two things, as in `encode` and `decode`. */
const TURNING = /^(?:en|de|in|im|ex|e|un|up|down|min|max|pre|post)(?=.{4})/

export function compareNames(typed: string, meant: string): Likeness {
  // Another keyboard layout types the same keys.
  if (!/[a-z]/i.test(typed) && /\p{L}/u.test(typed) && /^[ -~]+$/.test(meant)) return 'slip'
  if (/^HEAD-\d+$/.test(typed) && typed.replace('-', '~') === meant) return 'slip'
  if (differsInMarks(typed, meant) || typed === `~${meant}` || meant === `~${typed}`) return 'unsure'
  const [from, to] = [splitPath(typed), splitPath(meant)]
  if (from.length === to.length) return worst(from.map((segment, index) => compareSegments(segment, to[index] ?? '')))
  return worst(['unsure', compareSegments(from.at(-1) ?? '', to.at(-1) ?? '')])
}

/** `install` and `uninstall`, and a slip of either for the other. */
export function areOpposites(a: string, b: string): boolean {
  const isPrefixed = (long: string, other: string): boolean =>
    PREFIXES.some((prefix) => {
      const base = long.slice(prefix.length)
      if (!long.startsWith(prefix) || base.length < SAME_THING.shortWord || other.startsWith(prefix)) return false
      const distance = typoDistance(other, base)
      return distance <= SAME_THING.slip && distance < typoDistance(other, long)
    })
  const stems = (word: string): string[] =>
    [word.replace(TURNING, ''), word.replace(/^e(?=.{4})/, '')].filter((stem) => stem !== word)
  const isTurned = a !== b && typoDistance(a, b) > SAME_THING.slip && stems(a).some((stem) => stems(b).includes(stem))
  return isTurned || isPrefixed(a, b) || isPrefixed(b, a)
}

/** A slash is amiss, as in `src.main.c`; or something is left over after `..`, or of a clone's or an archive's name. */
function differsInMarks(typed: string, meant: string): boolean {
  const letters = (name: string): string => name.toLowerCase().replaceAll(/[-~./\\_ ]/g, '')
  if (letters(typed) === letters(meant) && splitPath(typed).length !== splitPath(meant).length) return true
  return (
    (meant === '..' && typed.startsWith('..')) || /^(.+)\.(?:git|zip|tgz|tar(?:\.\w+)?)$/.exec(typed)?.[1] === meant
  )
}

function splitPath(name: string): string[] {
  return name
    .replaceAll(/[“”‘’]/g, '')
    .split(/[/\\]/)
    .filter((segment, index) => segment !== '.' && (segment !== '' || index === 0))
}

function compareSegments(typed: string, meant: string): Likeness {
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()]
  if (a === b) return 'slip'
  // `git` is not `.git`.
  if (a.startsWith('.') !== b.startsWith('.'))
    return worst(['unsure', compareSegments(a.replace(/^\./, ''), b.replace(/^\./, ''))])
  const [from, to] = [splitParts(typed, meant), splitParts(meant, typed)]
  if (from.join('') === to.join('')) return /\d/.test(a) && from.length !== to.length ? 'unsure' : 'slip'
  if (from.toSorted().join() === to.toSorted().join()) return 'unsure'
  if (from.length !== to.length) return compareUneven(a, b, from, to)
  const hasEnding = /.\.[a-z]\w*$/.test(a) && /.\.[a-z]\w*$/.test(b)
  const stemParts = from.length - (hasEnding ? 1 : 0)
  return worst(
    from.map((part, index) => {
      const other = to[index] ?? ''
      if (part === other) return 'slip'
      return index === stemParts
        ? compareEndings(part, other)
        : compareParts(part, other, stemParts > 1, from.length > 1)
    }),
  )
}

/** One name has parts that the other lacks. */
function compareUneven(a: string, b: string, from: string[], to: string[]): Likeness {
  const [fewer, more] = from.length < to.length ? [from, to] : [to, from]
  if (!fewer.every((part) => more.includes(part))) return 'unsure'
  // `README` may be short for `README.md`, and `a.tar` for `a.tar.gz`; `.env` is a whole name.
  const isCompleted = fewer === from && (!/\.(?!$)/.test(a) || (a.endsWith('.tar') && b.startsWith(a)))
  const hasEndingTwice = new Set(from).size < from.length
  return isCompleted || hasEndingTwice ? 'unsure' : 'sibling'
}

function compareEndings(typed: string, meant: string): Likeness {
  if (areSame(typed, meant)) return 'unsure'
  if (isListed('endings', typed) && isListed('endings', meant)) return 'sibling'
  return isShuffled(typed, meant) ? 'slip' : 'unsure'
}

/** `isOneOfSeveral`: the name has other parts, besides its ending, that stay the same. */
function compareParts(typed: string, meant: string, isOneOfSeveral: boolean, isPart: boolean): Likeness {
  if (areSame(typed, meant)) return 'slip'
  if (
    areOpposites(typed, meant) ||
    (isListed('series', typed) && isListed('series', meant) && !meant.startsWith(typed))
  )
    return 'sibling'
  const withoutDigits = (word: string): string => word.replaceAll(/\d/g, '')
  const withoutZeros = (word: string): string => word.replaceAll(/(?<!\d)0+(?=\d)/g, '')
  if (withoutZeros(typed) === withoutZeros(meant)) return 'unsure'
  if (withoutDigits(typed) === withoutDigits(meant))
    return isShuffled(typed, meant) || !/\d/.test(typed) ? 'unsure' : 'sibling'
  const distance = typoDistance(typed, meant)
  const longest = Math.max(typed.length, meant.length)
  if (longest < SAME_THING.shortWord)
    return isPart && !isShuffled(typed, meant) && typed.length === meant.length ? 'sibling' : 'unsure'
  if (isOneOfSeveral && distance > distanceLimit(typed) && !meant.startsWith(typed)) return 'sibling'
  if (isShuffled(typed, meant) && distance <= SAME_THING.longSlip) return 'slip'
  // `build` and `builds`, `nodea` and `nodeb`, `srv` and `src`: one key apart, and each a name of its own.
  const differsAtEnd = typed.slice(0, longest - 1) === meant.slice(0, longest - 1)
  const isShort = longest < SAME_THING.longWord
  const isSeries =
    differsAtEnd && (isShort || typed.length === meant.length || `${typed}s` === meant || `${meant}s` === typed)
  if (isSeries || (isShort && (typed.length === meant.length || longest === SAME_THING.shortWord))) return 'unsure'
  return distance <= (longest < SAME_THING.veryLongWord ? SAME_THING.slip : SAME_THING.longSlip) ? 'slip' : 'unsure'
}

/** The capital of `testB` is a part where the other name ends in one too. */
function splitParts(name: string, other: string): string[] {
  const lastCapital = /(?<=[a-z])(?=[A-Z](?:\.|$))/
  const marked = lastCapital.test(other) ? name.replace(lastCapital, '-') : name
  return marked
    .toLowerCase()
    .split(/[-_.,:@=\s]+/)
    .filter(Boolean)
}

function isShuffled(a: string, b: string): boolean {
  return [...a].sort().join('') === [...b].sort().join('')
}

function worst(all: Likeness[]): Likeness {
  return all.includes('sibling') ? 'sibling' : all.includes('unsure') ? 'unsure' : 'slip'
}
