import {quoteWord} from '../../line/quote.js'
import {WRAPPERS} from '../../line/wrappers.js'
import {MOST} from '../../scoring/weights.js'
import {findEntries} from '../table.js'
import type {Call, Setting} from '../types.js'
import {flagValues, hasFlag} from './arguments.js'
import {matchPattern} from './pattern.js'

/** How a program runs another. The texts are lists of options. */
interface Wrapping {
  /** The command follows one of these, and nothing else is one. */
  after?: string
  /** It chooses the working folder itself. */
  astray?: boolean
  /** One of these takes a line of shell code. */
  code?: string
  elsewhere?: boolean
  fed?: boolean
  /** One of these names the working folder. */
  folder?: string
  /** The command's words are joined and read by a shell. */
  joins?: boolean
  /** The first operand is a line of shell code. */
  line?: boolean
  /** One of these names a file for its own report. */
  log?: string
  /** Without one of these before its operands, it runs none. */
  needs?: string
  /** Without a `code` option, the operands are the command. */
  rest?: boolean
  root?: boolean
  /** Without a `code` or `after` option, the first operand is a file of shell code. */
  script?: boolean
  /** Operands before the command, such as the host. */
  skip?: number
  unless?: string
  values?: string
}

/** What a wrapper runs, and where. */
export interface Inner {
  lines: string[]
  logs: string[]
  script?: string
  setting: Setting
  wordLists: string[][]
}

/** Nothing when the call is no wrapper, or runs nothing. */
export function unwrap(call: Call): Inner | undefined {
  for (const {pattern, value} of findEntries<Wrapping>('wrappers', call.program)) {
    const verbs = matchPattern(pattern, call)
    if (!verbs) continue
    const rest = {...call, args: call.args.slice((verbs.at(-1) ?? -1) + 1)}
    const inner = readInner(rest, value)
    if (inner.lines.length + inner.wordLists.length === 0 && !inner.script) return undefined
    const own = {...rest, args: rest.args.slice(0, findCommand(rest, value))}
    return {...inner, logs: value.log ? flagValues(own, ...value.log.split(' ')) : []}
  }
  return undefined
}

/** A program that no table knows may be a wrapper too: the lines that it seems to be given, quoted or as its last words. */
export function findHeldCommands({args, context, program, shell}: Call): string[] {
  const isKnown = (name = ''): boolean =>
    context.commands.describe(name) !== undefined &&
    findEntries('tools', name).length + findEntries('wrappers', name).length > 0
  const quoted = args.filter((arg) => arg.includes(' ') && isKnown(arg.split(' ', 1)[0]))
  // In `tool install x` and `tool cp a b`, the word is more likely the tool's own.
  const isOwnWord = (index: number): boolean =>
    args[index - 1] !== '--' && (args[index] === 'install' || context.tools.spec(program) !== undefined)
  const start = args.findIndex(
    (arg, index) => index < Math.min(args.length - 1, MOST.unknownWords) && isKnown(arg) && !isOwnWord(index),
  )
  const rest = start < 0 ? [] : args.slice(start).map((arg) => quoteWord(arg, shell))
  return [...quoted, rest.join(' ')].filter(Boolean)
}

function readInner(call: Call, wrapping: Wrapping): Omit<Inner, 'logs'> {
  const {after, astray, code, elsewhere, fed, folder, joins, line, needs, rest, root, script, unless} = wrapping
  const start = findCommand(call, wrapping)
  const own = {...call, args: call.args.slice(0, start)}
  const [place] = folder ? flagValues(own, ...folder.split(' ')) : []
  const setting = {
    context: place ? call.context.within(place) : call.context,
    earlier: call.earlier,
    hasInput: call.hasInput,
    isAstray: call.isAstray || astray,
    isElsewhere: call.isElsewhere || elsewhere,
    isFed: call.isFed || fed,
    isRoot: call.isRoot || root,
    shell: call.shell,
  }
  const has = (flags: string): boolean => hasFlag(own, ...flags.split(' '))
  if ((unless && has(unless)) || (needs && !has(needs))) return {lines: [], setting, wordLists: []}
  const lines = code
    ? findCode(call, code.split(' '), start, Boolean(script))
    : line
      ? call.args.slice(start, start + 1)
      : []
  if (lines.length > 0) return {lines, setting, wordLists: []}
  const all = after
    ? splitAfter(call.args, after.split(' '))
    : (code && !rest) || script
      ? []
      : [call.args.slice(start)]
  if (script && all.length === 0) return {lines, script: call.args[start], setting, wordLists: []}
  const wordLists = all.filter(({length}) => length > 0)
  return joins
    ? {lines: wordLists.map((words) => words.join(' ')), setting, wordLists: []}
    : {lines, setting, wordLists}
}

/** The index of the first word that is not the wrapper's own. */
function findCommand({args, program}: Call, {skip = 0, values = ''}: Wrapping): number {
  const valueFlags = [...values.split(' '), ...(WRAPPERS.get(program)?.valueFlags ?? [])]
  let operands = skip
  let isValue = false
  for (const [index, arg] of args.entries()) {
    if (isValue) isValue = false
    else if (/^[-+]/.test(arg)) isValue = valueFlags.includes(/^-[A-Za-z]{2,6}$/.test(arg) ? `-${arg.at(-1)}` : arg)
    else if (!/^\w+=/.test(arg) && operands-- === 0) return index
  }
  return args.length
}

/** A shell's `-c` takes the first operand, wherever it stands among the options. */
function findCode(call: Call, flags: string[], start: number, isShell: boolean): string[] {
  if (!isShell) return flagValues(call, ...flags).slice(0, 1)
  return hasFlag({...call, args: call.args.slice(0, start)}, ...flags) ? call.args.slice(start, start + 1) : []
}

/** The words after each marker, up to the `;` or `+` that ends a command of `find`. */
function splitAfter(args: string[], markers: string[]): string[][] {
  return args.flatMap((arg, index) => {
    if (!markers.includes(arg.toLowerCase())) return []
    const end = args.findIndex((each, at) => at > index && (each === ';' || each === '+'))
    return [args.slice(index + 1, end < 0 ? undefined : end)]
  })
}
