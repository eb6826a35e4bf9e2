import path from 'node:path'
import {dialects} from '../line/dialects.js'
import type {ShellName} from '../line/types.js'
import {shells} from '../shells/index.js'
import {homeFolder, type Machine, readVariable} from '../support/machine.js'

/** How a path is written depends on both the platform and the shell. */
export type PathReader = Machine & {shell?: ShellName}

/** One name of a path, and the separator that was typed after it. */
export interface PathStep {
  joint: string
  name: string
}

/** `~`, `$HOME`, `${HOME}`, `$env:X` or `${env:X}`, as a whole first segment. */
const VARIABLE_START = /^(?:~|\$(?:env:)?(\w+)|\$\{(?:env:)?([\w()]+)\})(?=[/\\]|$)/i
/** `\\server\share\` or `C:`. Nothing can list the servers or the drives, so these stay as typed. */
const WINDOWS_ROOT = /^(?:[/\\]{2}[^/\\]+[/\\][^/\\]+[/\\]?|[A-Za-z]:[/\\]?)/
const MSYS_DRIVE = /^(?:\/cygdrive)?\/([A-Za-z])(?:\/|$)/

/** Whether a command word names a file, so that the shell does not look on PATH. */
export function isPath(word: string, reader: PathReader): boolean {
  return word.includes('/') || (readsBackslash(reader) && (word.includes('\\') || /^[A-Za-z]:/.test(word)))
}

/** A path as its names, and the start that cannot be corrected. Joined again, they are the typed text. */
export function splitPath(typed: string, reader: PathReader): {root: string; steps: PathStep[]} {
  const root = (reader.platform === 'win32' && WINDOWS_ROOT.exec(typed)?.[0]) || ''
  const parts = typed.slice(root.length).split(readsBackslash(reader) ? /([/\\])/ : /(\/)/)
  return {root, steps: parts.flatMap((name, at) => (at % 2 ? [] : {joint: parts[at + 1] ?? '', name}))}
}

/** A path without the variable that it starts with. */
export function dropVariableStart(typed: string): string {
  const rest = typed.replace(VARIABLE_START, '')
  return rest === '' ? typed : rest
}

/** What makes a name in the working folder a command. */
export function herePrefix(reader: PathReader): string {
  return reader.platform === 'win32' && !isMsys(reader) ? '.\\' : './'
}

/** The endings that the shell adds to a command's path by itself, in lower case. */
export function impliedEndings(reader: PathReader): string[] {
  const scripts = reader.shell && shells[reader.shell].hasCmdlets ? ['.ps1'] : []
  if (reader.platform !== 'win32') return scripts
  return isMsys(reader) ? ['.exe'] : [...scripts, ...programEndings(reader)]
}

/** The endings that make a file a program on Windows, in lower case. */
export function programEndings(machine: Machine): string[] {
  return (readVariable('PATHEXT', machine) ?? '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';').filter(Boolean)
}

/** The absolute path that the shell would hand to the system. */
export function resolvePath(typed: string, reader: PathReader): string {
  const expanded = typed.replace(VARIABLE_START, (start, bare?: string, braced?: string) =>
    expandStart(start, bare ?? braced, reader),
  )
  const native = isMsys(reader) && path.sep === '\\' ? fromMsys(expanded, reader) : expanded
  return path.resolve(reader.cwd, readsBackslash(reader) ? native.replaceAll('\\', path.sep) : native)
}

/** On Windows a Unix shell is Git Bash or its kin, which has Unix paths of its own. */
export function isMsys({platform, shell}: PathReader): boolean {
  return platform === 'win32' && shell !== undefined && dialects[shell].escape === '\\'
}

/** `/c/Users` as `C:\Users`; nothing for any other path. */
export function fromMsysDrive(typed: string): string | undefined {
  const [start, drive] = MSYS_DRIVE.exec(typed) ?? []
  return start && drive ? `${drive.toUpperCase()}:\\${typed.slice(start.length).replaceAll('/', '\\')}` : undefined
}

/** PowerShell reads `\` as a separator on every platform. */
function readsBackslash({platform, shell}: PathReader): boolean {
  return platform === 'win32' || (shell !== undefined && shells[shell].hasCmdlets === true)
}

function expandStart(typed: string, name: string | undefined, reader: PathReader): string {
  const home = (): string => (isMsys(reader) && reader.env.HOME) || homeFolder(reader)
  if (name === undefined) return home()
  // In PowerShell a bare `$X` is not the environment's, and Windows has no HOME or PWD there.
  const isOwn = reader.shell !== undefined && shells[reader.shell].hasCmdlets && !/env:/i.test(typed)
  if (isOwn) return /^home$/i.test(name) ? home() : /^pwd$/i.test(name) ? reader.cwd : typed
  return readVariable(name, reader) ?? typed
}

/** Git Bash's `/` is the folder that it is installed in, which its own `usr\bin` on PATH gives away. */
function fromMsys(typed: string, reader: PathReader): string {
  if (!/^\/(?!\/)/.test(typed)) return typed
  const root = /(?:^|;)([^;]+)\\usr\\bin(?:;|$)/i.exec(readVariable('PATH', reader) ?? '')?.[1] ?? ''
  const temporary = readVariable('TEMP', reader)
  if (temporary && /^\/tmp(?:\/|$)/.test(typed)) return temporary + typed.slice('/tmp'.length)
  return fromMsysDrive(typed) ?? root + typed.replace(/^(?=\/bin(?:\/|$))/, '/usr')
}
