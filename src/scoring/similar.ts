import {typoDistance} from './distance.js'
import {score, type Score, type Terms} from './score.js'
import {LIMIT_BY_LENGTH, MOST, SLIP, USUAL_SIMILARITY} from './weights.js'

export interface Match extends Score {
  name: string
}

/** The largest distance that is still a typo of this word. `similarity` is the setting. */
export function distanceLimit(typed: string, similarity: number = USUAL_SIMILARITY): number {
  const usual = LIMIT_BY_LENGTH[Math.min(typed.length, LIMIT_BY_LENGTH.length - 1)] ?? 0
  return usual * (1 + USUAL_SIMILARITY - similarity)
}

/**
 * Matches, in text with one name per line, every name that could be within the limit.
 * The regular expression engine sifts 30,000 names in the time that the distance takes for 100.
 */
export function roughPattern(typed: string, ending = ''): RegExp {
  const slack = typed.length < 3 ? 1 : typed.length < 9 ? 2 : 3
  const letters = [...new Set(typed)]
    .join('')
    .replaceAll(/[\\\]^-]/g, '\\$&')
    .replaceAll('\n', '')
  const length = `.{${Math.max(1, typed.length - slack)},${typed.length + slack}}`
  // One of the first three letters survives any likely typo.
  const start = `.{0,2}[${typed.slice(0, 3).replaceAll(/[\\\]^-]/g, '\\$&')}]`
  const body = `[${letters}]*(?:[^${letters}\\n][${letters}]*){0,${slack}}`
  return new RegExp(
    typed.length > MOST.wordLength || typed === '' ? '(?!)' : `^(?=${length}${ending}$)(?=${start})${body}${ending}$`,
    'gim',
  )
}

/** The names within the limit, nearest first. They come as a list, or as text with one per line. */
export function findSimilar(typed: string, names: string | string[], limit: number = distanceLimit(typed)): Match[] {
  const isFew = typeof names !== 'string' && names.length <= 40 && typed.length <= MOST.wordLength
  const rough = isFew ? names : ([names].flat().join('\n').match(roughPattern(typed)) ?? [])
  const matches = [...new Set(keepLikeliest(typed, rough))].map((name) =>
    match(name, {distance: wordDistance(typed, name)}),
  )
  return matches.filter(({cost, name}) => name !== typed && cost <= limit).sort(byCost)
}

/** Thousands of numbered files all pass the rough pattern. A slip leaves a name's start and end as they are. */
function keepLikeliest(typed: string, names: string[]): string[] {
  if (names.length <= MOST.comparedNames) return names
  const byShared: string[][] = []
  for (const name of names) {
    let [start, end] = [0, 0]
    while (start < typed.length && typed[start] === name[start]) start++
    while (start + end < typed.length && typed[typed.length - 1 - end] === name[name.length - 1 - end]) end++
    ;(byShared[typed.length - start - end] ??= []).push(name)
  }
  return byShared.flat().slice(0, MOST.comparedNames)
}

export function wordDistance(typed: string, name: string): number {
  if (Math.abs(typed.length - name.length) > 4) return Infinity
  const withoutDigits = (word: string): string => word.replaceAll(/\d/g, '')
  // `lab01` is lab1.
  const sorted = (word: string): string => [...word.replaceAll(/(?<=[a-z_-])0(?=\d)/gi, '')].sort().join('')
  const isOtherNumber =
    /\d/.test(typed) && withoutDigits(typed) === withoutDigits(name) && sorted(typed) !== sorted(name)
  return typoDistance(typed, name) + (isOtherNumber ? SLIP.otherNumber : 0)
}

/** A total order, so that results never depend on the order of a folder's listing. */
export function byCost(a: Omit<Match, 'terms'>, b: Omit<Match, 'terms'>): number {
  return Math.round((a.cost - b.cost) * 1000) || (a.name < b.name ? -1 : Number(a.name > b.name))
}

/** A name, with what it costs to believe in it. */
export function match(name: string, ...terms: Terms[]): Match {
  return {...score(...terms), name}
}
