import {evidenceAgainst, hasFailed, hasLineFailed, type Inquiry, limitFor, mentions} from '../../analysis/evidence.js'
import {findNearCommands} from '../../analysis/near/commands.js'
import type {Correction} from '../../analysis/types.js'
import {readKnownNames, readOtherNames} from '../../context/known-names.js'
import {comparableName} from '../../context/packages/python.js'
import type {Context, Ecosystem} from '../../context/types.js'
import {respell} from '../../line/edit.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {byCost, findSimilar, match, type Match} from '../../scoring/similar.js'
import {FURTHEST, NAME, SPACE} from '../../scoring/weights.js'

/** A name before its version or extras. Paths, addresses and patterns do not match. */
const NAME_START = /^(?:@[\w.-]+\/)?[A-Za-z][\w.+-]*(?=$|[@=<>~[])/

/** Corrections for the name of a package, a program or a module. These lists are long, so only a failure reads them. */
export function fixName(word: Word, next: Word | undefined, kind: string, inquiry: Inquiry): Correction[] {
  const {context} = inquiry
  const [sort = '', ecosystem] = kind.split('.')
  if (ecosystem && /^[\w@][\w./-]*,$/.test(word.raw) && hasLineFailed(inquiry)) return [dropComma(word)]
  const typed = NAME_START.exec(word.value)?.[0]
  const evidence = evidenceAgainst(typed ?? '', inquiry)
  if (!typed || !word.isLiteral || !hasFailed(evidence) || context.files.kind(typed)) return []
  const joined = next && typed === word.raw && sort !== 'program' ? joinName(word, next, sort, ecosystem, context) : []
  if (joined.length > 0) return joined
  // No list of names is complete, and short names lie close together.
  const limit = Math.min(limitFor(typed, typed.length < NAME.short ? 'none' : evidence, inquiry), FURTHEST.name)
  const matches =
    sort === 'program'
      ? findPrograms(typed, context)
      : sort === 'module'
        ? findModules(typed, limit, context)
        : findPackages(typed, sort === 'owned', ecosystem as Ecosystem, limit, inquiry)
  return matches.sort(byCost).map(({name, terms}) => ({
    changes: [{from: typed, isCommand: false, to: name}],
    ...score(terms, {name: NAME.base}),
    edits: [respell(word, name + word.value.slice(typed.length), context.shell)],
    reason: `${typed} is no known ${ecosystem ? 'package' : sort}, and ${name} is`,
    rule: 'name',
  }))
}

/** `scikit learn`, `http server`: two words that are no names alone, and one together. */
function joinName(word: Word, next: Word, sort: string, ecosystem: string | undefined, context: Context): Correction[] {
  const names = sort === 'module' ? readKnownNames('modules') : context.packageNames(ecosystem as Ecosystem).popular
  if (names.includes(word.raw) && names.includes(next.raw)) return []
  const text = [...'-.'].map((joint) => word.raw + joint + next.raw).find((name) => names.includes(name))
  if (!text || (sort !== 'module' && names.includes(word.raw))) return []
  const edits = [{end: next.end, start: word.start, text}]
  return [{changes: [], ...score({space: SPACE.extra}), edits, reason: `${text} is one word`, rule: 'name'}]
}

function dropComma({end}: Word): Correction {
  const edits = [{end, start: end - 1, text: ''}]
  return {changes: [], ...score({name: NAME.base}), edits, reason: 'only spaces stand between names', rule: 'name'}
}

function findPrograms(typed: string, context: Context): Match[] {
  const {commands, tools} = context
  if (commands.describe(typed) || tools.hasManual(typed)) return []
  const other = readOtherNames('programs').get(typed)
  if (other && commands.describe(other)) return [match(other, {'other name': NAME.other})]
  if (tools.isProgram(typed) || context.findInstall(typed) !== undefined) return []
  return findNearCommands(typed, context).filter(({cost}) => cost <= FURTHEST.programName)
}

function findModules(typed: string, limit: number, context: Context): Match[] {
  const {installed, popular} = context.packageNames('python')
  const local = context.files.list('.').match(/^\w+(?=\.py$)/gm) ?? []
  const own = [...readKnownNames('modules'), ...local, ...installed.map((name) => name.replaceAll('-', '_'))]
  const top = typed.replace(/\..*/, '')
  if (own.includes(typed) || popular.includes(comparableName(typed)) || context.files.kind(top)) return []
  const renamed = readOtherNames('modules')
  return findSimilar(typed, [...own, ...renamed.keys()], limit).map((found) => ({
    ...found,
    name: renamed.get(found.name) ?? found.name,
  }))
}

function findPackages(word: string, isOwned: boolean, ecosystem: Ecosystem, limit: number, inquiry: Inquiry): Match[] {
  const {context} = inquiry
  const names = context.packageNames(ecosystem)
  const typed = ecosystem === 'python' ? comparableName(word) : word
  const own = [...names.declared, ...names.installed]
  if (own.includes(typed)) return []
  const other = findOtherName(typed, ecosystem, inquiry)
  if (other) return [match(other, {'other name': NAME.other})]
  const near = (list: string[]): Match[] => findSimilar(typed, list.join('\n'), limit)
  if (isOwned) return near(own)
  if (names.available.includes(typed) || names.popular.includes(typed)) return []
  // On an open registry, a name with a number behind it is somebody else's package.
  const isNumbered = (name: string): boolean => ecosystem !== 'system' && name.replace(/\d+$/, '') === typed
  const wider = near([...names.popular, ...names.available])
    .filter(({name}) => !isNumbered(name))
    .map(({name, terms}) => {
      const place = names.popular.indexOf(name)
      return match(name, terms, {rarity: place < 0 ? NAME.obscure : NAME.popular + place * NAME.perRank})
    })
  return [...near(names.declared), ...wider]
}

/** The package for a name that is its program's or its module's. */
function findOtherName(typed: string, ecosystem: Ecosystem, {context, line}: Inquiry): string | undefined {
  if (ecosystem !== 'system') return ecosystem === 'python' ? readOtherNames('python').get(typed) : undefined
  const install = context.findInstall(typed)
  // Nobody installs coreutils by asking for `install`.
  const command = install?.isPopular || !context.commands.describe(typed) ? install?.command : undefined
  // Another manager has other names.
  const holder = command && mentions(line, command[0] ?? '') ? command.at(-1) : undefined
  return holder === typed || (holder && context.packageNames(ecosystem).available.includes(typed)) ? undefined : holder
}
