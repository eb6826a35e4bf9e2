import fs from 'node:fs'
import type {ReadStream, WriteStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {lazy, loadBuiltin} from '../../support/lazy.js'

/** Something opened on a terminal. */
export interface Opened<Stream> {
  close: () => void
  stream: Stream
}

/** The handle that Node's own terminal streams are built on. */
interface Handle {
  close: () => void
  getWindowSize: (size: number[]) => number
  setRawMode: (isRaw: boolean) => number
}

type HandleClass = new (descriptor: number, failure: {code?: string}) => Handle

export const IS_WINDOWS = process.platform === 'win32'

/** The handle is not a public interface, so a Node that has not been tried with it gets the streams. */
const NEWEST_TRIED_NODE = 24

/** Loading node:tty takes a tenth of the time to the question, and only reading keys needs it. */
const findHandleClass = lazy((): HandleClass | undefined => {
  if (IS_WINDOWS || Number.parseInt(process.versions.node, 10) > NEWEST_TRIED_NODE) return undefined
  // With this variable, Node would print a warning.
  if (process.env.NODE_PENDING_DEPRECATION) return undefined
  return attempt(() => (process as unknown as {binding: (name: string) => {TTY: HandleClass}}).binding('tty_wrap').TTY)
})

/** Opens a terminal without making it this process's controlling one. */
export function openDevice(file: string, flags: number = fs.constants.O_RDWR): number | undefined {
  return attempt(() => fs.openSync(file, flags | (fs.constants.O_NOCTTY ?? 0)))
}

export function openReader(file: string): Opened<ReadStream> | undefined {
  return openStream(file, (descriptor) => new (loadBuiltin('node:tty').ReadStream)(descriptor))
}

export function openWriter(file: string): Opened<WriteStream> | undefined {
  return openStream(file, (descriptor) => new (loadBuiltin('node:tty').WriteStream)(descriptor))
}

/** What switches a terminal to raw mode and back, with no stream. Nothing where only a stream can. */
export function openModes(file: string): Opened<Pick<Handle, 'setRawMode'>> | undefined {
  return openHandle(file)
}

/** The terminal's width when it was opened. */
export function openSize(file: string): Opened<{columns: number | undefined}> | undefined {
  const handle = openHandle(file)
  if (!handle) return openWriter(file)
  const size: number[] = []
  handle.stream.getWindowSize(size)
  return {close: handle.close, stream: {columns: size[0]}}
}

function openHandle(file: string): Opened<Handle> | undefined {
  const Handle = findHandleClass()
  const create = (descriptor: number): Handle | undefined => {
    const failure: {code?: string} = {}
    const handle = Handle && new Handle(descriptor, failure)
    return failure.code === undefined ? handle : undefined
  }
  return Handle && open(file, create, (handle) => handle.close())
}

function openStream<Stream extends ReadStream | WriteStream>(
  file: string,
  create: (descriptor: number) => Stream,
): Opened<Stream> | undefined {
  const opened = open(file, create, (stream) => stream.destroy())
  opened?.stream.on('error', () => {})
  return opened
}

function open<Stream>(
  file: string,
  create: (descriptor: number) => Stream | undefined,
  destroy: (stream: Stream) => void,
): Opened<Stream> | undefined {
  const descriptor = openDevice(file)
  if (descriptor === undefined) return undefined
  const stream = attempt(() => create(descriptor))
  const close = (): void => {
    if (stream) destroy(stream)
    // On Unix the stream opens the terminal anew, and leaves this descriptor to us.
    if (!IS_WINDOWS) attempt(() => fs.closeSync(descriptor))
  }
  if (!stream) close()
  return stream && {close, stream}
}
