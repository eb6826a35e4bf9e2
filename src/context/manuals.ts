import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../support/errors.js'
import {loadBuiltin} from '../support/lazy.js'
import {LIMITS} from '../support/limits.js'
import type {Machine} from '../support/machine.js'
import {readSlice} from '../support/read.js'

const USUAL_FOLDERS = ['/usr/share/man', '/usr/local/share/man', '/opt/homebrew/share/man']

export function findManual(name: string, sections: string[], {env}: Machine): string | undefined {
  if (!/^[\w.+-]+$/.test(name)) return undefined
  const folders = [...(env.MANPATH?.split(':').filter((folder) => path.isAbsolute(folder)) ?? []), ...USUAL_FOLDERS]
  const files = folders.flatMap((folder) => sections.map((section) => `${folder}/man${section}/${name}.${section}`))
  return files.flatMap((file) => [`${file}.gz`, file]).find((file) => fs.existsSync(file))
}

/** The flags that a manual page mentions, from its roff source: `man` itself is not run. */
export function readManualFlags(name: string, machine: Machine): string[] {
  const file = findManual(name, ['1', '8'], machine)
  const bytes = file && readSlice(file, 0, LIMITS.fileSize)
  if (!bytes) return []
  const options = {maxOutputLength: 4 * LIMITS.fileSize}
  const source = file.endsWith('.gz') ? attempt(() => loadBuiltin('node:zlib').gunzipSync(bytes, options)) : bytes
  const text = (source?.toString('latin1') ?? '')
    .replaceAll(/\\f(?:\(..|\[\w*\]|.)|\\[&%^|/,:]/g, '')
    .replaceAll('\\-', '-')
    .replaceAll(/\bFl /g, '-')
    .replaceAll(/--\[no-\]([\w-]+)/g, '--$1 --no-$1')
  return [...new Set(text.match(/(?<![\w-])--?[A-Za-z\d](?:[\w-]*\w)?/g))]
}
