import buffer from 'node:buffer'
import fs from 'node:fs'
import {attempt, UserError} from './errors.js'
import {LIMITS} from './limits.js'

export type Encoding = 'bytes' | 'utf16be' | 'utf16le'

/** Only an upgrade changes these files, and that ends the resident process. */
const built = new Map<string, unknown>()

let scratch: Buffer | undefined

/** Tells UTF-16 from byte encodings, by the byte-order mark or by the zero bytes of ASCII text. */
export function detectEncoding(bytes: Buffer): Encoding {
  if (bytes.length < 2) return 'bytes'
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf16be'
  return 'bytes'
}

/** ASCII needs no decoding, which saves milliseconds on a large text. */
export function fromUtf8(bytes: Buffer): string {
  return bytes.toString(buffer.isAscii(bytes) ? 'latin1' : 'utf8')
}

/** Gives `readOwnText` memory that is already in use. On a cold call, fresh memory costs more than the reading. */
export function lendBuffer(lent: Buffer | undefined): void {
  scratch = lent
}

/** A UTF-8 file that corrector itself wrote. */
export function readOwnText(file: string): string {
  if (!scratch) return fromUtf8(fs.readFileSync(file))
  const descriptor = fs.openSync(file, 'r')
  try {
    let size = 0
    for (let count = 1; count > 0 && size < scratch.length; size += count)
      count = fs.readSync(descriptor, scratch, size, scratch.length - size, size)
    return fromUtf8(size < scratch.length ? scratch.subarray(0, size) : fs.readFileSync(file))
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Text as editors save it, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes)
  const units = Buffer.from(encoding === 'bytes' ? [] : bytes.subarray(0, bytes.length & ~1))
  const text =
    encoding === 'bytes' ? fromUtf8(bytes) : (encoding === 'utf16be' ? units.swap16() : units).toString('utf16le')
  return text.replace(/^\ufeff+/, '').replaceAll(/\r\n?/g, '\n')
}

/** A file that the user wrote for us, or nothing when it is absent. Throws a message that names the cause. */
export function readUserFile(file: string): string | undefined {
  const stats = statOrNone(file)
  if (!stats) return undefined
  if (!stats.isFile()) throw new UserError(`${file}: expected a file`)
  if (stats.size > LIMITS.fileSize) throw new UserError(`${file}: larger than the limit of ${LIMITS.fileSize} bytes`)
  const text = decodeText(fs.readFileSync(file))
  // A code page cannot be told from the bytes, so only comments may use one.
  const line = text.split('\n').findIndex((row) => /[\0\ufffd]/.test(row) && !/^\s*#/.test(row))
  if (line >= 0) throw new UserError(`${file}:${line + 1}: not valid UTF-8 or UTF-16; save the file as UTF-8`)
  return text
}

/** Somebody else's text file, or nothing. Pipes and devices are never opened, as reading them could block. */
export function readTextOrNone(file: string, limit: number = LIMITS.fileSize): string | undefined {
  const stats = statOrNone(file)
  return stats?.isFile() && stats.size <= limit ? attempt(() => decodeText(fs.readFileSync(file))) : undefined
}

/** Up to `length` bytes of a regular file, from `position`, or from its end when that is negative. */
export function readSlice(file: string, position: number, length: number): Buffer | undefined {
  const stats = statOrNone(file)
  if (!stats?.isFile()) return undefined
  return attempt(() => {
    const descriptor = fs.openSync(file, 'r')
    try {
      const bytes = Buffer.allocUnsafe(Math.min(length, stats.size))
      const from = position < 0 ? Math.max(0, stats.size + position) : position
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, from))
    } finally {
      fs.closeSync(descriptor)
    }
  })
}

export function statOrNone(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, {throwIfNoEntry: false}))
}

export function listOrNone(folder: string): string[] {
  // A failed call builds an error with a stack, which is slower than asking first.
  return (fs.existsSync(folder) && attempt(() => fs.readdirSync(folder))) || []
}

/** A JSON file that the build wrote. Callers share the value and must not change it. */
export function readBuilt<T>(file: string): T | undefined {
  if (!built.has(file) && fs.existsSync(file)) built.set(file, JSON.parse(readOwnText(file)))
  return built.get(file) as T | undefined
}
