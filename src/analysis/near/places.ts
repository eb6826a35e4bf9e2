import type {Context} from '../../context/types.js'
import {byCost, distanceLimit, match, type Match} from '../../scoring/similar.js'
import {MOST, PATH_BUDGET, PLACE, REACH, TIE_BREAK} from '../../scoring/weights.js'
import {findNearPaths} from './paths.js'

/** Slips in the marks that say where a path starts. */
const MARKS: {from: RegExp; to: string}[] = [
  {from: /^\/(?=[^/])/, to: ''},
  {from: /^\/(?=[^/])/, to: '~/'},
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
  if (!/[^./]/.test(tail)) return []
  const remarked = MARKS.map(({from, to}) => match(typed.replace(from, to), {marks: PLACE.marks})).filter(fits)
  if (remarked.length > 0) return remarked.slice(0, MOST.pathReadings)
  // A path from the root or the home folder says where it is.
  if (/^[/~$]|^[A-Za-z]:/.test(typed)) return []
  const depth = (name: string): number => (name.split('/').length - tail.split('/').length) * TIE_BREAK.perLevel
  const nearby = [
    ...listAround(tail, context),
    ...places.below().map((folder) => match(folder + tail, {below: PLACE.below + depth(folder + tail)})),
  ].filter(fits)
  const found =
    nearby.length > 0
      ? nearby
      : places
          .tracked(tail.replace(/\/$/, ''))
          .map((name) => match(name, {tracked: PLACE.tracked + depth(name)}))
          .filter(fits)
  const distinct = found
    .sort(byCost)
    .filter(({name}, index) => found.findIndex((each) => files.resolve(each.name) === files.resolve(name)) === index)
  // A name that is in many places, such as index.js, points to none of them.
  const likeliest = distinct.filter(({cost}) => cost === distinct[0]?.cost)
  if (distinct.length > 0) return likeliest.length > MOST.pathReadings ? [] : distinct.slice(0, MOST.pathReadings)
  return wantsFolder ? findMisspeltAround(tail, context) : []
}

/** The places above, at home and at the root. */
function listAround(tail: string, {cwd}: Context): Match[] {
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
    match(`~/${tail}`, {home: PLACE.home}),
    match(`~/.${tail}`, {home: PLACE.home, hidden: PLACE.marks}),
    match(`~/.config/${tail}`, {home: PLACE.home, hidden: PLACE.marks}),
    match(`/${tail}`, {root: PLACE.root}),
  ]
}

function findMisspeltAround(tail: string, context: Context): Match[] {
  const limit = (segment: string): number => distanceLimit(segment) * REACH.byEvidence.none
  return [match('../', {above: PLACE.above}), match('~/', {home: PLACE.home})].flatMap((start) =>
    findNearPaths(start.name + tail, {limit, want: 'folder'}, context)
      .slice(0, 1)
      .map(({name, terms}) => match(name, terms, start.terms)),
  )
}
