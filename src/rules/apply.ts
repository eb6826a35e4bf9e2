import {graft, plainText} from '../engine/graft.js'
import {isRuleOn} from '../engine/mechanisms.js'
import type {Suspect} from '../engine/suspects.js'
import type {Fix, Request} from '../engine/types.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {describeError} from '../support/errors.js'
import {applyCodeRule} from './apply-code.js'
import {applyTemplateRule, type Verdict} from './apply-template.js'
import {findLine} from './read-module.js'
import {type Subject, withText} from './subject.js'
import type {Rule, Stage} from './types.js'

/** The fixes of every rule for every command that may have failed. A rule that breaks is reported and skipped. */
export async function findRuleFixes(parsed: ParsedLine, suspects: Suspect[], request: Request): Promise<Fix[]> {
  const {exitCode, line, output, trace} = request
  const fixes: Fix[] = []
  for (const {context, invocation} of suspects) {
    const {command, head, program} = invocation
    const redirect = command.redirects.find(({operator}) => /^[^<]*>$/.test(operator))?.target
    const facts = {
      context,
      exitCode,
      line,
      output,
      program,
      redirect: redirect?.isLiteral ? redirect : undefined,
      typed: line.slice(command.start, command.end),
    }
    const subject = withText(facts, plainText(parsed, invocation, context))
    for (const rule of await context.rules(program)) {
      const {scripts, sideEffect, why} = await judge(rule, subject)
      const commands = scripts.flatMap((script) => graft(parsed, invocation, script, context) ?? [])
      trace?.rules.push({applies: commands.length > 0, name: rule.name, why})
      for (const [index, fixed] of commands.entries()) {
        // `cls` for `clear` is a corrected word, which Always can turn into an alias.
        const rest = line.slice(head.end)
        const word =
          fixed.startsWith(line.slice(0, head.start)) && fixed.endsWith(rest)
            ? fixed.slice(head.start, fixed.length - rest.length)
            : ''
        const isRenamed =
          word &&
          !context.commands.describe(head.value) &&
          parseLine(word, context.shell).commands.length === 1 &&
          /^[\w -]+$/.test(word)
        fixes.push({
          changes: isRenamed ? [{from: head.value, isCommand: true, to: word}] : [],
          command: fixed,
          destructive: rule.destructive,
          priority: rule.priority + index,
          reason: why,
          rule: rule.name,
          sideEffect: sideEffect && (() => sideEffect(fixed)),
        })
      }
    }
  }
  return fixes
}

async function judge(rule: Rule, subject: Subject): Promise<Verdict> {
  const {context, exitCode, output} = subject
  const no = (why: string): Verdict => ({scripts: [], why})
  const stage: Stage = exitCode === undefined ? 'typing' : exitCode === 0 ? 'success' : 'failure'
  if (!isRuleOn(rule.name, context.settings, rule.enabled)) return no('it is turned off')
  if (!rule.on.includes(stage)) return no(`it is for ${rule.on.join(' or ')}, not ${stage}`)
  if (rule.needsOutput && output === undefined) return no("it needs the command's output")
  try {
    return 'module' in rule ? await applyCodeRule(rule, subject) : applyTemplateRule(rule, subject)
  } catch (error) {
    const file = rule.source.replace(/:\d+$/, '')
    context.warn(
      `${'module' in rule ? `${file}:${findLine(error, file)}` : rule.source}: rule ${rule.name} is skipped: ${describeError(error)}`,
    )
    return no(`it broke: ${describeError(error)}`)
  }
}
