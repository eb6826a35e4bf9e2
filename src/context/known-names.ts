import {packagePath} from '../support/package.js'
import {readTextOrNone} from '../support/read.js'
import type {Ecosystem} from './types.js'

/** One of the lists in specs/names.yaml. */
export function readKnownNames(
  kind: `other-${string}` | 'git-settings' | 'modules' | 'programs' | 'standard' | 'variables' | Ecosystem,
): string[] {
  return readTextOrNone(packagePath('dist', 'names', `${kind}.txt`))?.split('\n') ?? []
}

/** Names that people know a thing by, each with the one that works. */
export function readOtherNames(kind: 'modules' | 'programs' | 'python'): Map<string, string> {
  return new Map(readKnownNames(`other-${kind}`).map((entry) => [entry.replace(/=.*/, ''), entry.replace(/.*=/, '')]))
}
