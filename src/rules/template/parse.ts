import {describeUnknown} from '../../scoring/resolve.js'
import {UserError} from '../../support/errors.js'
import {LIMITS} from '../../support/limits.js'
import {toPatternSource} from '../../support/pattern.js'
import type {Condition, Placeholder, Range, Template} from '../types.js'
import {CONDITIONS} from './conditions.js'
import {PLACEHOLDERS} from './placeholders.js'

/** Their one argument is code or a pattern, in which a comma is just a comma. */
const UNSPLIT = ['{{shell', 'cmd_contains', 'err_contains', 'exe_contains', 'cmd_matches', 'err_matches']

/** Parses a suggestion or a reason. Throws a message that names the cause. */
export function parseTemplate(text: string): Template {
  return new Reader(text).readTemplate(() => false, 0)
}

/** Parses `name(arguments)` items with commas between them. */
export function parseConditions(text: string): Condition[] {
  const reader = new Reader(text)
  const conditions = reader.readConditions(0)
  if (reader.rest()) throw new UserError(`expected a comma or the end before "${reader.rest()}"`)
  return conditions
}

class Reader {
  private at = 0

  constructor(private readonly text: string) {}

  rest(): string {
    return this.text.slice(this.at).trim()
  }

  /** `isEnd` is asked at each character outside placeholders, with the number of open parentheses. */
  readTemplate(isEnd: (open: number) => boolean, depth: number): Template {
    if (depth > LIMITS.nesting) throw new UserError(`placeholders nest deeper than the limit of ${LIMITS.nesting}`)
    const template: Template = []
    let literal = ''
    let open = 0
    while (this.at < this.text.length && !isEnd(open)) {
      // `{{.Names}}` and `{{json .}}` are a Go template's, not ours.
      if (this.peek(/\{\{\s*[a-z_]+(?:[[(:]|\s*\}|\s*$)/y)) {
        template.push(literal, this.readPlaceholder(depth))
        literal = ''
        continue
      }
      // A parenthesis or comma that is escaped, or in a character class, is not ours.
      const piece = this.take(/\\[(),[]|\[(?:\\.|[^\]\\{\s]){1,80}\]|[^]/y) ?? ''
      open += piece === '(' ? 1 : piece === ')' ? -1 : 0
      literal += piece === '\\,' && depth > 0 ? ',' : piece
    }
    return [...template, literal].filter((node) => node !== '')
  }

  readConditions(depth: number): Condition[] {
    if (depth > LIMITS.nesting) throw new UserError(`conditions nest deeper than the limit of ${LIMITS.nesting}`)
    const conditions: Condition[] = []
    do {
      this.take(/\s*/y)
      if (conditions.length === 0 || this.rest()) conditions.push(this.readCondition(depth))
    } while (this.take(/\s*,/y))
    return conditions
  }

  private readCondition(depth: number): Condition {
    const start = this.at
    const isNegated = this.take(/!\s*/y) !== undefined
    const name = this.take(/\w+/y)?.toLowerCase() ?? ''
    const isGroup = name === 'any' || name === 'all'
    if (!isGroup && !Object.hasOwn(CONDITIONS, name))
      throw new UserError(describeUnknown('condition', name, Object.keys(CONDITIONS)))
    const condition: Condition = {args: [], isNegated, name, text: ''}
    if (this.take(/\s*\(/y)) {
      if (isGroup) condition.options = this.readConditions(depth + 1)
      else condition.args = this.readArguments(name, (open) => open === 0 && this.text[this.at] === ')', depth)
      if (!this.take(/\s*\)/y)) throw new UserError(`"${name}(" is not closed`)
    }
    if (isGroup ? !condition.options : !CONDITIONS[name]?.isValid(condition.args)) {
      throw new UserError(
        `expected ${CONDITIONS[name]?.usage ?? `${name}(CONDITION, ...)`}, not ${this.text.slice(start, this.at)}`,
      )
    }
    if (name.endsWith('matches')) condition.args.push([toPatternSource(literalText(condition.args.pop() ?? []))])
    return {...condition, text: this.text.slice(start, this.at)}
  }

  private readPlaceholder(depth: number): Placeholder {
    const start = this.at
    this.take(/\{\{\s*/y)
    const name = this.take(/[a-z_]+/y) ?? ''
    const definition = Object.hasOwn(PLACEHOLDERS, name) ? PLACEHOLDERS[name] : undefined
    if (!definition) throw new UserError(describeUnknown('placeholder', name, Object.keys(PLACEHOLDERS)))
    const placeholder: Placeholder = {args: [], name}
    if (this.take(/::/y)) placeholder.pattern = this.readPattern()
    // Empty brackets are an index that was left out.
    if (!this.take(/\[\s*\]/y) && this.take(/\[/y)) placeholder.range = this.readRange()
    if (this.take(/\(/y)) {
      placeholder.args = this.readArguments(`{{${name}`, () => this.peek(/\)\s*\}\}/y), depth)
      this.take(/\)/y)
    }
    if (!this.take(/\s*\}\}/y)) throw new UserError(`"{{${name}" is not closed with }}`)
    const {isValid, usage} = definition
    if (!isValid(placeholder)) throw new UserError(`expected ${usage}, not ${this.text.slice(start, this.at)}`)
    if (['cmd', 'err', 'opt', 'word'].includes(name)) placeholder.pattern = toPatternSource(placeholder.pattern ?? '')
    if (name === 'sub') placeholder.args[1] = [toPatternSource(literalText(placeholder.args[1] ?? []))]
    return placeholder
  }

  private readArguments(name: string, isClosed: (open: number) => boolean, depth: number): Template[] {
    const args: Template[] = []
    // A pattern is the last argument of `matches`, and may hold commas.
    const splits = (open: number): boolean =>
      open === 0 && !UNSPLIT.includes(name) && !(name === 'matches' && args.length === 1)
    do {
      this.take(/\s*/y)
      const template = this.readTemplate(
        (open) => isClosed(open) || (splits(open) && this.text[this.at] === ','),
        depth + 1,
      )
      const last = template.at(-1)
      args.push((typeof last === 'string' ? template.with(-1, last.trimEnd()) : template).filter((node) => node !== ''))
    } while (this.take(/,/y))
    return args.length === 1 && args[0]?.length === 0 ? [] : args
  }

  /** A pattern ends at the first `}}` that is not part of an escape, a class or a count such as `{2}`. */
  private readPattern(): string {
    let pattern = ''
    while (this.at < this.text.length && !this.peek(/\}\}/y))
      pattern += this.take(/\\[^]|\{\d+,?\d*\}|\[(?:\\[^]|[^\]\\]){1,200}\]|[^]/y)
    return pattern
  }

  private readRange(): Range {
    const text = this.take(/\s*(?:-?\d+)?\s*(?::\s*(?:-?\d+)?\s*)?\]/y)
    if (!text || !/[\d:]/.test(text))
      throw new UserError(`expected an index such as [1], [-1] or [2:], not [${text ?? this.take(/[^\]}]{0,20}\]?/y)}`)
    const [from, ...rest] = text
      .slice(0, -1)
      .split(':')
      .map((bound) => (bound.trim() ? Number(bound) : undefined))
    return {from, to: rest.length > 0 ? rest[0] : from}
  }

  private peek(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    return pattern.test(this.text)
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text)?.[0]
    this.at += match?.length ?? 0
    return match
  }
}

function literalText(template: Template): string {
  if (template.some((node) => typeof node !== 'string'))
    throw new UserError('a regular expression cannot hold a placeholder')
  return (template as string[]).join('')
}
