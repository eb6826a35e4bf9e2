import fs from 'node:fs'
import type {ReadStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {lazy, loadBuiltin} from '../../support/lazy.js'

/** The user's terminal in raw mode, whatever our standard streams are. */
export interface Terminal {
  close: () => void
  columns: () => number
  /** Lets the user edit a line; nothing when they cancel. */
  editLine: (prompt: string, text: string) => Promise<string | undefined>
  /** The next burst of input; nothing when the terminal has gone. */
  read: () => Promise<string | undefined>
  /** What was typed before the terminal was opened. It is never an answer. */
  typedAhead: string
  write: (text: string) => void
}

interface RawMode {
  setRawMode: (isRaw: boolean) => unknown
}

const IS_WINDOWS = process.platform === 'win32'
/** An arrow key is several bytes, which a slow link can split. */
const ESCAPE_WAIT_MS = 50

export function openTerminalOutput(): number | undefined {
  return attempt(() => fs.openSync(IS_WINDOWS ? '\\\\.\\CONOUT$' : '/dev/tty', 'r+'))
}

/** Writes text, with line ends that work in raw mode too. */
export function writeToTerminal(output: number, text: string): void {
  const converted = text.replaceAll('\n', '\r\n')
  // A console takes UTF-16, which only a stream gives it.
  if (IS_WINDOWS) new (loadBuiltin('node:tty').WriteStream)(output).write(converted)
  else fs.writeFileSync(output, converted)
}

export function terminalColumns(): number {
  const output = openTerminalOutput()
  return (output !== undefined && attempt(() => new (loadBuiltin('node:tty').WriteStream)(output).columns)) || 80
}

export function openTerminal(): Terminal | undefined {
  const output = openTerminalOutput()
  const input = attempt(() => fs.openSync(IS_WINDOWS ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'))
  if (output === undefined || input === undefined) return undefined
  const stream = lazy(() => new (loadBuiltin('node:tty').ReadStream)(input).on('error', () => {}))
  const mode = (IS_WINDOWS ? undefined : setRawQuickly()) ?? stream().setRawMode(true)
  return {
    close() {
      mode.setRawMode(false)
      stream().destroy()
    },
    columns: lazy(terminalColumns),
    editLine: (prompt, text) => editLine(stream(), prompt, text),
    async read() {
      const first = await readChunk(stream())
      return first === '\x1b' || first === '\x1b[' ? first + ((await readChunk(stream(), ESCAPE_WAIT_MS)) ?? '') : first
    },
    typedAhead: IS_WINDOWS ? '' : drain(),
    write: (text) => writeToTerminal(output, text),
  }
}

/** Loading `node:tty` takes a fifth of our time, so it waits until the question is shown, where Node still allows this. */
function setRawQuickly(): RawMode | undefined {
  const binding = (
    process as unknown as {binding?: (name: string) => {TTY: new (descriptor: number, errors: object) => RawMode}}
  ).binding
  return attempt(() => {
    const handle = new (binding!('tty_wrap').TTY)(fs.openSync('/dev/tty', 'r+'), {})
    return handle.setRawMode(true) === 0 ? handle : undefined
  })
}

function drain(): string {
  const descriptor = fs.openSync('/dev/tty', fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
  const buffer = Buffer.allocUnsafe(4096)
  const chunks: Buffer[] = []
  for (let count; (count = attempt(() => fs.readSync(descriptor, buffer)));)
    chunks.push(Buffer.from(buffer.subarray(0, count)))
  fs.closeSync(descriptor)
  return Buffer.concat(chunks).toString()
}

function readChunk(stream: ReadStream, timeout?: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    const finish = (chunk?: Buffer | boolean): void => {
      clearTimeout(timer)
      stream.off('data', finish).off('close', finish).off('end', finish).pause()
      resolve(Buffer.isBuffer(chunk) ? chunk.toString() : undefined)
    }
    const timer = timeout === undefined ? undefined : setTimeout(finish, timeout)
    stream.on('data', finish).on('close', finish).on('end', finish).resume()
  })
}

function editLine(input: ReadStream, prompt: string, text: string): Promise<string | undefined> {
  const output = new (loadBuiltin('node:tty').WriteStream)(openTerminalOutput()!)
  const editor = loadBuiltin('node:readline').createInterface({historySize: 0, input, output, prompt, terminal: true})
  return new Promise((resolve) => {
    let result: string | undefined
    editor.once('line', (line) => {
      result = line
      editor.close()
    })
    // Ctrl-Z would stop this process and leave the shell waiting for it.
    editor.on('SIGTSTP', () => {})
    editor.once('close', () => {
      if (result === undefined) output.write('\r\n')
      input.setRawMode(true)
      resolve(result)
    })
    editor.prompt()
    editor.write(text)
  })
}
