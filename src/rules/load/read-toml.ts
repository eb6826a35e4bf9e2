import path from 'node:path'
import {BANDS} from '../../scoring/weights.js'
import {placed, readEach} from '../../store/fields.js'
import {syntaxError} from '../../store/syntax-error.js'
import {isRecord} from '../../store/yaml.js'
import {describeError, UserError} from '../../support/errors.js'
import {loadLibrary} from '../../support/lazy.js'
import {escapeRegExp} from '../../support/text.js'
import {listPlaceholders} from '../template/captures.js'
import {parseConditions, parseTemplate} from '../template/parse.js'
import type {TemplateRule} from '../types.js'
import type {RuleFile} from './read-yaml.js'

/** Compiles a rule file in the format of pay-respects. */
export function readTomlRules(text: string, file: string): RuleFile {
  const table = parseToml(text, file)
  const stem = path.basename(file).replace(/\.toml$/i, '')
  const named = typeof table.command === 'string' ? [table.command] : []
  const commands = stem.toUpperCase().startsWith('_PR_') ? ['*'] : [...new Set([...named, stem])]
  const lines = [...text.matchAll(/^[ \t]*\[\[\s*match_err\s*\]\]/gm)].map(
    ({index}) => text.slice(0, index).split('\n').length,
  )
  const problems: string[] = []
  const sections = [table.match_err ?? []].flat()
  if (sections.length === 0 && !table.extends) problems.push(`${file}:1: expected a [[match_err]] section`)
  const rules = readEach(sections, problems, (section, index) => {
    const source = `${file}:${lines[index] ?? 1}`
    return placed(source, () => readSection(section, {commands, name: `${stem}-${index + 1}`, source}))
  })
  return {extends: {from: readTexts(table.extends, `${file}: extends`), to: commands}, problems, rules}
}

function parseToml(text: string, file: string): Record<string, unknown> {
  try {
    return loadLibrary('smol-toml').parse(text)
  } catch (error) {
    throw syntaxError(text, file, (error as {line?: number}).line ?? 1, describeError(error).split('\n')[0]!)
  }
}

function readSection(section: unknown, identity: Pick<TemplateRule, 'commands' | 'name' | 'source'>): TemplateRule {
  if (!isRecord(section) || section.suggest === undefined) throw new UserError('"suggest" is missing')
  // The format matches plain text against the lower-cased error, with its white space folded.
  const errors = readTexts(section.pattern, 'pattern')
    .filter(Boolean)
    .map((pattern) => escapeRegExp(pattern).replaceAll(/\s+/g, '\\s+'))
  const summary = `from ${path.basename(identity.source).replace(/:\d+$/, '')}`
  const suggestions = readTexts(section.suggest, 'suggest').map((text) => {
    const [, conditions, body = text] = /^\s*#\[([^]*?)\][ \t]*\n([^]*)/.exec(text) ?? []
    const template = parseTemplate(body.trim())
    for (const placeholder of listPlaceholders(template)) placeholder.isGreedy = true
    return {template, when: conditions?.trim() ? parseConditions(conditions) : []}
  })
  const usual = {destructive: false, enabled: true, examples: [], priority: BANDS.certain, when: []}
  return {
    ...identity,
    ...usual,
    errors,
    needsOutput: errors.length > 0,
    on: ['failure'],
    reason: [summary],
    suggestions,
    summary,
  }
}

function readTexts(value: unknown, key: string): string[] {
  const items = [value ?? []].flat()
  if (!items.every((item) => typeof item === 'string')) throw new UserError(`${key} must be a list of strings`)
  return items
}
