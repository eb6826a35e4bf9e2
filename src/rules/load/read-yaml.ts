import {BANDS} from '../../scoring/weights.js'
import {Fields, readEach} from '../../store/fields.js'
import {choiceKind} from '../../store/settings/kinds.js'
import {parseYamlList} from '../../store/yaml-list.js'
import {assertVersion, isRecord} from '../../store/yaml.js'
import {UserError} from '../../support/errors.js'
import {toPatternSource} from '../../support/pattern.js'
import {parseConditions, parseTemplate} from '../template/parse.js'
import type {Stage, TemplateRule} from '../types.js'
import {priorityKind} from './priority.js'
import {EXAMPLE_KEYS, readExamples} from './read-examples.js'

export interface RuleFile {
  /** Other commands whose rules serve this file's too. */
  extends?: {from: string[]; to: string[]}
  problems: string[]
  rules: TemplateRule[]
}

export const FILE_KEYS = ['version', 'commands', 'priority', 'exact', 'rules']
export const RULE_KEYS =
  'name commands errors when proof clues suggest reason priority enabled needs_output on destructive examples'.split(
    ' ',
  )

interface Defaults extends Pick<TemplateRule, 'commands' | 'priority'> {
  /** The examples list every fix, and mark every guess. */
  isExact: boolean
}

/** Compiles a rule file. A broken rule becomes a problem; the others go on. */
export function readYamlRules(text: string, file: string): RuleFile {
  const {data, lineOf, problems} = parseYamlList(text, file, 'rules')
  const fields = new Fields(data ?? {}, FILE_KEYS, (...keys) => `${file}:${lineOf(...keys)}`)
  assertVersion(fields.raw('version'), fields.placeOf('version'))
  const defaults = {
    commands: fields.texts('commands'),
    isExact: fields.flag('exact') ?? false,
    priority: fields.value('priority', priorityKind) ?? BANDS.certain,
  }
  const rules = readEach(
    fields.list('rules', (item) => item),
    problems,
    (item, index) => readRule(new Fields(item, RULE_KEYS, fields.below('rules', index)), defaults),
  )
  return {problems, rules}
}

function readRule(fields: Fields, defaults: Defaults): TemplateRule {
  const name = fields.text('name', readName)
  const own = fields.texts('commands')
  const errors = fields.texts('errors', toPatternSource)
  const clues = fields.texts('clues', parseConditions).flat()
  const proof = fields.texts('proof', parseConditions).flat()
  const [summary = name] = fields.texts('reason')
  const readSuggestion = (item: unknown, index: number): TemplateRule['suggestions'][number] => {
    const isPair = isRecord(item) && 'fix' in item
    const pair = new Fields(isPair ? item : {fix: item}, ['fix', 'when'], fields.below('suggest', index))
    return {
      template: pair.text('fix', parseTemplate),
      when: pair.texts('when', parseConditions).flat(),
    }
  }
  const on = fields.texts('on', readStage)
  return {
    clues: clues.length > 0 ? clues : undefined,
    commands: fields.required('commands', own.length > 0 ? own : defaults.commands),
    destructive: fields.flag('destructive') ?? false,
    enabled: fields.flag('enabled') ?? true,
    errors,
    examples: fields
      .list('examples', (item, index) =>
        readExamples(new Fields(item, EXAMPLE_KEYS, fields.below('examples', index)), defaults.isExact),
      )
      .flat(),
    name,
    needsOutput: fields.flag('needs_output') ?? (errors.length > 0 && clues.length + proof.length === 0),
    on: on.length > 0 ? on : ['failure'],
    priority: fields.value('priority', priorityKind) ?? defaults.priority,
    proof: proof.length > 0 ? proof : undefined,
    reason: fields.texts('reason', parseTemplate)[0] ?? [summary],
    source: fields.placeOf(),
    suggestions: fields.required('suggest', fields.list('suggest', readSuggestion)),
    summary,
    when: fields.texts('when', parseConditions).flat(),
  }
}

function readName(name: string): string {
  // Persian and Indic words hold joiners, and Japanese and Catalan ones a middle dot.
  if (!/^[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.·・-]|\p{Join_Control})*$/u.test(name.trim()))
    throw new UserError(`a rule's name is one word of letters, digits, - . and _, not "${name}"`)
  return name.trim()
}

function readStage(text: string): Stage {
  const kind = choiceKind<Stage>('failure', 'success', 'typing')
  const stage = kind.read(text)
  if (!stage) throw new UserError(`on must be ${kind.expected}, not "${text}"`)
  return stage
}
