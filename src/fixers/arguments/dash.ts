import {evidenceAgainst, hasFailed, type Inquiry} from '../../analysis/evidence.js'
import {weighLetters} from '../../analysis/letters.js'
import {currentSpec, findFlag, flagsOf, type Position} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {DASH, LETTERS, MOST} from '../../scoring/weights.js'

/** The keys beside the dash, its shifted form, and a dash with a stray key or on the wrong side. */
const SLIPS: {from: RegExp; to: string}[] = [
  {from: /^[0=_]([A-Za-z]+)$/, to: '-$1'},
  {from: /^(?:[0=_-]{2,3})([a-z][\w-]+)$/, to: '--$1'},
  {from: /^(?:[.,0=]-|-[=.,])([A-Za-z]+)$/, to: '-$1'},
  {from: /^-0$/, to: '-o'},
  {from: /^([A-Za-z]+)-$/, to: '-$1'},
  {from: /^(-[A-Za-z]{1,3})(-[A-Za-z]{1,3})$/, to: '$1 $2'},
]

/** A flag whose dash is mistyped or stands apart. Nothing else explains such a word. */
export function fixDash(word: Word, next: Word | undefined, position: Position, inquiry: Inquiry): Correction[] {
  const {files} = inquiry.context
  const typed = word.raw
  const isSuspect = /^[-.,0=_]|-$/.test(typed) || next?.raw.startsWith('-')
  const whole = typed.startsWith('--') && next && /^[a-z]/.test(next.raw) ? `${typed}-${next.raw}` : ''
  if (next && whole && !findFlag(position, typed) && findFlag(position, whole) !== undefined && !files.kind(next.value))
    return hasFailed(evidenceAgainst(typed, inquiry)) ? [correction(word, next, whole, DASH.apart)] : []
  if (!isSuspect || evidenceAgainst(typed, inquiry) === 'none' || areFlags(typed, position)) return []
  const isKnown = (text: string): boolean => text.split(' ').every((flag) => areFlags(flag, position))
  const mended = SLIPS.map(({from, to}) => typed.replace(from, to)).find((text) => text !== typed && isKnown(text))
  if (mended) return files.kind(typed) ? [] : [correction(word, word, mended, DASH.mistyped)]
  const [, letters = '', path] = /^(-[A-Za-z]+)([*./~].*)$/.exec(typed) ?? []
  if (path && [...letters.slice(1)].every((letter) => findFlag(position, `-${letter}`) === null))
    return [correction(word, word, `${letters} ${path}`, DASH.apart)]
  if (!next || next.isQuoted) return []
  if (typed === '-' || typed === '--') {
    const flag = [typed + next.raw, `-${typed}${next.raw}`].find((text) => !next.raw.startsWith('-') && isKnown(text))
    // `--` before a word is how a tool is told that it is no flag.
    const mayBeMeant = files.kind(next.value) || (typed === '--' && findFlag(position, `--${next.raw}`) === undefined)
    return flag && !mayBeMeant ? [correction(word, next, flag, DASH.apart)] : []
  }
  const isLate = /^-\w/.test(next.raw) && weighLetters(typed, position) === LETTERS.usual
  return isLate && !files.kind(typed) && files.kind(next.raw.slice(1))
    ? [correction(word, next, `-${typed} ${next.raw.slice(1)}`, DASH.apart)]
    : []
}

/** A flag with no dash at all, in the place of an argument of this kind: `ls la`, `git commit amend`, `node version`. */
export function fixLostDash(word: Word, kind: string, position: Position, inquiry: Inquiry): Correction[] {
  return addDash(word, kind, position, inquiry).filter(() => !inquiry.context.files.kind(word.value))
}

function addDash(word: Word, kind: string, position: Position, inquiry: Inquiry): Correction[] {
  const typed = word.raw
  if (!/^[A-Za-z][A-Za-z_-]*$/.test(typed) || !hasFailed(evidenceAgainst(typed, inquiry))) return []
  const spec = currentSpec(position)
  const isChecked = /^(?:path|file|ref|remote|subcommand)/.test(kind) || spec.args === undefined
  const isTop = position.path.length === 1
  const offer = (flag: string, cost: number): Correction[] => [correction(word, word, flag, cost)]
  if ((isChecked || (!isTop && typed === spec.usual)) && weighLetters(typed, position) === LETTERS.usual)
    return offer(`-${typed}`, LETTERS.usual)
  const isLast = inquiry.line.trimEnd().endsWith(` ${typed}`)
  if (isTop) {
    // `find . name x`, `nmap sV h`, `nc lvnp 80`: too odd a word to be there by chance.
    const long = typed.length > 1 ? findFlag(position, `-${typed}`) : undefined
    const isCluster = weighLetters(typed, position) === LETTERS.usual
    const isOdd = /[A-Z]/.test(typed)
      ? isCluster || long !== undefined
      : !isLast && (long ?? (isCluster && typed.length > 3))
    if (isOdd) return offer(`-${typed}`, LETTERS.usual)
    if (kind === 'subcommand' && typed.includes('-') && findFlag(position, `--${typed}`) === null)
      return offer(`--${typed}`, LETTERS.usual)
    // A plain tool's argument is far more often a file that is missing, or text.
    if (!isChecked) return []
    if (/^[vh]$/.test(typed) && (spec.commands || findFlag(position, `-${typed}`) === null))
      return offer(`-${typed}`, LETTERS.usual)
    if (typed !== 'version' && typed !== 'help') return []
    return offer(findFlag(position, `-${typed}`) === null ? `-${typed}` : `--${typed}`, DASH.lost)
  }
  const flag = typed.length === 1 ? `-${typed}` : `--${typed}`
  const inherited = typed.length === 1 ? (findFlag(position, flag) ?? undefined) : undefined
  const value = flagsOf(spec).has(flag) ? flagsOf(spec).get(flag) : inherited
  // Free text may be any word, so there the real argument must still follow.
  const isBelieved =
    typed.length === 1
      ? value === null || (value && !isLast)
      : (value === null || value?.isJoined) && (isChecked || !isLast)
  return isBelieved ? offer(flag, DASH.lost) : []
}

function areFlags(text: string, position: Position): boolean {
  if (!/^--?\w/.test(text)) return false
  if (findFlag(position, text) !== undefined || text === '--help' || text === '--version') return true
  const letters = [...text.slice(1)]
  return letters.length <= MOST.flagLetters && letters.every((letter) => findFlag(position, `-${letter}`) !== undefined)
}

function correction(first: Word, last: Word, text: string, cost: number): Correction {
  const from = first === last ? first.raw : `${first.raw} ${last.raw}`
  return {
    changes: [{from, isCommand: false, to: text}],
    ...score({dash: cost}),
    edits: [{end: last.end, start: first.start, text}],
    reason: `${text.replace(/ .*/, '')} is an option`,
    rule: 'flag',
  }
}
