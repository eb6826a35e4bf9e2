import {
  type Evidence,
  evidenceAgainst,
  hasFailed,
  hasLineFailed,
  type Inquiry,
  limitFor,
  mentions,
} from '../../analysis/evidence.js'
import {listSynonyms} from '../../analysis/meanings.js'
import {findNearPaths, type PathSearch} from '../../analysis/near/paths.js'
import {findElsewhere} from '../../analysis/near/places.js'
import type {Correction} from '../../analysis/types.js'
import {dropVariableStart} from '../../context/path-syntax.js'
import {respell, respellPath} from '../../line/edit.js'
import type {Edit, Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {match, type Match} from '../../scoring/similar.js'
import {FURTHEST, PATH, PLACE} from '../../scoring/weights.js'
import {words} from '../../support/text.js'
import {fixGlob} from './globs.js'
import {joinWords} from './several-words.js'

const MISSING =
  /no such|not found|not exist|cannot (?:find|open|access|stat|read)|can't (?:find|open|read)|could(?: not|n't) (?:find|open|read)|unable to (?:open|read|find)|did not match|enoent|not a (?:file|directory)/i

const LOOKS = words('cd pushd ls cat less more head tail bat grep wc john hydra hashcat gobuster ffuf')

export interface PathArgument {
  /** The words after it, which may be the rest of a name with spaces. */
  following: Word[]
  /** One of the kinds in docs/architecture.md. */
  kind: string
  /** It may also be a branch or a script, so only a slip makes it a path. */
  mayBeName?: boolean
  /** The command's other arguments: a path is never turned into one of them. */
  siblings: string[]
  value: string
  word: Word
}

/** Corrections for an argument that should name something that exists. */
export function fixPath(argument: PathArgument, inquiry: Inquiry): Correction[] {
  const {following, kind, siblings, word} = argument
  const {context} = inquiry
  if (word.hasPattern) return /^(?:path|file)/.test(kind) ? fixGlob(word, inquiry) : []
  // A test runner takes a test's name behind its file.
  const value = argument.value.includes('::') ? argument.value.replace(/(?<=\.\w+)::.+/, '') : argument.value
  const [before, after] = [word.value.slice(0, -argument.value.length), argument.value.slice(value.length)]
  if (!isPlainPath(word, value)) return []
  const evidence = evidenceAgainst(value, inquiry)
  const want = chooseWant({...argument, value}, evidence, inquiry)
  if (!want) return []
  const joined = want === 'parent' ? [] : joinWords(word, following, want, inquiry)
  const found = context.files.kind(value)
  // `cat src main.c`: a folder that is there may still be the start of the next word.
  if (found && (found === 'folder' || want !== 'folder'))
    return kind === 'folder' || (found === 'folder' && hasLineFailed(inquiry)) ? joined : []
  const extension = /^path(\.\w+)/.exec(kind)?.[1]
  // A name that merely is absent is weak evidence until the line has failed for it.
  const caution = evidence === 'beside' || (kind === 'passed' && evidence !== 'named') ? 'none' : evidence
  const isMissed = hasFailed(caution) || (evidence === 'beside' && kind === 'folder')
  const looksFurther = isMissed && want !== 'parent' && (!argument.mayBeName || /\w\.[a-z]{1,4}$/.test(value))
  const limit = (segment: string): number => limitFor(segment, caution, inquiry)
  const near = findNearPaths(value, {completes: looksFurther, extension, limit, want}, context)
  const isExplained = joined.length > 0 || near.some(({cost}) => cost <= FURTHEST.explainedPath)
  const moved = looksFurther && !isExplained && value === word.value ? findMoved(word, want, inquiry) : []
  const replace = (name: string): Edit => {
    if (before) return respell(word, before + name + after, context.shell)
    const edit = respellPath(word, name + after, context.shell)
    // In `data (1).zip`, the rest of the name is typed, though the shell does not take it for words.
    const isTyped = name.startsWith(`${word.raw} `) && inquiry.line.startsWith(name, word.start)
    return isTyped ? {...edit, end: word.start + name.length} : edit
  }
  const correct = ({name, terms}: Match, changes: Correction['changes']): Correction => ({
    changes,
    ...score(terms, {path: PATH.base}),
    edits: [replace(name)],
    reason: `${value} does not exist`,
    rule: 'path',
  })
  // `a .py` is one name, so completing `a` would leave `.py` behind.
  const isNew = ({name}: Match): boolean => !siblings.includes(name) && name !== joined[0]?.edits[0]?.text
  return [
    ...joined,
    ...near.filter(isNew).map((each) => correct(each, [differingSegment(value, each.name)])),
    ...moved.filter(isNew).map((each) => correct(each, [{from: value, isCommand: false, to: each.name}])),
  ]
}

/** The same name in another place, or with Windows' separator, which a Unix shell drops. */
function findMoved({raw, value}: Word, want: PathSearch['want'], {context, program = ''}: Inquiry): Match[] {
  const slashed = raw.replaceAll(/^["']|["']$/g, '').replaceAll(/\\+(?! )/g, '/')
  if (raw.includes('\\') && context.files.kind(slashed)) return [match(slashed, {marks: PLACE.marks})]
  // `chmod 777 passwd` must not reach the system's file of that name.
  const isSystems = ({name, terms}: Match): boolean => name.startsWith('/') && 'usual place' in terms
  return findElsewhere(value, want === 'folder', context).filter((each) => !isSystems(each) || LOOKS.includes(program))
}

function isPlainPath(word: Word, value: string): boolean {
  const rest = word.isLiteral ? '' : dropVariableStart(value)
  return value !== '' && value !== '-' && !/[$`(<{]/.test(rest) && !/^[^/]{2,}:|^\w+=/.test(rest || value)
}

/** Of an unknown tool's arguments, those are files that have an ending or a folder, or that only lack a file's ending. */
function looksLikeFile(value: string, inquiry: Inquiry): boolean {
  if (/^[\w./~-]*\w\.[A-Za-z]\w{0,4}$|^[.~]*\/[\w./-]+$/.test(value)) return true
  const isWord = /^\w[\w-]+$/.test(value) && hasLineFailed(inquiry) && listSynonyms(value).length === 0
  return isWord && `\n${inquiry.context.files.list('.')}`.includes(`\n${value}.`)
}

function chooseWant(
  {kind, siblings, value}: PathArgument,
  evidence: Evidence,
  inquiry: Inquiry,
): PathSearch['want'] | undefined {
  if (kind === 'folder' || kind === 'workdir') return 'folder'
  if (kind.startsWith('path')) return 'any'
  if (
    kind === 'destination' &&
    (/[/\\]$/.test(value) || siblings.filter((other) => !other.startsWith('-')).length > 2)
  ) {
    return hasFailed(evidence) ? 'folder' : undefined
  }
  if (kind === 'new' || kind === 'destination')
    return hasFailed(evidence) && /[^/\\][/\\]./.test(value) ? 'parent' : undefined
  const isCalledMissing = inquiry.output?.split('\n').some((line) => mentions(line, value) && MISSING.test(line))
  return isCalledMissing ||
    ((kind === 'file' ||
      ((kind === 'unknown' || (kind === 'passed' && value.includes('.'))) && looksLikeFile(value, inquiry))) &&
      hasFailed(evidence) &&
      hasLineFailed(inquiry))
    ? 'any'
    : undefined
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
