/** A fault in what the user gave or has. Its message is complete, so no stack is printed. */
export class UserError extends Error {}

/** The input was refused before any work: status 2. */
export class UsageError extends UserError {}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** The result of `read`, or nothing when it throws. For look-ups whose failure only means "unknown". */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
