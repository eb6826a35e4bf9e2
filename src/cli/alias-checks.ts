import type {Context} from '../context/types.js'
import {matchShell, shells} from '../shells/index.js'
import type {Alias, ProfileFormat, Shell} from '../shells/types.js'
import {assertAlias} from '../store/profile/aliases.js'
import {UsageError} from '../support/errors.js'
import {runProgram} from '../support/run-program.js'

/** The shell whose builtins stand for a format's. */
export function shellFor(format: ProfileFormat): Shell {
  return matchShell(format.name, Object.values(shells)) ?? shells.bash
}

/** Whether an alias of this name would hide a command. */
export function hidesCommand(name: string, format: ProfileFormat, {commands}: Context): boolean {
  const found = commands.describe(name)
  return format.commands
    ? format.commands.includes(name.toLowerCase()) || found?.kind === 'program'
    : found !== undefined
}

/** Throws unless the alias can be added to this shell's profile. */
export function checkNewAlias(alias: Alias, format: ProfileFormat, context: Context, isForced: boolean): void {
  assertAlias(alias, format)
  if (!isForced && hidesCommand(alias.name, format, context)) {
    throw new UsageError(`"${alias.name}" is already a command in ${format.name}; pass --force to hide it`)
  }
  const program = format.parseCheck && context.commands.locate(format.name)
  const env = {...context.env, _CORRECTOR_CODE: format.defineAlias(alias)}
  const verdict = program && runProgram(program, format.parseCheck ?? [], {env, timeout: 10_000}).output
  if (verdict?.trim() === 'false')
    throw new UsageError(`${format.name} cannot hold this alias: it does not parse "${alias.command}"`)
}
