import {areNeighbours} from './keyboard.js'
import {SLIP} from './weights.js'

/** What each slip costs, seen from the typed word. */
export interface Costs {
  /** `meant[at]` is missing from the typed word. */
  dropped: (meant: string, at: number) => number
  /** `typed[at]` does not belong. */
  extra: (typed: string, at: number) => number
  swapped: number
  wrong: (typed: string, meant: string) => number
}

/** For each character, those that sound or look like it. */
const SOUND_ALIKE = new Map<string, string>()
for (const group of ['aeiouy', 'ck', 'cs', 'sz', 'yz', '-.', 'l1', 'o0'])
  for (const char of group) SOUND_ALIKE.set(char, (SOUND_ALIKE.get(char) ?? '') + group)

export const TYPING: Costs = {
  dropped: (meant, at) =>
    meant[at] === meant[at - 1]
      ? SLIP.droppedDouble
      : '-_'.includes(meant.charAt(at))
        ? SLIP.droppedDash
        : SLIP.dropped,
  extra(typed, at) {
    const char = typed.charAt(at)
    if (char === typed[at - 1]) return SLIP.extraDouble
    const isBrushed = areNeighbours(char, typed[at - 1]) || areNeighbours(char, typed[at + 1])
    return isBrushed || !/[a-z\d]/.test(char) ? SLIP.extraNeighbour : SLIP.extra
  },
  swapped: SLIP.swapped,
  wrong(typed, meant) {
    if ('-_'.includes(typed) && '-_'.includes(meant)) return SLIP.wrongDash
    if (areNeighbours(typed, meant)) return SLIP.wrongNeighbour
    return SOUND_ALIKE.get(typed)?.includes(meant) ? SLIP.wrongSound : SLIP.wrong
  },
}

/** How unlikely it is that someone who meant one word typed the other. */
export function typoDistance(typed: string, meant: string): number {
  if (typed === meant) return 0
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()]
  const isFirstWrong = a[0] !== b[0] && !(a[0] === b[1] && a[1] === b[0])
  const edits = editDistance(a, b, TYPING)
  return (
    Math.min(edits, shuffleCost(a, b)) +
    (isFirstWrong ? SLIP.firstLetter : 0) +
    (a === typed && b === meant ? 0 : SLIP.letterCase)
  )
}

/** The cheapest way from one word to the other by single edits and swaps of neighbours (optimal string alignment). */
export function editDistance(typed: string, meant: string, costs: Costs): number {
  const dropped: number[] = []
  let previous = [0]
  for (let j = 0; j < meant.length; j++) previous.push((previous[j] ?? 0) + (dropped[j] = costs.dropped(meant, j)))
  let older = previous
  for (let i = 0; i < typed.length; i++) {
    const extra = costs.extra(typed, i)
    const row = [(previous[0] ?? 0) + extra]
    for (let j = 0; j < meant.length; j++) {
      const wrong = typed[i] === meant[j] ? 0 : costs.wrong(typed.charAt(i), meant.charAt(j))
      const isSwap = i > 0 && j > 0 && typed[i] === meant[j - 1] && typed[i - 1] === meant[j]
      row.push(
        Math.min(
          (previous[j] ?? 0) + wrong,
          (previous[j + 1] ?? 0) + extra,
          (row[j] ?? 0) + (dropped[j] ?? 0),
          isSwap ? (older[j - 1] ?? 0) + costs.swapped : Infinity,
        ),
      )
    }
    older = previous
    previous = row
  }
  return previous[meant.length] ?? 0
}

/** Two hands out of step type the right letters in another order, or double the wrong one. */
function shuffleCost(a: string, b: string): number {
  if (a.length !== b.length) return Infinity
  if (a !== b && a.replace(/(.)\1/, '$1') === b.replace(/(.)\1/, '$1')) return SLIP.otherDouble
  let [start, end] = [0, a.length - 1]
  while (start < end && a[start] === b[start]) start++
  while (end > start && a[end] === b[end]) end--
  const [x, y] = [a.slice(start, end + 1), b.slice(start, end + 1)]
  if (x.length > 4 || [...x].sort().join() !== [...y].sort().join()) return Infinity
  const isOneMove = x.slice(1) + x[0] === y || y.slice(1) + y[0] === x
  return isOneMove || x.length === 3 ? SLIP.movedLetter : SLIP.movedLetters
}
