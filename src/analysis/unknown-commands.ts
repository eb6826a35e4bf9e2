import {isPath} from '../context/path-syntax.js'
import type {Context} from '../context/types.js'
import {type Invocation, programName} from '../line/invocation.js'
import {PROVIDERS, PROVIDING_ARGUMENTS} from '../line/providers.js'
import type {ParsedLine} from '../line/types.js'
import {PRIVILEGE_WRAPPERS} from '../line/wrappers.js'
import {findProgramFile} from './program-files.js'

/** Where root's programs are, which need not be on the user's PATH. */
export const ROOT_FOLDERS = ['/usr/local/sbin', '/usr/sbin', '/sbin']

const PROBE =
  /(?:\b(?:command|type|which|whence|where|hash|Get-Command|gcm)(?: +-[\w-]+)* +|\bcommands\[|-X +)['"]?([\w.+-]+)/gi

/** Whether the shell would fail to find this command's program. */
export function isUnknown({command, head, wrappers}: Invocation, parsed: ParsedLine, context: Context): boolean {
  const name = head.value
  // A job, a history reference, or zsh's `=name`.
  if (!head.isLiteral || !name || /^[%!=^]/.test(name) || parsed.definitions.includes(name)) return false
  if (command.words.concat(command.assignments).some((word) => word.start < head.start && word.raw.startsWith('PATH=')))
    return false
  if (context.live?.known.includes(name)) return false
  if (context.commands.describe(name)) return false
  // `cd../..` resolves to the working folder, though no folder is named `cd..`.
  if (/^\w+\.\.\/\.\./.test(name)) return true
  if (isPath(name, context) || name.includes('~')) return !context.files.kind(name) && !findProgramFile(name, context)
  const isRoots = wrappers.some((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper))
  return !(isRoots && ROOT_FOLDERS.some((folder) => context.files.kind(`${folder}/${name}`)))
}

/** Whether the line first asks if this command is there, as in `command -v bat && bat`. */
export function isProbed({head}: Invocation, {text}: ParsedLine): boolean {
  return [...text.slice(0, head.start).matchAll(PROBE)].some(([, name]) => name === head.value)
}

/** Whether an earlier part of a line that has not run yet may bring this command into being. */
export function mayBeProvided(invocation: Invocation, all: Invocation[], parsed: ParsedLine): boolean {
  const {start, value} = invocation.head
  if (start === 0) return false
  if (isProbed(invocation, parsed)) return true
  if (/\bPATH(?:\+?=| )|\bpath\+?=|\$env[:.]path\b/i.test(parsed.text.slice(0, start))) return true
  return all.some(({args, command, head, program}) => {
    if (command.end > start) return false
    // A program in the working folder may be built by any earlier command.
    if (/[/\\]/.test(value) || PROVIDERS.includes(head.value)) return true
    const prints = program === 'echo' || program === 'printf'
    return !prints && args.some((arg) => PROVIDING_ARGUMENTS.includes(arg.value) || programName(arg.value) === value)
  })
}
