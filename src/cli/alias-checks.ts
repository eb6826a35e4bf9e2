import type {Context} from '../context/types.js'
import {matchShell, shells} from '../shells/index.js'
import type {Alias, ProfileFormat, Shell} from '../shells/types.js'
import {assertAlias} from '../store/aliases.js'
import {UsageError} from '../support/errors.js'
import {runProgram} from '../support/run-program.js'
import {words} from '../support/text.js'

const CMD_BUILTINS = words(
  'assoc call cd chdir cls copy date del dir echo erase exit md mkdir move path pause popd pushd rd ren rmdir set start time title type ver',
)

/** The shell whose builtins stand for a format's. */
export function shellFor(format: ProfileFormat): Shell {
  return matchShell(format.name, Object.values(shells)) ?? shells.bash
}

/** Whether an alias of this name would hide a command. */
export function hidesCommand(name: string, format: ProfileFormat, {commands}: Context): boolean {
  const found = commands.describe(name)
  return format.name === 'cmd'
    ? CMD_BUILTINS.includes(name.toLowerCase()) || found?.kind === 'program'
    : found !== undefined
}

/** Throws unless the alias can be added to this shell's profile. */
export function checkNewAlias(alias: Alias, format: ProfileFormat, context: Context, isForced: boolean): void {
  assertAlias(alias, format)
  if (!isForced && hidesCommand(alias.name, format, context)) {
    throw new UsageError(`"${alias.name}" is already a command in ${format.name}; pass --force to hide it`)
  }
  // nushell checks an alias's options as it starts, and one that is wrong would cost the whole profile.
  const nu = format.name === 'nu' ? context.commands.locate('nu') : undefined
  const env = {...context.env, _CORRECTOR_CODE: format.defineAlias(alias)}
  const verdict =
    nu && runProgram(nu, ['--no-config-file', '-c', '$env._CORRECTOR_CODE | nu-check'], {env, timeout: 10_000}).output
  if (verdict?.trim() === 'false')
    throw new UsageError(`nu cannot hold this alias: it does not parse "${alias.command}"`)
}
