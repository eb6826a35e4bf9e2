import type {Context} from '../../context/types.js'
import {dialects} from '../../line/dialects.js'
import {isBare} from '../../line/quote.js'
import type {Terms} from '../../scoring/score.js'
import {byCost, distanceLimit, findSimilar, match, type Match} from '../../scoring/similar.js'
import {FURTHEST, MOST, PATH, PATH_BUDGET, PLACE, REACH, TIE_BREAK} from '../../scoring/weights.js'
import {words} from '../../support/text.js'
import {listRemarked, listSeparated} from './marks.js'
import {findNearPaths, type PathSearch} from './paths.js'

const OUTER_STARTS = [match('../', {above: PLACE.above}), match('~/', {home: PLACE.home})]

/** Where people keep things, with the names that are looked for there. Folders are looked for where no names are given. */
const USUAL: {folders: string[]; names?: RegExp}[] = [
  {folders: words('~/Downloads ~/Desktop ~/Documents'), names: /.\.\w+$/},
  {folders: ['~/.ssh'], names: /^(?:id_\w+|known_hosts|authorized_keys)$|\.(?:pub|pem)$/},
  {folders: ['/etc'], names: /^(?:passwd|shadow|group|hosts|hostname|fstab|crontab|os-release|resolv\.conf)$/},
  {folders: words('/etc/ssh /etc/nginx /etc/apt'), names: /^(?:sshd_config|nginx\.conf|sources\.list)$/},
  {
    folders: words('~/.config/nvim ~/.config/fish ~/.config/nushell'),
    names: /^(?:init\.(?:lua|vim)|config\.(?:fish|nu))$/,
  },
  {folders: ['/var/log'], names: /^(?:syslog|messages|auth\.log)$/},
  {folders: ['/usr/share/wordlists'], names: /\.(?:txt|lst)$/},
  {folders: words('~/Downloads ~/Desktop ~/Documents ~/projects ~/Projects ~/code ~/dev ~/work ~/repos ~/workspace')},
]

/** Where a path that does not exist as typed does exist, likeliest first. */
export function findElsewhere(typed: string, wantsFolder: boolean, context: Context): Match[] {
  const {files, places} = context
  const fits = ({name}: Match): boolean =>
    name !== typed && (wantsFolder ? files.kind(name) === 'folder' : files.kind(name) !== undefined)
  const tail = typed.replace(/^(?:\.{0,2}\/|~\/)+/, '')
  // A path from the root or the home folder says where it starts.
  const isAnchored = /^[/~$]|^[A-Za-z]:/.test(typed)
  const remark = (): Match[] => listRemarked(typed)
  const tracked = (): Match[] =>
    places.tracked(tail.replace(/\/$/, '')).map((name) => match(name, {tracked: PLACE.tracked}, levels(name)))
  const searches = [
    remark,
    () => (isAnchored ? [] : [...listAround(tail, wantsFolder, context), ...listBelow('', tail, context)]),
    () => listSeparated(typed, context),
    () => listAroundParent(typed, context),
    () => (isAnchored ? [] : tracked()),
    () => (isAnchored ? findMisanchored(typed, wantsFolder, context) : findMisspelt(typed, tail, wantsFolder, context)),
    () => (isAnchored ? listUnderTop(typed) : listUsual(tail, wantsFolder)),
    () => (isAnchored ? [] : wantsFolder ? findStarted(tail, context) : findUnderOtherFolder(tail, context)),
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
function findMisspelt(typed: string, tail: string, wantsFolder: boolean, context: Context): Match[] {
  const isOutside = wantsFolder || /^\.(?!env)\w/.test(tail)
  const want = wantsFolder ? 'folder' : 'any'
  const starts = [
    ...(typed.startsWith('../') ? [match('', {marks: PLACE.marks})] : []),
    ...(isOutside ? OUTER_STARTS : []),
  ]
  const around = findFrom(starts, tail, {limit: oneSlip, want}, context)
  const paths = context.places.seen()
  const names = paths.map((path) => path.slice(path.lastIndexOf('/') + 1)).join('\n')
  const ended = tail.includes('.') ? [] : names.split('\n').filter((name) => name.replace(/\.\w+$/, '') === tail)
  const completed = ended.length === 1 ? ended.map((name) => match(name, {ending: PATH.otherEnding})) : []
  const below = [...findSimilar(tail, names, oneSlip(tail)), ...completed].flatMap(({name, terms}) =>
    paths
      .filter((path) => path.endsWith(`/${name}`))
      .map((path) => match(path, terms, {below: PLACE.below}, levels(path))),
  )
  return [...around, ...below]
}

/** A `/` or `~/` too many or for the other, and one likely slip: `/desktop` for `~/Desktop`. */
function findMisanchored(typed: string, wantsFolder: boolean, context: Context): Match[] {
  const tail = /^~?\/(\w.*)/.exec(typed)?.[1]
  const starts = ['', typed.startsWith('/') ? '~/' : '/'].map((name) => match(name, {marks: PLACE.marks}))
  return tail ? findFrom(starts, tail, {limit: oneSlip, want: wantsFolder ? 'folder' : 'any'}, context) : []
}

/** `/log` for `/var/log`. */
function listUnderTop(typed: string): Match[] {
  const tops = /^\/\w/.test(typed) ? words('/etc /var /usr /usr/local') : []
  return tops.map((top) => match(top + typed, {'usual place': PLACE.usual}))
}

function listUsual(tail: string, wantsFolder: boolean): Match[] {
  return USUAL.filter(({names}) => (names ? !wantsFolder && names.test(tail) : wantsFolder)).flatMap(({folders}) =>
    folders.map((folder) => match(`${folder}/${tail}`, {'usual place': PLACE.usual})),
  )
}

/** Both the wrong place and only the start of a folder's name, where that leaves one folder. */
function findStarted(tail: string, context: Context): Match[] {
  if (!/^\w[\w-]{2,}$/.test(tail)) return []
  const isStarted = (path: string): boolean => /[^/]+(?=\/?$)/.exec(path)?.[0].startsWith(tail) ?? false
  const below = context.places
    .below()
    .filter(isStarted)
    .map((path) => match(path.slice(0, -1), {below: PLACE.below, start: PATH.start}))
  const found = [...below, ...findFrom(OUTER_STARTS, tail, {completes: true, limit: () => 0, want: 'folder'}, context)]
  return new Set(found.map(({name}) => context.files.resolve(name))).size === 1 ? found : []
}

/** `lib/run.py` for `src/run.py`, where only one file has that name. */
function findUnderOtherFolder(tail: string, {places}: Context): Match[] {
  const name = /\/[^/]+\.\w+$/.exec(tail)?.[0]
  const found = name ? places.seen().filter((path) => path.endsWith(name)) : []
  return found.length === 1 ? found.map((path) => match(path, {'other folder': PLACE.otherFolder})) : []
}

function findFrom(starts: Match[], tail: string, search: PathSearch, context: Context): Match[] {
  return starts.flatMap((start) =>
    findNearPaths(start.name + tail, search, context)
      .filter(({cost}, _, [best]) => cost === best?.cost)
      .map(({name, terms}) => match(name, terms, start.terms)),
  )
}

function oneSlip(segment: string): number {
  return Math.min(distanceLimit(segment) * REACH.byEvidence.none, FURTHEST.movedPath)
}
