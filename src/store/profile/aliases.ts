import type {Alias, ProfileFormat} from '../../shells/types.js'
import {describeError, UsageError, UserError} from '../../support/errors.js'
import type {Machine} from '../../support/machine.js'
import {HIDDEN_CHARACTERS, printable} from '../../support/text.js'
import {editProfileBlock, readProfileBlock} from './index.js'

const VALID_NAME = /^(?!\d+$|\.+$)[\p{L}\d_.][\p{L}\d_.+-]{0,63}$/u

export function isAliasName(name: string): boolean {
  return VALID_NAME.test(name)
}

/** Throws unless the shell can hold this alias without running or breaking anything as it starts. */
export function assertAlias({command, name}: Alias, format: ProfileFormat): void {
  if (!isAliasName(name)) {
    throw new UsageError(
      `"${printable(name)}" is not a valid alias name: use letters, digits and _ . + -, and do not start with - or +`,
    )
  }
  if (format.keywords.includes(name))
    throw new UsageError(`"${name}" is not a valid alias name: it is a keyword in ${format.name}`)
  if (!command.trim()) throw new UsageError('the command is empty')
  if (command.search(HIDDEN_CHARACTERS) >= 0)
    throw new UsageError('the command must be one line without control characters')
  const fault = format.checkAlias?.({command, name})
  if (fault) throw new UsageError(`${format.name} cannot hold this alias: ${fault}`)
}

export function listAliases(format: ProfileFormat, machine: Machine): Alias[] {
  return readProfileBlock(format.profile(machine), format, 'aliases').flatMap((line) => format.readAlias(line) ?? [])
}

/** Saves an alias in the profile, in place of one with its name. Returns the profile's path. */
export async function saveAlias(alias: Alias, format: ProfileFormat, machine: Machine): Promise<string> {
  assertAlias(alias, format)
  const file = format.profile(machine)
  const definition = format.defineAlias(alias)
  try {
    await editProfileBlock(file, format, 'aliases', (body) => {
      const index = body.findIndex((line) => defines(line, alias.name, format))
      return index < 0 ? [...body, definition] : body.with(index, definition)
    })
  } catch (error) {
    throw new UserError(`${describeError(error)}\nAdd this line by hand:\n  ${definition}`)
  }
  return file
}

/** Returns whether the alias was there. */
export function removeAlias(name: string, format: ProfileFormat, machine: Machine): Promise<boolean> {
  return editProfileBlock(format.profile(machine), format, 'aliases', (body) =>
    body.filter((line) => !defines(line, name, format)),
  )
}

function defines(line: string, name: string, format: ProfileFormat): boolean {
  const found = format.readAlias(line)?.name
  return format.ignoresCase ? found?.toLowerCase() === name.toLowerCase() : found === name
}
