import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {cacheFolder, type Machine} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {readOwnText, readTextOrNone} from '../support/read.js'
import {hashText} from '../support/text.js'

/** Raise it when the shape of any cached value changes. */
const CACHE_VERSION = 1
/** Differs between builds, whose parsers may differ. */
const BUILD_STAMP = packagePath('dist', 'stamp')

/** The value stored under `name` if it was stored with the same stamp. No stamp accepts any. */
export function readCache(machine: Machine, name: string, stamp?: string): string | undefined {
  const file = cacheFile(machine, name)
  const text = fs.existsSync(file) ? attempt(() => readOwnText(file)) : undefined
  const header = JSON.stringify([CACHE_VERSION, name, stamp ?? ''])
  if (!text?.startsWith(stamp === undefined ? header.slice(0, -2) : `${header}\n`)) return undefined
  return text.slice(text.indexOf('\n') + 1)
}

/** Stores a value if it can: everything works without a cache. */
export function writeCache(machine: Machine, name: string, stamp: string, value: string): void {
  const file = cacheFile(machine, name)
  attempt(() => fs.mkdirSync(path.dirname(file), {mode: 0o700, recursive: true}))
  replaceQuietly(file, `${JSON.stringify([CACHE_VERSION, name, stamp])}\n${value}`, {mode: 0o600})
}

/** Puts a whole file in place, or nothing. Of two writers the later wins. */
export function replaceQuietly(file: string, content: Buffer | string, options: fs.WriteFileOptions): void {
  const staged = `${file}.${process.pid}`
  attempt(() => {
    try {
      fs.writeFileSync(staged, content, options)
      fs.renameSync(staged, file)
    } finally {
      fs.rmSync(staged, {force: true})
    }
  })
}

/** Parses a file's text once per content, so that the hook need not load a parser. */
export function parseCached<T>(machine: Machine, file: string, text: string, parse: () => T): T {
  const stamp = `${readTextOrNone(BUILD_STAMP) ?? ''}\n${text}`
  const cached = readCache(machine, file, stamp)
  const known = cached === undefined ? undefined : attempt(() => JSON.parse(cached) as T)
  if (known !== undefined) return known
  const value = parse()
  writeCache(machine, file, stamp, JSON.stringify(value))
  return value
}

export function clearCache(machine: Machine): void {
  fs.rmSync(cacheFolder(machine), {force: true, recursive: true})
}

function cacheFile(machine: Machine, name: string): string {
  return path.join(cacheFolder(machine), hashText(name))
}
