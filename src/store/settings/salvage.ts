import {attempt, describeError} from '../../support/errors.js'
import {syntaxError} from '../syntax-error.js'
import {isRecord, parseYaml} from '../yaml.js'
import {findSettingKey} from './keys.js'

/** No setting is longer, and each shorter reading of a broken one is parsed. */
const MOST_LINES = 200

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

/** Reads a settings file that is not valid YAML, one entry at a time, so that a fault costs its own entry only. */
export function salvageEntries(text: string, file: string): Salvage {
  const lines = text.split('\n')
  const found: Salvage = {entries: [], problems: [], unread: []}
  let isAfterFault = false
  for (let at = 0; at < lines.length;) {
    const line = lines[at] ?? ''
    const {length, values} = readLongest(lines.slice(at, at + MOST_LINES))
    // What is left of a broken entry is not a second fault, and its items are not settings.
    const isInner = !startsEntry(line)
    const names = Object.keys(values ?? {}).filter((name) => !isInner || attempt(() => findSettingKey(name)))
    found.entries.push(...names.map((name) => ({name, place: `${file}:${at + 1}`, value: values?.[name]})))
    if (!/^\s*(?:#|$|---\s*$)/.test(line)) {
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

function startsEntry(line: string): boolean {
  return /^[^\s#\]}-]/.test(line)
}

/** As many lines of the first entry as make a mapping. */
function readLongest(lines: string[]): {length: number; values?: Record<string, unknown>} {
  const next = lines.findIndex((line, index) => index > 0 && startsEntry(line))
  const most = !startsEntry(lines[0] ?? '') ? 1 : next < 0 ? lines.length : next
  for (let length = most; length > 0; length--) {
    const values = attempt(() => parseYaml(lines.slice(0, length).join('\n'), '').data)
    if (isRecord(values)) return {length, values}
  }
  return {length: 1}
}

function describeFault(line: string): string {
  try {
    const {data} = parseYaml(line, '')
    return isRecord(data) ? 'this line is indented wrongly' : 'expected a line of the form "key: value"'
  } catch (error) {
    return describeError(error).replace(/^:\d+: |\. The line has .*/g, '')
  }
}
