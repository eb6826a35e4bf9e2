import {WITHOUT_PRIVILEGE} from '../../analysis/graft.js'
import {LIMITS} from '../../support/limits.js'
import {printable} from '../../support/text.js'
import {withPatternLimit, withTimeLimit} from '../../support/time-limit.js'
import type {Subject} from '../subject.js'
import type {Template, TemplateRule} from '../types.js'
import {listPlaceholders, takeOptions} from './captures.js'
import {findUnmet} from './conditions.js'
import {data, type Piece, spaced, splitArguments, toLine} from './pieces.js'
import {render, renderText} from './render.js'

/** A rule's fixes for one command, and the reason for them or for their absence. */
export interface Verdict {
  /** One of the rule's errors is in the output. */
  isFromError?: boolean
  /** Only clues speak for it: neither the error nor a check of the state shows the cause. */
  isGuess?: boolean
  scripts: string[]
  sideEffect?: (fix: string) => unknown
  why: string
}

export function applyTemplateRule(given: TemplateRule, subject: Subject): Verdict {
  const inline = subject.exitCode === undefined ? given.suggestions.filter(({isInline}) => isInline) : []
  if (inline.length > 0 && subject.isUnasked) return {scripts: [], why: 'INLINE is for the fix key'}
  const rule = inline.length > 0 ? {...given, errors: [], suggestions: inline, when: []} : given
  if (rule.isBuiltIn) return decide(rule, subject)
  const text = JSON.stringify([rule.when, rule.proof, rule.clues, rule.suggestions, rule.reason])
  const waits = (text.match(/"name":"(?:shell|git|typo|select)"/g) ?? []).length
  const isMatched = withPatternLimit(() => matchesError(rule, subject))
  if (waits === 0) return withPatternLimit(() => decide(rule, subject, isMatched))
  // Waiting for git or a rule's shell command is bounded elsewhere, and gets its own allowance here.
  const allowance = LIMITS.patternTime + Math.min(2, waits) * Math.ceil(subject.context.settings.time_limit * 1000)
  return withTimeLimit(() => decide(rule, subject, isMatched), allowance)
}

function decide(rule: TemplateRule, subject: Subject, isMatched = matchesError(rule, subject)): Verdict {
  const no = (why: string): Verdict => ({scripts: [], why})
  const hasStandIn = rule.proof !== undefined || rule.clues !== undefined
  const lacksError = !isMatched && rule.errors.length > 0
  if (lacksError && !hasStandIn && subject.output !== undefined) return no('the output has none of its errors')
  const unmet = findUnmet(rule.when, subject)
  if (unmet) return no(`${unmet.text} does not hold`)
  const unproved = isMatched || !rule.proof ? undefined : findUnmet(rule.proof, subject)
  const isGuess = !isMatched && (rule.proof ? unproved !== undefined : hasStandIn || lacksError)
  const missing = isGuess && (rule.clues ? findUnmet(rule.clues, subject) : unproved)
  if (missing) return no(`${missing.text} does not hold`)
  const scripts = rule.suggestions.flatMap(({template, when}) =>
    findUnmet(when, subject) ? [] : renderScripts(template, subject),
  )
  if (scripts.length === 0) return no('no suggestion has its conditions met and a value for each placeholder')
  return {
    isFromError: isMatched,
    isGuess,
    scripts: [...new Set(scripts)],
    why: printable(renderText(rule.reason, subject) ?? rule.name),
  }
}

function matchesError({errors}: TemplateRule, {output}: Subject): boolean {
  return output !== undefined && errors.some((pattern) => new RegExp(pattern, 'im').test(output))
}

function renderScripts(template: Template, whole: Subject): string[] {
  const subject = takeOptions(template, whole)
  const placeholders = listPlaceholders(template)
  const select = placeholders.find(({name}) => name === 'select')
  const subjects = select ? render([select], subject).map((selection) => ({...subject, selection})) : [subject]
  const mark = placeholders.some(({name}) => name === 'unwrapped') ? WITHOUT_PRIVILEGE : ''
  return subjects
    .flatMap((each) => render(template, each))
    .flatMap((pieces) => toLine(splitCommands(pieces, subject), subject.context.shell) || [])
    .map((line) => mark + line)
}

/** Data that stands where a command starts is a command line, so each of its words is quoted on its own. */
function splitCommands(pieces: Piece[], {context}: Subject): Piece[] {
  return pieces.flatMap((piece, index) => {
    if (piece.code !== undefined || !/\s/.test(piece.text)) return piece
    const before = pieces
      .slice(0, index)
      .map((each) => each.code ?? 'x')
      .join('')
    if (!/(?:^|[;|&\n]|\bsudo )\s*$/.test(before) || context.files.kind(piece.text)) return piece
    return spaced(splitArguments(piece.text).map(data))
  })
}
