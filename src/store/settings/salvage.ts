import {MOST} from '../../scoring/weights.js'
import {attempt, describeError} from '../../support/errors.js'
import {syntaxError} from '../syntax-error.js'
import {isRecord, parseYaml} from '../yaml.js'
import {findSettingKey} from './keys.js'

const NO_CONTENT = /^\s*(?:#|$|---\s*$)/

export interface Entry {
  name: string
  /** File and line, or the variable. */
  place: string
  value: unknown
}

export interface Salvage {
  entries: Entry[]
  problems: string[]
  /** The lines that gave no entry. */
  unread: string[]
}

/** Reads a settings file that is not valid YAML, one entry at a time, so that a fault costs its own line only. */
export function salvageEntries(text: string, file: string): Salvage {
  const isJson = /^\s*\{/.test(text)
  const lines = dedent(
    (isJson ? text.replaceAll(/^\s*\{|\}\s*$/g, blankBrace).replaceAll(/,[ \t]*$/gm, '') : text).split('\n'),
  )
  const found: Salvage = {entries: [], problems: [], unread: []}
  let isAfterFault = false
  for (let at = 0; at < lines.length;) {
    const line = lines[at] ?? ''
    const {length, values} = readEntry(lines.slice(at, at + MOST.entryLines))
    // What is left of a broken entry is not a second fault, and its items are not settings.
    const isInner = !startsEntry(line)
    const names = Object.keys(values ?? {}).filter((name) => !isInner || attempt(() => findSettingKey(name)))
    found.entries.push(...names.map((name) => ({name, place: `${file}:${at + 1}`, value: values?.[name]})))
    if (!NO_CONTENT.test(line)) {
      const isFault = isInner || !values
      if (isFault && !(isInner && isAfterFault))
        found.problems.push(syntaxError(text, file, at + 1, describeFault(line)).message)
      if (names.length === 0) found.unread.push(...lines.slice(at, at + length))
      isAfterFault = isFault
    }
    at += length
  }
  return found
}

function blankBrace(text: string): string {
  return text.replace(/[{}]/, ' ')
}

/** Takes off the indentation that all lines share, as after a paste. */
function dedent(lines: string[]): string[] {
  const least = lines.reduce(
    (width, line) => (NO_CONTENT.test(line) ? width : Math.min(width, line.search(/[^ ]/))),
    Infinity,
  )
  return lines.map((line) => (NO_CONTENT.test(line) ? line : line.slice(least)))
}

function startsEntry(line: string): boolean {
  return /^[^\s#\]}-]/.test(line)
}

/** The first entry. `length` counts its lines above any fault; `values` also has the sound items below one. */
function readEntry(lines: string[]): {length: number; values?: Record<string, unknown>} {
  const next = lines.findIndex((line, index) => index > 0 && startsEntry(line))
  const most = !startsEntry(lines[0] ?? '') ? 1 : next < 0 ? lines.length : next
  for (let length = most; length > 0; length--) {
    const kept = lines.slice(0, length)
    if (!readMapping(kept)) continue
    // Below a plain value, a further line would be joined to it.
    const hasItems = /:\s*(?:#.*)?$/.test(kept[0] ?? '')
    for (const line of hasItems ? lines.slice(length + 1, most) : []) if (readMapping([...kept, line])) kept.push(line)
    return {length, values: readMapping(kept)}
  }
  return {length: 1}
}

function readMapping(lines: string[]): Record<string, unknown> | undefined {
  const data = attempt(() => parseYaml(lines.join('\n'), '').data)
  return isRecord(data) ? data : undefined
}

function describeFault(line: string): string {
  try {
    const {data} = parseYaml(line, '')
    return isRecord(data) ? 'this line is indented wrongly' : 'expected a line of the form "key: value"'
  } catch (error) {
    return describeError(error).replace(/^:\d+: |\. The line has .*/g, '')
  }
}
