import {type CommandMatch, findNearCommands} from '../../analysis/near/commands.js'
import {findNearPaths} from '../../analysis/near/paths.js'
import {findElsewhere} from '../../analysis/near/places.js'
import {dropImpliedEnding, findProgramFile} from '../../analysis/program-files.js'
import {isRuleOn} from '../../analysis/rule-switch.js'
import {traceCandidates} from '../../analysis/trace.js'
import type {Correction, Request} from '../../analysis/types.js'
import {readOtherNames} from '../../context/known-names.js'
import {herePrefix, isPath as isPathWord} from '../../context/path-syntax.js'
import type {Context} from '../../context/types.js'
import {respell, respellPath} from '../../line/edit.js'
import type {Invocation} from '../../line/invocation.js'
import {quoteProgram} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {SHELL_WRAPPERS} from '../../line/wrappers.js'
import {score} from '../../scoring/score.js'
import {distanceLimit, match} from '../../scoring/similar.js'
import {COMMAND, FIT, FURTHEST, MOST} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {withoutVersion} from '../../support/text.js'
import {fitOf, fixSpacing} from './spacing.js'

/** A file that may only lack its permission or its interpreter. */
const MAY_RUN = /(?:[/\\][^./\\]+|\.(?:\w*sh|py|[cm]?js|rb|pl|php|ps1|jar|out|bin|run|appimage))$/i

/** Corrections for a command word that the shell cannot find, best first. */
export function fixCommand(invocation: Invocation, {context, trace}: Request): Correction[] {
  const {args, head} = invocation
  if (context.learned().silenced.includes(head.value)) return []
  const isPath = isPathWord(head.value, context)
  const near = [
    ...(isPath ? [] : findNames(invocation, context)),
    ...(isPath ? findOnSearchPath(head, context) : []),
    ...fixSpacing(head, args[0], context),
    ...findLocalPrograms(invocation, isPath, context),
  ]
  const isSure = near.some(({cost}) => cost <= FURTHEST.knownProgram)
  const options = [...near, ...(isSure ? [] : findProduct(head, context))]
    .filter(({rule}) => isRuleOn(rule, context.settings))
    .sort((a, b) => Math.round((a.cost - b.cost) * 1000))
  traceCandidates(options, trace)
  const ceiling = Math.min(ceilingFor(head.value, options[0], context), (options[0]?.cost ?? 0) + FURTHEST.behindBest)
  return options.filter(({cost}) => cost <= ceiling).slice(0, MOST.commandOptions)
}

/** A real program that is not installed, or a plain word, is only taken for a typo of something very likely. */
function ceilingFor(typed: string, best: Correction | undefined, context: Context): number {
  if (!best || best.cost <= FURTHEST.knownProgram) return Infinity
  const install = context.findInstall(typed)
  const isWellKnown = install === null || context.tools.isProgram(typed)
  const isOtherVersion = withoutVersion(best.changes[0]?.to ?? '') === withoutVersion(typed)
  if (isOtherVersion) return best.cost
  if (install && (install.isPopular || !isWellKnown)) return FURTHEST.installableProgram
  const hasItsSubcommand = (best.terms['next word'] ?? 0) <= -FIT.subcommand
  if (isWellKnown) return hasItsSubcommand ? FURTHEST.knownProgramInUse : FURTHEST.knownProgram
  // `power off` only has a space too many.
  const isFar = best.cost > FURTHEST.plainWord && best.changes[0]?.from.replace(' ', '') !== best.changes[0]?.to
  return isFar && typed.length > 3 && context.tools.isVocabulary(typed) ? FURTHEST.plainWord : Infinity
}

function findNames({args, head, wrappers}: Invocation, context: Context): Correction[] {
  const needsProgram = wrappers.some((wrapper) => !SHELL_WRAPPERS.includes(wrapper))
  const isUsable = ({info, name}: CommandMatch): boolean =>
    !needsProgram || info.kind === 'program' || context.commands.locate(name) !== undefined
  const argument = args[0]?.value
  return findNearCommands(head.value, context)
    .filter(isUsable)
    .map(({cost, info, name, terms}, index, [best]) => {
      // Reading a spec is dear, so only the leaders are checked against what follows them.
      const fit =
        argument && index < MOST.commandOptions && cost - (best?.cost ?? cost) < FURTHEST.behindBest
          ? argumentBonus(name, argument, args.length === 1, context)
          : 0
      const isInvoked = shells[context.shell].hasCmdlets && head.isQuoted
      const text = isInvoked ? respell(head, name, context.shell).text : quoteProgram(name, context.shell)
      return {
        changes: [{from: head.value, isCommand: true, to: name}],
        ...score(terms, {'next word': -fit}),
        edits: [{end: head.end, start: head.start, text}],
        reason: info.expansion ? `${name} is an alias for ${info.expansion}` : `${head.value} is not a command`,
        rule: 'command',
        showsReason: Boolean(info.expansion),
      }
    })
    .filter(({terms}) => terms['next word'] !== FIT.noArgument)
}

