import fs from 'node:fs'
import {lazy} from '../../support/lazy.js'
import {packagePath} from '../../support/package.js'
import {readOwnText} from '../../support/read.js'
import type {Stage, TemplateRule} from '../types.js'

/** What is known of a command before its rules are read. */
export interface Occasion {
  stage: Stage
  words: string[]
}

interface Row {
  rule: () => TemplateRule
  stages: string
  /** The command needs one of these words. Empty where it needs none. */
  subcommands: string[]
}

/** Only an upgrade changes these files, and that ends the resident process. */
const files = new Map<string, Row[]>()

/** Where the build puts the compiled rules for one program. */
export function builtRulesFile(program: string): string {
  const name = program.toLowerCase().replaceAll(/[^\w+.-]/g, '_')
  return packagePath('dist', 'rules', `${name.slice(0, 100)}.txt`)
}

/** A row for each rule: its stages, its subcommands and its JSON. Parsing all of git's rules would take milliseconds. */
export function writeBuiltRules(rules: TemplateRule[]): string {
  return rules.map((rule) => [rule.on, listSubcommands(rule).join(' '), JSON.stringify(rule)].join('\t')).join('\n')
}

/** A program's built-in rules. With an occasion, only those that may apply to it. */
export function readBuiltRules(program: string, occasion?: Occasion): TemplateRule[] {
  const file = builtRulesFile(program)
  if (!files.has(file) && fs.existsSync(file)) files.set(file, readOwnText(file).split('\n').map(readRow))
  const mayApply = ({stages, subcommands}: Row): boolean =>
    !occasion ||
    (stages.includes(occasion.stage) &&
      (subcommands.length === 0 || subcommands.some((name) => occasion.words.includes(name))))
  return (files.get(file) ?? []).filter(mayApply).map(({rule}) => rule())
}

function readRow(text: string): Row {
  const [stages = '', subcommands = '', json = ''] = text.split('\t')
  return {
    rule: lazy(() => JSON.parse(json) as TemplateRule),
    stages,
    subcommands: subcommands ? subcommands.split(' ') : [],
  }
}

function listSubcommands({suggestions, when}: TemplateRule): string[] {
  // An inline suggestion is made without the rule's conditions.
  if (suggestions.some(({isInline}) => isInline)) return []
  const {args = []} = when.find(({isNegated, name}) => name === 'subcommand' && !isNegated) ?? {}
  const firsts = args.map(([text, ...rest]) =>
    typeof text === 'string' && rest.length === 0 ? text.split(' ')[0] : '',
  )
  return firsts.every(Boolean) ? (firsts as string[]) : []
}
