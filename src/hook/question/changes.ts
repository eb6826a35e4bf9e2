import type {Style} from '../../support/style.js'
import {printable} from '../../support/text.js'

/** The lines of a text that a question shows. */
export interface Excerpt {
  /** Which lines these are, if some are left out: "line 2 of 5". */
  place?: string
  text: string
}

/** The lines of `fixed` that differ from `typed`, safe to print, with the changed words highlighted. */
export function showChanges(typed: string, fixed: string, highlight: Style['changed']): Excerpt {
  const [before, after] = [typed.trimEnd().split('\n'), fixed.trimEnd().split('\n')]
  const changed = findNew(before, after)
  const shown = changed.length > 0 ? changed : [...after.keys()]
  const replaced = changed.length > 0 ? findNew(after, before).map((at) => before[at]) : before
  // The odd items are the gaps between words.
  const pieces = shown
    .map((at) => after[at])
    .join('\n')
    .split(/([ \n]+)/)
  const words = pieces.filter((_, at) => at % 2 === 0)
  const marked = new Set(findNew(replaced.join('\n').split(/[ \n]+/), words))
  const show = (piece: string, at: number): string =>
    at % 2 === 1 ? piece : marked.has(at / 2) ? highlight(printable(piece)) : printable(piece)
  const numbers = `line${shown.length > 1 ? 's' : ''} ${shown.map((at) => at + 1).join(', ')}`
  return {
    place: shown.length < after.length ? `${numbers} of ${after.length}` : undefined,
    text: pieces.map(show).join(''),
  }
}

/** The positions in `after` of the items that `before` lacks, or of those that moved. */
function findNew(before: string[], after: string[]): number[] {
  const shorter = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < shorter && before[start] === after[start]) start++
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++
  const middle = [...after.keys()].slice(start, after.length - end)
  const left = before.slice(start, before.length - end)
  // Two fixes in one text leave items between them as they were. Those come in their old order.
  let from = 0
  return middle.filter((at) => {
    const found = left.indexOf(after[at] ?? '', from)
    if (found >= 0) from = found + 1
    return found < 0
  })
}
