import type {Context} from '../../context/types.js'
import {dialects} from '../../line/dialects.js'
import {isBare} from '../../line/quote.js'
import type {Terms} from '../../scoring/score.js'
import {byCost, distanceLimit, findSimilar, match, type Match} from '../../scoring/similar.js'
import {FURTHEST, MOST, PATH_BUDGET, PLACE, REACH, TIE_BREAK} from '../../scoring/weights.js'
import {findNearPaths} from './paths.js'

/** Slips in the marks that say where a path starts. */
const MARKS: {from: RegExp; to: string}[] = [
  {from: /^\/(?=[^/])/, to: ''},
  {from: /^\/(?=[^/])/, to: '~/'},
  {from: /^,(?=\/|$)/, to: '.'},
  {from: /^(?:,,|\.,|,\.|\.\.[l;])(?=\/|$)/, to: '..'},
  {from: /^~\//, to: ''},
  {from: /^~\//, to: '/'},
  {from: /^(?:\.{1,2}|~)?\/~/, to: '~'},
  {from: /^~\.\//, to: '~/.'},
  {from: /^~\.\//, to: '~/'},
  {from: /^~(?=[^/])/, to: '~/'},
  {from: /^[`-](?=\/)/, to: '~'},
  {from: /^\.\//, to: '/'},
  {from: /^\.\//, to: '../'},
  {from: /^\.\//, to: '~/'},
  {from: /^\.\//, to: '.'},
  {from: /^\.\.\//, to: ''},
  {from: /^\.\.\//, to: '../../'},
  {from: /^\.\.\.\//, to: '../'},
  {from: /^\.\.\.\//, to: '../../'},
  {from: /^\.\.(?=[^./])/, to: '../'},
  {from: /^\.(?=[^./].*\/)/, to: './'},
  {from: /^(?=[\w-]+\/.)/, to: '/'},
  {from: /^(?:\.?\/)?home\/(?=.)/, to: '~/'},
]

/** Where a path that does not exist as typed does exist, likeliest first. */
export function findElsewhere(typed: string, wantsFolder: boolean, context: Context): Match[] {
  const {files, places} = context
  const fits = ({name}: Match): boolean =>
    name !== typed && (wantsFolder ? files.kind(name) === 'folder' : files.kind(name) !== undefined)
  const tail = typed.replace(/^(?:\.{0,2}\/|~\/)+/, '')
  // A path from the root or the home folder says where it starts.
  const isAnchored = /^[/~$]|^[A-Za-z]:/.test(typed)
  const remark = (): Match[] => MARKS.map(({from, to}) => match(typed.replace(from, to), {marks: PLACE.marks}))
  const tracked = (): Match[] =>
    places.tracked(tail.replace(/\/$/, '')).map((name) => match(name, {tracked: PLACE.tracked}, levels(name)))
  const searches = [
    remark,
    () => (isAnchored ? [] : [...listAround(tail, wantsFolder, context), ...listBelow('', tail, context)]),
    () => listAroundParent(typed, context),
    () => (isAnchored ? [] : tracked()),
    () => (isAnchored ? [] : findMisspelt(tail, wantsFolder, context)),
  ]
  for (const search of /[^./,]/.test(tail) ? searches : [remark]) {
    const found = search().filter(fits).sort(byCost)
    const distinct = found.filter(
      ({name}, index) => found.findIndex((each) => files.resolve(each.name) === files.resolve(name)) === index,
    )
    // A name that is in many places, such as index.js, points to none of them.
    if (distinct.filter(({cost}) => cost === distinct[0]?.cost).length > MOST.pathReadings) return []
    if (distinct.length > 0) return distinct.slice(0, MOST.pathReadings).map((each) => spellHome(each, context))
  }
  return []
}

/** Where a word is quoted as a whole, a `~` in it would stay text. */
function spellHome(found: Match, {files, shell}: Context): Match {
  const staysText = found.name.startsWith('~/') && !dialects[shell].joinsQuotes && !isBare(found.name.slice(1), shell)
  return staysText ? {...found, name: files.resolve(found.name)} : found
}

function listBelow(start: string, tail: string, context: Context): Match[] {
  const {places} = start ? context.within(start) : context
  return places.below().map((folder) => match(start + folder + tail, {below: PLACE.below}, levels(folder)))
}

/** A folder too many or too few before the last name. */
function listAroundParent(typed: string, context: Context): Match[] {
  const [, above = '', parent = '', name = ''] = /^(.*?)([^/]+\/)([^/]+\/?)$/.exec(typed) ?? []
  if (!name || /^\.+\/$/.test(parent)) return []
  const without = parent === '~/' ? [] : [match(above + name, {above: PLACE.home})]
  return [
    ...without,
    ...(context.files.kind(above + parent) === 'folder' ? listBelow(above + parent, name, context) : []),
  ]
}

function levels(path: string): Terms {
  return {levels: (path.replace(/\/$/, '').split('/').length - 1) * TIE_BREAK.perLevel}
}

/** The places above, at home and at the root. */
function listAround(tail: string, wantsFolder: boolean, {cwd}: Context): Match[] {
  const steps = tail.split('/')
  // `src/main.py`, typed in src.
  const entered = steps.findIndex((_, index) => index > 0 && cwd.endsWith(`/${steps.slice(0, index).join('/')}`))
  const inside = entered > 0 ? steps.slice(entered).join('/') : ''
  const above = Array.from({length: PATH_BUDGET.levelsUp}, (_, level) =>
    match('../'.repeat(level + 1) + tail, {above: PLACE.above + level * PLACE.eachLevelUp}),
  )
  return [
    ...(inside ? [match(inside, {entered: PLACE.marks})] : []),
    match(tail, {marks: PLACE.marks}),
    ...above,
    // Another project's secrets are not this one's.
    ...(/^\.?env\b/.test(tail)
      ? []
      : [match(`~/${tail}`, {home: PLACE.home}), match(`~/.${tail}`, {home: PLACE.home, hidden: PLACE.marks})]),
    match(`~/.config/${tail}`, {home: PLACE.home, hidden: PLACE.marks}),
    ...(wantsFolder ? [match(`/${tail}`, {root: PLACE.root})] : []),
  ]
}

/** Both the wrong place and one likely slip. */
function findMisspelt(tail: string, wantsFolder: boolean, context: Context): Match[] {
  const limit = (segment: string): number =>
    Math.min(distanceLimit(segment) * REACH.byEvidence.none, FURTHEST.movedPath)
  const starts = wantsFolder ? [match('../', {above: PLACE.above}), match('~/', {home: PLACE.home})] : []
  const around = starts.flatMap((start) =>
    findNearPaths(start.name + tail, {limit, want: 'folder'}, context)
      .slice(0, 1)
      .map(({name, terms}) => match(name, terms, start.terms)),
  )
  const paths = context.places.seen()
  const names = paths.map((path) => path.slice(path.lastIndexOf('/') + 1)).join('\n')
  const below = findSimilar(tail, names, limit(tail)).flatMap(({name, terms}) =>
    paths
      .filter((path) => path.endsWith(`/${name}`))
      .map((path) => match(path, terms, {below: PLACE.below}, levels(path))),
  )
  return [...around, ...below]
}
