import {impliedEndings} from '../context/path-syntax.js'
import type {Context} from '../context/types.js'

/** The file that the shell finds for a command's path: `.\build` may be `.\build.cmd`. */
export function findProgramFile(typed: string, context: Context): string | undefined {
  return [...impliedEndings(context), '']
    .map((ending) => typed + ending)
    .find((name) => context.files.kind(name) === 'file')
}

/** A program's path without the ending that the user left out, where the shell adds that ending by itself. */
export function dropImpliedEnding(file: string, typed: string, context: Context): string {
  const short = file.replace(/\.\w+$/, '')
  return !/[^./\\]\.\w+$/.test(typed) && findProgramFile(short, context) === file ? short : file
}
