import fs from 'node:fs'
import path from 'node:path'
import type {Script} from 'node:vm'
import {attempt} from '../support/errors.js'
import {replaceQuietly} from './cache.js'

/** A bundle that had to be compiled, since the package has no code cache that this Node accepts. */
export interface CompiledBundle {
  cacheFile: string
  file: string
  script: Script
  source: string
}

/**
 * Saves the code that has been compiled so far, for later calls. It lies beside the bundle, where the package can be
 * written: an upgrade then takes it away, and whoever can change it could change the bundle too.
 */
export function saveCodeCache({cacheFile, file, script, source}: CompiledBundle): void {
  attempt(() => {
    fs.accessSync(path.dirname(cacheFile), fs.constants.W_OK)
    // The package may have been upgraded while the question was open, and V8 compares only the lengths.
    if (fs.readFileSync(file, 'latin1') !== source) return
    replaceQuietly(cacheFile, script.createCachedData(), {flush: true})
    // It serves all who use the package, whatever the first one's mask is.
    fs.chmodSync(cacheFile, 0o644)
  })
}
