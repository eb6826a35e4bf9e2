import {PRIORITY} from '../../analysis/types.js'
import {findShell} from '../../shells/index.js'
import {Fields, readEach} from '../../store/fields.js'
import {choiceKind, numberKind} from '../../store/settings/kinds.js'
import {assertVersion, isRecord, parseYaml} from '../../store/yaml.js'
import {UserError} from '../../support/errors.js'
import {toPatternSource} from '../../support/pattern.js'
import {parseConditions, parseTemplate} from '../template/parse.js'
import type {Example, Stage, TemplateRule} from '../types.js'

export interface RuleFile {
  /** Other commands whose rules serve this file's too. */
  extends?: {from: string[]; to: string[]}
  problems: string[]
  rules: TemplateRule[]
}

export const FILE_KEYS = ['version', 'commands', 'priority', 'rules']
export const RULE_KEYS =
  'name commands errors when clues suggest reason priority enabled needs_output on destructive examples'.split(' ')
export const EXAMPLE_KEYS = 'line exit output shell platform root files commands setup runs fix'.split(' ')

const PRIORITY_KIND = numberKind(1, 1_000_000)

/** Compiles a rule file. A broken rule becomes a problem; the others go on. */
export function readYamlRules(text: string, file: string): RuleFile {
  const {data, lineOf} = parseYaml(text, file)
  const fields = new Fields(data ?? {}, FILE_KEYS, (...keys) => `${file}:${lineOf(...keys)}`)
  assertVersion(fields.raw('version'), fields.placeOf('version'))
  const defaults = {
    commands: fields.texts('commands'),
    priority: fields.value('priority', PRIORITY_KIND) ?? PRIORITY.rule,
  }
  const problems: string[] = []
  const rules = readEach(
    fields.list('rules', (item) => item),
    problems,
    (item, index) => readRule(new Fields(item, RULE_KEYS, fields.below('rules', index)), defaults),
  )
  return {problems, rules}
}

function readRule(fields: Fields, defaults: Pick<TemplateRule, 'commands' | 'priority'>): TemplateRule {
  const [name] = fields.required('name', fields.texts('name', readName))
  const own = fields.texts('commands')
  const errors = fields.texts('errors', toPatternSource)
  const clues = fields.texts('clues', parseConditions).flat()
  const [summary = name!] = fields.texts('reason')
  const readSuggestion = (item: unknown, index: number): TemplateRule['suggestions'][number] => {
    const isPair = isRecord(item) && 'fix' in item
    const pair = new Fields(isPair ? item : {fix: item}, ['fix', 'when'], fields.below('suggest', index))
    return {
      template: pair.required('fix', pair.texts('fix', parseTemplate))[0]!,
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
    examples: fields.list('examples', (item, index) =>
      readExample(new Fields(item, EXAMPLE_KEYS, fields.below('examples', index))),
    ),
    name: name!,
    needsOutput: fields.flag('needs_output') ?? (errors.length > 0 && clues.length === 0),
    on: on.length > 0 ? on : ['failure'],
    priority: fields.value('priority', PRIORITY_KIND) ?? defaults.priority,
    reason: fields.texts('reason', parseTemplate)[0] ?? [summary],
    source: fields.placeOf(),
    suggestions: fields.required('suggest', fields.list('suggest', readSuggestion)),
    summary,
    when: fields.texts('when', parseConditions).flat(),
  }
}

function readName(name: string): string {
  if (!/^\w[\w.-]*$/.test(name.trim()))
    throw new UserError(`a rule's name has letters, digits, - . and _, not "${name}"`)
  return name.trim()
}

function readStage(text: string): Stage {
  const kind = choiceKind<Stage>('failure', 'success', 'typing')
  const stage = kind.read(text)
  if (!stage) throw new UserError(`on must be ${kind.expected}, not "${text}"`)
  return stage
}

function readExample(fields: Fields): Example {
  const files = fields.raw('files')
  return {
    commands: fields.texts('commands'),
    exit: fields.raw('exit') === 'none' ? 'none' : fields.value('exit', numberKind(0, 255, true)),
    files: isRecord(files)
      ? Object.fromEntries(Object.entries(files).map(([name, text]) => [name, String((text as string) ?? '')]))
      : fields.texts('files'),
    fix: fields.texts('fix')[0] ?? null,
    line: fields.required('line', fields.texts('line'))[0]!,
    output: fields.raw('output') === '' ? '' : fields.texts('output')[0],
    platform: fields.value('platform', choiceKind<NodeJS.Platform>('linux', 'darwin', 'win32')),
    root: fields.flag('root'),
    runs: fields.flag('runs'),
    setup: fields.texts('setup')[0],
    shell: fields.texts('shell', findShell)[0]?.name,
  }
}
