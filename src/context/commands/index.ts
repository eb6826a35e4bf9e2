import type {Shell} from '../../shells/types.js'
import {memoize} from '../../support/lazy.js'
import type {Machine} from '../../support/machine.js'
import type {CommandInfo, CommandKind, Commands, LiveShell} from '../types.js'
import {readSearchPath} from './path.js'

/** In the order in which shells look names up. */
const KINDS: CommandKind[] = ['abbreviation', 'alias', 'keyword', 'function', 'cmdlet', 'builtin']

export function readCommands(shell: Shell, machine: Machine, skipped: string[], live?: LiveShell): Commands {
  const searchPath = readSearchPath(machine, skipped)
  const standard = [...shell.builtins, ...(machine.platform === 'win32' ? (shell.windowsBuiltins ?? []) : [])]
  const names = {builtin: standard.join('\n'), keyword: shell.keywords.join('\n'), ...live?.names}
  const fold = (text: string): string => (shell.ignoresCase ? text.toLowerCase() : text)
  const lists = KINDS.map((kind): [CommandKind, string] => [kind, `\n${fold(names[kind] ?? '')}\n`])
  const describe: Commands['describe'] = memoize((name): CommandInfo | undefined => {
    const kind = name ? lists.find(([, list]) => list.includes(`\n${fold(name)}\n`))?.[0] : undefined
    if (kind) return {expansion: live?.expansions.get(fold(name)), kind}
    if (searchPath.has(name)) return {kind: 'program'}
    return shell.impliedNames?.(name).map(describe).find(Boolean)
  })
  return {
    aliasOf: (name) => live?.expansions.get(fold(name)),
    describe,
    findLinkTo: searchPath.findLinkTo,
    locate: searchPath.locate,
    matching: (pattern) => [
      ...new Set([...Object.values(names), ...searchPath.listings()].flatMap((text) => text.match(pattern) ?? [])),
    ],
  }
}
