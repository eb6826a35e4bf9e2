import type {Request} from '../analysis/types.js'
import {listGuards} from '../line/chain.js'
import {parseLine} from '../line/parse.js'
import type {Word} from '../line/types.js'
import {lazy} from '../support/lazy.js'
import {onlyReads, within} from './chains.js'
import {listOperands} from './effects/arguments.js'
import {findDeeds} from './effects/index.js'
import {findStepThatRanLast, hasSucceeded} from './progress.js'
import type {Act} from './types.js'

/** A step that may be run again to read its error. */
export interface SecondRun {
  line: string
  /** Then it can be stopped at any moment. Anything else must run to its end. */
  onlyReads: boolean
}

/** The status of a program that could not be found or started, and the range of those that a signal ended. */
const STATUS = {firstSignal: 130, lastSignal: 159, notFound: 127, notStarted: 126}

/** The failed step, where running it again can tell something and can cost nothing. */
export function planSecondRun(request: Request): SecondRun | undefined {
  const {context, exitCode, line} = request
  const isSignal = exitCode !== undefined && exitCode >= STATUS.firstSignal && exitCode <= STATUS.lastSignal
  if (!exitCode || isSignal || exitCode === STATUS.notFound || exitCode === STATUS.notStarted) return undefined
  const parsed = parseLine(line, context.shell)
  const typedDeeds = lazy(() => findDeeds(parsed, context))
  const last = parsed.steps.length - 1
  const chain = [...listGuards(parsed, last), last]
  const facts = {...request, parsed, typedDeeds}
  const known = chain.length > 1 ? findStepThatRanLast(facts) : last
  const [failed, ...others] = known === undefined ? chain.filter((index) => !hasSucceeded(index, facts)) : [known]
  // Where several steps may be the one that failed, one of them would run twice or without its guard.
  const step = others.length === 0 ? parsed.steps[failed ?? -1] : undefined
  if (!step) return undefined
  const deeds = within(typedDeeds(), [step])
  const acts = deeds.flatMap((deed) => deed.acts)
  const needsThisShell = deeds.some(({command}) => command.words.some((word) => usesShellVariable(word, context.env)))
  const isAnswer = acts.findLast(({call}) => call.program)?.nature === 'answers'
  // In a group or a loop, the commands before the failed one would run twice.
  const isCompound = deeds.some(({acts: own, command}) => command.isNested && !own.every(onlyReads))
  if (
    acts.length === 0 ||
    isCompound ||
    needsThisShell ||
    isAnswer ||
    acts.some((act) => mayHarm(act) || cannotTell(act))
  )
    return undefined
  return {
    line: line.slice(step.start, step.end),
    onlyReads: acts.every(onlyReads),
  }
}

function mayHarm({call, effects, nature}: Act): boolean {
  return effects.length > 0 || nature === 'appends' || Boolean(call.isRoot) || Boolean(call.isElsewhere)
}

/** It needs the terminal, exists only in the user's shell, or plainly failed for a file that is not there. */
function cannotTell({call, nature}: Act): boolean {
  const {commands, files, tools} = call.context
  if (nature === 'interacts' || commands.describe(call.head)?.kind === 'function') return true
  const takesPaths = /^(?:path|folder)/.test(tools.spec(call.program)?.args ?? '')
  const operands = call.program ? listOperands(call).slice(0, nature === 'reads' ? undefined : 1) : []
  const isPath = (word: string): boolean => takesPaths && word !== '-' && !/[*?$]|^\d+$/.test(word)
  return operands.some((word) => isPath(word) && !files.kind(word))
}

/** A new shell has only the exported variables; with another one empty, the line would be another line. */
function usesShellVariable({isLiteral, raw}: Word, env: NodeJS.ProcessEnv): boolean {
  const names = isLiteral ? [] : [...raw.matchAll(/\$\{?(?:env[:.])?(\w+|[^({])/gi)]
  return names.some(([, name = '']) => env[name] === undefined && !/^(?:true|false|null)$/.test(name))
}
