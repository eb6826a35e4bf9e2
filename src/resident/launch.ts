import {spawn} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {listOrNone} from '../support/read.js'

/** The server needs no more of the first shell's environment, and should not keep its secrets. */
const KEPT_VARIABLES = /^(?:CORRECTOR_RESIDENT_IDLE|HOME|LANG|LC_\w+|PATH|TMPDIR)$/
const NODE_FLAGS = [
  // A small young generation keeps the memory low, and costs a request no measurable time.
  '--max-semi-space-size=2',
  // V8 would drop the compiled code while the process is idle, which is most of the time.
  '--no-flush-bytecode',
]

/** Starts the server, free of the shell's terminal, folder and descriptors. `script` is bin/run.js as the shell names it. */
export function launch(folder: string, script: string): void {
  // The first shell's mask would hold for the files of all the others.
  process.umask(0o077)
  fs.mkdirSync(folder, {mode: 0o700, recursive: true})
  // An inherited pipe would keep the user's pipeline from ending, so /dev/null takes the place of each descriptor.
  const inherited = new Set(listOrNone('/dev/fd').map(Number))
  const nothing = fs.openSync('/dev/null', 'r+')
  const stdio = Array.from({length: Math.max(2, ...inherited) + 1}, (_, at) => (inherited.has(at) ? nothing : 'ignore'))
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => KEPT_VARIABLES.test(name)))
  const args = [...NODE_FLAGS, path.join(import.meta.dirname, 'main.js'), folder, script]
  spawn(process.execPath, args, {cwd: '/', detached: true, env, stdio}).unref()
}
