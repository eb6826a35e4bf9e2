import {Fields, placed, readEach} from '../store/fields.js'
import {parseYamlList} from '../store/yaml-list.js'
import {assertVersion} from '../store/yaml.js'
import {UserError} from '../support/errors.js'
import {fromPosixPattern, toPatternSource} from '../support/pattern.js'

export interface Hint {
  /** A line that it matches. */
  example?: string
  /** The digits of its help levels. */
  levels: string
  pattern: string
  source: string
  text: string
}

export interface HintFile {
  hints: Hint[]
  problems: string[]
}

const ALL_LEVELS = '01234567'

export function readYamlHints(text: string, file: string): HintFile {
  const {data, lineOf, problems} = parseYamlList(text, file, 'hints')
  const fields = new Fields(data ?? {}, ['version', 'hints'], (...keys) => `${file}:${lineOf(...keys)}`)
  assertVersion(fields.raw('version'), fields.placeOf('version'))
  const hints = readEach(
    fields.list('hints', (item) => item),
    problems,
    (item, index): Hint => {
      const hint = new Fields(item, ['match', 'levels', 'text', 'example'], fields.below('hints', index))
      return {
        example: hint.texts('example')[0],
        levels: hint.texts('levels', readLevels).join('') || ALL_LEVELS,
        pattern: hint.required('match', hint.texts('match', toPatternSource))[0] ?? '',
        source: hint.placeOf(),
        text: hint.required('text', hint.texts('text')).join('\n').trim(),
      }
    },
  )
  return {hints, problems}
}

/** ah-tty's format: `#` comments, a `:LEVELS REGEXP` line, and the lines after it as the text. */
export function readAhTtyHints(text: string, file: string): HintFile {
  const entries: {head: string; lines: string[]; source: string}[] = []
  const problems: string[] = []
  for (const [index, line] of text.split('\n').entries()) {
    const source = `${file}:${index + 1}`
    if (/^\s*:/.test(line) && (line.startsWith(':') || /^\s*:[\d=]+\s/.test(line)))
      entries.push({head: line.trimStart(), lines: [], source})
    else if (line.startsWith('#')) continue
    else if (entries.length > 0) entries.at(-1)?.lines.push(line.trimEnd())
    else if (line.trim() && problems.length === 0)
      problems.push(`${source}: expected a line of the form ":LEVELS REGEXP"`)
  }
  const hints = readEach(entries, problems, ({head, lines, source}) =>
    placed(source, (): Hint => {
      // Spaces at the end are an editor's, unless a backslash keeps one.
      const [, levels, pattern] = /^:\s*(\S+)\s+(\S.*?(?:\\ )?)\s*$/.exec(head) ?? []
      if (!levels || !pattern) throw new UserError('expected ":LEVELS REGEXP"')
      if (!lines.join('').trim()) throw new UserError('the hint has no text')
      return {levels: readLevels(levels), pattern: fromPosixPattern(pattern), source, text: lines.join('\n').trim()}
    }),
  )
  return {hints, problems}
}

function readLevels(text: string): string {
  const levels = text
    .replaceAll(/[\s,]/g, '')
    .replaceAll(/([0-7])-([0-7])/g, (_, from: string, to: string) => ALL_LEVELS.slice(Number(from), Number(to) + 1))
  if (!/^[0-7=]+$/.test(levels))
    throw new UserError(`levels are the digits 0 to 7, a range such as 0-3, or = for all, not "${text}"`)
  return levels.includes('=') ? ALL_LEVELS : levels
}
