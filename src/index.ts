import type {Suggestion as Ranked} from './analysis/types.js'
import {createContext} from './context/index.js'
import {findSuggestions} from './engine/suggest.js'
import {findShell} from './shells/index.js'
import {currentMachine} from './support/machine.js'

export {quoteWord as quote} from './line/quote.js'
export type {ShellName} from './line/types.js'
export {and, closest, replaceArgument} from './rules/helpers.js'
export type {Example, RuleCommand, RuleHelpers, RuleModule} from './rules/types.js'

export interface SuggestOptions {
  cwd?: string
  env?: NodeJS.ProcessEnv
  /** Leave it out for a line that has not run. */
  exitCode?: number
  /** Gets messages about broken rules and settings. */
  onWarning?: (message: string) => void
  output?: string
  /** Defaults to bash. */
  shell?: string
}

export type Suggestion = Pick<Ranked, 'command' | 'destructive' | 'reason' | 'rule'>

/** Fixes for a line, best first. The line is never run. */
export async function suggest(line: string, options: SuggestOptions = {}): Promise<Suggestion[]> {
  const {exitCode, onWarning = () => {}, output, shell = 'bash'} = options
  const here = currentMachine()
  const machine = {...here, cwd: options.cwd ?? here.cwd, env: options.env ?? here.env}
  const context = createContext({machine, shell: findShell(shell).name, warn: onWarning})
  const suggestions = await findSuggestions({context, exitCode, line, output})
  return suggestions.map(({command, destructive, reason, rule}) => ({command, rule, reason, destructive}))
}
