import {graft, plainText} from '../analysis/graft.js'
import {withoutHelp} from '../analysis/help-text.js'
import {isRuleOn} from '../analysis/rule-switch.js'
import type {Suspect} from '../analysis/suspects.js'
import type {Fix, Request} from '../analysis/types.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {applyCodeRule} from '../rules/apply-code.js'
import {createRuleSource, fileOf, type RuleSource} from '../rules/load/index.js'
import {findLine} from '../rules/load/read-module.js'
import {type Subject, withText} from '../rules/subject.js'
import {applyTemplateRule, type Verdict} from '../rules/template/apply.js'
import type {Rule} from '../rules/types.js'
import {warnAndKeep} from '../store/warn-once.js'
import {describeError} from '../support/errors.js'
import {type Fixer, stageOf} from './types.js'

const STAGES = {failure: 'after a failure', success: 'after a success', typing: 'before the line has run'}

export const rules: Fixer = {
  find: (scene) => findRuleFixes(scene.parsed, scene.suspects, scene),
  mechanisms: {},
  on: ['failure', 'success', 'typing'],
}

/** The fixes of every rule for every command that may have failed. A rule that breaks is reported and skipped. */
export async function findRuleFixes(
  parsed: ParsedLine,
  suspects: Suspect[],
  request: Request,
  rulesFor: RuleSource = createRuleSource(request.context, request.context.warn),
): Promise<Fix[]> {
  const {exitCode, isUnasked, line, output, trace} = request
  const errorText = output && withoutHelp(output)
  const fixes: Fix[] = []
  for (const {context, invocation} of suspects) {
    // After a `cd` that failed, every file seems to be missing.
    if (context !== request.context && !context.files.kind('.')) continue
    const {command, head, program} = invocation
    const redirect = command.redirects.find(({operator}) => /^[^<]*>$/.test(operator))?.target
    const facts = {
      context,
      exitCode,
      isUnasked,
      line,
      output,
      program,
      redirect: redirect?.isLiteral ? redirect : undefined,
      typed: line.slice(command.start, command.end),
    }
    const subject = withText(facts, plainText(parsed, invocation, context))
    // `explain` says of every rule why it does not apply.
    const occasion = trace ? undefined : {stage: stageOf(request), words: subject.words.map(({value}) => value)}
    for (const rule of await rulesFor(program, occasion)) {
      const {isFromError, isGuess, scripts, sideEffect, why} = await judge(
        rule,
        rule.isBuiltIn ? {...subject, output: errorText} : subject,
      )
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
          isFromError,
          isGuess,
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
  const {context, output} = subject
  const no = (why: string): Verdict => ({scripts: [], why})
  const stage = stageOf(subject)
  if (!isRuleOn(rule.name, context.settings, rule.enabled)) return no('it is turned off')
  if (!rule.on.includes(stage)) return no(`it is only tried ${rule.on.map((each) => STAGES[each]).join(' or ')}`)
  if (rule.needsOutput && output === undefined) return no("it needs the command's output")
  try {
    return 'module' in rule ? await applyCodeRule(rule, subject) : applyTemplateRule(rule, subject)
  } catch (error) {
    const file = fileOf(rule)
    warnAndKeep(
      file,
      rule.name,
      `${'module' in rule ? `${file}:${findLine(error, file)}` : rule.source}: rule ${rule.name} is skipped: ${describeError(error)}`,
      context,
      context.warn,
    )
    return no(`it broke: ${describeError(error)}`)
  }
}
