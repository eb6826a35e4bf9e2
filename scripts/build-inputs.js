// Tells whether dist/ was built from the files as they are now.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

const ROOT = path.dirname(import.meta.dirname)
const FOLDERS = ['hints', 'rules', 'scripts', 'shell-scripts', 'specs', 'src']

export const INPUTS_STAMP = path.join(ROOT, 'dist', 'inputs')

export function hashInputs() {
  const files = FOLDERS.flatMap((folder) =>
    fs.readdirSync(path.join(ROOT, folder), {recursive: true}).map((name) => path.join(folder, name)),
  )
  const hash = createHash('sha256')
  for (const name of [...files, 'package.json', 'package-lock.json'].sort()) {
    const file = path.join(ROOT, name)
    if (fs.statSync(file).isFile()) hash.update(`${name}\0`).update(fs.readFileSync(file))
  }
  return hash.digest('hex')
}

export function isBuildFresh() {
  return fs.existsSync(INPUTS_STAMP) && fs.readFileSync(INPUTS_STAMP, 'utf8') === hashInputs()
}
