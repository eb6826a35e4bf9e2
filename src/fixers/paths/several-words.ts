import {hasLineFailed, type Inquiry, limitFor} from '../../analysis/evidence.js'
import {findNearPaths, type PathSearch} from '../../analysis/near/paths.js'
import type {Correction} from '../../analysis/types.js'
import {dialects} from '../../line/dialects.js'
import {quoteWord} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {match, type Match} from '../../scoring/similar.js'
import {FURTHEST, MOST, PATH, PLACE, SPACE} from '../../scoring/weights.js'

/** Several words that are one path: `cd My Files`, `cd src app`, `cat notes .txt`. */
export function joinWords(first: Word, following: Word[], want: PathSearch['want'], inquiry: Inquiry): Correction[] {
  const {files, shell} = inquiry.context
  const words = [first, ...following.slice(0, MOST.joinedWords)]
  for (let count = words.length; count > 1; count--) {
    const parts = words.slice(0, count)
    const values = parts.map(({value}) => value)
    const areAllThere = want !== 'folder' && values.every((value) => files.kind(value))
    if (parts.some((part) => !part.isLiteral || part.isQuoted) || areAllThere) continue
    const found =
      findWithSpaces(values, want, inquiry) ??
      findWithoutSpaces(values, want, inquiry) ??
      (want === 'folder' && count === words.length ? findFromTop(values, inquiry) : undefined)
    if (!found) continue
    const home = found.name.startsWith('~/') && dialects[shell].joinsQuotes ? '~/' : ''
    const name = found.name.startsWith('~/') && !home ? files.resolve(found.name) : found.name.slice(home.length)
    return [
      {
        changes: [],
        ...score(found.terms, {spaces: PATH.spaces}),
        edits: [{end: (parts.at(-1) ?? first).end, start: first.start, text: home + quoteWord(name, shell)}],
        reason: found.name.includes(' ') ? 'the name has spaces' : 'a space is in the path',
        rule: 'path',
      },
    ]
  }
  return []
}

function findWithSpaces(values: string[], want: PathSearch['want'], inquiry: Inquiry): Match | undefined {
  const typed = values.join(' ')
  // Any name before `/..` seems to exist.
  if (typed.includes(' /..')) return undefined
  const limit = (segment: string): number => Math.min(FURTHEST.nameWithSpaces, limitFor(segment, 'failed', inquiry))
  const [found] = inquiry.context.files.kind(typed)
    ? [match(typed)]
    : findNearPaths(typed, {limit, want}, inquiry.context)
  return found && found.name.split(' ').length >= values.length ? found : undefined
}

function findWithoutSpaces(values: string[], want: PathSearch['want'], {context: {files}}: Inquiry): Match | undefined {
  // A space between a folder and a name that is there anyway may be meant: `cp -r src app`.
  if (want !== 'folder' && values.slice(1).every((value) => files.kind(value))) return undefined
  const name = ['', '/', '.', '-', '_']
    .map((joint) => values.join(joint).replaceAll(/\/+/g, '/'))
    .find((joined) => (want === 'folder' ? files.kind(joined) === 'folder' : files.kind(joined)))
  // `git add . git commit` is two commands.
  return name && name !== '.git' ? match(name, {space: SPACE.extra}) : undefined
}

/** `cd var log`: spaces for every `/`, the first included. */
function findFromTop(values: string[], {context: {files}}: Inquiry): Match | undefined {
  const name = ['~/', '/'].map((start) => start + values.join('/')).find((path) => files.kind(path) === 'folder')
  return name && /^\w/.test(values.join('')) ? match(name, {marks: PLACE.marks}) : undefined
}

/** The reverse, for a tool that needs two paths and got one: `cp ../a.txt.`, `mv a.txt/tmp`. */
export function splitDestination({end, isLiteral, isQuoted, raw, start}: Word, inquiry: Inquiry): Correction[] {
  const {files} = inquiry.context
  if (!isLiteral || isQuoted || raw.length > MOST.wordLength || !hasLineFailed(inquiry) || files.kind(raw)) return []
  const at = [...raw].findLastIndex(
    (_, index) => /\w$/.test(raw.slice(0, index)) && files.kind(raw.slice(0, index)) === 'file',
  )
  const rest = raw.slice(at)
  if (at < 0 || !(files.kind(rest) === 'folder' || /^\w[\w-]*\.\w+$/.test(rest))) return []
  const edits = [{end, start, text: `${raw.slice(0, at)} ${rest}`}]
  return [{changes: [], ...score({space: SPACE.extra}), edits, reason: 'a space is missing', rule: 'spacing'}]
}
