import fs from 'node:fs'
import type {WriteStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {lazy} from '../../support/lazy.js'
import {IS_WINDOWS, openDevice, openWriter} from './controls.js'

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
    const opened = openWriter(device.output)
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
