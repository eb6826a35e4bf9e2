import {attempt} from '../support/errors.js'
import {loadBuiltin} from '../support/lazy.js'
import {LIMITS} from '../support/limits.js'
import {readSlice} from '../support/read.js'

export interface Listing {
  /** False when the archive is too large to read to its end. */
  isWhole: boolean
  names: string[]
}

const BLOCK = 512
const ZIP_ENTRY = 'PK\x01\x02'
const ZIP_ENTRY_SIZE = 46

/** The names in a zip file, or a tar file that is plain or gzipped. Nothing for other formats. */
export function listArchive(file: string): Listing | undefined {
  const start = readSlice(file, 0, LIMITS.fileSize)
  if (!start) return undefined
  if (start.toString('latin1', 0, 2) === 'PK') return attempt(() => listZip(file))
  const zlib = loadBuiltin('node:zlib')
  const options = {finishFlush: zlib.constants.Z_SYNC_FLUSH, maxOutputLength: LIMITS.unpackedSize}
  const bytes = start[0] === 0x1f && start[1] === 0x8b ? attempt(() => zlib.gunzipSync(start, options)) : start
  return bytes?.toString('latin1', 257, 262) === 'ustar' ? listTar(bytes) : undefined
}

function listTar(bytes: Buffer): Listing {
  const names: string[] = []
  const field = (at: number, length: number): string => bytes.toString('utf8', at, at + length).replace(/\0.*/s, '')
  for (let at = 0; at + BLOCK <= bytes.length && names.length < LIMITS.comparedFiles;) {
    if (bytes[at] === 0) return {isWhole: true, names}
    const size = parseInt(field(at + 124, 12), 8)
    if (!(size >= 0)) break
    const type = field(at + 156, 1)
    // A long name stands in the body of an entry of its own, in GNU's form or in pax's.
    if (type === 'L') names.push(field(at + BLOCK, size))
    else if (type === 'x') names.push(...(field(at + BLOCK, size).match(/(?<= path=).*/) ?? []))
    else names.push([field(at + 345, 155), field(at, 100)].filter(Boolean).join('/'))
    at += BLOCK * (1 + Math.ceil(size / BLOCK))
  }
  return {isWhole: false, names}
}

/** A zip file ends with its table of contents. */
function listZip(file: string): Listing | undefined {
  const tail = readSlice(file, -LIMITS.fileSize, LIMITS.fileSize)
  const end = tail?.lastIndexOf('PK\x05\x06', undefined, 'latin1') ?? -1
  if (!tail || end < 0) return undefined
  const names: string[] = []
  let at = end - tail.readUInt32LE(end + 12)
  while (at >= 0 && tail.toString('latin1', at, at + 4) === ZIP_ENTRY && names.length < LIMITS.comparedFiles) {
    const length = tail.readUInt16LE(at + 28)
    names.push(tail.toString('utf8', at + ZIP_ENTRY_SIZE, at + ZIP_ENTRY_SIZE + length))
    at += ZIP_ENTRY_SIZE + length + tail.readUInt16LE(at + 30) + tail.readUInt16LE(at + 32)
  }
  return {isWhole: at === end, names}
}
