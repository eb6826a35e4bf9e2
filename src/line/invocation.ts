import {parseLine} from './parse.js'
import type {Command, ParsedLine, ShellName, Word} from './types.js'
import {WRAPPERS} from './wrappers.js'

/** A command seen through its assignments, wrappers and aliases. */
export interface Invocation {
  args: Word[]
  command: Command
  /** The word that names the program, as typed. */
  head: Word
  /** The arguments that an alias puts before `args`. */
  implied: string[]
  /** The program's name, without folder or `.exe`. */
  program: string
  /** Typed or implied, outermost first. */
  wrappers: string[]
}

export type FindAlias = (name: string) => string | undefined

const MOST_ALIAS_STEPS = 8

export function findInvocations(parsed: ParsedLine, findAlias: FindAlias = () => undefined): Invocation[] {
  return parsed.commands.flatMap((command) => {
    const {index, wrappers} = unwrap(command.words, parsed.shell, findAlias)
    const head = command.words[index]
    if (!head) return []
    const expanded = expandAlias(head, parsed.shell, findAlias)
    return {
      ...expanded,
      args: command.words.slice(index + 1),
      command,
      head,
      wrappers: [...wrappers, ...expanded.wrappers],
    }
  })
}

export function programName(word: string): string {
  return word.replace(/^.*[/\\]/, '').replace(/\.(?:exe|cmd|bat)$/i, '')
}

/** All arguments that the program receives. */
export function argumentValues({args, implied}: Invocation): string[] {
  return [...implied, ...args.map(({value}) => value)]
}

function unwrap(words: Word[], shell: ShellName, findAlias: FindAlias): {index: number; wrappers: string[]} {
  const wrappers: string[] = []
  let index = 0
  while (index < words.length) {
    const typed = words[index]?.value ?? ''
    const name = programName(WRAPPERS.has(typed) ? typed : (findAlias(typed)?.trim() ?? typed))
    // nushell's `watch` is its own command and takes a path.
    const next = shell === 'nu' && name === 'watch' ? undefined : skipWrapper(name, words, index + 1)
    if (next === undefined) break
    wrappers.push(name)
    index = next
  }
  return {index, wrappers}
}

/** The index of the command that a wrapper runs, if it is one and runs one. */
function skipWrapper(name: string, words: Word[], from: number): number | undefined {
  const wrapper = WRAPPERS.get(name)
  if (!wrapper) return undefined
  for (let index = from; index < words.length; index++) {
    const {isQuoted = false, value = ''} = words[index] ?? {}
    if (wrapper.stopFlags?.includes(value)) return undefined
    // The last flag of a cluster such as `-Hu` may take the next word too.
    if (wrapper.valueFlags.includes(/^-[A-Za-z]{2}$/.test(value) ? `-${value.at(-1)}` : value)) index++
    else if (!/^(?:[-+]|\w+=|\d[\d.]*[smhd]?$)/.test(value)) return isQuoted && value.includes(' ') ? undefined : index
  }
  return undefined
}

function expandAlias(
  head: Word,
  shell: ShellName,
  findAlias: FindAlias,
): Pick<Invocation, 'implied' | 'program' | 'wrappers'> {
  const result = {implied: [] as string[], program: head.value, wrappers: [] as string[]}
  const seen = new Set<string>()
  while (!head.isQuoted && !seen.has(result.program) && seen.size < MOST_ALIAS_STEPS) {
    seen.add(result.program)
    const [command, ...others] = parseLine(findAlias(result.program) ?? '', shell).commands
    if (!command || others.length > 0) break
    const {index, wrappers} = unwrap(command.words, shell, () => undefined)
    const [program, ...rest] = command.words.slice(index).map(({value}) => value)
    if (!program) break
    result.program = program
    result.implied.unshift(...rest)
    result.wrappers.push(...wrappers)
  }
  return {...result, program: programName(result.program)}
}
