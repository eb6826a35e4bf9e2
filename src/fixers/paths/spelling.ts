import {type Evidence, evidenceAgainst, type Inquiry, limitFor, mentions} from '../../analysis/evidence.js'
import {findNearPaths, type PathSearch} from '../../analysis/near-paths.js'
import type {Correction} from '../../analysis/types.js'
import {dropVariableStart} from '../../context/path-syntax.js'
import {dialects} from '../../line/dialects.js'
import {respell} from '../../line/edit.js'
import {quoteWord} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {match} from '../../scoring/similar.js'
import {FURTHEST, MOST, PATH} from '../../scoring/weights.js'

const MISSING =
  /no such|not found|not exist|cannot (?:find|open|access|stat|read)|can't (?:find|open|read)|could(?: not|n't) (?:find|open|read)|unable to (?:open|read|find)|did not match|enoent|not a (?:file|directory)/i

export interface PathArgument {
  /** The words after it, which may be the rest of a name with spaces. */
  following: Word[]
  /** One of the kinds in docs/architecture.md. */
  kind: string
  /** The command's other arguments: a path is never turned into one of them. */
  siblings: string[]
  value: string
  word: Word
}

/** Corrections for an argument that should name something that exists. */
export function fixPath(argument: PathArgument, inquiry: Inquiry): Correction[] {
  const {following, kind, siblings, value, word} = argument
  const {context} = inquiry
  if (word.hasPattern || !isPlainPath(word, value)) return []
  const evidence = evidenceAgainst(value, inquiry)
  const want = chooseWant(argument, evidence, inquiry)
  if (!want) return []
  const joined = want === 'parent' ? [] : fixSpaces(word, following, want, inquiry)
  const found = context.files.kind(value)
  if (found && (found === 'folder' || want !== 'folder')) return following.length > 0 && kind === 'folder' ? joined : []
  const extension = /^path(\.\w+)/.exec(kind)?.[1]
  // A name that merely is absent is weak evidence until the line has failed for it.
  const caution = evidence === 'beside' ? 'none' : evidence
  const matches = findNearPaths(
    value,
    {extension, limit: (segment) => limitFor(segment, caution, inquiry), want},
    context,
  )
  const near = matches
    .filter(({name}) => !siblings.includes(name))
    .map(({name, terms}): Correction => {
      // A name that starts with a dash would be read as a flag.
      const edit = respell(word, word.value.slice(0, -value.length) + name.replace(/^-/, './-'), context.shell)
      return {
        changes: [differingSegment(value, name)],
        ...score(terms, {path: PATH.base}),
        edits: [edit],
        reason: `${value} does not exist`,
        rule: 'path',
      }
    })
  return [...joined, ...near]
}

function isPlainPath(word: Word, value: string): boolean {
  const rest = word.isLiteral ? '' : dropVariableStart(value)
  return value !== '' && value !== '-' && !/[$`(<{]/.test(rest) && !/^[^/]{2,}:|^\w+=/.test(rest || value)
}

function chooseWant(
  {kind, siblings, value}: PathArgument,
  evidence: Evidence,
  inquiry: Inquiry,
): PathSearch['want'] | undefined {
  const hasFailed = evidence === 'named' || evidence === 'failed'
  if (kind === 'folder' || kind === 'workdir') return 'folder'
  if (kind.startsWith('path')) return 'any'
  if (
    kind === 'destination' &&
    (/[/\\]$/.test(value) || siblings.filter((other) => !other.startsWith('-')).length > 2)
  ) {
    return hasFailed ? 'folder' : undefined
  }
  if (kind === 'new' || kind === 'destination') return hasFailed && /[^/\\][/\\]./.test(value) ? 'parent' : undefined
  const isCalledMissing = inquiry.output?.split('\n').some((line) => mentions(line, value) && MISSING.test(line))
  return isCalledMissing || (kind === 'file' && evidence === 'failed') ? 'any' : undefined
}

/** `cd My Files`: several words that are one name. */
function fixSpaces(first: Word, following: Word[], want: PathSearch['want'], inquiry: Inquiry): Correction[] {
  const {context} = inquiry
  const words = [first, ...following.slice(0, MOST.joinedWords)]
  for (let count = words.length; count > 1; count--) {
    const parts = words.slice(0, count)
    if (parts.some((part) => !part.isLiteral || part.isQuoted) || parts.every(({value}) => context.files.kind(value)))
      continue
    const typed = parts.map(({value}) => value).join(' ')
    const search = {
      limit: (segment: string) => Math.min(FURTHEST.nameWithSpaces, limitFor(segment, 'failed', inquiry)),
      want,
    }
    const [found] = context.files.kind(typed) ? [match(typed)] : findNearPaths(typed, search, context)
    if (!found || found.name.split(' ').length < count) continue
    const home = found.name.startsWith('~/') && dialects[context.shell].joinsQuotes ? '~/' : ''
    const name =
      found.name.startsWith('~/') && !home ? context.files.resolve(found.name) : found.name.slice(home.length)
    const edit = {end: (parts.at(-1) ?? first).end, start: first.start, text: home + quoteWord(name, context.shell)}
    return [
      {
        changes: [],
        ...score(found.terms, {spaces: PATH.spaces}),
        edits: [edit],
        reason: 'the name has spaces',
        rule: 'path',
      },
    ]
  }
  return []
}

/** Only the corrected part of a path is remembered. */
function differingSegment(typed: string, fixed: string): Correction['changes'][number] {
  const [before, after] = [typed.split(/[/\\]/), fixed.split(/[/\\]/)]
  const index = Math.max(
    0,
    before.findIndex((segment, at) => segment !== after[at]),
  )
  return {from: before[index] ?? typed, isCommand: false, to: after[index] ?? fixed}
}
