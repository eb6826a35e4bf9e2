import {WINDOWS_ALIASES} from '../shells/pwsh.js'
import type {Shell} from '../shells/types.js'
import {memoize} from '../support/lazy.js'
import type {Machine} from '../support/machine.js'
import {readSearchPath} from './path.js'
import type {CommandInfo, CommandKind, Commands, LiveShell} from './types.js'

/** In the order in which shells look names up. */
const KINDS: CommandKind[] = ['abbreviation', 'alias', 'keyword', 'function', 'cmdlet', 'builtin']

export function readCommands(shell: Shell, machine: Machine, skipped: string[], live?: LiveShell): Commands {
  const searchPath = readSearchPath(machine, skipped)
  const standard = [
    ...shell.builtins,
    ...(shell.name === 'pwsh' && machine.platform === 'win32' ? WINDOWS_ALIASES : []),
  ]
  const names = {builtin: standard.join('\n'), keyword: shell.keywords.join('\n'), ...live?.names}
  const fold = (text: string): string => (shell.ignoresCase ? text.toLowerCase() : text)
  const lists = KINDS.map((kind): [CommandKind, string] => [kind, `\n${fold(names[kind] ?? '')}\n`])
  const describe = memoize((name): CommandInfo | undefined => {
    const kind = name ? lists.find(([, list]) => list.includes(`\n${fold(name)}\n`))?.[0] : undefined
    if (kind) return {expansion: live?.expansions.get(fold(name)), kind}
    if (searchPath.has(name)) return {kind: 'program'}
    // PowerShell runs `date` as `Get-Date`, and `build` as `build.ps1`.
    if (shell.name !== 'pwsh' || /[-.]/.test(name)) return undefined
    return describe(`Get-${name}`) ?? describe(`${name}.ps1`)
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
