import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {packagePath} from '../support/package.js'
import {statOrNone} from '../support/read.js'
import {Exchange} from './exchange.js'
import {hasReader, isPrivate, readPid, TICK_MS} from './folder.js'
import {handle} from './handle.js'

/** How many shells can be asked at once. Each slot is a named pipe, which a shell claims by making `SLOT.request`. */
export const SLOTS = ['0', '1', '2', '3', '4', '5', '6', '7']

const IDLE_SECONDS = 30 * 60
/** A shell rings at once after it has claimed a slot, so an older claim is a dead shell's. */
const CLAIM_MS = 10_000
/** About how long a shell takes to read a reply. */
const READ_MS = 5

/** Answers the shells from the working folder, which holds the pipes, until there is a reason to end. */
export function serve(folder: string, script: string): void {
  const pidFile = path.join(folder, 'pid')
  const own = process.cwd()
  const idleMs = 1000 * (Number(process.env.CORRECTOR_RESIDENT_IDLE) || IDLE_SECONDS)
  const installed = describeFiles(script)
  const open = new Set<Exchange>()
  const finished = new Set<string>()
  let lastUse = Date.now()
  let isRetired = false

  const isCurrent = (): boolean =>
    !isRetired && isPrivate(folder) && readPid(folder) === process.pid && describeFiles(script) === installed
  /** Sends the shells elsewhere, and ends once the open questions are answered. */
  const retire = (): void => {
    isRetired = true
    if (readPid(folder) === process.pid) attempt(() => fs.rmSync(pidFile))
    if (open.size > 0) return
    attempt(() => fs.rmSync(own, {force: true, maxRetries: 3, recursive: true}))
    process.exit()
  }
  /** A slot is free again once its shell has let go of the pipe, so that no shell can read another's reply. */
  const freeSlots = (slots: Iterable<string>): void => {
    for (const slot of slots) {
      if ([...open].some((each) => each.slot === slot) || hasReader(slot)) continue
      for (const ending of ['ready', 'reply', 'request']) attempt(() => fs.unlinkSync(`${slot}.${ending}`))
      finished.delete(slot)
    }
  }
  const onRing = async (slot: string): Promise<void> => {
    const exchange = new Exchange(slot, open)
    const isServed = isCurrent() && (await handle(exchange))
    exchange.end(isServed)
    finished.add(slot)
    lastUse = Date.now()
    if (!isServed) retire()
    // The reply holds the user's line, so it does not stay for longer than the shell needs it.
    setTimeout(() => freeSlots(finished), READ_MS)
  }

  // Open for writing too, so that it does not end when the last shell closes it.
  const bell = fs.openSync('bell', fs.constants.O_RDWR | fs.constants.O_NONBLOCK)
  new net.Socket({fd: bell, writable: false}).setEncoding('latin1').on('data', (rings: string) => {
    for (const slot of rings) if (SLOTS.includes(slot)) void onRing(slot)
  })
  fs.writeFileSync('pid', `${process.pid}\n`)
  fs.renameSync('pid', pidFile)
  setInterval(() => {
    const now = Date.now()
    if (!isCurrent() || (open.size === 0 && now - lastUse > idleMs)) return retire()
    attempt(() => fs.utimesSync(pidFile, now / 1000, now / 1000))
    const isAbandoned = (slot: string): boolean => now - (statOrNone(`${slot}.request`)?.mtimeMs ?? now) > CLAIM_MS
    freeSlots([...finished, ...SLOTS.filter(isAbandoned)])
  }, TICK_MS)
}

/** A text that changes when corrector or Node is upgraded or removed. */
function describeFiles(script: string): string {
  const files = [script, packagePath('dist', 'stamp'), process.execPath].map(statOrNone)
  return files.map((stats) => `${stats?.ino}:${stats?.ctimeMs}`).join()
}
