import type {Invocation} from '../../../line/invocation.js'
import type {Span, Word} from '../../../line/types.js'
import type {Parameter, Signature} from '../facts.js'
import type {Reading} from '../reading.js'
import {findParameters, isSwitch, signatureOf} from './signature.js'

/** A plain word or string, less its quotes. */
export interface Item extends Span {
  value: string
}

/** One argument, which may be a list with commas. */
export interface Argument extends Span {
  isNamed: boolean
  /** Its plain parts. */
  items: Item[]
  /** Absent when no parameter takes it. */
  parameter?: Parameter
  /** The switch that stands just before it. */
  switchBefore?: Word
}

export interface CommandUse {
  args: Argument[]
  invocation: Invocation
  /** Whether each `-Name` in it is a parameter's. If not, the positions are a guess. */
  isClear: boolean
  named: Parameter[]
  signature: Signature
}

const uses = new WeakMap<Reading, CommandUse[]>()

/** The line's cmdlets, functions and scripts, with each argument given to its parameter as PowerShell would. */
export function listUses(reading: Reading): CommandUse[] {
  const found =
    uses.get(reading) ??
    reading.invocations.flatMap((invocation) => {
      const signature = signatureOf(invocation, reading)
      return signature ? bind(invocation, signature, reading) : []
    })
  uses.set(reading, found)
  return found
}

function bind(invocation: Invocation, signature: Signature, reading: Reading): CommandUse {
  const use: CommandUse = {args: [], invocation, isClear: true, named: [], signature}
  let previous: undefined | {parameter?: Parameter; word: Word}
  for (const word of joinLists(invocation.args)) {
    const [flag, name] = /^--?([A-Za-z][\w-]*):?/.exec(word.raw) ?? []
    const isValue =
      previous && (!previous.parameter || !isSwitch(previous.parameter) || previous.word.raw.endsWith(':'))
    if (flag && name) {
      const [parameter, ...others] = findParameters(name, signature)
      previous = {parameter: others.length > 0 ? undefined : parameter, word}
      if (previous.parameter) use.named.push(previous.parameter)
      else use.isClear = false
      if (flag === word.raw) continue
      use.args.push({...readArgument({...word, start: word.start + flag.length}, reading), isNamed: true, parameter})
    } else if (isValue) use.args.push({...readArgument(word, reading), isNamed: true, parameter: previous?.parameter})
    else use.args.push({...readArgument(word, reading), isNamed: false, switchBefore: previous?.word})
    previous = undefined
  }
  const taken = use.named.map(({position}) => position)
  const free = signature.parameters.filter(({position}) => position >= 0 && !taken.includes(position))
  const positions = [...new Set(free.map(({position}) => position))].sort((a, b) => a - b)
  for (const [index, argument] of use.args.filter(({isNamed}) => !isNamed).entries())
    argument.parameter = free.find(({position}) => position === positions[index])
  return use
}

function joinLists(args: Word[]): Word[] {
  const joined: Word[] = []
  for (const word of args) {
    const last = joined.at(-1)
    if (last && (last.raw.endsWith(',') || word.raw.startsWith(',')))
      joined[joined.length - 1] = {...last, end: word.end, raw: last.raw + word.raw}
    else joined.push(word)
  }
  return joined
}

function readArgument({end, start}: Span, {code, line}: Reading): Span & {items: Item[]} {
  // What stands in brackets is no item of this list.
  const outer = code.slice(start, end).replaceAll(/[({].*[)}]/g, (inner) => '('.repeat(inner.length))
  const items = [...outer.matchAll(/[^,\s]+/g)].flatMap(({0: part, index}): Item[] => {
    const quotes = /^(['"])\x01*\1$/.test(part) ? 1 : 0
    const span = {end: start + index + part.length - quotes, start: start + index + quotes}
    const value = line.slice(span.start, span.end)
    return /^[^$`(@'"]+$/.test(value) && !part.includes('(') ? [{...span, value}] : []
  })
  return {end, items, start}
}
