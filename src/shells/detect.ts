import fs from 'node:fs'
import {attempt, UsageError} from '../support/errors.js'
import type {Machine} from '../support/machine.js'
import {runProgram} from '../support/run-program.js'
import {matchShell, shells} from './index.js'
import {findCallingEdition} from './pwsh-editions.js'
import type {ProfileFormat, Shell} from './types.js'

/** npm, npx and sudo each put a process or two between the shell and us. */
const MOST_ANCESTORS = 6

export interface ProcessInfo {
  name: string
  parent: number
}

/** The calling shell: the nearest ancestor that is one, else `$SHELL`. */
export function detectShell(machine: Machine): Shell {
  return detectAmong(Object.values(shells), machine)
}

export function detectAmong<T extends ProfileFormat>(
  known: T[],
  machine: Machine,
  readProcess: (pid: number, machine: Machine) => ProcessInfo | undefined = describeProcess,
): T {
  let pid = process.ppid
  for (let step = 0; step < MOST_ANCESTORS && pid > 1; step++) {
    const ancestor = readProcess(pid, machine)
    if (!ancestor) break
    const shell = matchShell(ancestor.name, known)
    if (shell) return shell
    pid = ancestor.parent
  }
  const shell = matchShell(machine.platform === 'win32' ? guessOnWindows(machine) : (machine.env.SHELL ?? ''), known)
  if (!shell)
    throw new UsageError(
      `cannot tell which shell this is; pass --shell with one of ${known.map(({name}) => name).join(', ')}`,
    )
  return shell
}

/** SHELL is inherited by whatever Git Bash or an editor starts, so it counts only where Git Bash itself has called. */
function guessOnWindows(machine: Machine): string {
  const {_: started, MSYSTEM, SHELL = 'bash'} = machine.env
  // bash puts the program that it starts into `_`. If that is not us, it is the PowerShell between, or its parent.
  const isStartedByBash =
    started === undefined || /(?:^|[/\\])(?:corrector|env|node|npm|npx|winpty)(?:\.exe)?$/i.test(started)
  return MSYSTEM && (isStartedByBash || !findCallingEdition(machine)) ? SHELL : 'pwsh'
}

function describeProcess(pid: number, {env, platform}: Machine): ProcessInfo | undefined {
  // On Windows npm's launcher is a cmd.exe whatever the caller is, so the parent says nothing.
  if (platform === 'win32') return undefined
  if (platform !== 'linux') {
    const {output} = runProgram('/bin/ps', ['-o', 'ppid=,comm=', '-p', String(pid)], {env, timeout: 1000})
    const [, parent, name] = /^\s*(\d+)\s+(.+)/.exec(output) ?? []
    return name ? {name, parent: Number(parent)} : undefined
  }
  const read = (file: string): string => attempt(() => fs.readFileSync(`/proc/${pid}/${file}`, 'utf8')) ?? ''
  const [, name, parent] = /\((.*)\) \S (\d+)/s.exec(read('stat')) ?? []
  // Installed as a .NET tool, PowerShell runs as `dotnet pwsh.dll`.
  const isPwsh = name === 'dotnet' && read('cmdline').includes('pwsh.dll')
  return name ? {name: isPwsh ? 'pwsh' : name, parent: Number(parent)} : undefined
}
