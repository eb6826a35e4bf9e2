import {argumentKind, currentSpec, descend, findFlag, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {isListed} from '../../analysis/word-lists.js'
import type {Word} from '../../line/types.js'
import {BANDS} from '../../scoring/weights.js'
import {forEachCommand, type Proposal} from '../proposal.js'

export const order = forEachCommand({
  mends:
    "Words in the wrong place: find's folder, a verb before its group, an option before its subcommand or before `--`",
  name: 'word-order',
  on: ['failure'],
  propose: (suspect) => [
    ...moveFolderFirst(suspect),
    ...movePassedFlags(suspect),
    ...moveFlagBehind(suspect),
    ...moveGroupFirst(suspect),
    ...swapOperands(suspect),
    ...moveSudoFirst(suspect),
    ...addRunVerb(suspect),
  ],
})

/** find takes its folders before its tests. */
function moveFolderFirst({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const position =
    program === 'find' && /^-[a-z]{2}/.test(args[0]?.value ?? '') ? openTool(program, context) : undefined
  if (!position || args.some(({value}) => findFlag(position, value)?.kind === 'stop')) return []
  const folder = args.find(
    ({value}, index) => context.files.kind(value) === 'folder' && !findFlag(position, args[index - 1]?.value ?? ''),
  )
  if (!folder) return []
  const rest = args.filter((word) => word !== folder)
  return [reordered([head, folder, ...rest], 'find takes the folder first')]
}

function movePassedFlags({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const top = openTool(program, context)
  const position = top && descend(top, args[0]?.value ?? '', context)
  const passes = position && currentSpec(position).passes?.split(' ')
  if (!passes || args.some(({value}) => value === '--')) return []
  const isPassed = (word: Word | undefined): boolean =>
    word !== undefined && passes.includes(word.value.replace(/=.*/, ''))
  // The word after such a flag is its value or a filter, and the program takes both.
  const passed = args.filter(
    (word, index) => isPassed(word) || (!word.value.startsWith('-') && isPassed(args[index - 1])),
  )
  const own = args.filter((word) => !passed.includes(word))
  return passed[0]
    ? [reordered([head, ...own, {...head, raw: '--'}, ...passed], `${passed[0].value} belongs after --`)]
    : []
}

/** `git -m fix commit`: a subcommand's own option, typed before it or without it. */
function moveFlagBehind({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const at = args.slice(0, 2).findIndex(({value}) => value.startsWith('-'))
  const flag = args[at]
  const tool = flag && openTool(program, context)
  const top = tool && at > 0 ? descend(tool, args[0]?.value ?? '', context) : tool
  if (!flag || !top || !currentSpec(top).isStrict || findFlag(top, flag.value) !== undefined) return []
  const subcommand = args.slice(at + 1, at + 3).find(({value}) => descend(top, value, context))
  const below = subcommand && descend(top, subcommand.value, context)
  const lead = [head, ...args.slice(0, at)]
  const rest = args.slice(at).filter((word) => word !== subcommand)
  const owner = subcommand ? undefined : currentSpec(top).owns?.[flag.value]
  if (owner) return [reordered([...lead, {...head, raw: owner}, ...rest], `${flag.value} is an option of ${owner}`)]
  if (!subcommand || !below || findFlag(below, flag.value) === undefined) return []
  return [reordered([...lead, subcommand, ...rest], `${flag.value} is an option of ${subcommand.value}`)]
}

/** `docker create network a`, `git add remote a b`: the verb is a subcommand too, and its argument is the group. */
function moveGroupFirst({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const [verb, group, ...rest] = args
  const top = verb && group ? openTool(program, context) : undefined
  if (!verb || !group || !top || context.files.kind(group.value)) return []
  const [typed, meant] = [verb, group].map(({value}) => descend(top, value, context))
  const isGroup = meant && currentSpec(meant).commands && descend(meant, verb.value, context)
  if (
    !typed ||
    !isGroup ||
    currentSpec(typed).commands ||
    isListed(group.value, argumentKind(currentSpec(typed), 0, 1), context)
  )
    return []
  const reason = `${verb.value} is also a command of ${program} ${group.value}`
  return [{...reordered([head, group, verb, ...rest], reason), priority: BANDS.likely}]
}

/** `git push main origin`: each of two names is what the other's place takes. */
function swapOperands({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const [verb, first, second, ...rest] = args.filter(({value}) => !value.startsWith('-'))
  const top = verb && first && second && rest.length === 0 ? openTool(program, context) : undefined
  const below = top && descend(top, verb?.value ?? '', context)
  if (!below || !first || !second) return []
  const fits = ({value}: Word, place: number): boolean =>
    isListed(value, argumentKind(currentSpec(below), place, 2), context)
  if (!currentSpec(below).args?.startsWith('remote ') || fits(first, 0) || !fits(second, 0) || !fits(first, 1))
    return []
  const swapped = args.map((word) => (word === first ? second : word === second ? first : word))
  return [reordered([head, ...swapped], `${second.value} comes before ${first.value}`)]
}

function moveSudoFirst({context, invocation: {args, head, program, wrappers}}: Suspect): Proposal[] {
  const [sudo, ...rest] = args
  const top = sudo?.raw === 'sudo' && wrappers.length === 0 ? openTool(program, context) : undefined
  const isMisplaced = sudo && top && rest[0] && descend(top, rest[0].value, context)
  return isMisplaced ? [reordered([sudo, head, ...rest], 'sudo comes before the program')] : []
}

/** `go main.go`. */
function addRunVerb({context, invocation: {args, head, program}}: Suspect): Proposal[] {
  const file = args[0]?.value ?? ''
  const ending = /\.\w+$/.exec(file)?.[0]
  const verb = ending && context.tools.spec(program)?.owns?.[ending]
  if (!verb || context.files.kind(file) !== 'file') return []
  return [reordered([head, {...head, raw: verb}, ...args], `${program} takes a file after ${verb}`)]
}

function reordered(words: Word[], reason: string): Proposal {
  return {fix: words.map(({raw}) => raw).join(' '), priority: BANDS.certain, reason}
}
