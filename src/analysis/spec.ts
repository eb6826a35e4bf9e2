import type {Context, Spec} from '../context/types.js'
import {shells} from '../shells/index.js'

/** A place in a tool's tree of subcommands. */
export interface Position {
  /** The specs from the tool down to here. */
  chain: Spec[]
  /** The tool and its subcommands so far. */
  path: string[]
}

export interface FlagValue {
  /** It can only follow `=`, or is optional. */
  isJoined: boolean
  kind: string
}

/** Flags by name; null for one that takes no value. */
export type Flags = Map<string, FlagValue | null>

const parsedFlags = new WeakMap<Spec, Flags>()

export function openTool(name: string, context: Context): Position | undefined {
  const spec = findBuiltinSpec(name, context) ?? context.tools.spec(name)
  return spec && {chain: [spec], path: [name]}
}

/** The spec of a shell's own command, where that is not the program of the same name. */
export function findBuiltinSpec(name: string, {commands, shell, tools}: Context): Spec | undefined {
  const isOwn = shells[shell].builtinsDiffer && commands.describe(name)?.kind === 'builtin'
  const specs = (isOwn && tools.spec(`${shell}-builtins`)?.commands) || {}
  const spec = Object.hasOwn(specs, name) ? specs[name] : undefined
  return typeof spec === 'object' ? spec : undefined
}

export function currentSpec({chain}: Position): Spec {
  return chain.at(-1) ?? {}
}

export function descend(position: Position, name: string, context: Context): Position | undefined {
  const {commands = {}} = currentSpec(position)
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined
  if (typeof entry === 'string') return entry === name ? undefined : descend(position, entry, context)
  const spec = entry?.file ? context.tools.spec(entry.file) : entry
  return spec && {chain: [...position.chain, spec], path: [...position.path, name]}
}

/** Where one of git's aliases leads, if it is a subcommand with no more than plain options. */
export function descendAlias(position: Position, name: string, context: Context): Position | undefined {
  const alias = position.path.join(' ') === 'git' ? context.tools.gitAlias(name) : undefined
  const [subcommand, ...options] = alias?.split(' ') ?? []
  const below = subcommand ? descend(position, subcommand, context) : undefined
  return below && options.every((option) => findFlag(below, option) === null) ? below : undefined
}

export function listSubcommands(position: Position, context: Context): string[] {
  const {commands} = currentSpec(position)
  return commands ? [...Object.keys(commands), ...context.tools.installedCommands(position.path)] : []
}

export function flagsOf(spec: Spec): Flags {
  let flags = parsedFlags.get(spec)
  if (!flags) {
    flags = new Map()
    for (const entry of spec.flags?.split(' ') ?? []) {
      const [name, kind] = entry.split('=') as [string, string?]
      flags.set(
        name,
        kind === undefined ? null : {isJoined: kind.startsWith('?'), kind: kind.replace('?', '') || 'text'},
      )
    }
    parsedFlags.set(spec, flags)
  }
  return flags
}

/** A flag of this subcommand or of one above it. */
export function findFlag({chain}: Position, name: string): FlagValue | null | undefined {
  const owner = chain.findLast((spec) => flagsOf(spec).has(name))
  return owner && flagsOf(owner).get(name)
}

/** The kind of a positional argument. A kind after a repeated one describes the last argument. */
export function argumentKind(spec: Spec, index: number, count: number): string {
  const kinds = spec.args?.split(' ') ?? []
  const repeated = kinds.findIndex((kind) => kind.endsWith('...'))
  if (repeated < 0 || index < repeated) return kinds[index] ?? (kinds.at(-1) === 'stop' ? 'stop' : 'text')
  const isLast = index === count - 1 && index > repeated
  return (kinds.at(isLast ? -1 : repeated) ?? 'text').replace('...', '')
}
