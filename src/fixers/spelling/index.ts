import {isUsageError, mentions} from '../../analysis/evidence.js'
import {isRuleOn} from '../../analysis/rule-switch.js'
import {isInUnknownFolder, listInvocations, listSuspects} from '../../analysis/suspects.js'
import type {Change, Correction, Fix, Request} from '../../analysis/types.js'
import {isUnknown, mayBeProvided} from '../../analysis/unknown-commands.js'
import {applyEdits} from '../../line/edit.js'
import {parseLine} from '../../line/parse.js'
import {rankIn, score, type Score} from '../../scoring/score.js'
import {BANDS, LEFT_AS_TYPED, MOST, TIE_BREAK} from '../../scoring/weights.js'
import {fixArguments} from '../arguments/walk.js'
import type {Fixer} from '../types.js'
import {fixCommand} from './command.js'
import {REPAIRS} from './repairs.js'
import {applyLessons} from './taught.js'
import {fixVariables} from './variables.js'

/** A line on its way to being right. */
export interface Draft extends Score {
  changes: Change[]
  line: string
  /** Those of its first correction. */
  reason?: string
  rule?: string
  showsReason?: boolean
}

export const spelling: Fixer = {
  find: findSpellingFixes,
  mechanisms: {
    command: 'A command word that is not known, against PATH and the live shell',
    flag: 'An option, one of its fixed values, or a cmdlet parameter; a dash that is mistyped, apart or missing',
    layout: 'A line typed with a Russian, Ukrainian, Greek, Hebrew or Korean keyboard layout',
    name: 'A package, a Python module, or a program after `which` or `man`',
    paste:
      'A pasted prompt or list mark, long dashes, curly quotes, no-break spaces, an open quote, a stray last character',
    path: 'A path: spelling, letter case, a missing extension, spaces, the start of a name, the wrong folder',
    'project-word': 'A script, make target, recipe, `.ok` name, branch, remote, tag or ssh host',
    spacing: 'A missing, misplaced or extra space, or a doubled word',
    subcommand: "A tool's subcommand, at any depth: its spelling, another tool's word, swapped words, a left-out group",
    syntax: "Another shell's operators, such as `&&` in nushell",
    taught: 'A correction that you taught',
    variable: 'The name of an environment variable',
  },
  on: ['failure', 'success', 'typing'],
}

/** Fixes that mend all the mistakes of a line at once: characters, command words, then arguments. */
export function findSpellingFixes(request: Request): Fix[] {
  const {context, exitCode, line} = request
  if (exitCode === 0)
    return combine(startDraft(line), fixVariables(parseLine(line, context.shell), request)).map((draft) =>
      toFix(draft, request),
    )
  const repaired = (/^[A-Za-z][\w ./=-]*$/.test(line) ? [] : REPAIRS).reduce((draft, {apply, reason, rule}): Draft => {
    const mended = isRuleOn(rule, context.settings) ? apply(draft.line, request) : draft.line
    return mended === draft.line ? draft : {reason, rule, ...draft, line: mended}
  }, startDraft(line))
  const taught = applyLessons(repaired.line, context)
  const first = taught ? mendCommands(extend(repaired, [taught.correction]), request).slice(0, 1) : []
  const lessons = first.flatMap((draft) => (taught?.isAutomatic ? [draft] : mendArguments(draft, request).slice(0, 1)))
  const isAutomatic =
    taught?.isAutomatic && repaired.line === line && first[0]?.changes.length === taught.correction.changes.length
  const guesses = mendCommands(repaired, request).flatMap((draft, index) =>
    mendArguments(draft, request).slice(0, index === 0 ? undefined : 1),
  )
  return [
    ...lessons.map((draft) => ({...toFix(draft, request), isAutomatic, priority: BANDS.taught, terms: {}})),
    ...guesses.filter((draft) => draft.line !== line).map((draft) => toFix(draft, request)),
  ]
}

export function isSpellingFix({rule}: Fix): boolean {
  return Object.hasOwn(spelling.mechanisms, rule)
}

export function startDraft(line: string): Draft {
  return {...score(), changes: [], line}
}

export function extend(draft: Draft, corrections: Correction[]): Draft {
  const [first] = corrections
  return {
    changes: [...draft.changes, ...corrections.flatMap(({changes}) => changes)],
    ...score(draft.terms, ...corrections.map(({terms}) => terms)),
    line: applyEdits(
      draft.line,
      corrections.flatMap(({edits}) => edits),
    ),
    reason: draft.reason ?? first?.reason,
    rule: draft.rule ?? first?.rule,
    showsReason: draft.rule === undefined ? first?.showsReason : draft.showsReason,
  }
}

