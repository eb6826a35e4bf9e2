import {listInvocations} from '../../analysis/suspects.js'
import type {Correction, Request} from '../../analysis/types.js'
import type {Invocation} from '../../line/invocation.js'
import {parseLine} from '../../line/parse.js'
import type {Span} from '../../line/types.js'
import {score, type Score} from '../../scoring/score.js'
import {type Facts, readFacts} from './facts.js'

/** A PowerShell line with all that is known about it. */
export interface Reading extends Request {
  /** The line with the inside of its strings and its comments blanked, at the same offsets. */
  code: string
  facts: Facts
  invocations: Invocation[]
}

/** A correction, which may know that it loses something. */
export interface LanguageCorrection extends Correction {
  destructive?: boolean
}

/** The ways to mend one place, best first. */
export type Mistake = LanguageCorrection[]

export type Finder = (reading: Reading) => Mistake[]

export interface Cause {
  reason: string
  rule: string
}

/** Stands for each character of a string in `code`. */
const TEXT = '\x01'
const NOT_CODE =
  /@'\r?\n[^]*?\n'@|@"\r?\n[^]*?\n"@|['‘’](?:[^'‘’]|'')*['‘’]?|["“”](?:[^"“”`$]|`[^]|""|\$\((?:[^()]|\([^()]*\))*\)|\$)*["“”]?|`[^]|<#[^]*?#>|(?<=^|\s)(?:#|--% ).*/g

export function readLine(request: Request): Reading {
  const {context, line} = request
  const invocations = listInvocations(parseLine(line, context.shell), context)
  return {...request, code: blankText(line), facts: readFacts(context, line), invocations}
}

/** Puts other text in the place of a span. */
export function replace({end, start}: Span, text: string, cause: Cause, cost: Score = score()): LanguageCorrection {
  return {...cause, changes: [], cost: cost.cost, edits: [{end, start, text}], terms: cost.terms}
}

/** Puts each of these names in the place of the typed one. */
export function rename(
  span: Span,
  typed: string,
  matches: (Score & {name: string})[],
  cause: Cause,
  write = (name: string): string => name,
): Mistake {
  return matches.map((match) => ({
    ...replace(span, write(match.name), cause, match),
    changes: [{from: typed, isCommand: false, to: match.name}],
  }))
}

/** For a name that is part of the language and no thing to act on: it is not stored, nor judged as a target. */
export function unrecorded(mistake: Mistake): Mistake {
  return mistake.map((repair) => ({...repair, changes: []}))
}

export function textOf({line}: Request, {end, start}: Span): string {
  return line.slice(start, end)
}

export function hasError({facts}: Reading, id: RegExp): boolean {
  return facts.errors.some((error) => id.test(error.id))
}

/** Whether the command stands after a `|`. */
export function isPiped({code}: Reading, {command}: Invocation): boolean {
  return /(?<!\|)\|$/.test(code.slice(0, command.start).trimEnd())
}

export function blankText(line: string): string {
  return line.replaceAll(NOT_CODE, (text) => {
    if (/^<?#/.test(text)) return ' '.repeat(text.length)
    const quote = /^['‘’]/.test(text) ? "'" : /^[@"“”]/.test(text) ? '"' : TEXT
    return text.length < 2 ? quote : quote + TEXT.repeat(text.length - 2) + quote
  })
}
