import fs from 'node:fs'
import type {ReadStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {lazy, loadBuiltin} from '../../support/lazy.js'
import {IS_WINDOWS, openDevice, openReader} from './controls.js'
import {openScreen, type Screen} from './screen.js'
import {drainFirst} from './windows-console.js'

/** The user's terminal in raw mode. */
export interface Terminal {
  close: () => void
  columns: () => number
  /** The next burst of input; nothing when the terminal has gone, or at the signal, which loses no key. */
  read: (signal?: AbortSignal) => Promise<string | undefined>
  /** What was typed before the terminal was opened. It is never an answer, but Ctrl-C in it cancels. */
  typedAhead: string
  write: (text: string) => void
}

/** An arrow key is several bytes, which a slow link can split. */
const ESCAPE_WAIT_MS = 50
const CTRL_C = '\x03'

export function openTerminal(screen: Screen = openScreen()): Terminal | undefined {
  const {beforeRawMode, input, isOurs = () => true, lost} = screen.device
  beforeRawMode?.()
  const reader = openReader(input)
  if (!reader) return undefined
  const stream = reader.stream.setRawMode(true)
  lost?.addEventListener('abort', () => stream.destroy())
  const characters = lazy(() => new (loadBuiltin('node:string_decoder').StringDecoder)())
  const read = async (signal?: AbortSignal): Promise<string | undefined> => {
    const chunk = lost?.aborted ? undefined : await readChunk(stream, signal)
    return chunk && isOurs() ? characters().write(chunk) : undefined
  }
  const typedAhead = IS_WINDOWS ? '' : drain(input)
  // In raw mode Ctrl-C is a key. It was meant to end the wait for this question, or a question that had died.
  let isCancelled = typedAhead.includes(CTRL_C)
  const terminal: Terminal = {
    close() {
      if (isOurs()) stream.setRawMode(false)
      reader.close()
    },
    columns: screen.columns,
    async read(signal) {
      const first = isCancelled ? CTRL_C : await read(signal)
      isCancelled = false
      if (first !== '\x1b' && first !== '\x1b[') return first
      return first + ((await read(AbortSignal.timeout(ESCAPE_WAIT_MS))) ?? '')
    },
    typedAhead: typedAhead.replaceAll(CTRL_C, ''),
    write: screen.write,
  }
  return IS_WINDOWS ? drainFirst(terminal) : terminal
}

function drain(file: string): string {
  const descriptor = openDevice(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
  if (descriptor === undefined) return ''
  const buffer = Buffer.allocUnsafe(4096)
  const chunks: Buffer[] = []
  for (let count; (count = attempt(() => fs.readSync(descriptor, buffer)));)
    chunks.push(Buffer.from(buffer.subarray(0, count)))
  fs.closeSync(descriptor)
  return Buffer.concat(chunks).toString()
}

function readChunk(stream: ReadStream, signal?: AbortSignal): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    if (stream.destroyed || signal?.aborted) return resolve(undefined)
    const finish = (chunk?: unknown): void => {
      signal?.removeEventListener('abort', finish)
      stream.off('data', finish).off('close', finish).off('end', finish).pause()
      resolve(Buffer.isBuffer(chunk) ? chunk : undefined)
    }
    signal?.addEventListener('abort', finish)
    stream.on('data', finish).on('close', finish).on('end', finish).resume()
  })
}
