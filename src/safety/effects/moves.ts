import path from 'node:path'
import type {Context} from '../../context/types.js'
import type {Act, Setting} from '../types.js'
import {hasFlag, listOperands} from './arguments.js'
import {expand, readCopy} from './files.js'

const RENAMES = ['ren', 'rni', 'rename-item']
const MOVES = ['mv', 'move', 'mi', 'move-item', 'ln', ...RENAMES]

/** Follows the files that a line moves or links, so that its later commands find them under their new names. */
export class Moves {
  /** All paths here are absolute. */
  private readonly folders = new Set<string>()
  private readonly moves: {from: string; to: string}[] = []

  after(setting: Setting): Setting {
    return this.moves.length > 0 ? {...setting, context: this.see(setting.context)} : setting
  }

  follow({call, verbs}: Act): void {
    const {context, isElsewhere, program} = call
    const {files} = context
    if (isElsewhere) return
    if (program === 'mkdir') for (const name of listOperands(call)) this.folders.add(files.resolve(name))
    if (!MOVES.includes(program === 'git' ? verbs.join() : program)) return
    const {destination, sources} = readCopy(call, listOperands(call).slice(verbs.length))
    const place = files.resolve(destination)
    const isFolder = files.kind(place) === 'folder' || this.folders.has(place) || /[/\\]$/.test(destination)
    for (const source of sources.flatMap((each) => expand(each, files))) {
      const from = files.resolve(source)
      const moved = isFolder && !hasFlag(call, '-T') ? path.join(place, path.basename(from)) : place
      const to = RENAMES.includes(program) ? path.resolve(from, '..', path.basename(place)) : moved
      if (files.kind(source)) this.moves.push({from, to})
    }
  }

  private see(context: Context): Context {
    const {files} = context
    const before = (name: string): string =>
      !name || files.kind(name)
        ? name
        : this.moves.reduceRight(
            (now, {from, to}) => (now === to || now.startsWith(to + path.sep) ? from + now.slice(to.length) : now),
            files.resolve(name),
          )
    const moved = {
      ...files,
      kind: (name) => files.kind(before(name)),
      list: (name) => files.list(before(name)),
      read: (name) => files.read(before(name)),
    } satisfies Context['files']
    return {...context, files: moved, within: (folder) => this.see(context.within(folder))}
  }
}
