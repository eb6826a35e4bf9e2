import {splitPath} from '../../context/path-syntax.js'
import type {Context} from '../../context/types.js'
import {typoDistance} from '../../scoring/distance.js'
import {byCost, findSimilar, match, type Match, roughPattern} from '../../scoring/similar.js'
import {FURTHEST, MOST, PATH, SLIP, TIE_BREAK} from '../../scoring/weights.js'
import {escapeRegExp} from '../../support/text.js'

/** Endings that are one key from another ending. */
const KNOWN_ENDINGS = /^(?:[cjtr]s|[jt]sx|[cm]js|p[lym]|rb|sh|cc|hh|[ch]pp|[ct]sv|mp[34]|[bgx]z|[jtrw]ar|css|png|jpg)$/

export interface PathSearch {
  /** A start or a part of a name may stand for it. */
  completes?: boolean
  /** The ending to prefer when the typed name has none. */
  extension?: string
  limit: (segment: string) => number
  /** `parent`: the last segment is about to be created, and stays as typed. */
  want: 'any' | 'folder' | 'parent'
}

/** Existing paths near the typed one, corrected segment by segment. */
export function findNearPaths(typed: string, search: PathSearch, context: Context): Match[] {
  const {root, steps} = splitPath(typed, context)
  if (steps.length > MOST.pathSegments) return []
  const last = steps.findLastIndex(({name}) => name !== '')
  let beam: Match[] = [match(root)]
  for (const [index, {joint, name: segment}] of steps.entries()) {
    const isKept = !segment || (index === last && search.want === 'parent')
    const needsFolder = joint !== '' || search.want === 'folder'
    beam = beam
      .flatMap((stem) => {
        const options = isKept ? [match(segment)] : findSegment(stem.name, segment, needsFolder, search, context)
        return options.map(({name, terms}) => match(stem.name + name + joint, stem.terms, terms))
      })
      .sort(byCost)
      .slice(0, MOST.pathReadings)
  }
  return beam.filter(({name}) => name !== typed)
}

function findSegment(
  folder: string,
  segment: string,
  needsFolder: boolean,
  search: PathSearch,
  {files}: Context,
): Match[] {
  const fits = (name: string): boolean =>
    needsFolder ? files.kind(folder + name) === 'folder' : files.kind(folder + name) !== undefined
  if (fits(segment)) return [match(segment)]
  const names = files.list(folder || '.')
  const limit = search.limit(segment)
  const matches = findSimilar(segment, names, limit).filter(({name}) => !isOtherType(segment, name))
  matches.push(...findWithoutEnding(segment, needsFolder))
  // `hosts` is likelier than host.conf.
  if (!needsFolder && names.includes(`${segment}s`) && files.kind(`${folder}${segment}s`) === 'file')
    matches.push(match(`${segment}s`, {plural: PATH.plural}))
  if (!needsFolder) matches.push(...findByStem(segment.replace(/(?<=\w)\.$/, ''), names, limit, search.extension))
  const near = matches
    .filter(({cost}) => cost <= limit)
    .sort(byCost)
    .slice(0, 4 * MOST.pathReadings)
    .filter(({name}) => fits(name))
  const isNear = near.some(({cost}) => cost < PATH.start)
  return search.completes && !isNear ? [...near, ...findCompletions(segment, names, needsFolder, fits)] : near
}

/** The few names that start with the typed one, as after a Tab that was not pressed; for a folder, also those that hold it. */
function findCompletions(segment: string, names: string, isFolder: boolean, fits: (name: string) => boolean): Match[] {
  // A name with an ending is whole: `id.pub` is not the start of `id.pub.old`.
  if (/^\.+$/.test(segment) || (!isFolder && (segment.length < 2 || /.\.\w+$/.test(segment)))) return []
  const few = (found: string[]): string[] => {
    const fitting = found.length > MOST.namesToComplete ? [] : found.filter(fits)
    return fitting.length > (isFolder ? MOST.pathReadings : 1) ? [] : fitting
  }
  const started = findStarting(segment, names)
  const isNumber = /^\d+$/.test(segment)
  if (started.length > 0 || !isFolder || (segment.length < 3 && !isNumber)) {
    return few(started).map((name) =>
      match(name, {start: PATH.start, 'letter case': name.startsWith(segment) ? 0 : SLIP.letterCase}),
    )
  }
  // `3` stands for lab03, and a longer word also for a name that it ends without a mark between.
  const part = escapeRegExp(segment)
  const ending = isNumber ? `|\\D0*${part}` : segment.length > 4 ? `|${part}` : ''
  const holding = names.match(new RegExp(`^.*(?:[-_. ]${part}(?:[-_. ].*)?${ending})$`, 'gim')) ?? []
  return few(holding.length > 0 ? holding : findSpeltOut(segment, names)).map((name) => match(name, {part: PATH.part}))
}

/** `Docs` for Documents, `pics` for Pictures: the first letters, and some of the rest in order. */
function findSpeltOut(segment: string, names: string): string[] {
  if (!/^[a-z]{4,8}$/i.test(segment)) return []
  const rest = [...segment.slice(2)].map((letter) => `[^${letter}\\n]*${letter}`)
  return names.match(new RegExp(`^${segment.slice(0, 2)}${rest.join('')}[a-z]*$`, 'gim')) ?? []
}

/** `app.py.py`; the folder that came of `site.zip` or `site.git`, or one with the next line's `ls` behind it. */
function findWithoutEnding(segment: string, isFolder: boolean): Match[] {
  const name = segment.replace(
    isFolder ? /(?<=.)\.(?:git|zip|tgz|tar(?:\.\w+)?)$|(?<=...)ls$/ : /(\.\w+)(?=\1$)|(?<=\.\w{2,})ls$/,
    '',
  )
  return name === segment ? [] : [match(name, {ending: PATH.otherEnding})]
}

/** Names that are the typed one, or one near it, plus an extension. */
function findByStem(segment: string, names: string, limit: number, extension: string | undefined): Match[] {
  const withEnding = (stem: string): string[] => findStarting(`${stem}.`, names)
  const isExact = withEnding(segment).length > 0
  if (!isExact && segment.includes('.')) return []
  const rough = isExact
    ? []
    : (names.match(roughPattern(segment, '\\.\\w+')) ?? []).map((name) => name.replace(/\.\w+$/, ''))
  const stems = isExact ? [match(segment)] : findSimilar(segment, rough, limit - PATH.otherEnding)
  return stems.flatMap((stem) =>
    withEnding(stem.name).map((name) =>
      match(name, stem.terms, {
        ending:
          (extension && name.endsWith(extension) ? PATH.expectedEnding : PATH.otherEnding) +
          name.length * TIE_BREAK.perCharacter,
      }),
    ),
  )
}

function findStarting(start: string, names: string): string[] {
  return names.match(new RegExp(`^${escapeRegExp(start)}.+`, 'gim')) ?? []
}

/** `main.h` beside `main.c` or `main.py` is another file; `main.pt` and `app.yml` beside `app.yaml` are slips. */
function isOtherType(typed: string, name: string): boolean {
  const [, stem, ending] = /^(.+\.)(\w+)$/.exec(typed.toLowerCase()) ?? []
  const other = stem && name.toLowerCase().startsWith(stem) ? name.slice(stem.length).toLowerCase() : ending
  if (!ending || other === undefined || ending === other) return false
  return (
    (KNOWN_ENDINGS.test(ending) && ending.length === other.length && KNOWN_ENDINGS.test(other)) ||
    (ending.length === 1 && other.length === 1) ||
    typoDistance(ending, other) > FURTHEST.fileEnding
  )
}
