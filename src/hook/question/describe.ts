import type {Style} from '../../support/style.js'
import {printable} from '../../support/text.js'
import {wrapText} from '../../support/wrap.js'
import {showChanges} from './changes.js'
import type {Choice, Question} from './index.js'

/** Phrases that share a row as far as it is wide enough. */
export type Paragraph = string[]

/** In the list of keys, what they do starts in this column. */
const KEY_COLUMNS = 12

/** A fix and its reason, as `f` shows it. */
function describeFix({suggestion}: Choice, typed: string, style: Style): Paragraph {
  const {place, text} = showChanges(typed, suggestion.command, style.changed)
  return [
    (suggestion.destructive ? style.danger : style.command)(text),
    ...(place ? [`  ${style.dim(`(${place})`)}`] : []),
    `   ${style.dim(printable(suggestion.reason))}`,
  ]
}

/** The same where no question follows, so that whoever copies the fix has been told what it costs. */
export function describeUnasked(choice: Choice, typed: string, style: Style): string {
  const {stakes} = choice.suggestion
  const warning = stakes.length > 0 ? `  ${style.danger(`(destructive: ${stakes.map(printable).join(', ')})`)}` : ''
  return describeFix(choice, typed, style).join('') + warning
}

export function describeChoice(question: Question, choice: Choice, style: Style): Paragraph[] {
  const {choices, isAfterFailure, typed} = question
  const {command, destructive, reason, showsReason, stakes, timesAccepted} = choice.suggestion
  const {place, text} = showChanges(typed, command, style.changed)
  const index = choices.indexOf(choice)
  const atStake = stakes.length > 0 ? `${stakes.map(printable).join(', ')}; ` : ''
  const others = [choice.canEdit && 'e edit', choices.length > 1 && '↓ more', '? help'].filter(Boolean).join(', ')
  const tail = [
    !isAfterFailure && place && style.dim(`(${place})`),
    !isAfterFailure && showsReason && `(${printable(reason)})`,
    destructive && style.danger(`(destructive: ${atStake}needs y)`),
    timesAccepted > 1 && style.dim(`(accepted ${timesAccepted} times)`),
    index > 0 && style.dim(`(${index + 1} of ${choices.length})`),
    style.bold(`[Y]es  ${choice.canAlways ? '[A]lways  ' : ''}[N]o`),
    ` ${style.dim(`(${others})`)}`,
  ].flatMap((phrase) => (phrase ? `  ${phrase}` : []))
  if (isAfterFailure) return [describeFix(choice, typed, style), ['Run it?', ...tail]]
  return [[`Did you mean ${(destructive ? style.danger : style.command)(text)}?`, ...tail]]
}

export function describeKeys({choices, word}: Question, choice: Choice, columns: number): Paragraph[] {
  const {canAlways, canEdit, suggestion} = choice
  const effects = {
    [suggestion.destructive ? 'y' : 'y, Enter']: 'run it',
    a: canAlways && 'run it, and correct this typo from now on without asking',
    'n, Esc': 'leave the line as it is',
    'Ctrl-C': 'cancel',
    e: canEdit && 'edit it first',
    '↑ ↓': choices.length > 1 && `go through the ${choices.length} suggestions`,
    c: word && `teach the right command for ${printable(word)}`,
    v: word && `never ask about ${printable(word)} again`,
  }
  return Object.entries(effects).flatMap(([keys, effect]) =>
    (effect ? wrapText(effect, columns - KEY_COLUMNS) : []).map((row, at) => [
      `  ${at === 0 ? keys : ''}`.padEnd(KEY_COLUMNS) + row,
    ]),
  )
}
