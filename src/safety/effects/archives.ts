import path from 'node:path'
import {listArchive} from '../../context/archives.js'
import type {Call, Effect} from '../types.js'
import {flagValues, hasFlag} from './arguments.js'
import {overwrites} from './files.js'

export function judgeTar(typed: Call): Effect[] {
  // `tar xzf a.tgz` is the old way to write `tar -xzf a.tgz`.
  const call = {
    ...typed,
    args: typed.args.map((arg, index) => (index === 0 && /^[A-Za-z]+$/.test(arg) ? `-${arg}` : arg)),
  }
  const cluster = call.args.findIndex((arg) => /^-[A-Za-z]*f[A-Za-z]*$/.test(arg))
  const [archive] = cluster < 0 ? flagValues(call, '--file') : call.args.slice(cluster + 1)
  if (hasFlag(call, '-c', '--create')) return overwrites(archive ? [archive] : [], call)
  if (!hasFlag(call, '-x', '--extract', '--get') || hasFlag(call, '-k', '-O', '--keep-old-files', '--skip-old-files'))
    return []
  const isMoved = hasFlag(call, '--strip-components', '--transform', '--xform')
  return judgeUnpacking(isMoved ? undefined : archive, flagValues(call, '-C', '--directory')[0] ?? '.', call)
}

export function judgeUnzip(call: Call, operands: string[]): Effect[] {
  const [name] = [...flagValues(call, '-path'), ...operands]
  const [folder = '.'] = flagValues(call, '-destinationpath', '-d')
  const archive = name && !call.context.files.kind(name) ? `${name}.zip` : name
  return judgeUnpacking(hasFlag(call, '-j') ? undefined : archive, folder, call)
}

/** Where the archive's names cannot be read, anything in the folder may be hit. */
function judgeUnpacking(archive: string | undefined, folder: string, {context: {files}, isElsewhere}: Call): Effect[] {
  const listing = archive && !isElsewhere ? listArchive(files.resolve(archive)) : undefined
  const hit = listing?.names.map((name) => path.posix.join(folder, name)).find((name) => files.kind(name) === 'file')
  if (hit) return [{kind: 'loses', stake: `overwrites ${hit}`, targets: [folder]}]
  const others = files
    .list(folder)
    .split('\n')
    .filter((name) => name && name !== archive)
  if (listing?.isWhole || (others.length === 0 && !isElsewhere)) return []
  return [
    {kind: 'loses', stake: `may overwrite files in ${folder === '.' ? 'this folder' : folder}`, targets: [folder]},
  ]
}
