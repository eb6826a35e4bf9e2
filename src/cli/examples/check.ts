import {listSuspects} from '../../analysis/suspects.js'
import type {Request, Trace} from '../../analysis/types.js'
import {findRuleFixes} from '../../fixers/rules.js'
import {parseLine} from '../../line/parse.js'
import {isFor, namesFor, type RuleSource} from '../../rules/load/index.js'
import type {Example, Rule} from '../../rules/types.js'
import {describeError} from '../../support/errors.js'
import type {Workbench} from './workbench.js'

export interface ExampleResult {
  expected: null | string
  /** How the outcome differs from the example in more than its first fix. */
  fault?: string
  got: null | string
  isPassed: boolean
  line: string
  rule: string
  source: string
  why: string
}

/** Asks one rule about an example, in a scratch folder. The example's line is not run. */
export async function checkExample(rule: Rule, example: Example, workbench: Workbench): Promise<ExampleResult> {
  const expected = example.fix ?? null
  const result = {expected, line: example.line, rule: rule.name, source: example.source ?? rule.source}
  try {
    const trace: Trace = {candidates: [], rules: []}
    const fixes = await ask(rule, {...workbench.request(example), trace})
    const got = fixes[0]?.command ?? null
    const fault = got === expected ? findFault(example, fixes) : undefined
    const why = trace.rules[0]?.why ?? 'the line has none of its commands'
    return {...result, fault, got, isPassed: got === expected && fault === undefined, why}
  } catch (error) {
    return {...result, got: null, isPassed: false, why: describeError(error)}
  }
}

function ask(rule: Rule, request: Request): ReturnType<typeof findRuleFixes> {
  const only: RuleSource = (program) =>
    Promise.resolve(isFor(rule, namesFor(program)) ? [{...rule, enabled: true}] : [])
  const parsed = parseLine(request.line, request.context.shell)
  return findRuleFixes(parsed, listSuspects(parsed, request.context, false), request, only)
}

function findFault(
  {guess, otherFixes, reason}: Example,
  [first, ...rest]: Awaited<ReturnType<typeof ask>>,
): string | undefined {
  if (!first) return undefined
  const others = JSON.stringify(rest.map(({command}) => command))
  if (otherFixes && others !== JSON.stringify(otherFixes))
    return `the further fixes are ${others}, not ${JSON.stringify(otherFixes)}`
  if (guess !== undefined && guess !== Boolean(first.isGuess))
    return guess ? 'the cause is known, not guessed' : 'the cause is guessed, not known'
  return reason === undefined || reason === first.reason ? undefined : `the reason is "${first.reason}"`
}
