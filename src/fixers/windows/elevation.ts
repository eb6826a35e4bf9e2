import type {Fix} from '../../analysis/types.js'
import type {Context} from '../../context/types.js'
import {applyEdits} from '../../line/edit.js'
import {argumentValues, type Invocation} from '../../line/invocation.js'
import {PRIORITY} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import type {Scene} from '../types.js'

/** Errors that name the cause. */
const WANTS_ADMINISTRATOR =
  /requires? elevation|elevated (?:command|permissions|privileges|prompt|shell|user rights|process)|(?:as|be) an? administrator|run as admin|administrat(?:or|ive) (?:privileges?|rights|permissions?|access)|registry access is not allowed|cannot open \S+ service|system error 5\b|privilege is not held/i
/** Windows says this of locked and read-only files too, so it counts only for the system's own places. */
const DENIED = /access (?:is |to .* is )?denied|permission ?denied|\beperm\b|0x80070005/i
const SYSTEM_PLACE =
  /\b[a-z]:[/\\](?:windows|program ?(?:files|data))\b|\$\{?env:(?:windir|systemroot|program(?:files|data))|\bhklm\b|hkey_local_machine/i
const ADVICE = 'open a terminal with "Run as administrator", and run it there'
/** Windows' status for "the requested operation requires elevation". */
const ELEVATION_REQUIRED = 740

/** Commands that work only for an administrator, with the arguments that make it so. */
const ADMINISTRATOR_ONLY = [
  /^(?:bcdedit|chkdsk|diskpart|dism|iisreset|sfc)(?: |$)/i,
  /^(?:net (?:start|stop) \S|sc (?:config|create|delete|start|stop) |choco (?:install|uninstall|upgrade) )/i,
  /^netsh .*\b(?:add|delete|reset|set)\b/i,
  /^(?:new|remove|restart|set|start|stop)-service /i,
  /^(?:enable|disable)-WindowsOptionalFeature |^(?:new|remove|set)-NetFirewallRule /i,
]

/** Windows' `sudo` or gsudo in front of what was refused; without either, advice. */
export function findElevationFixes(scene: Scene): Fix[] {
  const {advise, context, exitCode, line, output = '', suspects} = scene
  const invocations = suspects.map(({invocation}) => invocation)
  const sudo = context.settings.privilege_command || ['sudo', 'gsudo'].find((name) => context.commands.describe(name))
  if (/(?:^|[\s;|&])g?sudo(?:\.exe)?\s/i.test(line)) {
    if (!sudo) advise?.(`neither sudo nor gsudo is on PATH: ${ADVICE}`)
    return []
  }
  const listed = invocations.find(isAdministratorOnly)
  const isKnown =
    exitCode === ELEVATION_REQUIRED ||
    WANTS_ADMINISTRATOR.test(output) ||
    (DENIED.test(output) && (listed !== undefined || SYSTEM_PLACE.test(`${line}\n${output}`)))
  // Without the error, such a command's failure is only likely to have this cause.
  if (!isKnown && !(listed && output === '' && exitCode !== 127)) return []
  const blamed = listed ?? (invocations.length === 1 ? invocations[0] : undefined)
  const command = sudo && elevate(blamed, sudo, scene)
  const reason = isKnown ? 'it needs administrator rights' : 'it may need administrator rights'
  if (!command) {
    advise?.(`${reason}: ${ADVICE}`)
    return []
  }
  const priority = isKnown ? PRIORITY.rootProved : PRIORITY.rootIndicated
  return [{command, isGuess: !isKnown, priority, reason, rule: 'privilege'}]
}

function isAdministratorOnly(invocation: Invocation): boolean {
  const text = [invocation.program.replace(/\.exe$/i, ''), ...argumentValues(invocation)].join(' ')
  return ADMINISTRATOR_ONLY.some((pattern) => pattern.test(text))
}

function elevate(blamed: Invocation | undefined, sudo: string, {context, line, parsed}: Scene): string | undefined {
  const isProgram = blamed && (context.commands.describe(blamed.program)?.kind ?? 'program') === 'program'
  // The shell opens a redirection's file itself, and `sudo` would be handed a `&` or a script that it cannot start.
  if (
    isProgram &&
    blamed.command.redirects.length === 0 &&
    !/^&|\.ps1$/i.test(line.slice(blamed.command.start, blamed.head.end))
  )
    return applyEdits(line, [{end: blamed.command.start, start: blamed.command.start, text: `${sudo} `}])
  const names = parsed.commands.map(({words: [head]}) => head?.value ?? '')
  // The rest needs a PowerShell, which runs the whole line again, without this session's variables and functions.
  const isPortable =
    !/\$(?!env:|true\b|false\b|null\b|_)|[;#\n]|&&|\|\|/i.test(line) &&
    !names.some((name) => isSessionBound(name, context))
  if (!shells[context.shell].hasCmdlets || !isPortable) return undefined
  const host = sudo === 'gsudo' ? '' : context.isWindowsPowerShell ? 'powershell ' : 'pwsh '
  return `${sudo} ${host}{ ${line.trim()} }`
}

function isSessionBound(name: string, {commands}: Context): boolean {
  const isOwnFunction = commands.describe(name)?.kind === 'function' && !/^mkdir$|-/i.test(name)
  return isOwnFunction || /^(?:set|push)-location$|^(?:cd|pushd)$/i.test(commands.aliasOf(name) ?? name)
}
