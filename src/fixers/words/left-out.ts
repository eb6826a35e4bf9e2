import {hasLineFailed} from '../../analysis/evidence.js'
import {argumentKind, currentSpec, descend, flagsOf, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {isListed} from '../../analysis/word-lists.js'
import type {Context} from '../../context/types.js'
import {PRIVILEGE_WRAPPERS} from '../../line/wrappers.js'
import {commandRarity} from '../../scoring/popularity.js'
import {rankIn, score} from '../../scoring/score.js'
import {byCost, match, type Match} from '../../scoring/similar.js'
import {LEFT_OUT, MOST, RARITY, TIE_BREAK} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {takesPackage} from '../arguments/other-word.js'
import {hasProject, markerOf} from '../project/markers.js'
import {findPackageManager} from '../project/package-manager.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

/** After `sudo`, these are as likely as a project's tool is in its project. */
const ADMINISTERS = ['apt', 'dnf', 'zypper', 'apk', 'systemctl']

export const leftOut = forEachCommand({
  mends: 'A subcommand, script or target typed without its program',
  name: 'left-out-program',
  on: ['failure', 'typing'],
  propose: addProgram,
})

function addProgram(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {head} = invocation
  // These are programs too, for files that exist.
  const isMisused =
    ['compose', 'install'].includes(head.raw) &&
    hasLineFailed(scene) &&
    invocation.args.every(({value}) => !context.files.kind(value))
  if (!/^[a-z][\w:-]{2,}$/.test(head.raw) || !(isMisused || isMissing(suspect, scene))) return []
  const swapped = moveProgramFirst(suspect)
  if (swapped) return [swapped]
  const found = [...findRunners(head.value, context), ...findGroups(head.value, context), ...findOwners(suspect)].sort(
    byCost,
  )
  return found.slice(0, MOST.leftOutPrograms).map(({name, terms}) => ({
    ...rankIn('spelling', score(terms)),
    changes: [{from: head.value, isCommand: true, to: `${name} ${head.value}`}],
    fix: [{end: head.start, start: head.start, text: `${name} `}],
    isGuess: found.length > 1 && found[0]?.cost === found[1]?.cost,
    reason: `${head.value} is a command of ${name.replace(/ .*/, '')}`,
  }))
}

/** `status git`, `run npm dev`. */
function moveProgramFirst({context, invocation: {args, head}}: Suspect): Proposal | undefined {
  const [next] = args
  const tool =
    next && commandRarity(next.raw) !== undefined && context.commands.describe(next.raw) && openTool(next.raw, context)
  // `install docker` asks for that program.
  if (
    !tool ||
    !descend(tool, head.value, context) ||
    (/^(?:install|remove|start|stop|restart)$/.test(head.value) && args.length === 1)
  )
    return undefined
  return {
    ...rankIn('spelling', score({order: LEFT_OUT.swapped})),
    fix: [{end: next.end, start: head.start, text: `${next.raw} ${head.raw}`}],
    reason: `${head.value} is a command of ${next.raw}`,
  }
}

function findRunners(word: string, context: Context): Match[] {
  const runners = [
    context.project('script').includes(word) && `${findPackageManager(context)} run`,
    context.project('recipe').includes(word) && 'just',
    context.project('target').includes(word) && 'make',
  ]
  // A target is often named after the program that it runs.
  const cost = context.tools.isProgram(word) ? LEFT_OUT.namesake : LEFT_OUT.task
  return runners.flatMap((runner) =>
    runner && context.commands.describe(runner.replace(/ .*/, '')) ? match(runner, {"the project's own": cost}) : [],
  )
}

/** A shell's own command of two words, without the first: nushell's `sin` for `math sin`. */
function findGroups(word: string, {shell, tools}: Context): Match[] {
  const groups = shells[shell].builtinsDiffer ? Object.entries(tools.spec(`${shell}-builtins`)?.commands ?? {}) : []
  return groups
    .filter(([, spec]) => typeof spec === 'object' && Object.hasOwn(spec.commands ?? {}, word))
    .map(([group], place) => match(group, {'left out': LEFT_OUT.group + place * TIE_BREAK.perPlace}))
}

/** The installed tools with this subcommand, where something speaks for them. */
function findOwners({context, invocation: {args, head, wrappers}}: Suspect): Match[] {
  const {commands, historyText, shell, tools} = context
  const isAbsentProgram = tools.isProgram(head.value) && !commands.describe(head.value)
  const owners = isAbsentProgram ? [] : tools.owners(head.value).filter((tool) => commands.describe(tool))
  if (owners.length === 0) return []
  const isPrivileged = wrappers.some((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper))
  const takesName = args[0] !== undefined && !context.files.kind(args[0].value)
  const recent = shells[shell].readHistory(historyText()).slice(-MOST.recentLines)
  return owners.flatMap((tool) => {
    const marker = markerOf(tool)
    const isInProject = isPrivileged ? ADMINISTERS.includes(tool) : marker !== undefined && hasProject(marker, context)
    const isRecent = recent.some((line) => line.replace(/^sudo /, '').startsWith(`${tool} `))
    const isTelling = owners.length <= MOST.ownersOfSubcommand && (takesName || head.value.includes('-'))
    const fit = fitOfNext(tool, head.value, args[0]?.value ?? '', context)
    // Many tools have the same flags and the same verbs under a group. Few have the same names.
    if (!isInProject && !isRecent && !isTelling && fit !== 'name') return []
    return match(tool, {
      'in its place': isInProject || fit === 'name' ? -LEFT_OUT.sign : 0,
      'just used': isRecent ? -LEFT_OUT.sign : 0,
      'left out': LEFT_OUT.base,
      'next word': fit ? -LEFT_OUT.next : 0,
      rarity: commandRarity(tool) ?? RARITY.documented,
    })
  })
}

function fitOfNext(tool: string, subcommand: string, next: string, context: Context): 'name' | 'word' | undefined {
  const top = next === '' ? undefined : openTool(tool, context)
  const position = top && descend(top, subcommand, context)
  if (!position) return undefined
  const spec = currentSpec(position)
  if (isListed(next, argumentKind(spec, 0, 1), context)) return 'name'
  const isOwn = descend(position, next, context) ?? (flagsOf(spec).has(next) || takesPackage(next, position, context))
  return isOwn ? 'word' : undefined
}
