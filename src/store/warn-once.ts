import type {Machine, Warn} from '../support/machine.js'
import {statOrNone} from '../support/read.js'
import {readCache, writeCache} from './cache.js'

/** Passes on a message about a file only once after each change of that file. */
export function warnOnce(file: string, message: string, machine: Machine, warn: Warn): void {
  const stamp = stampOf(file)
  if (readCache(machine, `warned ${message}`, stamp) !== undefined) return
  writeCache(machine, `warned ${message}`, stamp, '')
  warn(message)
}

/** The same for a fault that only use can show. It is kept for `recallWarning`, as reading the file will not find it. */
export function warnAndKeep(file: string, topic: string, message: string, machine: Machine, warn: Warn): void {
  if (recallWarning(file, topic, machine) !== undefined) return
  writeCache(machine, `broke ${file} ${topic}`, stampOf(file), message)
  warn(message)
}

/** What was kept on this topic since the file last changed. */
export function recallWarning(file: string, topic: string, machine: Machine): string | undefined {
  return readCache(machine, `broke ${file} ${topic}`, stampOf(file))
}

function stampOf(file: string): string {
  const stats = statOrNone(file)
  return `${stats?.mtimeMs}:${stats?.size}`
}
