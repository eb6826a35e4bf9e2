import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../../support/errors.js'
import {lazy} from '../../support/lazy.js'
import {homeFolder, type Machine, readVariable} from '../../support/machine.js'
import {listOrNone, statOrNone} from '../../support/read.js'
import {escapeRegExp} from '../../support/text.js'
import {CACHE_FROM, readListing} from '../listing.js'
import {isPath, programEndings} from '../path-syntax.js'
import {findSlowFolders, listSlowFolders, readMountTable} from './slow-folders.js'

export interface SearchPath {
  findLinkTo: (name: string) => string | undefined
  has: (name: string) => boolean
  /** Each folder's command names, one per line. */
  listings: () => string[]
  locate: (name: string) => string | undefined
}

/** The programs on PATH. Skipped folders give no candidates, but their programs still count as known. */
export function readSearchPath(machine: Machine, skipped: string[]): SearchPath {
  const {cwd, platform} = machine
  const isWindows = platform === 'win32'
  const all = splitPath(machine)
  const isRead = (folder: string): boolean => !skipped.some((top) => isBelow(folder, expandHome(top, machine)))
  const slow = findSlowFolders(all, readMountTable(machine))
  const quick = all.filter((folder) => !slow.includes(folder))
  const trusted = quick.filter((folder) => path.isAbsolute(folder))
  const reachable = quick.map((folder) => (trusted.includes(folder) ? folder : path.resolve(cwd, folder)))
  const endings = isWindows ? [...programEndings(machine), '.ps1'] : []
  const ending = `(?:${endings.map(escapeRegExp).join('|')})$`
  const toNames = (text: string): string =>
    isWindows ? (text.match(new RegExp(`^.+(?=${ending})`, 'gim')) ?? []).join('\n') : text
  const slowListings = lazy(() => listSlowFolders(slow.filter(isRead), machine).map(toNames))
  const listings = lazy(() => [...listFolders(reachable.filter(isRead), machine).map(toNames), ...slowListings()])
  const findIn = (folders: string[], name: string): string | undefined => {
    const names = isWindows ? endings.map((each) => (name.toLowerCase().endsWith(each) ? name : name + each)) : [name]
    return folders
      .flatMap((folder) => names.map((each) => folder + path.sep + each))
      .find((file) => isRunnable(file, isWindows))
  }
  const isListed = (name: string): boolean => {
    const pattern = isWindows
      ? new RegExp(`^${escapeRegExp(name.replace(new RegExp(ending, 'i'), ''))}$`, 'im')
      : undefined
    return pattern
      ? listings().some((text) => pattern.test(text))
      : slowListings().some((text) => `\n${text}\n`.includes(`\n${name}\n`))
  }
  return {
    findLinkTo: (name) => findLinkTo(name, trusted.filter(isRead)),
    has: (name) => name !== '' && !isPath(name, machine) && (findIn(reachable, name) !== undefined || isListed(name)),
    listings,
    locate: (name) => findIn(trusted, name),
  }
}

/** An empty entry means the working folder, except on Windows. */
function splitPath(machine: Machine): string[] {
  const text = readVariable('PATH', machine) ?? ''
  const entries = machine.platform === 'win32' ? text.replaceAll('"', '').split(';').filter(Boolean) : text.split(':')
  return [...new Set(entries.map((entry) => expandHome(entry || '.', machine)))]
}

/** Follows links, so broken and circular ones do not count. */
function isRunnable(file: string, isWindows: boolean): boolean {
  const stats = fs.existsSync(file) ? statOrNone(file) : undefined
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
    return readListing(folder, stats, machine)
  })
}

function findLinkTo(name: string, folders: string[]): string | undefined {
  // The system's folders hold thousands of links, all to programs that have their own name on PATH.
  for (const folder of folders.filter((each) => !/^\/(?:usr\/)?s?bin\/?$|^\/nix\//.test(each))) {
    const entries = (statOrNone(folder)?.size ?? 0) > 64 * CACHE_FROM ? [] : listOrNone(folder)
    const found = entries.slice(0, CACHE_FROM).find((entry) => passesThrough(path.join(folder, entry), name))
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
  return folder === '~' || folder.startsWith('~/') ? homeFolder(machine) + folder.slice(1) : folder
}

function isBelow(folder: string, top: string): boolean {
  return !path.relative(top, folder).startsWith('..')
}
