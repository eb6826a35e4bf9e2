import type {Context} from '../../../context/types.js'
import type {Word} from '../../../line/types.js'
import {meaningsOf} from '../names.js'

/** A command as its own shell would read it. Operands and values are PowerShell words, as typed. */
export interface Use {
  context: Context
  /** Whether any of these one-letter options is given. */
  has: (letters: string) => boolean
  isPiped: boolean
  operands: string[]
  /** The cmdlet or program that is piped into it; empty if there is none. */
  source: string
  value: (letter: string) => string | undefined
}

/** How to say another shell's command in PowerShell. */
export interface Habit {
  /** The options that it understands, as for getopt: `n:` takes a value. With any other, nothing is offered. */
  options?: string
  /** The words of the PowerShell command; nothing where it would not do the same. */
  write: (use: Use) => (false | string | undefined)[] | false | undefined
}

export type Options = Pick<Use, 'has' | 'operands' | 'value'>

const LONG = meaningsOf(`recursive=r force=f all=a verbose=v lines=n follow=f ignore-case=i invert-match=v parents=p
  reverse=r unique=u count=c line-number=n symbolic=s append=a name,iname=N type=T maxdepth=D include=G`)

/** Reads `-rf`, `-n 5`, `-5` and `--force`. */
export function readUnixOptions(args: Word[], known: string): Options | undefined {
  const given = new Map<string, string>()
  const operands: string[] = []
  const rest = args.map(({raw}) => raw.replace(/^-(?:SIG)?KILL$/, '-9'))
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (/^--colou?r\b/.test(word)) continue
    const [, long = '', joined] = /^--?([a-z-]{3,})(?:=(.*))?$/.exec(word) ?? []
    const letters = /^-\d+$/.test(word) && known.includes('n:') ? `n${word.slice(1)}` : (LONG(long)[0] ?? word.slice(1))
    if (!/^-./.test(word)) operands.push(word)
    for (let at = 0; /^-./.test(word) && at < letters.length; at++) {
      const letter = letters.charAt(at)
      if (letter === ':' || !known.includes(letter)) return undefined
      const takesValue = known.includes(`${letter}:`)
      const value = takesValue ? letters.slice(at + 1) || joined || rest.shift() : ''
      if (value === undefined) return undefined
      given.set(letter, value)
      if (takesValue) break
    }
  }
  return toOptions(given, operands)
}

/** Reads `/s`, `/s/b`, `/a:d` and `/im name`. A longer switch counts by its first letter, with the rest as its value. */
export function readCmdOptions(args: Word[], known: string, {files}: Context): Options | undefined {
  const given = new Map<string, string>()
  const operands: string[] = []
  for (const {raw} of args) {
    const isSwitch = /^(?:\/(?:[a-z]|[ao]:?-?[a-z]|im|pid|all))+$/i.test(raw) && !files.kind(raw)
    if (raw.startsWith('-')) return undefined
    if (!isSwitch) operands.push(raw)
    for (const name of isSwitch ? raw.toLowerCase().split('/').slice(1) : []) {
      if (!known.includes(name.charAt(0))) return undefined
      given.set(name.charAt(0), name.slice(1).replace(':', ''))
    }
  }
  return toOptions(given, operands)
}

export function list(operands: string[]): string {
  return operands.join(', ')
}

export function unquote(word: string): string {
  return word.replace(/^(['"])(.*)\1$/, '$2')
}

function toOptions(given: Map<string, string>, operands: string[]): Options {
  return {
    has: (letters) => [...letters].some((letter) => given.has(letter)),
    operands,
    value: (letter) => given.get(letter),
  }
}
