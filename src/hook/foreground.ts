import fs from 'node:fs'
import path from 'node:path'
import {attempt, errorCode} from '../support/errors.js'
import {cacheFolder, type Machine} from '../support/machine.js'
import {runProgram} from '../support/run-program.js'
import type {Session} from './session.js'

const RETRY_MS = 20

/** A process's group, and the group that has its terminal. */
export function readGroups(pid: number, {env, platform}: Machine): undefined | {foreground: number; own: number} {
  const stat = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
  const ask = (): string =>
    runProgram('/bin/ps', ['-o', 'pgid=,tpgid=', '-p', String(pid)], {env, timeout: 1000}).output
  const [, own, foreground] =
    (stat
      ? /.*\) \S+ \d+ (\d+) \d+ \S+ (-?\d+)/s.exec(stat)
      : platform === 'win32'
        ? null
        : /(\d+)\s+(-?\d+)/.exec(ask())) ?? []
  return own ? {foreground: Number(foreground), own: Number(own)} : undefined
}

/** A background job must not ask: reading the terminal would stop it. */
export function isInForeground({context, host}: Session): boolean {
  const groups = readGroups(host.pid, context)
  return !groups || groups.own === groups.foreground
}

/** Two typos in one pipeline reach the not-found hook at once; they ask one after the other. */
export async function takeTurn<T>(session: Session, work: () => Promise<T>): Promise<T> {
  const {context, host} = session
  // The resident process queues the calls of a terminal itself.
  if (host.isResident) return work()
  const turn = path.join(cacheFolder(context), `question-${readGroups(host.pid, context)?.own}`)
  attempt(() => fs.mkdirSync(path.dirname(turn), {mode: 0o700, recursive: true}))
  while (isTaken(turn)) await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
  try {
    return await work()
  } finally {
    session.close()
    attempt(() => fs.unlinkSync(turn))
  }
}

/** The lock is a link to its holder's process id, made in one step. The locking library takes too long to load. */
function isTaken(turn: string): boolean {
  try {
    fs.symlinkSync(String(process.pid), turn)
    return false
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') return false
    const holder = Number(attempt(() => fs.readlinkSync(turn)))
    if (holder !== process.pid && attempt(() => process.kill(holder, 0))) return true
    // Its holder was killed, or has let go this moment.
    return attempt(() => fs.rmSync(turn, {force: true}) ?? true) ?? false
  }
}
