import fs from 'node:fs'
import type {CommandKind, LiveShell} from '../context/types.js'
import {readEntries} from '../shells/history.js'
import {findShell} from '../shells/index.js'
import type {Alias, Shell} from '../shells/types.js'
import {attempt, UserError} from '../support/errors.js'
import {stripEscapes} from '../support/text.js'
import {findTypedLine, readTrail, type TypedLine} from './trail.js'

export const EVENTS = ['after', 'check', 'fix', 'hint', 'key', 'missing'] as const

/** What a shell asks. docs/architecture.md describes version 1, which every release must keep reading. */
export interface ShellCall {
  /** The arguments of `f`. */
  args: string[]
  /** In bash, the simple command that ran last, or that the not-found hook was called for, as bash prints it. */
  command?: string
  event: (typeof EVENTS)[number]
  exitCode?: number
  /** Facts about the shell, such as `handler` and `desktop`. */
  flags: string[]
  /** The shell's history has not kept the line that is asked about. */
  isLineLost?: boolean
  line: string
  live: LiveShell
  output?: string
  shell: Shell
  /** In bash, the whole line, as its history has it. */
  typed?: TypedLine
}

/**
 * What the shell is to do: `run` a line or `edit` its buffer to one, `keep` the typed line and ask no more about it,
 * `pass` it on to the not-found hook, or `cancel` it. To `defer` is to run a fix in the shell itself, for a not-found
 * hook that runs in a copy; `line` is then what the copy may try first.
 */
export interface Outcome {
  action: 'cancel' | 'defer' | 'edit' | 'keep' | 'pass' | 'run'
  /** To define now and for good. */
  aliases?: Alias[]
  line?: string
  /** Aliases that turn the typed line into `line`, for shells that can only replace a name. */
  renames?: Alias[]
}

const KINDS: CommandKind[] = ['abbreviation', 'alias', 'builtin', 'cmdlet', 'function', 'keyword']

const HEADING =
  /^#(abbreviation|alias|builtin|cmdlet|facts|flags|function|history|keyword|known|line|literal|parameters|trail|variable)\r?$/m

export function readCall(
  [version, event, shellName = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
  input: string = readStdin(),
): ShellCall {
  const known = EVENTS.find((name) => name === event)
  if (version !== '1' || !known)
    throw new UserError('this shell has the init code of a newer corrector; run corrector setup')
  const shell = findShell(shellName)
  const sections = readSections(input)
  const status = env._CORRECTOR_STATUS
  const call: ShellCall = {
    args,
    event: known,
    exitCode: status ? Number(status) : undefined,
    flags: sections.get('flags')?.split(/\s+/) ?? [],
    line:
      env._CORRECTOR_LINE ??
      sections.get('line')?.replace(/ $/, '') ??
      findInHistory(sections, known === 'fix' ? args[0] : undefined),
    live: toLiveShell(sections, shell),
    output: env._CORRECTOR_OUTPUT ? stripEscapes(env._CORRECTOR_OUTPUT) : undefined,
    shell,
  }
  return sections.has('trail') ? {...call, ...followTrail(call, sections)} : call
}

/** The user's own environment: without our variables, and with those back that the shell emptied for Node's sake. */
export function restoreEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const own = Object.entries({
    ...env,
    NODE_EXTRA_CA_CERTS: env._CORRECTOR_CA_CERTS || undefined,
    NODE_OPTIONS: env._CORRECTOR_NODE_OPTIONS || undefined,
  })
  return Object.fromEntries(
    own.filter(([name, value]) => value !== undefined && !/^_CORRECTOR_(?!PROFILE|SHELL)/.test(name)),
  )
}

function readStdin(): string {
  return attempt(() => fs.readFileSync(0, 'utf8')) ?? ''
}

function readSections(text: string): Map<string, string> {
  // `#recent` comes last and runs to the end, because a line of the history can look like a heading.
  const last = /^#recent\r?$/m.exec(text)
  const parts = text
    .slice(0, last?.index)
    .replace(/^\ufeff/, '')
    .split(HEADING)
  if (last) parts.push('recent', text.slice(last.index + last[0].length))
  const sections = new Map<string, string>()
  for (let at = 1; at < parts.length; at += 2)
    sections.set(parts[at] ?? '', (parts[at + 1] ?? '').replaceAll(/^\n|\n$/g, ''))
  return sections
}

/** bash knows a line only through its history, and sends what it has seen of each. */
function followTrail({args, event, flags}: ShellCall, sections: Map<string, string>): Partial<ShellCall> {
  if (event === 'check' || event === 'key') return {}
  const rows = readTrail(sections.get('trail') ?? '')
  const entries = readEntries(sections.get('recent') ?? '')
  while (event === 'fix' && entries.length > 0 && entries.at(-1)?.text.trim().split(/\s/)[0] === args[0]) entries.pop()
  const typed = findTypedLine(rows, entries, flags)
  const {command, status} = rows.at(-1) ?? {}
  if (event === 'missing') return {command, typed}
  return {command, exitCode: status, isLineLost: rows.length > 0 && !typed, line: typed?.text ?? '', typed}
}

/** tcsh has no variable that holds the line reliably, so it sends the end of its history, as typed and as expanded. */
function findInHistory(sections: Map<string, string>, fixName: string | undefined): string {
  const findLast = (section: string): string =>
    sections
      .get(section)
      ?.split('\n')
      .findLast((row) => row.trim().split(' ')[0] !== fixName && !/^#\+\d+$|^__corrector_key/.test(row)) ?? ''
  return findLast(/^\^|(?<!\\)![^\s=(]/.test(findLast('literal')) ? 'history' : 'literal')
}

function toLiveShell(sections: Map<string, string>, shell: Shell): LiveShell {
  const rows = (name: string): string[] => sections.get(name)?.split('\n').filter(Boolean) ?? []
  const fold = (name: string): string => (shell.ignoresCase ? name.toLowerCase() : name)
  const live: LiveShell & {facts?: string; recent: string[]} = {
    expansions: new Map(),
    facts: sections.get('facts'),
    known: rows('known'),
    names: {},
    parameters: new Map(),
    recent: readEntries(sections.get('recent') ?? sections.get('literal') ?? '').map(({text}) => text),
    variables: rows('variable'),
  }
  for (const kind of KINDS.filter((each) => sections.has(each))) {
    const hasValues = kind === 'alias' || kind === 'abbreviation'
    const aliases = hasValues ? rows(kind).flatMap((row) => readListedAlias(row, shell) ?? []) : []
    for (const {command, name} of aliases) live.expansions.set(fold(name), command)
    live.names[kind] = hasValues ? aliases.map(({name}) => name).join('\n') : sections.get(kind)
  }
  for (const row of rows('parameters')) {
    const [name = '', ...parameters] = row.split(' ')
    live.parameters.set(
      name.toLowerCase(),
      parameters.map((parameter) => `-${parameter}`),
    )
  }
  return live
}

/** `NAME<tab>VALUE`, or a row of the shell's own `alias` listing. */
function readListedAlias(row: string, shell: Shell): Alias | undefined {
  const [, name, command = ''] = /^(\S+)\t(.*)/.exec(row) ?? []
  if (!name) return shell.readAlias(row.replace(/^abbr .*? -- /, 'alias '))
  return {command: shell.unlistAlias?.(command) ?? command, name}
}
