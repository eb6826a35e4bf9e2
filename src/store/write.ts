import fs from 'node:fs'
import path from 'node:path'
import {attempt, describeError, errorCode, UserError} from '../support/errors.js'
import {loadLibrary} from '../support/lazy.js'

const STALE_LOCK_MS = 5000
const HELD = {patienceMs: 5000, pauseMs: 50}

/** The new content of a file: bytes, `null` to delete it, or nothing to leave it. */
export type NewContent = Buffer | null | string | undefined

export interface WriteOptions {
  /** Only the user may read a new file and its new folders. */
  isPrivate?: boolean
}

/**
 * Reads, changes and replaces a file in one step among all writers.
 * Symbolic links, mode and owner stay; a kill or a full disk leaves the old content.
 */
export async function updateFile(
  file: string,
  change: (bytes: Buffer | undefined, target: string) => NewContent,
  {isPrivate = false}: WriteOptions = {},
): Promise<void> {
  try {
    const target = followLinks(file)
    fs.mkdirSync(path.dirname(target), {mode: isPrivate ? 0o700 : 0o777, recursive: true})
    const release = await lock(target)
    try {
      const before = fs.existsSync(target) ? await whenFree(() => fs.readFileSync(target)) : undefined
      const after = change(before, target)
      if (after === undefined || (after !== null && before?.equals(Buffer.from(after)))) return
      if (fs.existsSync(target)) assertWritable(target)
      if (after === null) await whenFree(() => fs.rmSync(target, {force: true}))
      else await replace(target, after, isPrivate)
    } finally {
      await release().catch(() => {})
    }
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`cannot write ${file}: ${describeCause(error)}`)
  }
}

/** The file that a path finally names, even where the last link points at nothing yet. */
function followLinks(file: string): string {
  let current = file
  for (let hops = 0; hops < 40; hops++) {
    const folder = attempt(() => fs.realpathSync(path.dirname(current))) ?? path.dirname(current)
    const link = attempt(() => fs.readlinkSync(current))
    if (link === undefined) return path.join(folder, path.basename(current))
    current = path.resolve(folder, link)
  }
  throw new UserError(`cannot write ${file}: its symbolic links form a loop`)
}

/** Waits for other writers only; a folder that cannot be written fails at once. */
export async function lock(target: string, patience: number = 4 * STALE_LOCK_MS): Promise<() => Promise<void>> {
  const options = {lockfilePath: `${target}.corrector-lock`, onCompromised() {}, realpath: false, stale: STALE_LOCK_MS}
  const deadline = Date.now() + patience
  for (;;) {
    try {
      return await loadLibrary('proper-lockfile').lock(target, options)
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED' || Date.now() > deadline) throw error
      await new Promise((resolve) => setTimeout(resolve, 10 + Math.random() * 40))
    }
  }
}

function assertWritable(target: string): void {
  // A rename would replace it all the same, and root passes every access check.
  if ((fs.statSync(target).mode & 0o222) === 0) throw new UserError(`cannot write ${target}: it is read-only`)
  fs.accessSync(target, fs.constants.W_OK)
}

/** Not write-file-atomic: it ignores a short write, so a nearly full disk would cut the file. */
async function replace(target: string, content: Buffer | string, isPrivate: boolean): Promise<void> {
  const staged = `${target}.corrector-new`
  const stats = fs.statSync(target, {throwIfNoEntry: false})
  try {
    fs.rmSync(staged, {force: true})
    fs.writeFileSync(staged, content, {flag: 'wx', flush: true, mode: isPrivate || stats ? 0o600 : 0o666})
    if (stats) {
      const own = fs.statSync(staged)
      if (own.uid !== stats.uid || own.gid !== stats.gid) fs.chownSync(staged, stats.uid, stats.gid)
      fs.chmodSync(staged, stats.mode)
    }
    await whenFree(() => fs.renameSync(staged, target))
  } finally {
    fs.rmSync(staged, {force: true})
  }
}

/** Windows lets nobody replace a file that is open, and editors, virus scanners and OneDrive open them for a moment. */
async function whenFree<T>(work: () => T): Promise<T> {
  const deadline = Date.now() + HELD.patienceMs
  for (;;) {
    try {
      return work()
    } catch (error) {
      if (process.platform !== 'win32' || !['EACCES', 'EBUSY', 'EPERM'].includes(errorCode(error) ?? '')) throw error
      if (Date.now() > deadline) throw new Error('another program has it open, or permission is denied', {cause: error})
      await new Promise((resolve) => setTimeout(resolve, HELD.pauseMs))
    }
  }
}

function describeCause(error: unknown): string {
  const causes: Record<string, string> = {
    EACCES: 'permission denied',
    EDQUOT: 'the disk quota is used up',
    EEXIST: 'a part of its path is a file',
    EFBIG: 'the file size limit is reached',
    EISDIR: 'it is a folder',
    ELOCKED: 'another program keeps it locked',
    ENOSPC: 'the disk is full',
    ENOTDIR: 'a part of its path is a file',
    EPERM: 'permission denied',
    EROFS: 'the file system is read-only',
  }
  return causes[errorCode(error) ?? ''] ?? describeError(error)
}
