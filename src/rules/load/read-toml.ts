import path from 'node:path'
import {BANDS} from '../../scoring/weights.js'
import {placed, readEach} from '../../store/fields.js'
import {syntaxError} from '../../store/syntax-error.js'
import {isRecord} from '../../store/yaml.js'
import {attempt, describeError, UserError} from '../../support/errors.js'
import {loadLibrary} from '../../support/lazy.js'
import {toPatternSource} from '../../support/pattern.js'
import {escapeRegExp} from '../../support/text.js'
import {listPlaceholders} from '../template/captures.js'
import {parseConditions, parseTemplate} from '../template/parse.js'
import type {Condition, TemplateRule} from '../types.js'
import type {RuleFile} from './read-yaml.js'

/** A word that stands alone between the commas of a `#[...]` line. */
const IDENTIFIER = /(?<=^|(?<!\\),)\s*(INLINE|FUNCTION)\s*(?:,|$)/g

/** A `#[...]` at the start of a suggestion. It ends with its line, or before a fix on the same line. */
const HEAD = /^\s*#\[(?:([^]*?)\][ \t]*\n|(.*?[)A-Z])\s*\][ \t]+)/

type Identity = Pick<TemplateRule, 'commands' | 'name' | 'source'>

/** Compiles a rule file in the format of pay-respects. */
export function readTomlRules(text: string, file: string): RuleFile {
  const table = parseToml(text, file)
  const stem = path.basename(file).replace(/\.toml$/i, '')
  const named = typeof table.command === 'string' ? [table.command] : []
  const commands = stem.toUpperCase().startsWith('_PR_') ? ['*'] : [...new Set([...named, stem])]
  const starts = [...text.matchAll(/^[ \t]*\[\[\s*match_err\s*\]\]/gm)].map(({index}) => index)
  const placeAt = (offset: number): string => `${file}:${text.slice(0, offset).split('\n').length}`
  const problems: string[] = []
  const sections = [table.match_err ?? []].flat()
  if (sections.length === 0 && !table.extends) problems.push(`${file}:1: expected a [[match_err]] section`)
  const rules = readEach(sections, problems, (section, index) => {
    const start = starts[index] ?? 0
    const source = placeAt(start)
    // The parser gives no places, so a suggestion is looked for below its section's head.
    const placeOf = (suggestion: string): string => placeAt(Math.max(start, text.indexOf(suggestion.trim(), start)))
    return placed(source, () =>
      readSection(section, {commands, name: `${stem}-${index + 1}`, source}, placeOf, problems),
    )
  })
  return {extends: {from: readTexts(table.extends, `${file}: extends`), to: commands}, problems, rules}
}

function parseToml(text: string, file: string): Record<string, unknown> {
  try {
    return loadLibrary('smol-toml').parse(text)
  } catch (error) {
    throw syntaxError(text, file, (error as {line?: number}).line ?? 1, describeError(error).replace(/\n[^]*/, ''))
  }
}

/** A suggestion that is broken or names compiled code is left out. The section goes on without it. */
function readSection(
  section: unknown,
  identity: Identity,
  placeOf: (suggestion: string) => string,
  problems: string[],
): TemplateRule[] {
  if (!isRecord(section) || section.suggest === undefined) throw new UserError('"suggest" is missing')
  // The format matches plain text against the lower-cased error, with its white space folded.
  const errors = readTexts(section.pattern, 'pattern')
    .filter(Boolean)
    .map((pattern) => escapeRegExp(pattern).replaceAll(/\s+/g, '\\s+'))
  const summary = `from ${path.basename(identity.source).replace(/:\d+$/, '')}`
  const suggestions = readEach(readTexts(section.suggest, 'suggest'), problems, (text) =>
    placed(placeOf(text), () => readSuggestion(text)),
  )
  const isInline = suggestions.some((suggestion) => suggestion.isInline)
  const rule: TemplateRule = {
    ...identity,
    destructive: false,
    enabled: true,
    errors,
    examples: [],
    needsOutput: errors.length > 0 && !isInline,
    on: isInline ? ['failure', 'typing'] : ['failure'],
    priority: BANDS.certain,
    reason: [summary],
    suggestions,
    summary,
    when: errors.length > 0 && isInline ? parseConditions('output') : [],
  }
  return suggestions.length > 0 ? [rule] : []
}

function readSuggestion(text: string): TemplateRule['suggestions'] {
  const {body, head} = splitHead(text)
  const identifiers = [...head.matchAll(IDENTIFIER)].map((match) => match[1])
  if (identifiers.includes('FUNCTION')) return []
  const conditions = head.replaceAll(IDENTIFIER, '').trim()
  // Files that pay-respects accepts may lack the `]` of an index.
  const template = parseTemplate(body.trim().replaceAll(/(\{\{command\[[\d:-]+)(?=\}\})/g, '$1]'))
  for (const placeholder of listPlaceholders(template)) placeholder.isGreedy = true
  const when = conditions ? parseConditions(conditions).map(asPattern) : []
  return [{isInline: identifiers.includes('INLINE'), template, when}]
}

/** The content of every leading `#[...]`, as one list, and the text after them. */
function splitHead(text: string): {body: string; head: string} {
  const match = HEAD.exec(text)
  if (!match) {
    if (/^\s*#\[/.test(text)) throw new UserError('expected a ] after the conditions, and then the suggestion')
    return {body: text, head: ''}
  }
  const {body, head} = splitHead(text.slice(match[0].length))
  const own = (match[1] ?? match[2] ?? '').trim().replace(/,$/, '')
  return {body, head: [own, head].filter(Boolean).join(', ')}
}

/** In this format both `contains` tests take a regular expression. Text that is none, such as `c++`, stays text. */
function asPattern(condition: Condition): Condition {
  const [text, ...rest] = condition.args[0] ?? []
  const takesPattern = ['cmd_contains', 'err_contains'].includes(condition.name)
  const source = takesPattern && typeof text === 'string' && rest.length === 0 && attempt(() => toPatternSource(text))
  return source ? {...condition, args: [[source]], isPattern: true} : condition
}

function readTexts(value: unknown, key: string): string[] {
  const items = [value ?? []].flat()
  if (!items.every((item) => typeof item === 'string')) throw new UserError(`${key} must be a list of strings`)
  return items
}
