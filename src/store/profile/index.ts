import fs from 'node:fs'
import type {ProfileFormat} from '../../shells/types.js'
import {describeError, UserError} from '../../support/errors.js'
import {detectEncoding, type Encoding} from '../../support/read.js'
import {updateFile} from '../write.js'
import {type BlockName, lineEnding, type Page, readBlock, splitLines, writeBlock} from './blocks.js'

const SIGNATURE = '# SIG # Begin signature block'
/** Ends a line in a CRLF file, so that the carriage return falls into a comment. */
const CR_GUARD = ' #'

interface Profile {
  bom: string
  encoding: Encoding
  page: Page
}

/** The lines of one of corrector's blocks; none when the block or the file is absent. */
export function readProfileBlock(file: string, format: ProfileFormat, name: BlockName): string[] {
  return explained(file, () =>
    readBody(openProfile(fs.existsSync(file) ? fs.readFileSync(file) : undefined, format), name),
  )
}

/** Rewrites one block and keeps every byte outside it. Returns whether anything changed. */
export async function editProfileBlock(
  file: string,
  format: ProfileFormat,
  name: BlockName,
  change: (body: string[]) => string[],
): Promise<boolean> {
  // Removing from a file that is not there must not create its folders.
  if (!fs.existsSync(file) && change([]).length === 0) return false
  let isChanged = false
  await updateFile(file, (bytes) =>
    explained(file, () => {
      const profile = openProfile(bytes, format)
      const before = readBody(profile, name)
      const after = change(before)
      isChanged = after.join('\n') !== before.join('\n')
      if (!isChanged) return undefined
      if (profile.page.lines.some((line) => line.startsWith(SIGNATURE))) {
        throw new UserError('it is signed, and any edit would break the signature')
      }
      const guard = !format.readsCrlf && lineEnding(profile.page) === '\r\n' ? CR_GUARD : ''
      const page = writeBlock(
        profile.page,
        name,
        after.map((line) => toStored(line, profile.encoding) + guard),
      )
      return page.exists ? encode(profile.bom + page.lines.join(''), profile.encoding) : null
    }),
  )
  return isChanged
}

/** Byte encodings are read as Latin-1, which maps every byte to itself, whatever the file's real encoding. */
function openProfile(bytes: Buffer | undefined, {comment}: ProfileFormat): Profile {
  const content = Buffer.from(bytes ?? [])
  const encoding = detectEncoding(content)
  if (encoding !== 'bytes' && content.length % 2 === 1)
    throw new UserError('it starts as UTF-16 but has an odd number of bytes')
  const text = (encoding === 'utf16be' ? content.swap16() : content).toString(
    encoding === 'bytes' ? 'latin1' : 'utf16le',
  )
  if (text.startsWith('\ufeff\0')) throw new UserError('it is saved as UTF-32; save it as UTF-8')
  const bom = (encoding === 'bytes' ? /^\xef\xbb\xbf/ : /^\ufeff/).exec(text)?.[0] ?? ''
  return {bom, encoding, page: {comment, exists: bytes !== undefined, lines: splitLines(text.slice(bom.length))}}
}

function readBody({encoding, page}: Profile, name: BlockName): string[] {
  return (readBlock(page, name) ?? []).map((line) => {
    const bare = line.endsWith(CR_GUARD) ? line.slice(0, -CR_GUARD.length) : line
    return encoding === 'bytes' ? Buffer.from(bare, 'latin1').toString() : bare
  })
}

function toStored(line: string, encoding: Encoding): string {
  return encoding === 'bytes' ? Buffer.from(line).toString('latin1') : line
}

function encode(text: string, encoding: Encoding): Buffer {
  const bytes = Buffer.from(text, encoding === 'bytes' ? 'latin1' : 'utf16le')
  return encoding === 'utf16be' ? bytes.swap16() : bytes
}

function explained<T>(file: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw new UserError(`${file} is left alone: ${describeError(error)}`)
  }
}
