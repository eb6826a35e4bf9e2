import {UserError} from '../support/errors.js'
import {printable} from '../support/text.js'
import {withTimeLimit} from '../support/time-limit.js'
import {createHelpers} from './helpers.js'
import type {Subject} from './subject.js'
import type {Verdict} from './template/apply.js'
import type {CodeRule, RuleCommand} from './types.js'

export async function applyCodeRule({module, summary}: CodeRule, subject: Subject): Promise<Verdict> {
  const {context, exitCode, line, output = '', program, text, words} = subject
  const args = words.slice(1).map(({value}) => value)
  const command: RuleCommand = {
    args,
    cwd: context.cwd,
    exitCode,
    line,
    output,
    program,
    script: text,
    shell: context.shell,
  }
  const helpers = createHelpers(command)
  const limit = Math.ceil(context.settings.time_limit * 1000)
  if (!(await withinTime(() => module.match(command, helpers), limit))) return {scripts: [], why: 'match() said no'}
  const scripts = [(await withinTime(() => module.getNewCommand(command, helpers), limit)) ?? []].flat()
  if (scripts.some((script) => typeof script !== 'string'))
    throw new UserError('getNewCommand must return a string or a list of strings')
  return {
    scripts,
    sideEffect: module.sideEffect && ((fix) => module.sideEffect?.(command, fix)),
    why: printable(summary),
  }
}

/** Bounds both a loop that never yields and a promise that never settles. */
export async function withinTime<T>(work: () => Promise<T> | T, limit: number): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  try {
    const result = withTimeLimit(work, limit)
    const late = new Promise<never>(
      (_, reject) => (timer = setTimeout(() => reject(new UserError(`took more than ${limit} ms`)), limit)),
    )
    return await Promise.race([result, late])
  } finally {
    clearTimeout(timer)
  }
}
