import {MOST} from '../scoring/weights.js'
import {findYamlFault, parseYaml, yamlError, type YamlFault, type YamlFile} from './yaml.js'

/** Parses a file whose substance is the list under `key`. A syntax error in one item costs that item only. */
export function parseYamlList(text: string, file: string, key: string): YamlFile & {problems: string[]} {
  try {
    return {...parseYaml(text, file), problems: []}
  } catch (error) {
    const lines = text.split('\n')
    const problems = findItems(lines, key).flatMap(({end, start}) => {
      const fault = locateFault(lines.slice(start, end))
      if (!fault) return []
      // Empty lines keep the numbers of those below.
      lines.fill('', start, end)
      return yamlError(text, file, {...fault, line: start + fault.line}).message
    })
    if (problems.length === 0) throw error
    return {...parseYaml(lines.join('\n'), file), problems}
  }
}

/** The lines of each item, told by their indentation alone. */
function findItems(lines: string[], key: string): {end: number; start: number}[] {
  const head = lines.findIndex((line) => line.toLowerCase().startsWith(`${key}:`))
  const next = lines.findIndex((line, index) => index > head && /^[\w-]+:/.test(line))
  const body = head < 0 ? [] : lines.slice(head + 1, next < 0 ? undefined : next)
  const dash = /^ *- /m.exec(body.join('\n'))?.[0]
  const starts = body.flatMap((line, index) => (dash && line.startsWith(dash) ? head + 1 + index : []))
  return starts.map((start, index) => ({end: starts[index + 1] ?? head + 1 + body.length, start}))
}

/** A parser names the line where it gave up. An open quote or bracket is on the line after the longest start that parses. */
function locateFault(lines: string[]): undefined | YamlFault {
  const faultIn = (length: number): undefined | YamlFault => findYamlFault(lines.slice(0, length).join('\n'))
  const fault = faultIn(lines.length)
  if (!fault || lines.length > MOST.entryLines) return fault
  let line = lines.length
  while (line > 1 && faultIn(line - 1)) line--
  return {line, message: (faultIn(line) ?? fault).message}
}