function argumentBonus(program: string, argument: string, isAlone: boolean, context: Context): number {
  if (['exit', 'logout'].includes(program) && !/^[-\d$]/.test(argument)) return -FIT.noArgument
  const fit = fitOf(program, argument, false, context)
  const spec = context.tools.spec(program)
  if (isAlone && spec?.args === 'folder' && context.files.kind(argument))
    return context.files.kind(argument) === 'folder' ? FIT.folder : -FIT.unusable
  if (isAlone && spec?.args?.endsWith(' destination') && /^\w[^/:]*$/.test(argument)) return -FIT.unusable
  const isSubcommand = /^[a-z]/.test(argument) && spec?.commands !== undefined
  if (fit === undefined) return isSubcommand ? -FIT.noSuchSubcommand : 0
  if (isSubcommand) return Math.max(FIT.leastSubcommand, FIT.subcommand - fit)
  return fit <= FIT.plain ? FIT.argument : 0
}

/** The program of a product that is known by another name. */
function findProduct({end, start, value}: Word, context: Context): Correction[] {
  const name = readOtherNames('programs').get(value)
  if (!name || !context.commands.describe(name)) return []
  const changes = [{from: value, isCommand: true, to: name}]
  const reason = `the command of ${value} is ${name}`
  return [{changes, ...score({product: COMMAND.product}), edits: [{end, start, text: name}], reason, rule: 'command'}]
}

/** `./htop`, or `/usr/bin/node` where it is installed elsewhere. */
function findOnSearchPath({end, start, value}: Word, context: Context): Correction[] {
  const name = /^(?:\.?[/\\]|\/.*bin\/)(\w[\w.+-]*)$/.exec(value)?.[1]
  if (!name || context.commands.describe(name)?.kind !== 'program') return []
  return [
    {
      changes: [{from: value, isCommand: true, to: name}],
      ...score({'on PATH': COMMAND.onPath}),
      edits: [{end, start, text: name}],
      reason: `${name} is on PATH`,
      rule: 'path',
    },
  ]
}

/** A program in the working folder needs `./`; a path may be misspelt. */
function findLocalPrograms({head}: Invocation, isPath: boolean, context: Context): Correction[] {
  const typed = isPath ? head.value : herePrefix(context) + head.value
  const isProgram = (name: string): boolean => {
    const file = findProgramFile(name, context)
    return file !== undefined && ((isPath && MAY_RUN.test(file)) || context.files.can(file, 'run'))
  }
  // Listing a folder for every mistyped command would be slow, so only a name with an ending is looked for.
  const near =
    isPath || /\.\w+$/.test(head.value)
      ? findNearPaths(typed, {completes: isPath, limit: (segment) => distanceLimit(segment), want: 'any'}, context)
      : []
  const completed = isPath
    ? [match(typed.replace(/\.(?:sh|py|out|exe)$/, ''), {ending: COMMAND.localEnding})]
    : ['', '.sh', '.py'].map((ending) => match(typed + ending, {ending: ending ? COMMAND.localEnding : 0}))
  const moved = isPath && !near.some(({name}) => isProgram(name)) ? findElsewhere(typed, false, context) : []
  return [
    ...completed,
    ...near,
    ...moved.map(({name, terms}) => match(/^[./~]/.test(name) ? name : herePrefix(context) + name, terms)),
  ]
    .filter(({name}) => isProgram(name))
    .map(({name: file, terms}) => {
      const name = dropImpliedEnding(file, typed, context)
      const text =
        isPath && !/[\s']/.test(name) ? respellPath(head, name, context.shell).text : quoteProgram(name, context.shell)
      return {
        changes: [{from: head.value, isCommand: true, to: name}],
        ...score(terms, {
          'not on PATH': COMMAND.local,
          'not runnable': context.files.can(file, 'run') ? 0 : COMMAND.notRunnable,
        }),
        edits: [{end: head.end, start: head.start, text}],
        reason: isPath ? `${head.value} does not exist` : `${name.slice(2)} is in this folder, not on PATH`,
        rule: 'path',
      }
    })
}
