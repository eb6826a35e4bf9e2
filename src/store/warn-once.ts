import type {Machine, Warn} from '../support/machine.js'
import {statOrNone} from '../support/read.js'
import {readCache, writeCache} from './cache.js'

/** Passes on a message about a file only once after each change of that file. */
export function warnOnce(file: string, message: string, machine: Machine, warn: Warn): void {
  const stats = statOrNone(file)
  const [name, stamp] = [`warned ${message}`, `${stats?.mtimeMs}:${stats?.size}`]
  if (readCache(machine, name, stamp) !== undefined) return
  writeCache(machine, name, stamp, '')
  warn(message)
}
