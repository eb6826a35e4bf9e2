import fs from 'node:fs'
import path from 'node:path'
import {PATH_BUDGET} from '../scoring/weights.js'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {readSlice, readTextOrNone} from '../support/read.js'
import {findUpward} from './files.js'
import {findGitFolders} from './git/repository.js'
import type {Places} from './types.js'

/** Folders that tools fill, where nobody looks for a file of their own. */
const GENERATED = /^(?:\..*|node_modules|__pycache__|site-packages|venv|vendor|target|AppData|Library)$/

/** Looked for by name where the working folder is too large to read. */
const USUAL = ['src/', 'lib/', 'app/', 'bin/', 'scripts/', 'test/', 'tests/', 'docs/']

export function readPlaces(machine: Machine): Places {
  const index = lazy(() => {
    const own = findGitFolders(machine.cwd)?.own
    return own ? readSlice(path.join(own, 'index'), 0, PATH_BUDGET.indexBytes) : undefined
  })
  const tree = lazy(() => walkBelow(machine.cwd))
  return {
    below: () => tree().folders,
    seen: () => tree().paths,
    tracked: (tail) => findTracked(tail, index(), machine.cwd),
    visited: lazy(() => listVisited(machine)),
  }
}

/** Breadth first, until the budget is spent. A large folder is read only in part. */
function walkBelow(cwd: string): {folders: string[]; paths: string[]} {
  const folders = ['']
  const paths: string[] = []
  let entries = 0
  for (const folder of folders) {
    if (entries >= PATH_BUDGET.entries || folder.split('/').length > PATH_BUDGET.depth) break
    const handle = attempt(() => fs.opendirSync(path.join(cwd, folder)))
    const found: string[] = []
    for (let count = 0; count < PATH_BUDGET.entriesOfOneFolder && entries < PATH_BUDGET.entries; count++, entries++) {
      const entry = attempt(() => handle?.readSync())
      if (!entry) break
      if (folder) paths.push(folder + entry.name)
      if (entry.isDirectory() && !GENERATED.test(entry.name)) found.push(`${folder}${entry.name}/`)
    }
    handle?.closeSync()
    if (!folder && entries >= PATH_BUDGET.entriesOfOneFolder)
      folders.push(...USUAL.filter((name) => !found.includes(name) && fs.existsSync(path.join(cwd, name))))
    folders.push(...found.sort())
    if (folders.length > PATH_BUDGET.folders) break
  }
  return {folders: folders.slice(1, PATH_BUDGET.folders + 1), paths}
}

/** git's index holds each path whole, between bytes that no path has, so it can be searched without being parsed. */
function findTracked(tail: string, index: Buffer | undefined, cwd: string): string[] {
  const top = index && findUpward(cwd, ['.git'])
  if (!index || !top) return []
  const found = new Set<string>()
  for (const needle of [`/${tail}\0`, `/${tail}/`]) {
    let at = index.indexOf(needle)
    for (let count = 0; at >= 0 && count < PATH_BUDGET.indexHits; count++, at = index.indexOf(needle, at + 1)) {
      // The byte after the last zero is the path's length.
      const folder = index.toString('utf8', index.lastIndexOf(0, at) + 2, at)
      found.add(path.relative(cwd, path.join(top, '..', folder, tail)).replaceAll(path.sep, '/'))
    }
  }
  return [...found]
}

function listVisited(machine: Machine): string[] {
  const {env} = machine
  const home = homeFolder(machine)
  const data = [env.XDG_DATA_HOME, `${home}/.local/share`, `${home}/Library/Application Support`, env.LOCALAPPDATA]
  const zoxide = [env._ZO_DATA_DIR, ...data.map((folder) => folder && `${folder}/zoxide`)]
    .map((folder) => (folder ? readSlice(path.join(folder, 'db.zo'), 0, PATH_BUDGET.indexBytes) : undefined))
    .find(Boolean)
  const z = readTextOrNone(env._Z_DATA ?? path.join(home, '.z'))?.matchAll(/^(?<folder>.+)\|(?<rank>[\d.]+)\|\d+$/gm)
  const autojump = readTextOrNone(`${home}/.local/share/autojump/autojump.txt`)?.matchAll(
    /^(?<rank>[\d.]+)\t(?<folder>.+)/gm,
  )
  const listed = [...(z ?? []), ...(autojump ?? [])].map(({groups}) => ({
    folder: groups?.folder ?? '',
    rank: Number(groups?.rank),
  }))
  return [...((zoxide && attempt(() => parseZoxide(zoxide))) ?? []), ...listed]
    .sort((a, b) => b.rank - a.rank)
    .map(({folder}) => folder)
}

/** Version 3 of its database: a version and a count, then a length, a path, a rank and a time for each folder. */
function parseZoxide(bytes: Buffer): {folder: string; rank: number}[] {
  const entries = []
  for (let at = 12; bytes.readUInt32LE(0) === 3 && at < bytes.length;) {
    const end = at + 8 + bytes.readUInt32LE(at)
    entries.push({folder: bytes.toString('utf8', at + 8, end), rank: bytes.readDoubleLE(end)})
    at = end + 16
  }
  return entries
}
