import {splitPath} from '../context/path-syntax.js'
import type {Context} from '../context/types.js'
import {typoDistance} from '../scoring/distance.js'
import {byCost, findSimilar, match, type Match, roughPattern} from '../scoring/similar.js'
import {FURTHEST, MOST, PATH, TIE_BREAK} from '../scoring/weights.js'
import {escapeRegExp} from '../support/text.js'

export interface PathSearch {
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
  if (!needsFolder) matches.push(...findByStem(segment, names, limit, search.extension))
  else if (matches.length === 0 && segment.length > 2 && limit > 1) {
    const started = findStarting(segment, names)
    if (started.length === 1) matches.push(match(started.join(), {start: PATH.start}))
  }
  return matches
    .filter(({cost}) => cost <= limit)
    .sort(byCost)
    .slice(0, 4 * MOST.pathReadings)
    .filter(({name}) => fits(name))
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
  return (ending.length === 1 && other.length === 1) || typoDistance(ending, other) > FURTHEST.fileEnding
}
