import {hasLineFailed} from '../../analysis/evidence.js'
import {findNearCommands} from '../../analysis/near/commands.js'
import {currentSpec, descend, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {commandRarity, subcommandRarity} from '../../scoring/popularity.js'
import {rankIn, score} from '../../scoring/score.js'
import {COMMAND, FURTHEST, RARITY} from '../../scoring/weights.js'
import {hasProject, markerOf} from '../project/markers.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

export const realProgram = forEachCommand({
  mends: 'A slip that spells another installed program, as the arguments show',
  name: 'real-program',
  on: ['failure'],
  propose: findMeantProgram,
})

function findMeantProgram(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {head} = invocation
  const isSeldomTyped = (commandRarity(head.raw) ?? Infinity) >= RARITY.frequent
  if (!isSeldomTyped || context.commands.describe(head.raw)?.kind !== 'program' || !hasLineFailed(scene)) return []
  const takesArguments = readArguments(suspect)
  if (!takesArguments || takesArguments(head.raw)) return []
  return findNearCommands(head.raw, context)
    .filter(
      ({cost, name}) => cost <= FURTHEST.otherProgram && commandRarity(name) !== undefined && takesArguments(name),
    )
    .slice(0, 1)
    .map(({name, terms}) => ({
      ...rankIn('spelling', score(terms, {'real program': COMMAND.realProgram})),
      fix: [{end: head.end, start: head.start, text: name}],
      isGuess: name !== 'ssh',
      reason: `the arguments fit ${name}`,
    }))
}

/** A test of whether a program takes these arguments; nothing when they point to no program. */
function readArguments({context, invocation: {args, program}}: Suspect): ((name: string) => boolean) | undefined {
  const first = args[0]?.value ?? ''
  if (/^\w[\w.-]*@\w[\w.-]*$/.test(first) && /^s[sh]$/.test(program)) return (name) => name === 'ssh'
  const kind = context.files.kind(first)
  if (kind)
    return kind === 'folder' && args.length === 1 && /^(?:c[cp]|[de]d|dc)$/.test(program)
      ? (name) => name === 'cd'
      : undefined
  if (subcommandRarity(first) >= RARITY.otherSubcommand) return undefined
  // A program that has subcommands may have a new one, and an unknown program may have any.
  const typed = openTool(program, context)
  if (typed ? currentSpec(typed).commands : !context.tools.isProgram(program)) return undefined
  return (name) => {
    const position = openTool(name, context)
    const marker = markerOf(name)
    if (marker && !hasProject(marker, context)) return false
    return position !== undefined && descend(position, first, context) !== undefined
  }
}
