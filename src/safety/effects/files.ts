import path from 'node:path'
import type {Files} from '../../context/types.js'
import {shells} from '../../shells/index.js'
import {LIMITS} from '../../support/limits.js'
import {escapeRegExp} from '../../support/text.js'
import type {Call, Effect} from '../types.js'
import {flagValues, hasFlag} from './arguments.js'

type Place = Pick<Call, 'context' | 'isAstray' | 'isElsewhere'>

const DISK = /^\/dev\/(?:[shv]d|xvd|nvme|r?disk|mmcblk|mapper)/
/** The first bytes of ELF, PE and Mach-O files. */
const COMPILED = /^(?:\x7fELF|MZ|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe)/
/** `host:path`, `pod/name:path` or an address, and no drive letter. */
const REMOTE = /^(?:[\w.-]+[@/])?[\w.-]{2,}:/
/** Patterns that `expand` cannot follow: `**`, `{1..9}`, `!(a)` and zsh's `*(.)`. */
const RICH_PATTERN = /\*\*|\{\w+\.\.\w+\}|[!@+]\(|[*?].*\)$/

/** The loss of each of these files that exists, or cannot be looked at. */
export function overwrites(names: string[], place: Place, targets: string[] = names): Effect[] {
  return names.flatMap((name): Effect[] => {
    if (name === '-' || name === '$null' || (name.startsWith('/dev/') && !DISK.test(name))) return []
    if (isOutOfSight(name, place)) return [{kind: 'loses', stake: `may overwrite ${name}`, targets}]
    const {files} = place.context
    const hit = expand(name, files).find((each) => DISK.test(each) || files.kind(each) === 'file')
    return hit === undefined ? [] : [{kind: 'loses', stake: `overwrites ${hit}`, targets}]
  })
}

/** `cp`, `mv`, `rsync` and their kin. */
export function judgeCopy(call: Call, operands: string[]): Effect[] {
  const heeds = (...flags: string[]): boolean =>
    /^(?:cp|mv)$/.test(call.program) && hasFlag(call, ...flags) && !hasFlag(call, '-f', '--force')
  if (heeds('-n', '--no-clobber')) return []
  const effects = findReplaced(call, operands, false)
  // The program asks by itself, unless a pipe or a file may answer for the user.
  const asks = heeds('-i', '--interactive') && !call.hasInput
  return asks ? effects.map((effect) => ({...effect, kind: 'risks'})) : effects
}

/** What a copy or a move takes, and where to. */
export function readCopy(call: Call, operands: string[], isRemote = false): {destination: string; sources: string[]} {
  const [named] = flagValues(call, '-destination', '-newname', ...(isRemote ? [] : ['-t', '--target-directory']))
  const values = [named, ...flagValues(call, '--suffix')]
  const given = [...flagValues(call, '-path', '-literalpath'), ...operands]
    .filter((each) => !values.includes(each) && !(/^x?copy$/.test(call.program) && /^\/-?[a-z]$/i.test(each)))
    .flatMap((each) => splitList(each, call))
  return {
    destination: named ?? (given.length > 1 || call.isFed ? given.at(-1) : '.') ?? '.',
    sources: named === undefined && given.length > 1 ? given.slice(0, -1) : given,
  }
}

/** The names in one word: PowerShell's `a,b`, or `{a,b}`. */
export function splitList(word: string, {shell}: Call): string[] {
  return shells[shell].hasCmdlets ? word.split(',').filter(Boolean) : expandBraces(word)
}

/** `scp`, `docker cp` and their kin, where either side may be another machine. */
export function judgeTransfer(call: Call, operands: string[]): Effect[] {
  const [source = '', ...others] = operands
  // The value of an option that no spec knows may follow the destination.
  const destination = REMOTE.test(source) ? undefined : others.find((each) => REMOTE.test(each))
  return destination ? [{kind: 'reaches', stake: `copies to ${destination}`}] : findReplaced(call, operands, true)
}

/** `sed -i` and its kin. Their script is an operand too, and names no file. */
export function judgeInPlace(call: Call, operands: string[]): Effect[] {
  if (call.isFed) return [{kind: 'loses', stake: 'rewrites the files that it is given'}]
  // BSD's `-i` takes a word and GNU's does not, so every word is looked at.
  const names = [...new Set([...operands.slice(-1), ...call.args.filter((arg) => !/^-|[\s$]/.test(arg))])]
  return names.flatMap((name) => overwrites([name], call))
}

/** A compiler that replaces a program or an object file only builds it again. */
export function judgeCompile(call: Call): Effect[] {
  const isBuilt = (name: string): boolean => COMPILED.test(call.context.files.peek(name, 4)) && !call.isElsewhere
  return overwrites(
    flagValues(call, '-o').filter((name) => !isBuilt(name)),
    call,
  )
}

/** With `-Name`, the path is that of the folder. */
export function judgeNewItem(call: Call, operands: string[]): Effect[] {
  const [name] = flagValues(call, '-name')
  const [place] = [...flagValues(call, '-path'), ...operands.filter((word) => word !== name)]
  return overwrites([[place ?? [], name ?? []].flat().join('/')], call)
}

/** Any word may be the prefix of the pieces. The first piece tells of an earlier run. */
export function judgeSplit(call: Call): Effect[] {
  const prefixes = ['x', 'xx', ...call.args.filter((arg) => /^[\w.][\w./-]*$/.test(arg))]
  const firsts = prefixes.flatMap((prefix) => [`${prefix}aa`, `${prefix}00`])
  return overwrites(firsts, call).slice(0, 1)
}

