import {packagePath} from '../support/package.js'
import {readTextOrNone} from '../support/read.js'
import type {Ecosystem} from './types.js'

/** One of the lists in specs/names.yaml. */
export function readKnownNames(kind: 'modules' | 'programs' | 'standard' | 'variables' | Ecosystem): string[] {
  return readTextOrNone(packagePath('dist', 'names', `${kind}.txt`))?.split('\n') ?? []
}
