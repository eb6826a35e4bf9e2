import {isMsys, type PathReader} from '../../context/path-syntax.js'
import {QUIET_SHARE_OF_START} from '../../scoring/weights.js'
import {loadBuiltin} from '../../support/lazy.js'
import {printable} from '../../support/text.js'
import type {Device} from './screen.js'
import type {Terminal} from './terminal.js'

/**
 * Another thread reports a console's keys, and on a busy machine it gets its turn late. So the wait grows with the
 * time that this process took to start, and has two rounds: a timer can fire just before the report.
 */
const QUIET = {leastMs: 25, mostMs: 1000, rounds: 2}

/**
 * The same terminal, which shows nothing until the keys that were typed ahead have been read and put aside.
 * Node can neither flush a Windows console nor read one without blocking, so it listens until it is quiet.
 */
export function drainFirst(terminal: Terminal): Terminal {
  let held: string | undefined = ''
  const release = (typedAhead: string): void => {
    const shown = printable(typedAhead.replaceAll(/\x1b\[[\d;?]*[~A-Za-z]|\s/g, ' ').trim())
    if (held) terminal.write(shown ? `Typed ahead and not run: ${shown}\n${held}` : held)
    held = undefined
  }
  const drained = readUntilQuiet(terminal).then(release)
  return {
    ...terminal,
    close() {
      release('')
      terminal.close()
    },
    read: (signal) => drained.then(() => terminal.read(signal)),
    write(text) {
      if (held === undefined) terminal.write(text)
      else held += text
    },
  }
}

/**
 * The device, or one that cannot be opened where nobody would see it. Git Bash's own window, mintty, is no console:
 * a program there has a hidden one, unless one of its streams shows that it has been given a real one.
 */
export function unlessHidden(device: Device, caller: PathReader): Device {
  const isHidden = isMsys(caller) && ![0, 1, 2].some(loadBuiltin('node:tty').isatty)
  return isHidden ? {input: '', output: ''} : device
}

async function readUntilQuiet(terminal: Terminal): Promise<string> {
  const wait = Math.min(QUIET.mostMs, Math.max(QUIET.leastMs, process.uptime() * 1000 * QUIET_SHARE_OF_START))
  let text = ''
  for (let quiet = 0; quiet < QUIET.rounds;) {
    const keys = await terminal.read(AbortSignal.timeout(Math.round(wait)))
    text += keys ?? ''
    quiet = keys ? 0 : quiet + 1
  }
  return text
}
