import {spawn} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {findResident, residentFolder, stopResident} from '../../dist/resident/folder.js'
import {BIN, Sandbox} from './sandbox.js'
import {closeTerminals, nodeStarts, startShell} from './terminal.js'

export const RESIDENT_SHELLS = ['bash', 'zsh', 'pwsh']

const used = new Set()

/** Closes the terminals, and ends every resident process that a test started. */
export function closeResidents() {
  closeTerminals()
  for (const sandbox of used) stopResident(sandbox.machine)
  used.clear()
}

/** Lets the shells wait out a busy machine, unless the test has set its own limit. */
export function prepareResident(sandbox) {
  sandbox.env.CORRECTOR_RESIDENT_WAIT ??= '30'
  used.add(sandbox)
  return sandbox
}

/** Starts the resident process as a shell does, and gives its pid. */
export function startResident(sandbox, script = BIN) {
  const {env, machine} = prepareResident(sandbox)
  if (!findResident(residentFolder(machine)))
    spawn(process.execPath, [script, '__resident', residentFolder(machine)], {env, stdio: 'ignore'})
  return waitForResident(sandbox)
}

export function waitForResident(sandbox, otherThan) {
  return poll(() => {
    const pid = findResident(residentFolder(sandbox.machine))?.pid
    return pid !== otherThan && pid
  }, 'a resident process')
}

/** A shell with `--resident`, whose resident process already runs. */
export async function startResidentShell(shell, {sandbox = new Sandbox().programs('git'), init, ...options} = {}) {
  const [pid, terminal] = await Promise.all([
    startResident(sandbox),
    startShell(shell, {...options, init: {...init, resident: true}, sandbox}),
  ])
  return Object.assign(terminal, {residentPid: pid})
}

/** The events that took the cold path. */
export function coldCalls(sandbox) {
  return nodeStarts(sandbox).filter(Boolean)
}

export function isRunning(pid) {
  const stat = path.join('/proc', String(pid), 'stat')
  try {
    return !/\) Z /.test(fs.readFileSync(stat, 'latin1'))
  } catch {
    return false
  }
}

/** Waits for something that no screen shows. */
export async function poll(read, what) {
  for (const deadline = Date.now() + 40_000; Date.now() < deadline; await setTimeout(20)) {
    const value = read()
    if (value) return value
  }
  throw new Error(`waited for ${what}`)
}
