import {isRuleOn} from '../../analysis/mechanisms.js'
import {type CommandMatch, findNearCommands} from '../../analysis/near-commands.js'
import {findNearPaths} from '../../analysis/near-paths.js'
import type {Correction, Request} from '../../analysis/types.js'
import type {Context} from '../../context/types.js'
import {respell} from '../../line/edit.js'
import type {Invocation} from '../../line/invocation.js'
import {quoteProgram} from '../../line/quote.js'
import {SHELL_WRAPPERS} from '../../line/wrappers.js'
import {distanceLimit} from '../../scoring/similar.js'
import {shells} from '../../shells/index.js'
import {withoutVersion} from '../../support/text.js'
import {fitOf, fixSpacing} from './spacing.js'

const MOST_OPTIONS = 4
/** Options this far behind the best are noise. */
const WIDEST_GAP = 1

/** Corrections for a command word that the shell cannot find, best first. */
export function fixCommand(invocation: Invocation, {context, trace}: Request): Correction[] {
  const {args, head} = invocation
  if (context.learned().silenced.includes(head.value)) return []
  const isPath = head.value.includes('/')
  const options = [
    ...(isPath ? [] : findNames(invocation, context)),
    ...fixSpacing(head, args[0], context),
    ...findLocalPrograms(invocation, isPath, context),
  ]
    .filter(({rule}) => isRuleOn(rule, context.settings))
    .sort((a, b) => Math.round((a.cost - b.cost) * 1000))
  for (const {changes, cost} of options)
    trace?.candidates.push({name: changes[0]!.to, score: cost, word: changes[0]!.from})
  const ceiling = Math.min(ceilingFor(head.value, options[0], context), (options[0]?.cost ?? 0) + WIDEST_GAP)
  return options.filter(({cost}) => cost <= ceiling).slice(0, MOST_OPTIONS)
}

/** A real program that is not installed is only taken for a typo of something very likely. */
function ceilingFor(typed: string, best: Correction | undefined, context: Context): number {
  if (!best || best.cost <= 0.6) return Infinity
  const install = context.findInstall(typed)
  const isWellKnown = install === null || (typed.length > 3 && context.tools.hasSpec(typed))
  const isOtherVersion = withoutVersion(best.changes[0]!.to) === withoutVersion(typed)
  if (isOtherVersion) return best.cost
  // Where it can be installed, that comes first and near names may follow.
  return install ? 1.5 : isWellKnown ? 0.6 : Infinity
}

function findNames({args, head, wrappers}: Invocation, context: Context): Correction[] {
  const needsProgram = wrappers.some((wrapper) => !SHELL_WRAPPERS.includes(wrapper))
  const isUsable = ({info, name}: CommandMatch): boolean =>
    !needsProgram || info.kind === 'program' || context.commands.locate(name) !== undefined
  const argument = args[0]?.value
  return findNearCommands(head.value, context)
    .filter(isUsable)
    .map(({cost, info, name}, index, [best]) => {
      // Reading a spec is dear, so only the leaders are checked against what follows them.
      const fit =
        argument && index < MOST_OPTIONS && cost - best!.cost < WIDEST_GAP ? argumentBonus(name, argument, context) : 0
      const isInvoked = shells[context.shell].hasCmdlets && head.isQuoted
      const text = isInvoked ? respell(head, name, context.shell).text : quoteProgram(name, context.shell)
      return {
        changes: [{from: head.value, isCommand: true, to: name}],
        cost: cost - fit,
        edits: [{end: head.end, start: head.start, text}],
        reason: info.expansion ? `${name} is an alias for ${info.expansion}` : `${head.value} is not a command`,
        rule: 'command',
      }
    })
}

function argumentBonus(program: string, argument: string, context: Context): number {
  const fit = fitOf(program, argument, false, context)
  const spec = context.tools.spec(program)
  const isSubcommand = /^[a-z]/.test(argument) && spec?.commands !== undefined
  if (fit === undefined) return isSubcommand ? -0.2 : 0
  return isSubcommand ? Math.max(0.15, 0.3 - fit) : fit <= 0.1 ? 0.12 : 0
}

/** A program in the working folder needs `./`; a path may be misspelt. */
function findLocalPrograms({head}: Invocation, isPath: boolean, context: Context): Correction[] {
  const typed = isPath ? head.value : `./${head.value}`
  const isProgram = (name: string): boolean =>
    context.files.kind(name) === 'file' && (isPath || context.files.can(name, 'run'))
  // Listing a folder for every mistyped command would be slow, so only a name with an ending is looked for.
  const near =
    isPath || /\.\w+$/.test(head.value)
      ? findNearPaths(typed, {limit: (segment) => distanceLimit(segment), want: 'any'}, context)
      : []
  const completed = isPath ? [] : ['', '.sh', '.py'].map((ending) => ({cost: ending ? 0.7 : 0, name: typed + ending}))
  return [...completed, ...near]
    .filter(({name}) => isProgram(name))
    .map(({cost, name}) => {
      const text =
        isPath && !/[\s']/.test(name) ? respell(head, name, context.shell).text : quoteProgram(name, context.shell)
      return {
        changes: [{from: head.value, isCommand: true, to: name}],
        cost: cost + 0.2,
        edits: [{end: head.end, start: head.start, text}],
        reason: isPath ? `${head.value} does not exist` : `${name.slice(2)} is in this folder, not on PATH`,
        rule: 'path',
      }
    })
}
