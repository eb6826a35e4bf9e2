import path from 'node:path'
import {findVirtualenv} from '../../context/packages/python.js'
import type {Context} from '../../context/types.js'

/** A full path as one would type it from the working folder, in command position too. */
export function fromHere(file: string, {cwd}: Context): string {
  const relative = path.relative(cwd, file).replaceAll(path.sep, '/')
  return relative.includes('/') ? relative : `./${relative}`
}

/** The folder with the programs of the project's virtualenv. */
export function findVirtualenvPrograms(context: Context): string | undefined {
  const folder = findVirtualenv(context.cwd)
  const programs = folder && ['bin', 'Scripts'].map((name) => path.join(folder, name)).find(context.files.kind)
  return programs && fromHere(programs, context)
}
