import fs from 'node:fs'
import path from 'node:path'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

const FROZEN = path.join(import.meta.dirname, '1', 'home')

/**
 * A home as the release with format version 1 (commit 53da077) leaves it after `setup` and `alias add` in every shell and
 * some use. Its init files are what `init` printed then. These files never change; a new format gets a folder beside them.
 */
export function releasedHome() {
  const sandbox = new Sandbox().programs('git deploy')
  const places = {HOME: sandbox.home, NODE: process.execPath, PACKAGE: ROOT}
  for (const name of fs.readdirSync(FROZEN, {recursive: true}).filter((each) => each.endsWith('.txt'))) {
    const text = fs
      .readFileSync(path.join(FROZEN, name), 'utf8')
      .replaceAll(/@(HOME|NODE|PACKAGE)@/g, (_, key) => places[key])
    sandbox.write(`~/${name.replace(/^dot-/, '.').replace(/\.txt$/, '')}`, text)
  }
  return sandbox
}
