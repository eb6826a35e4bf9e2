import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {memoize} from '../support/lazy.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {readSlice, readTextOrNone, statOrNone} from '../support/read.js'
import {readListing} from './listing.js'
import type {FileKind, Files} from './types.js'

const ACCESS = {read: fs.constants.R_OK, run: fs.constants.X_OK, write: fs.constants.W_OK}

export function readFiles(machine: Machine): Files {
  const resolve = (name: string): string => {
    const expanded = name.replace(/^(?:~|\$(\w+)|\$\{(\w+)\})(?=[/\\]|$)/, (typed, bare?: string, braced?: string) =>
      typed === '~' ? homeFolder(machine) : (machine.env[bare ?? braced ?? ''] ?? typed),
    )
    return path.resolve(machine.cwd, expanded)
  }
  return {
    can: (name, access) => attempt(() => fs.accessSync(resolve(name), ACCESS[access]) ?? true) ?? false,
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

function kindOf(file: string): FileKind | undefined {
  const stats = statOrNone(file)
  if (stats) return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'other'
  // A broken link still holds its name.
  return attempt(() => fs.lstatSync(file, {throwIfNoEntry: false})) && 'other'
}