/** The draft with its arguments mended, then with other readings of them. Later mistakes do not count against it. */
export function mendArguments(draft: Draft, request: Request): Draft[] {
  const isMended = draft.rule !== undefined
  const [best, ...others] = combine(draft, findMistakes(draft, isMended, request))
  if (!best) return [draft]
  // A split or joined word uncovers the rest of the command.
  const [deeper = best] =
    best.line.split(' ').length === draft.line.split(' ').length ? [] : combine(best, findMistakes(best, true, request))
  const base = isMended ? draft.terms : best.terms
  const alternatives = others.map((other) => ({
    ...other,
    ...score(base, {'other reading': other.cost - best.cost + TIE_BREAK.perPlace}),
  }))
  return [
    {...deeper, ...score(base)},
    ...alternatives,
    ...(isMended ? [{...draft, ...score(base, {'left as typed': LEFT_AS_TYPED})}] : []),
  ]
}

export function toFix(draft: Draft, {exitCode, output}: Request): Fix {
  const {changes, line, reason = '', rule = '', showsReason} = draft
  // The line failed, and its error says nothing about the word: the cause is probably another.
  const isUnmentioned =
    Boolean(exitCode && output && !isUsageError(output)) &&
    changes.length > 0 &&
    changes.every(({from, isCommand}) => !isCommand && !mentions(output ?? '', from.replace(/^-+/, '')))
  return {
    changes,
    command: line,
    ...rankIn(isUnmentioned ? 'doubtful' : 'spelling', draft),
    reason,
    rule,
    showsReason,
  }
}

/** One draft for each reading of the first unknown command word; the others get their best. */
function mendCommands(start: Draft, request: Request): Draft[] {
  const options = findNextCommandFix(start.line, request)
  if (options.length === 0) return [start]
  return options.map((option) => {
    const first = extend(start, [option])
    let draft = first
    for (let count = 1; count < MOST.unknownWords; count++) {
      const next = findNextCommandFix(draft.line, {
        ...request,
        trace: option === options[0] ? request.trace : undefined,
      })
      const [likeliest] = next
      if (!likeliest) break
      draft = extend(draft, [
        next.find(
          ({changes}) => changes[0]?.to === option.changes[0]?.to && changes[0]?.from === option.changes[0]?.from,
        ) ?? likeliest,
      ])
    }
    return {...draft, ...score(first.terms)}
  })
}

function findNextCommandFix(line: string, request: Request): Correction[] {
  const {context, exitCode} = request
  const parsed = parseLine(line, context.shell)
  const invocations = listInvocations(parsed, context)
  for (const invocation of invocations) {
    if (!isUnknown(invocation, parsed, context)) continue
    const isLater = invocation !== invocations[0]
    if (
      (exitCode === undefined || (isLater && exitCode !== 127 && invocation.head.value.includes('/'))) &&
      mayBeProvided(invocation, invocations, parsed)
    )
      continue
    const options = fixCommand(invocation, request)
    if (options.length > 0) return options
  }
  return []
}

function findMistakes({changes, line}: Draft, isMended: boolean, request: Request): Correction[][] {
  const parsed = parseLine(line, request.context.shell)
  const suspects = listSuspects(parsed, request.context, request.exitCode !== undefined)
  const mistakes = suspects.flatMap(({context, invocation}, index) => {
    if (isUnknown(invocation, parsed, context)) return []
    // A word that was just put there, perhaps on the tool's own advice, is not doubted.
    const found = fixArguments(invocation, {...request, context, isMended}).filter(
      ([best]) => !changes.some(({to}) => to === best?.changes[0]?.from),
    )
    // Until earlier commands have run, the files and branches that they make are missing.
    const awaitsOthers = index > 0 && (request.exitCode === undefined || isMended)
    const earlier = line.slice(0, invocation.command.start)
    if (isInUnknownFolder(invocation, suspects, line)) return found.filter(([best]) => best?.rule !== 'path')
    return found.filter(
      ([best]) =>
        !awaitsOthers ||
        !/^(?:path|project-word)$/.test(best?.rule ?? '') ||
        !mentions(earlier, best?.changes[0]?.from ?? ''),
    )
  })
  return [...(isRuleOn('variable', request.context.settings) ? fixVariables(parsed, request) : []), ...mistakes]
}

/** All the best corrections together, then the same with other readings of the first mistake. */
function combine(draft: Draft, mistakes: Correction[][]): Draft[] {
  const [first = [], ...rest] = mistakes
  const others = rest.flatMap((options) => options.slice(0, 1))
  return first
    .slice(0, MOST.alternatives)
    .map((option) => ({...extend(draft, [option, ...others]), ...score(draft.terms, option.terms)}))
}
