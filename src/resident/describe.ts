import fs from 'node:fs'
import {type Machine, withTilde} from '../support/machine.js'
import {findResident, isPrivate, residentFolder, TICK_MS} from './folder.js'
import {hasCodeRules} from './handle.js'

/** What `doctor` says about the resident process. It has a remedy if something is amiss. */
export interface ResidentState {
  mend?: string
  message: string
}

/** Nothing for someone who has never used `--resident`. */
export function describeResident(machine: Machine): ResidentState | undefined {
  const folder = residentFolder(machine)
  const place = withTilde(folder, machine)
  if (!fs.existsSync(folder)) return undefined
  if (!isPrivate(folder))
    return {mend: `remove ${place}`, message: `no resident process can start: ${place} must be yours, with mode 700`}
  const resident = findResident(folder)
  if (!resident) return {message: 'no resident process runs; with --resident, the next correction starts one'}
  const name = `the resident process (pid ${resident.pid})`
  if (Date.now() - resident.lastSign > 3 * TICK_MS)
    return {mend: 'the next correction replaces it', message: `${name} is stopped or stuck`}
  if (hasCodeRules(machine))
    return {mend: 'write them in YAML', message: `${name} runs, but rules in JavaScript send every call the slow way`}
  return {message: `${name} runs, in ${place}`}
}
