import {loadBuiltin} from '../../support/lazy.js'
import type {Terminal} from './terminal.js'

/** The terminal marks pasted text while this mode is on, so that a line end in it is not taken for Enter. */
const PASTE = {end: '\x1b[201~', off: '\x1b[?2004l', on: '\x1b[?2004h', start: '\x1b[200~'}
const CTRL_C = '\x03'

/** Lets the user edit a line; nothing when they cancel. */
export async function editLine(terminal: Terminal, prompt: string, text: string): Promise<string | undefined> {
  const {PassThrough} = loadBuiltin('node:stream')
  const input = new PassThrough()
  const output = Object.assign(new PassThrough({encoding: 'utf8'}).on('data', terminal.write), {
    columns: terminal.columns(),
  })
  const editor = loadBuiltin('node:readline').createInterface({historySize: 0, input, output, prompt, terminal: true})
  let result: string | undefined
  let isOpen = true
  editor.once('line', (line) => {
    result = line
    editor.close()
  })
  editor.once('close', () => (isOpen = false))
  // Ctrl-Z would stop this process and leave the shell waiting for it.
  editor.on('SIGTSTP', () => {})
  const marksPastes = process.platform !== 'win32'
  if (marksPastes) terminal.write(PASTE.on)
  editor.prompt()
  editor.write(text)
  for (await settle(); isOpen; await settle()) {
    // One at a time: given several characters at once, readline adds them at the end, wherever the cursor is.
    for (const key of splitKeys(await readTyped(terminal))) if (isOpen) input.emit('data', key)
  }
  terminal.write(`${marksPastes ? PASTE.off : ''}${result === undefined ? '\n' : ''}`)
  return result
}

/** The next keys. Pasted lines are joined, so that all of them are on the screen before Enter is pressed. */
async function readTyped(terminal: Terminal): Promise<string> {
  let burst = (await terminal.read()) ?? CTRL_C
  while (burst.includes(PASTE.start) && !burst.includes(PASTE.end) && !burst.endsWith(CTRL_C))
    burst += (await terminal.read()) ?? CTRL_C
  const typed = burst.replaceAll(/\x1b\[200~([^]*?)\x1b\[201~/g, (_, pasted: string) => joinLines(pasted))
  // A terminal that marks no pastes gives them away by text after a line end.
  return /[\r\n][^\r\n]/.test(typed) ? joinLines(typed) : typed
}

function joinLines(text: string): string {
  return text.replace(/[\r\n]+$/, '').replaceAll(/[\0-\x1f\x7f]+/g, ' ')
}

function splitKeys(text: string): string[] {
  return text.match(/\x1b(?:\[[\d;]*[~A-Za-z]|O[A-Z]|[^])|[^]/gu) ?? []
}

/** Waits until what the editor wrote has passed through its stream. */
function settle(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}
