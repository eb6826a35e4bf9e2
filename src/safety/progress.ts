import {mentions} from '../analysis/evidence.js'
import {listInvocations} from '../analysis/suspects.js'
import {isUnknown} from '../analysis/unknown-commands.js'
import type {Span} from '../line/types.js'
import type {Case} from './chains.js'
import {hasFlag, listOperands} from './effects/arguments.js'
import {CHANGES_FOLDER} from './effects/folders.js'
import type {Act, Deed} from './types.js'

type Facts = Omit<Case, 'fixes'>

const NOT_FOUND = 127
const COMPLAINT =
  /error|fatal|fail|not (?:found|a |an |exist|recogni)|no such|unknown|unrecogni|invalid|denied|cannot|can't|missing/i
const ALWAYS_SUCCEEDS = /^(?:echo|print|true|:|pwd|export|setenv|write-host|write-output)$/

/**
 * Of these steps of the typed line, each of which guards the next, the first that may have failed.
 * Nothing when all of them are known to have succeeded.
 */
export function findFirstUnproved(indexes: number[], facts: Facts, isNextBlamed = false): number | undefined {
  const next = (indexes.at(-1) ?? 0) + 1
  // A script that runs the same program may have printed the same error.
  const isEchoed = actsOf(next, facts).some(({call}) =>
    indexes.some((index) => mentions(codeOf(index, facts), call.program)),
  )
  const lastRun =
    findStepThatRanLast(facts) ?? (isNextBlamed && !isEchoed ? next : findLastRun([...indexes, next], facts))
  return indexes.find((index) => index >= lastRun && !hasSucceeded(index, facts))
}

export function findStepThatRanLast({lastRunAt: start, parsed}: Facts): number | undefined {
  const index = start === undefined ? -1 : parsed.steps.findIndex((step) => isInside({end: start, start}, step))
  return index < 0 ? undefined : index
}

/** The last of these steps that the status or the error shows to have started. */
function findLastRun(indexes: number[], facts: Facts): number {
  return (
    indexes.findLast((index) => {
      const earlier = indexes.filter((each) => each < index)
      return isNamedAlone(index, earlier, facts) || isNotFoundAlone(index, earlier, facts)
    }) ?? -1
  )
}

/** The error complains of a word that this step has and no earlier one. Advice such as `use "git push"` is no complaint. */
function isNamedAlone(index: number, earlier: number[], facts: Facts): boolean {
  const complaints = (facts.output ?? '').split('\n').filter((line) => COMPLAINT.test(line))
  const before = earlier.map((each) => `${textOf(each, facts)}\n${codeOf(each, facts)}`).join('\n')
  const isProgram = (word: string): boolean => facts.context.commands.describe(word) !== undefined
  return deedsOf(index, facts).some(({command: {words}}) =>
    words.some(({value}, at) => {
      if (before.includes(value) || value.length < 3) return false
      // A failing build or test may mention any program and any plain word.
      if (at === 0 && isProgram(value)) return complaints.some((line) => line.startsWith(`${value}: `))
      const isQuoted = (line: string): boolean =>
        line.includes(`${value}:`) || /^['"`‘’]/.test(line.split(value)[1] ?? '')
      return complaints.some((line) => mentions(line, value) && (isQuoted(line) || line.endsWith(value)))
    }),
  )
}

/** The status says "not found", and only this step can have given it. */
function isNotFoundAlone(index: number, earlier: number[], facts: Facts): boolean {
  const {context, exitCode, isExitCodeAssumed, parsed} = facts
  if (exitCode !== NOT_FOUND || isExitCodeAssumed) return false
  const missing = listInvocations(parsed, context).filter((each) => isUnknown(each, parsed, context))
  const lacksProgram = (at: number): boolean => missing.some(({command}) => isInside(command, parsed.steps[at]))
  // A script passes on the status of a program that it lacks.
  const mayPassOn = (at: number): boolean => actsOf(at, facts).some(({nature}) => nature === 'unknown')
  return lacksProgram(index) && !earlier.some((each) => lacksProgram(each) || mayPassOn(each))
}

/** A step that cannot fail, or whose work is there to see. */
export function hasSucceeded(index: number, facts: Facts): boolean {
  const step = facts.parsed.steps[index]
  const deeds = deedsOf(index, facts)
  const isPlain = deeds.length === 1 && deeds[0]?.command.start === step?.start && !deeds[0]?.command.isNested
  return isPlain && actsOf(index, facts).every((act) => isDone(act, facts))
}

function isDone({call, verbs}: Act, {context}: Facts): boolean {
  const {files} = context
  const operands = listOperands(call)
  if (call.isElsewhere) return false
  if (call.head.includes('>')) return operands.every((name) => files.kind(name) === 'file' && files.can(name, 'write'))
  if (ALWAYS_SUCCEEDS.test(call.program)) return true
  if (CHANGES_FOLDER.includes(call.program)) {
    const tail = operands.at(-1)?.replace(/^(?:\.\.?\/|~\/?)*|\/+$/g, '') ?? ''
    return (
      /^(?:\.\.?|)$/.test(tail) || context.cwd.endsWith(`/${tail}`) || files.resolve(operands.join()) === context.cwd
    )
  }
  // Without `-p`, a folder that is there may be why it failed.
  if (call.program === 'mkdir') return hasFlag(call, '-p') && operands.every((name) => files.kind(name) === 'folder')
  if (call.program === 'touch') return operands.every((name) => files.kind(name) && files.can(name, 'write'))
  if (call.program !== 'git' || verbs[0] !== 'add' || !operands.slice(1).every((name) => files.kind(name))) return false
  const status = context.git()?.status(operands.slice(1))
  return Boolean(status?.hasStaged && !status.hasModified && !status.hasUntracked)
}

function deedsOf(index: number, {parsed, typedDeeds}: Facts): Deed[] {
  return typedDeeds().filter(({command}) => isInside(command, parsed.steps[index]))
}

function actsOf(index: number, facts: Facts): Act[] {
  return deedsOf(index, facts).flatMap(({acts}) => acts)
}

function codeOf(index: number, facts: Facts): string {
  return actsOf(index, facts)
    .map(({code = ''}) => code)
    .join('\n')
}

function textOf(index: number, {parsed}: Facts): string {
  return parsed.text.slice(parsed.steps[index]?.start, parsed.steps[index]?.end)
}

function isInside({start}: Span, step: Span | undefined): boolean {
  return step !== undefined && step.start <= start && start < step.end
}
