const STAND_IN = 'not-set-by-the-user'

/**
 * oclif reads SHELL each of the three times that it loads its settings. Without it, it asks the list of users, which
 * fails for one who is not on it, as in a container; on Windows it starts PowerShell. Nothing here uses its answer.
 */
export function lendShellVariable(): void {
  process.env.SHELL ??= STAND_IN
}

/** Comes before a command runs, so that neither it nor its children see the stand-in. */
export function takeShellVariableBack(): void {
  if (process.env.SHELL === STAND_IN) delete process.env.SHELL
}
