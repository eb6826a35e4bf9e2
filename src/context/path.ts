import fs from 'node:fs'
import path from 'node:path'
import {readCache, writeCache} from '../store/cache.js'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {listOrNone, statOrNone} from '../support/read.js'
import {escapeRegExp} from '../support/text.js'
import {findSlowFolders, listSlowFolders} from './slow-folders.js'

/** Below this a folder is read faster than its cache. */
const CACHE_FROM = 500
/** A folder's time stamp can miss a change made within the same tick. */
const SETTLED_MS = 2000

export interface SearchPath {
  findLinkTo: (name: string) => string | undefined
  has: (name: string) => boolean
  /** Each folder's entries, one per line. */
  listings: () => string[]
  locate: (name: string) => string | undefined
}

export function readSearchPath(machine: Machine, skipped: string[]): SearchPath {
  const {cwd, env, platform} = machine
  const isWindows = platform === 'win32'
  const entries = (env.PATH ?? env.Path ?? '').split(isWindows ? ';' : ':').map((entry) => entry.replaceAll('"', ''))
  const folders = [
    ...new Set(entries.filter((entry) => entry || !isWindows).map((entry) => expandHome(entry || '.', machine))),
  ]
  const isSkipped = (folder: string): boolean => skipped.some((top) => isBelow(folder, expandHome(top, machine)))
  const slow = lazy(() => findSlowFolders(folders, machine))
  const quick = lazy(() => folders.filter((folder) => !slow().includes(folder)))
  const slowListings = lazy(() =>
    listSlowFolders(
      slow().filter((folder) => !isSkipped(folder)),
      machine,
    ),
  )
  const rawListings = lazy(() => [
    ...listFolders(
      quick()
        .filter((folder) => !isSkipped(folder))
        .map((folder) => path.resolve(cwd, folder)),
      machine,
    ),
    ...slowListings(),
  ])
  const extensions = `${env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD'};.PS1`.split(';').filter(Boolean)
  const ending = `(?:${extensions.map(escapeRegExp).join('|')})$`
  const listings = lazy(() =>
    isWindows
      ? rawListings().map((text) => (text.match(new RegExp(`^.+(?=${ending})`, 'gim')) ?? []).join('\n'))
      : rawListings(),
  )
  const fileNames = (name: string): string[] =>
    isWindows ? [name, ...extensions.map((each) => name + each.toLowerCase())] : [name]
  const findIn = (list: string[], name: string): string | undefined =>
    list
      .flatMap((folder) => fileNames(name).map((file) => path.resolve(cwd, folder, file)))
      .find((file) => isRunnable(file, isWindows))
  const isListed = (texts: string[], name: string): boolean => {
    const pattern = new RegExp(`^${escapeRegExp(name)}${isWindows ? `(?:${ending}|$)` : '$'}`, isWindows ? 'im' : 'm')
    return texts.some((text) => pattern.test(text))
  }
  return {
    findLinkTo: (name) =>
      findLinkTo(
        name,
        quick().filter((folder) => !isSkipped(folder)),
      ),
    has(name) {
      if (!name || /[/\0]/.test(name)) return false
      if (isWindows)
        return (
          isListed(listings(), name.replace(new RegExp(ending, 'i'), '')) ||
          findIn(folders.filter(isSkipped), name) !== undefined
        )
      return findIn(quick(), name) !== undefined || (slow().length > 0 && isListed(slowListings(), name))
    },
    listings,
    locate: (name) =>
      findIn(
        quick().filter((folder) => path.isAbsolute(folder)),
        name,
      ),
  }
}

/** Follows links, so broken and circular ones do not count. */
function isRunnable(file: string, isWindows: boolean): boolean {
  if (!fs.existsSync(file)) return false
  const stats = statOrNone(file)
  return Boolean(stats?.isFile() && (isWindows || (stats.mode & 0o111) !== 0))
}

function listFolders(folders: string[], machine: Machine): string[] {
  const seen = new Set<string>()
  return folders.flatMap((folder) => {
    const stats = statOrNone(folder)
    // /bin is often /usr/bin under another name.
    const identity = `${stats?.dev}:${stats?.ino}`
    if (!stats || (stats.ino > 0 && seen.has(identity))) return []
    seen.add(identity)
    const stamp = `${identity}:${stats.mtimeMs}:${stats.ctimeMs}`
    const cached = readCache(machine, folder, stamp)
    if (cached !== undefined) return cached
    const names = listOrNone(folder)
    const text = names.join('\n')
    if (names.length >= CACHE_FROM && Date.now() - stats.ctimeMs > SETTLED_MS) writeCache(machine, folder, stamp, text)
    return text
  })
}

function findLinkTo(name: string, folders: string[]): string | undefined {
  // The system's folders hold thousands of links, all to programs that have their own name on PATH.
  for (const folder of folders.filter(
    (each) => path.isAbsolute(each) && !/^\/(?:usr\/)?s?bin\/?$|^\/nix\//.test(each),
  )) {
    const entries = listOrNone(folder)
    const found = entries.length < CACHE_FROM && entries.find((entry) => passesThrough(path.join(folder, entry), name))
    if (found) return found
  }
  return undefined
}

function passesThrough(link: string, name: string): boolean {
  let current = link
  for (let hops = 0; hops < 8 && attempt(() => fs.lstatSync(current).isSymbolicLink()); hops++) {
    current = path.resolve(path.dirname(current), fs.readlinkSync(current))
    if ([name, `${name}.py`].includes(path.basename(current))) return isRunnable(link, false)
  }
  return false
}

function expandHome(folder: string, machine: Machine): string {
  return folder.replace(/^~(?=[/\\]|$)/, () => homeFolder(machine))
}

function isBelow(folder: string, top: string): boolean {
  return !path.relative(top, folder).startsWith('..')
}
