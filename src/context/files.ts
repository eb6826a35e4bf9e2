import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {memoize} from '../support/lazy.js'
import {readSlice, readTextOrNone, statOrNone} from '../support/read.js'
import {readListing} from './listing.js'
import {impliedEndings, isMsys, type PathReader, programEndings, resolvePath} from './path-syntax.js'
import type {FileKind, Files} from './types.js'

const ACCESS = {read: fs.constants.R_OK, run: fs.constants.X_OK, write: fs.constants.W_OK}

export function readFiles(machine: PathReader): Files {
  const resolve = (name: string): string => resolvePath(name, machine)
  return {
    can: (name, access) => (access === 'run' ? canRun(resolve(name), machine) : hasAccess(resolve(name), access)),
    isAbove: (name) => findUpward(machine.cwd, [name]) !== undefined,
    isOwn: (name) => statOrNone(resolve(name))?.uid === process.getuid?.(),
    kind: memoize((name) => (name ? kindOf(resolve(name)) : undefined)),
    list: memoize((folder) => {
      const stats = statOrNone(resolve(folder))
      return stats ? readListing(resolve(folder), stats, machine) : ''
    }),
    peek: (name, length) => readSlice(resolve(name), 0, length)?.toString('latin1') ?? '',
    read: (name) => readTextOrNone(resolve(name)),
    resolve,
  }
}

/** The nearest file with one of these names, here or in a folder above. */
export function findUpward(folder: string, names: string[]): string | undefined {
  for (let current = folder; ; current = path.dirname(current)) {
    const found = names.map((name) => path.join(current, name)).find((file) => fs.existsSync(file))
    if (found || current === path.dirname(current)) return found
  }
}

function hasAccess(file: string, access: keyof typeof ACCESS): boolean {
  return attempt(() => fs.accessSync(file, ACCESS[access]) ?? true) ?? false
}

/** Windows has no mode bits: the ending decides, and in Git Bash also a `#!` line. A `.ps1` needs no bit anywhere. */
function canRun(file: string, reader: PathReader): boolean {
  const isWindows = reader.platform === 'win32'
  const endings = [...impliedEndings(reader), ...(isWindows ? programEndings(reader) : [])]
  if (endings.includes(path.extname(file).toLowerCase())) return hasAccess(file, 'read')
  if (!isWindows || kindOf(file) === 'folder') return hasAccess(file, 'run')
  return isMsys(reader) && readSlice(file, 0, 2)?.toString() === '#!'
}

function kindOf(file: string): FileKind | undefined {
  const stats = statOrNone(file)
  if (stats) return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'other'
  // A broken link still holds its name.
  return attempt(() => fs.lstatSync(file, {throwIfNoEntry: false})) && 'other'
}
