import fs from 'node:fs'
import type {ReadStream, WriteStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {lazy, loadBuiltin} from '../../support/lazy.js'

/** The files of a terminal, and who may forbid their use. */
export interface Device {
  /** Runs before the terminal's modes are changed. */
  beforeRawMode?: () => void
  input: string
  /** False once the shell has taken the terminal back: from then on nothing is written or restored. */
  isOurs?: () => boolean
  /** Tells that `isOurs` has turned false, so that no more keys are read. */
  lost?: AbortSignal
  output: string
}

/** The user's terminal for writing, whatever our standard streams are. */
export interface Screen {
  close: () => void
  columns: () => number
  device: Device
  /** Writes text, with line ends that work in raw mode too. False where there is no terminal. */
  write: (text: string) => boolean
}

export const IS_WINDOWS = process.platform === 'win32'
export const OWN_DEVICE: Device = IS_WINDOWS
  ? {input: '\\\\.\\CONIN$', output: '\\\\.\\CONOUT$'}
  : {input: '/dev/tty', output: '/dev/tty'}

const USUAL_COLUMNS = 80

export function openScreen(device: Device = OWN_DEVICE): Screen {
  let descriptor: number | undefined
  const open = lazy(() => (descriptor = openDevice(device.output)))
  // Closing a stream takes a millisecond, which can wait until the question is answered.
  const closers: (() => void)[] = []
  const newStream = (): WriteStream | undefined => {
    const opened = openStream(device.output, (each) => new (loadBuiltin('node:tty').WriteStream)(each))
    if (opened) closers.push(opened.close)
    return opened?.stream
  }
  const consoleStream = lazy(newStream)
  return {
    close() {
      // A console's stream may still have text to write.
      if (!IS_WINDOWS) for (const close of closers.splice(0)) close()
      if (descriptor !== undefined) fs.closeSync(descriptor)
      descriptor = undefined
    },
    // A stream knows the width that the window had when it was made.
    columns: () => newStream()?.columns || USUAL_COLUMNS,
    device,
    write(text) {
      const output = open()
      if (output === undefined || descriptor === undefined) return false
      if (device.isOurs?.() === false) return true
      const converted = text.replaceAll(/\r?\n/g, '\r\n')
      // A console takes UTF-16, which only a stream gives it.
      if (IS_WINDOWS) consoleStream()?.write(converted)
      else attempt(() => fs.writeFileSync(output, converted))
      return true
    },
  }
}

/** Opens a terminal without making it this process's controlling one. */
export function openDevice(file: string, flags: number = fs.constants.O_RDWR): number | undefined {
  return attempt(() => fs.openSync(file, flags | (fs.constants.O_NOCTTY ?? 0)))
}

export function openStream<Stream extends ReadStream | WriteStream>(
  file: string,
  create: (descriptor: number) => Stream,
): undefined | {close: () => void; stream: Stream} {
  const descriptor = openDevice(file)
  if (descriptor === undefined) return undefined
  const stream = attempt(() => create(descriptor))
  stream?.on('error', () => {})
  const close = (): void => {
    stream?.destroy()
    // On Unix the stream opens the terminal anew, and leaves this descriptor to us.
    if (!IS_WINDOWS) attempt(() => fs.closeSync(descriptor))
  }
  if (!stream) close()
  return stream && {close, stream}
}
