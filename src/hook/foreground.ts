import fs from 'node:fs'
import path from 'node:path'
import {lock} from '../store/write.js'
import {attempt} from '../support/errors.js'
import {cacheFolder, type Machine} from '../support/machine.js'
import {runProgram} from '../support/run-program.js'
import type {Session} from './session.js'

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
export function isInForeground(machine: Machine): boolean {
  const groups = readGroups(process.pid, machine)
  return !groups || groups.own === groups.foreground
}

/** Two typos in one pipeline reach the not-found hook at once; they ask one after the other. */
export async function takeTurn<T>(session: Session, work: () => Promise<T>): Promise<T> {
  const folder = cacheFolder(session.context)
  const name = path.join(folder, `question-${readGroups(process.pid, session.context)?.own}`)
  attempt(() => fs.mkdirSync(folder, {mode: 0o700, recursive: true}))
  const release = await lock(name, Infinity).catch(() => undefined)
  try {
    return await work()
  } finally {
    session.close()
    await release?.().catch(() => {})
  }
}
