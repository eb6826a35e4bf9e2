import type {ShellName} from '../line/types.js'
import {describeUnknown} from '../scoring/resolve.js'
import {UsageError} from '../support/errors.js'
import {bash} from './bash.js'
import {cmd} from './cmd.js'
import {fish} from './fish.js'
import {ksh} from './ksh.js'
import {nu} from './nu.js'
import {pwsh} from './pwsh.js'
import {tcsh} from './tcsh.js'
import type {ProfileFormat, Shell} from './types.js'
import {zsh} from './zsh.js'

export const shells: Record<ShellName, Shell> = {bash, zsh, fish, nu, tcsh, pwsh}

/** Everything that can hold aliases. */
export const profileFormats: ProfileFormat[] = [...Object.values(shells), ksh, cmd]

export function findShell(name: string): Shell {
  return findNamed(name, Object.values(shells))
}

export function findProfileFormat(name: string): ProfileFormat {
  return findNamed(name, profileFormats)
}

/** The shell that a name or a program's path means, if any. */
export function matchShell<T extends ProfileFormat>(program: string, known: T[]): T | undefined {
  const name = program
    .toLowerCase()
    .replace(/^.*[/\\]|^-/, '')
    .replace(/\.exe$/, '')
  return known.find((shell) => shell.name === name || shell.otherNames.includes(name))
}

function findNamed<T extends ProfileFormat>(name: string, known: T[]): T {
  const shell = matchShell(name, known)
  if (shell) return shell
  const names = known.map((each) => each.name)
  throw new UsageError(`${describeUnknown('shell', name, names)} Choose from ${names.join(', ')}.`)
}
