import type {Suggestion} from '../../analysis/types.js'
import {importModule} from '../../support/lazy.js'
import type {Style} from '../../support/style.js'
import {printable} from '../../support/text.js'
import {readKeys} from './keys.js'
import type {Terminal} from './terminal.js'

export interface Choice {
  canAlways: boolean
  canEdit: boolean
  /** The line that would run. */
  line: string
  suggestion: Suggestion
}

export interface Question {
  choices: Choice[]
  /** `f` gives each fix's reason; an unknown command gets "Did you mean". */
  isAfterFailure: boolean
  /** The word that `c` and `v` are about. */
  word?: string
}

export interface Decision {
  index: number
  verb: 'always' | 'cancel' | 'edit' | 'no' | 'silence' | 'teach' | 'yes'
}

const ECHO: Record<Decision['verb'], string> = {
  always: 'a',
  cancel: '^C',
  edit: 'e',
  no: 'n',
  silence: 'v',
  teach: 'c',
  yes: 'y',
}

export async function ask(question: Question, terminal: Terminal, style: Style, canRedraw: boolean): Promise<Decision> {
  const {choices} = question
  const keys = readKeys(terminal)
  let index = 0
  let notes: string[] = []
  for (;;) {
    const draw = (paint: Style): string => [...notes, ...describeChoice(question, index, paint)].join('\n')
    terminal.write(draw(style))
    const shown = draw({bold: String, command: String, danger: String, dim: String})
    for (let isStale = false; !isStale;) {
      const {value: key} = await keys.next()
      const verb = toVerb(key, choices[index]!, question)
      if (verb) {
        terminal.write(`${ECHO[verb]}\n`)
        return {index, verb}
      }
      const moves = (key === 'up' || key === 'down') && choices.length > 1
      isStale = moves || key === '?' || key === 'enter'
      if (moves) index = (index + (key === 'down' ? 1 : choices.length - 1)) % choices.length
      if (isStale)
        notes =
          key === '?'
            ? describeKeys(question, index)
            : key === 'enter'
              ? ['Enter does not run a destructive command: press y.']
              : []
    }
    terminal.write(canRedraw ? await eraseText(shown, terminal.columns()) : '\n')
  }
}

/** A question whose default is No. */
export async function confirm(text: string, terminal: Terminal): Promise<boolean> {
  terminal.write(`${text}  [y/N] `)
  const keys = readKeys(terminal)
  for (;;) {
    const {value: key} = await keys.next()
    if (!['cancel', 'enter', 'escape', 'n', 'y'].includes(key)) continue
    terminal.write(key === 'y' ? 'y\n' : 'n\n')
    return key === 'y'
  }
}

/** A fix and its reason, as `f` shows it. */
export function describeFix({line, suggestion}: Choice, style: Style): string {
  return `${(suggestion.destructive ? style.danger : style.command)(showLine(line))}   ${style.dim(printable(suggestion.reason))}`
}

export function showLine(line: string): string {
  return line.split('\n').map(printable).join('\n')
}

function describeChoice({choices, isAfterFailure}: Question, index: number, style: Style): string[] {
  const choice = choices[index]!
  const {destructive, reason, rule, timesAccepted} = choice.suggestion
  const remarks = [
    destructive && style.danger('(destructive: needs y)'),
    !isAfterFailure && (rule === 'install' || reason.includes(' is an alias for ')) && `(${printable(reason)})`,
    timesAccepted > 1 && style.dim(`(accepted ${timesAccepted} times)`),
    index > 0 && style.dim(`(${index + 1} of ${choices.length})`),
  ]
  const answers = `[Y]es  ${choice.canAlways ? '[A]lways  ' : ''}[N]o`
  const others = [choice.canEdit && 'e edit', choices.length > 1 && '↓ more', '? help'].filter(Boolean).join(', ')
  const tail = `${[...remarks.filter(Boolean), style.bold(answers)].join('  ')}   ${style.dim(`(${others})`)} `
  if (isAfterFailure) return [describeFix(choice, style), `Run it?  ${tail}`]
  return [`Did you mean ${(destructive ? style.danger : style.command)(showLine(choice.line))}?  ${tail}`]
}

function describeKeys({choices, word}: Question, index: number): string[] {
  const {canAlways, canEdit, suggestion} = choices[index]!
  const rows: [keys: string, effect: false | string | undefined][] = [
    [suggestion.destructive ? 'y' : 'y, Enter', 'run it'],
    ['a', canAlways && 'run it, and correct this typo from now on without asking'],
    ['n, Esc', 'leave the line as it is'],
    ['Ctrl-C', 'cancel'],
    ['e', canEdit && 'edit it first'],
    ['↑ ↓', choices.length > 1 && `go through the ${choices.length} suggestions`],
    ['c', word && `teach the right command for ${printable(word)}`],
    ['v', word && `never ask about ${printable(word)} again`],
  ]
  return rows.flatMap(([keys, effect]) => (effect ? `  ${keys.padEnd(9)} ${effect}` : []))
}

function toVerb(key: string, {canAlways, canEdit, suggestion}: Choice, {word}: Question): Decision['verb'] | undefined {
  const verbs: Record<string, Decision['verb'] | false | ''> = {
    a: canAlways && 'always',
    c: word !== undefined && 'teach',
    cancel: 'cancel',
    e: canEdit && 'edit',
    enter: !suggestion.destructive && 'yes',
    escape: 'no',
    n: 'no',
    v: word !== undefined && 'silence',
    y: 'yes',
  }
  return verbs[key] || undefined
}

async function eraseText(text: string, columns: number): Promise<string> {
  const isNarrow = /^[\0-~↑↓]*$/.test(text)
  const width = isNarrow
    ? (row: string) => row.length
    : (await importModule<typeof import('string-width')>('string-width')).default
  const rows = text.split('\n').reduce((sum, row) => sum + Math.max(1, Math.ceil(width(row) / columns)), 0)
  return `\r${rows > 1 ? `\x1b[${rows - 1}A` : ''}\x1b[J`
}
