import type {Suggestion} from '../../analysis/types.js'
import type {Style} from '../../support/style.js'
import {printable} from '../../support/text.js'
import {wrapPhrases} from '../../support/wrap.js'
import {describeChoice, describeKeys, type Paragraph} from './describe.js'
import {readKeys} from './keys.js'
import type {Terminal} from './terminal.js'

/** A suggestion, and the keys that it allows. */
export interface Choice {
  canAlways: boolean
  canEdit: boolean
  suggestion: Suggestion
}

export interface Question {
  /** Best first; never empty. */
  choices: Choice[]
  /** `f` gives each fix's reason; an unknown command gets "Did you mean". */
  isAfterFailure: boolean
  /** The line that the choices mend. */
  typed: string
  /** The word that `c` and `v` are about. */
  word?: string
}

export interface Decision {
  choice: Choice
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
/** The last row keeps room for a space and the answer. */
const ANSWER_COLUMNS = 3

export async function ask(question: Question, terminal: Terminal, style: Style, canRedraw: boolean): Promise<Decision> {
  const {choices} = question
  const keys = readKeys(terminal)
  let index = 0
  let notes: Paragraph[] = []
  for (;;) {
    const choice = choices.at(index % choices.length)
    if (!choice) throw new Error('a question needs a choice')
    const rows = drawQuestion([...notes, ...describeChoice(question, choice, style)], terminal)
    for (let isStale = false; !isStale;) {
      const {value: key} = await keys.next()
      const verb = toVerb(key, choice, question)
      if (verb) {
        terminal.write(`${ECHO[verb]}\n`)
        return {choice, verb}
      }
      const moves = (key === 'up' || key === 'down') && choices.length > 1
      isStale = moves || key === '?' || key === 'enter'
      if (moves) index += key === 'down' ? 1 : -1
      if (key === '?') notes = describeKeys(question, choice, terminal.columns() - ANSWER_COLUMNS)
      else if (key === 'enter') notes = [['Enter does not run a destructive command: press y.']]
      else if (moves) notes = []
    }
    terminal.write(canRedraw ? `\r${rows > 1 ? `\x1b[${rows - 1}A` : ''}\x1b[J` : '\n')
  }
}

/** A question whose default is No. */
export async function confirm(text: string, terminal: Terminal): Promise<boolean> {
  drawQuestion([[text, '  [y/N]']], terminal)
  const keys = readKeys(terminal)
  for (;;) {
    const {value: key} = await keys.next()
    if (!['cancel', 'enter', 'escape', 'n', 'y'].includes(key)) continue
    terminal.write(key === 'y' ? 'y\n' : 'n\n')
    return key === 'y'
  }
}

export function showLine(line: string): string {
  return line.split('\n').map(printable).join('\n')
}

/** Gives the number of rows drawn. */
function drawQuestion(paragraphs: Paragraph[], terminal: Terminal): number {
  const columns = terminal.columns() - ANSWER_COLUMNS
  const rows = paragraphs.flatMap((phrases) => wrapPhrases(phrases, columns))
  terminal.write(`${rows.join('\n')} `)
  return rows.length
}

function toVerb(key: string, {canAlways, canEdit, suggestion}: Choice, {word}: Question): Decision['verb'] | undefined {
  const verbs: Record<string, Decision['verb'] | false> = {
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
