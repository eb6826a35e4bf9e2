import {errorCode, UserError} from './errors.js'
import {loadBuiltin} from './lazy.js'
import {LIMITS} from './limits.js'

const SLOT = '__correctorTimedWork'
const PATTERN_TRIES = 5

class TimeLimitError extends UserError {}

/** Runs a user's synchronous work once, and stops it when it runs away. */
export function withTimeLimit<T>(work: () => T, timeout: number): T {
  const scope = globalThis as Record<string, unknown>
  scope[SLOT] = work
  try {
    return loadBuiltin('node:vm').runInThisContext(`${SLOT}()`, {timeout}) as T
  } catch (error) {
    if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new TimeLimitError(`took more than ${timeout} ms`)
    throw error
  } finally {
    delete scope[SLOT]
  }
}

/**
 * The same for users' regular expressions. A busy machine can stall a harmless one past the limit, so work that
 * got little of the processor is tried again. It must have no side effects.
 */
export function withPatternLimit<T>(work: () => T): T {
  const start = process.cpuUsage()
  for (let tries = 1; ; tries++) {
    try {
      return withTimeLimit(work, LIMITS.patternTime)
    } catch (error) {
      const {system, user} = process.cpuUsage(start)
      const wasStalled = error instanceof TimeLimitError && (system + user) / 1000 < LIMITS.patternTime / 2
      if (!wasStalled || tries === PATTERN_TRIES) throw error
    }
  }
}
