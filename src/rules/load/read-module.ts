import path from 'node:path'
import {BANDS} from '../../scoring/weights.js'
import {describeError, UserError} from '../../support/errors.js'
import {importModule, loadBuiltin} from '../../support/lazy.js'
import {runProgram} from '../../support/run-program.js'
import {escapeRegExp} from '../../support/text.js'
import {withinTime} from '../apply-code.js'
import type {CodeRule, RuleModule} from '../types.js'

const LOAD_TIME_MS = 3000

/** Loads a rule that is written in JavaScript. */
export async function readCodeRule(file: string): Promise<CodeRule> {
  const url = loadBuiltin('node:url').pathToFileURL(file).href
  const exported = await withinTime(
    () => importModule<Partial<RuleModule> & {default?: RuleModule}>(url),
    LOAD_TIME_MS,
  ).catch((error: unknown) => {
    throw new UserError(`${file}:${findLine(error, file)}: ${describeError(error)}`)
  })
  const module = (exported.match && exported.getNewCommand ? exported : (exported.default ?? exported)) as RuleModule
  const wrong = (what: string): UserError => new UserError(`${file}:1: expected ${what}`)
  if (typeof module.match !== 'function' || typeof module.getNewCommand !== 'function')
    throw wrong('the functions match and getNewCommand among its exports')
  if (module.priority !== undefined && !Number.isFinite(module.priority)) throw wrong('a number as priority')
  const name = String(module.name ?? path.parse(file).name)
  return {
    commands: [module.commands ?? '*'].flat().map(String),
    destructive: Boolean(module.destructive),
    enabled: module.enabledByDefault ?? true,
    examples: [module.examples ?? []].flat(),
    module,
    name,
    needsOutput: Boolean(module.requiresOutput),
    on: [module.on ?? ('failure' as const)].flat(),
    priority: module.priority ?? BANDS.certain,
    source: `${file}:1`,
    summary: String(module.reason ?? name),
  }
}

/** The line of a file at which an error arose, as far as its stack tells. */
export function findLine(error: unknown, file: string): string {
  // A module's syntax error carries no position; Node's own check prints one.
  const check = ['-c', '"$0" --input-type=module --check <"$1" 2>&1', process.execPath, file]
  if (error instanceof SyntaxError && !error.stack?.includes(path.basename(file))) {
    return /\[stdin\]:(\d+)/.exec(runProgram('/bin/sh', check, {env: {}, timeout: LOAD_TIME_MS}).output)?.[1] ?? '1'
  }
  return (
    new RegExp(`${escapeRegExp(path.basename(file))}:(\\d+)`).exec((error as Error | undefined)?.stack ?? '')?.[1] ??
    '1'
  )
}
