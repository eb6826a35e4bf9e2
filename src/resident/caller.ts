import fs from 'node:fs'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {runProgram} from '../support/run-program.js'
import type {ResidentRequest} from './request.js'

/** The process that waits for our reply. */
export interface Caller {
  isInForeground: () => boolean
  /** The path of its terminal. */
  terminal: string
}

const ownView = lazy(() => describeView('self'))

/** Nothing where we cannot stand in for a child of the caller: it has no terminal that we may use, or other rights. */
export function findCaller({pid, stat}: Pick<ResidentRequest, 'pid' | 'stat'>): Caller | undefined {
  const caller = stat ? readFromProc(pid, stat) : askPs(pid)
  const mayUse = (file: string): boolean | undefined =>
    attempt(() => fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK) === undefined)
  return caller && mayUse(caller.terminal) ? caller : undefined
}

function readFromProc(pid: number, claimed: string): Caller | undefined {
  const read = (): Stat => parseStat(attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '')
  const {device, isInForeground, start} = read()
  // A container can share our folder, but its process numbers and its files are not ours.
  if (!isInForeground || start !== parseStat(claimed).start || describeView(pid) !== ownView()) return undefined
  const minor = (device & 0xff) | ((device >> 12) & 0xfff00)
  const terminal = [`/dev/pts/${minor}`, `/dev/tty${minor}`].find(
    (file) => fs.statSync(file, {throwIfNoEntry: false})?.rdev === device,
  )
  return terminal === undefined ? undefined : {isInForeground: () => read().isInForeground, terminal}
}

interface Stat {
  device: number
  isInForeground: boolean
  start: number
}

function parseStat(text: string): Stat {
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ')
  const [, , group, , device, foreground] = fields
  return {device: Number(device), isInForeground: Number(group) === Number(foreground), start: Number(fields[19])}
}

/** The files that a process sees, and as whom. */
function describeView(pid: 'self' | number): string | undefined {
  return attempt(() => {
    const rights = fs.readFileSync(`/proc/${pid}/status`, 'latin1').match(/^(?:Uid|Gid|Groups):.*/gm)
    return [rights, fs.readlinkSync(`/proc/${pid}/ns/mnt`), fs.readlinkSync(`/proc/${pid}/root`)].join()
  })
}

function askPs(pid: number): Caller | undefined {
  const args = ['-o', 'pgid=', '-o', 'tpgid=', '-o', 'tty=', '-p', String(pid)]
  const [group, foreground, name] = runProgram('/bin/ps', args, {env: {}, timeout: 300}).output.trim().split(/\s+/)
  return name && group === foreground ? {isInForeground: () => true, terminal: `/dev/${name}`} : undefined
}
