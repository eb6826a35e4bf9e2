import type {Context} from '../context/types.js'

/** The command that runs another as root here, unless that would not help. */
export function privilegeCommand({commands, isRoot, settings}: Context): string | undefined {
  return isRoot
    ? undefined
    : settings.privilege_command || ['sudo', 'doas', 'run0'].find((name) => commands.describe(name))
}
