import {descend, findFlag, openTool} from '../analysis/spec.js'
import type {Attempt} from '../analysis/types.js'
import type {Context} from '../context/types.js'
import {findInvocations} from '../line/invocation.js'
import {parseLine} from '../line/parse.js'
import type {Word} from '../line/types.js'
import {PRIVILEGE_WRAPPERS} from '../line/wrappers.js'
import {lazy} from '../support/lazy.js'
import type {Piece} from './template/pieces.js'
import type {Range} from './types.js'

/** One command of a line, as a rule sees it. */
export interface Subject extends Attempt {
  context: Context
  /** The program, then the words that are neither flags nor their values. */
  operands: () => Word[]
  program: string
  /** The file that its output goes to. */
  redirect?: Word
  /** The choice of `{{select}}` that is being rendered. */
  selection?: Piece[]
  /** What `{{opt}}` took out of the command, by pattern. */
  options?: Map<string, Piece[]>
  /** Without wrappers, assignments and redirections. */
  text: string
  /** The command as typed, with all of them. */
  typed: string
  words: Word[]
}

export function withText(subject: Omit<Subject, 'operands' | 'text' | 'words'>, text: string): Subject {
  const words = parseLine(text, subject.context.shell).commands[0]?.words ?? []
  return {...subject, operands: lazy(() => findOperands(words, subject)), text, words}
}

/** Whether `sudo` or one of its kin was typed before the command. */
export function isPrivileged({context, text, typed}: Subject): boolean {
  if (typed === text) return false
  const [invocation] = findInvocations(parseLine(typed, context.shell))
  return invocation?.wrappers.some((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper)) ?? false
}

/** The items in a range, both ends included. Negative indexes count from the end. */
export function slice<T>(items: T[], {from = 0, to = -1}: Range = {}): T[] {
  const place = (index: number): number => (index < 0 ? items.length + index : index)
  const [first, last] = [place(from), place(to)]
  return (first < 0 && from === to) || last < 0 ? [] : items.slice(Math.max(0, first), last + 1)
}

function findOperands(words: Word[], {context, program}: Pick<Subject, 'context' | 'program'>): Word[] {
  const operands = words.slice(0, 1)
  let position = words.some(({value}) => value.startsWith('-')) ? openTool(program, context) : undefined
  for (let index = 1, word = words[1]; word; word = words[++index]) {
    const {value} = word
    if (value === '--') return [...operands, ...words.slice(index + 1)]
    if (/^-./.test(value)) {
      const flag =
        position &&
        (findFlag(position, value) ??
          (/^-[A-Za-z]{2,4}$/.test(value) ? findFlag(position, `-${value.at(-1)}`) : undefined))
      if (flag && !flag.isJoined) index++
    } else {
      operands.push(word)
      position = (position && descend(position, value, context)) ?? position
    }
  }
  return operands
}
