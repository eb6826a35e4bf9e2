import type {Context} from '../context/types.js'
import {typoDistance} from '../scoring/distance.js'
import {byCost, findSimilar, type Match, roughPattern} from '../scoring/similar.js'
import {escapeRegExp} from '../support/text.js'

export interface PathSearch {
  /** The ending to prefer when the typed name has none. */
  extension?: string
  limit: (segment: string) => number
  /** `parent`: the last segment is about to be created, and stays as typed. */
  want: 'any' | 'folder' | 'parent'
}

const BEAM = 3
const ONE_SLIP = 1.12
const MOST_SEGMENTS = 40

/** Existing paths near the typed one, corrected segment by segment. */
export function findNearPaths(typed: string, search: PathSearch, context: Context): Match[] {
  const separator = context.platform === 'win32' && typed.includes('\\') ? '\\' : '/'
  const segments = typed.split(separator)
  if (segments.length > MOST_SEGMENTS) return []
  const last = segments.findLastIndex(Boolean)
  let beam: Match[] = [{cost: 0, name: ''}]
  for (const [index, segment] of segments.entries()) {
    const joint = index < segments.length - 1 ? separator : ''
    const isKept = !segment || (index === last && search.want === 'parent')
    const needsFolder = joint !== '' || search.want === 'folder'
    beam = beam
      .flatMap((stem) => {
        const options = isKept
          ? [{cost: 0, name: segment}]
          : findSegment(stem.name, segment, needsFolder, search, context)
        return options.map(({cost, name}) => ({cost: stem.cost + cost, name: stem.name + name + joint}))
      })
      .sort(byCost)
      .slice(0, BEAM)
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
  if (fits(segment)) return [{cost: 0, name: segment}]
  const names = files.list(folder || '.')
  const limit = search.limit(segment)
  const matches = findSimilar(segment, names, limit).map(({cost, name}) => ({
    cost: cost + otherTypeCost(segment, name),
    name,
  }))
  if (!needsFolder) matches.push(...findByStem(segment, names, limit, search.extension))
  else if (matches.length === 0 && segment.length > 2 && limit > 1) {
    const started = findStarting(segment, names)
    if (started.length === 1) matches.push({cost: 1.05, name: started[0]!})
  }
  return matches
    .filter(({cost}) => cost <= limit)
    .sort(byCost)
    .slice(0, 4 * BEAM)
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
  const stems = isExact ? [{cost: 0, name: segment}] : findSimilar(segment, rough, limit - 0.4)
  return stems.flatMap((stem) =>
    withEnding(stem.name).map((name) => ({
      cost: stem.cost + (extension && name.endsWith(extension) ? 0.2 : 0.4) + name.length / 1000,
      name,
    })),
  )
}

function findStarting(start: string, names: string): string[] {
  return names.match(new RegExp(`^${escapeRegExp(start)}.+`, 'gim')) ?? []
}

/** `main.h` beside `main.c` or `main.py` is another file; `main.pt` and `app.yml` beside `app.yaml` are slips. */
function otherTypeCost(typed: string, name: string): number {
  const [, stem, ending] = /^(.+\.)(\w+)$/.exec(typed.toLowerCase()) ?? []
  const other = stem && name.toLowerCase().startsWith(stem) ? name.slice(stem.length).toLowerCase() : ending
  if (!ending || ending === other) return 0
  return (ending.length === 1 && other!.length === 1) || typoDistance(ending, other!) > ONE_SLIP ? Infinity : 0
}