export function judgeDd(call: Call): Effect[] {
  const outputs = call.args.filter((arg) => arg.startsWith('of='))
  return outputs.map((arg) => ({kind: 'loses', stake: `writes over ${arg.slice('of='.length)}`, targets: [arg]}))
}

/** The names that a pattern stands for; a plain name stands for itself. */
export function expand(name: string, files: Files): string[] {
  return expandBraces(name).flatMap((each) => expandStars(each, files))
}

function findReplaced(call: Call, operands: string[], isRemote: boolean): Effect[] {
  const {context, isFed, program} = call
  const {destination, sources} = readCopy(call, operands, isRemote)
  if (isRemote && REMOTE.test(destination)) return [{kind: 'reaches', stake: `copies to ${destination}`}]
  if (sources[0] !== '/dev/null' && destination === '/dev/null' && program === 'mv')
    return [{kind: 'loses', stake: `deletes ${sources.join(', ')}`}]
  const kind = context.files.kind(destination)
  const isEach = sources.some((source) => source === '{}' || (call.isLooped && source.includes('$')))
  const isMade = call.earlier?.some(({call: made}) => made.program === 'mkdir' && made.args.includes(destination))
  if (program === 'mv' && isEach && !kind && !isMade && !/\/$|[{$(`]/.test(destination))
    return [{kind: 'loses', stake: `moves each file onto ${destination}, which is no folder`}]
  if (kind !== 'folder') return overwrites([destination], call)
  const targets = [...sources, destination]
  // What a folder or pattern on another machine holds cannot be seen.
  const isFarSet = (source: string): boolean =>
    isRemote &&
    REMOTE.test(source) &&
    (/(?:[:/]\.?|[*?].*)$/.test(source) ||
      call.args.includes('sync') ||
      (program !== 'scp' && hasFlag(call, '--recursive'))) &&
    context.files.list(destination) !== ''
  if (isFed || sources.some((source) => isOutOfSight(source, call) || isFarSet(source)))
    return [{kind: 'loses', stake: `may overwrite files in ${destination}`, targets}]
  const isFlat = (source: string): boolean =>
    /(?:^|[/\\])\.$/.test(source) ||
    hasFlag(call, '-T') ||
    (program === 'rsync' && source.endsWith('/')) ||
    (/^(?:xcopy|ditto)$/.test(program) && context.files.kind(source) === 'folder')
  const budget = {left: LIMITS.comparedFiles}
  const hits = sources
    .flatMap((source) => (isRemote && REMOTE.test(source) ? source : expand(source, context.files)))
    .flatMap((source) => {
      const name = hasFlag(call, '--parents') ? source : source.replace(/.*[/\\:](?=.)/, '')
      const copy = isFlat(source) ? destination : path.posix.join(destination, name)
      return findClash(source, copy, context.files, budget) ?? []
    })
  return hits.slice(0, 1).map((hit) => ({kind: 'loses', stake: `overwrites ${hit}`, targets}))
}

function expandBraces(name: string): string[] {
  const list = /\{([^{}]*,[^{}]*)\}/.exec(name)
  if (!list) return [name]
  const fill = (item: string): string => name.slice(0, list.index) + item + name.slice(list.index + list[0].length)
  return (list[1] ?? '').split(',').slice(0, LIMITS.nesting).map(fill)
}

function expandStars(name: string, files: Files): string[] {
  const [, folder = '', segment, rest = ''] =
    /^((?:[^*?[]*\/)?)([^/]*[*?[][^/]*)(.*)$/s.exec(name.replaceAll('\\', '/')) ?? []
  if (segment === undefined || files.kind(name)) return [name]
  const source = segment
    .split(/\*+|\?|\[[^\]]*\]/)
    .map(escapeRegExp)
    .join('.*')
  const found = files.list(folder || '.').match(new RegExp(`^(?=.)${source}$`, 'gm')) ?? []
  return found
    .slice(0, LIMITS.comparedFiles)
    .flatMap((each) => (/[*?[]/.test(each) ? folder + each + rest : expandStars(folder + each + rest, files)))
}

/** A variable, a substitution or PowerShell's `@options` decides the name, or the file is on another machine. */
function isOutOfSight(name: string, {context, isAstray, isElsewhere}: Place): boolean {
  if (isAstray && !/^[/~]/.test(name)) return true
  return (
    Boolean(isElsewhere) ||
    /^@\w+$/.test(name) ||
    RICH_PATTERN.test(name) ||
    (/[$`]|\{\}|^\(/.test(name) && /[$`(]|\{\}/.test(context.files.resolve(name)))
  )
}

/** The first file that copying would replace. Folders too large to compare count as one. */
function findClash(source: string, copy: string, files: Files, budget: {left: number}): string | undefined {
  const kind = files.kind(copy)
  if (!kind || files.resolve(source) === files.resolve(copy)) return undefined
  if (kind !== 'folder') return copy
  if (files.kind(source) !== 'folder') return files.kind(source) ? undefined : `files in ${copy}`
  for (const name of files.list(source).split('\n').filter(Boolean)) {
    if (budget.left-- <= 0) return `files in ${copy}`
    const clash = findClash(`${source}/${name}`, path.posix.join(copy, name), files, budget)
    if (clash) return clash
  }
  return undefined
}
