import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {absoluteOrNone, homeFolder, type Machine} from '../support/machine.js'
import {readTextOrNone, statOrNone} from '../support/read.js'

/** The resident process that the shells are sent to. */
export interface Resident {
  /** When it last showed that it runs, in milliseconds since 1970. */
  lastSign: number
  pid: number
}

/** A process renews its sign of life, and checks whether it should end, this often. */
export const TICK_MS = 1000

/**
 * Where shells and the resident process meet; shell-scripts/resident-1.* work it out the same way.
 * The file `pid` names the current process, and a subfolder of that name holds its pipes.
 */
export function residentFolder(machine: Machine): string {
  const {XDG_CACHE_HOME, XDG_RUNTIME_DIR} = machine.env
  const top = absoluteOrNone(XDG_RUNTIME_DIR || XDG_CACHE_HOME) ?? path.join(homeFolder(machine), '.cache')
  return path.join(top, 'corrector', 'resident-1')
}

/** Whether this is a real folder that is ours, and closed to everyone else. */
export function isPrivate(folder: string): boolean {
  const stats = attempt(() => fs.lstatSync(folder))
  return Boolean(stats?.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o777) === 0o700)
}

export function readPid(folder: string): number | undefined {
  return Number(/^\d+$/.exec(readTextOrNone(path.join(folder, 'pid'))?.trim() ?? '')?.[0]) || undefined
}

/** The current process, if it exists; it may be stopped or stuck. */
export function findResident(folder: string): Resident | undefined {
  const pid = isPrivate(folder) ? readPid(folder) : undefined
  if (pid === undefined || !hasReader(path.join(folder, String(pid), 'bell'))) return undefined
  return {lastSign: statOrNone(path.join(folder, 'pid'))?.mtimeMs ?? 0, pid}
}

/** Ends the resident process, even a stopped one, and removes its files. Tells whether there was one. */
export function stopResident(machine: Machine): boolean {
  const folder = residentFolder(machine)
  if (!isPrivate(folder)) return false
  const resident = findResident(folder)
  if (resident) killResident(folder, resident)
  fs.rmSync(folder, {force: true, maxRetries: 3, recursive: true})
  return resident !== undefined
}

export function killResident(folder: string, {pid}: Resident): void {
  // In a container that shares the folder, the number belongs to some other process.
  const own = attempt(() => fs.realpathSync(path.join(folder, String(pid))))
  if (fs.existsSync('/proc/self') && attempt(() => fs.readlinkSync(`/proc/${pid}/cwd`)) !== own) return
  attempt(() => process.kill(pid, 'SIGKILL'))
}

/** Opens a named pipe for writing; nothing if nobody reads it. It never waits. */
export function openToWrite(pipe: string): number | undefined {
  return attempt(() => fs.openSync(pipe, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK))
}

export function hasReader(pipe: string): boolean {
  const descriptor = openToWrite(pipe)
  if (descriptor !== undefined) fs.closeSync(descriptor)
  return descriptor !== undefined
}
