import {hasLineFailed, type Inquiry, limitFor} from '../../analysis/evidence.js'
import {findNearPaths} from '../../analysis/near/paths.js'
import type {Correction} from '../../analysis/types.js'
import {isBare} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {findSimilar, type Match} from '../../scoring/similar.js'
import {PATH, SLIP} from '../../scoring/weights.js'

/** A pattern that can match nothing: its folder is mistyped, or two letters of its ending are swapped. */
export function fixGlob(word: Word, inquiry: Inquiry): Correction[] {
  const {context} = inquiry
  const [, folder = '', pattern = ''] = /^([\w.~/-]*\/)?([^/]*\*[^/]*)$/.exec(word.raw) ?? []
  if (!pattern || word.isQuoted || !word.isLiteral || !hasLineFailed(inquiry)) return []
  const replace = (from: string, start: number, found: Match[]): Correction[] =>
    found
      .filter(({name}) => isBare(name.replace(/^~/, ''), context.shell))
      .map(({name, terms}) => ({
        changes: [{from, isCommand: false, to: name}],
        ...score(terms, {path: PATH.base}),
        edits: [{end: start + from.length, start, text: name}],
        reason: `nothing matches ${word.raw}`,
        rule: 'path',
      }))
  if (folder && !context.files.kind(folder)) {
    const limit = (segment: string): number => limitFor(segment, 'none', inquiry)
    return replace(folder, word.start, findNearPaths(folder, {limit, want: 'folder'}, context))
  }
  const ending = /(?<=\*\.)\w{2,}$/.exec(pattern)?.[0]
  const endings: string[] = (ending && context.files.list(folder || '.').match(/(?<=.\.)\w+$/gm)) || []
  if (!ending || endings.includes(ending)) return []
  const swapped = findSimilar(ending, [...new Set(endings)], SLIP.swapped + SLIP.firstLetter).filter(
    ({name}) => name.length === ending.length,
  )
  return replace(ending, word.end - ending.length, swapped)
}
