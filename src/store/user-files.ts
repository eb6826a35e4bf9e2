import path from 'node:path'
import {LIMITS} from '../support/limits.js'
import {type Machine, searchRoots, type Warn} from '../support/machine.js'
import {listOrNone} from '../support/read.js'

/** The files in these subfolders of the user's config and data folders, most personal first. Never the working folder's. */
export function listUserFiles(subfolders: string[], wanted: RegExp, machine: Machine, warn: Warn): string[] {
  const folders = searchRoots(machine).flatMap((root) => subfolders.map((subfolder) => path.join(root, subfolder)))
  return folders.flatMap((folder) => {
    // Editors leave lock and backup files that start with a dot or `#`.
    const names = listOrNone(folder)
      .filter((name) => wanted.test(name) && !/^[.#]|~$/.test(name))
      .sort()
    if (names.length > LIMITS.ruleFiles)
      warn(`${folder}: only the first ${LIMITS.ruleFiles} of its ${names.length} files are read`)
    return names.slice(0, LIMITS.ruleFiles).map((name) => path.join(folder, name))
  })
}
