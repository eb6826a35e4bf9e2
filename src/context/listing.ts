import type fs from 'node:fs'
import {readCache, writeCache} from '../store/cache.js'
import type {Machine} from '../support/machine.js'
import {listOrNone} from '../support/read.js'

/** Below this many entries a folder is read faster than its cache. */
export const CACHE_FROM = 500
/** A folder's time stamp can miss a change made within the same tick. */
const SETTLED_MS = 2000

/** The resident process keeps this many listings, since reading a large one back takes longer than the search. */
const MOST_KEPT = 16

const kept = new Map<string, {stamp: string; text: string}>()

/** A folder's entries, one per line. Large folders are cached until they change. */
export function readListing(folder: string, stats: fs.Stats, machine: Machine): string {
  const stamp = `${stats.dev}:${stats.ino}:${stats.mtimeMs}:${stats.ctimeMs}`
  const known = kept.get(folder)
  const cached = known?.stamp === stamp ? known.text : readCache(machine, folder, stamp)
  kept.delete(folder)
  if (cached !== undefined) {
    kept.set(folder, {stamp, text: cached})
    for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest)
    return cached
  }
  const names = listOrNone(folder)
  const text = names.join('\n')
  if (names.length >= CACHE_FROM && Date.now() - stats.ctimeMs > SETTLED_MS) writeCache(machine, folder, stamp, text)
  return text
}
