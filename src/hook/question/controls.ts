import fs from 'node:fs'
import type {ReadStream, WriteStream} from 'node:tty'
import {attempt} from '../../support/errors.js'
import {loadBuiltin} from '../../support/lazy.js'

/** A stream on a terminal. */
export interface Opened<Stream> {
  close: () => void
  stream: Stream
}

export const IS_WINDOWS = process.platform === 'win32'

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

function openStream<Stream extends ReadStream | WriteStream>(
  file: string,
  create: (descriptor: number) => Stream,
): Opened<Stream> | undefined {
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
