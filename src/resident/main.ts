// The resident process. docs/resident.md describes how it and the shells talk.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {listOrNone} from '../support/read.js'
import {findResident, hasReader, isPrivate, killResident, TICK_MS} from './folder.js'
import {serve, SLOTS} from './server.js'
import {warmUp} from './warm-up.js'

/** After about so many, V8 has compiled the engine's loops to machine code. */
const OPTIMISING_ROUNDS = 20

const [folder = '', script = ''] = process.argv.slice(2)
if (isPrivate(folder) && (await isWanted())) {
  const own = path.join(folder, String(process.pid))
  fs.rmSync(own, {force: true, recursive: true})
  fs.mkdirSync(own, {mode: 0o700})
  process.chdir(own)
  // Node cannot make a named pipe, and bash cannot open a socket.
  execFileSync('mkfifo', ['-m', '600', 'bell', ...SLOTS], {env: {PATH: `/usr/bin:/bin:${process.env.PATH}`}})
  await warmUp(own, 1)
  process.title = 'corrector-resident'
  serve(folder, script)
  removeLeftovers()
  await warmUp(own, OPTIMISING_ROUNDS)
}

/** A shell starts us whenever it got no answer. A predecessor that was only busy stays; a stopped or stuck one goes. */
async function isWanted(): Promise<boolean> {
  const before = findResident(folder)
  if (!before) return true
  await setTimeout(2 * TICK_MS)
  const now = findResident(folder)
  if (now && now.lastSign !== before.lastSign) return false
  if (now) killResident(folder, now)
  return true
}

/** A killed process leaves its subfolder. A young one may belong to a process that is still starting. */
function removeLeftovers(): void {
  for (const name of listOrNone(folder).filter((each) => /^\d+$/.test(each))) {
    const other = path.join(folder, name)
    const isOld = Date.now() - (fs.statSync(other, {throwIfNoEntry: false})?.mtimeMs ?? 0) > 60_000
    if (isOld && !hasReader(path.join(other, 'bell'))) fs.rmSync(other, {force: true, recursive: true})
  }
}
