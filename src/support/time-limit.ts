import {errorCode, UserError} from './errors.js'
import {loadBuiltin} from './lazy.js'
import {LIMITS} from './limits.js'

const SLOT = '__correctorTimedWork'

/** Runs synchronous work that holds users' regular expressions, and stops it when it runs away. */
export function withTimeLimit<T>(work: () => T, timeout: number = LIMITS.patternTime): T {
  const scope = globalThis as Record<string, unknown>
  scope[SLOT] = work
  try {
    return loadBuiltin('node:vm').runInThisContext(`${SLOT}()`, {timeout}) as T
  } catch (error) {
    if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new UserError(`took more than ${timeout} ms`)
    throw error
  } finally {
    delete scope[SLOT]
  }
}
