import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, findOpener, pattern, type Rewrite, START} from './rewrite.js'

const NUMBER = String.raw`(?:\$[\w.]+|\d[\d.]*)`
const TERM = String.raw`(?:\$[\w.]+|\d[\d.]*|['"]\x01*['"])`

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`(?<=(?:\.|::)\w+\(\s*${TERM})\s+(?=${TERM}\s*\))`,
    reason: "a method's arguments have commas between them",
    write: () => ', ',
  },
  {
    pattern: pattern`,(?=\s+-[a-z]{2})`,
    reason: 'parameters have no commas between them',
    write: ({start}, {code, invocations}) =>
      invocations.some(
        ({command, program}) =>
          /^\w+-\w+$/.test(program) &&
          command.start > findOpener(code, start) &&
          command.start < start &&
          start < command.end,
      )
        ? ''
        : undefined,
  },
  {pattern: pattern`(?<=${START}\$\w+\s*):=`, reason: 'a value is assigned with =', write: () => '='},
  {
    pattern: pattern`(?<=\|\s*)\.(?<name>[a-z]\w*)(?=\s*(?:$|[|;)]))`,
    reason: 'a property cannot stand alone in a pipeline',
    write: ({groups: {name}}) => `ForEach-Object ${name}`,
  },
  {
    // The backslashes end the strings early, so the words between them stand outside.
    pattern: pattern`"\x01+"[\w -]*\\"\x01*"`,
    reason: 'a backtick escapes a quote, not a backslash',
    write: ({text}) => (text.split('\\"').length === 3 ? text.replaceAll('\\"', '`"') : undefined),
  },
  {pattern: pattern`(?<=Encoding\]::)UTF-(?=\d)`, reason: "a member's name has no dash", write: () => 'UTF'},
  {
    pattern: pattern`(?<=\s-[gl][te]\s+\d+)(?:\s+(?<spaced>[kmgt])b|(?<short>[kmgt])(?:ib)?)\b`,
    reason: 'a size is written as 10MB',
    write: ({groups: {short = '', spaced = short}}) => `${spaced.toUpperCase()}B`,
  },
  {
    pattern: pattern`(?<![\w.$])(?<left>${NUMBER})\s*//\s*(?<right>${NUMBER})(?=\s*(?:$|[;)}|]))`,
    reason: 'PowerShell has no operator for whole division',
    write: ({groups: {left, right}, start}, {code}) =>
      /(?:^|[=({;])\s*$/.test(code.slice(0, start)) ? `[Math]::Floor(${left} / ${right})` : undefined,
  },
  {
    pattern: pattern`(?<=^|[\s=(])f"(?<text>\x01+)"`,
    reason: 'double quotes expand variables without an f',
    write: ({groups: {text = ''}}) =>
      /\{\$?\w+\}/.test(text)
        ? `"${text.replaceAll(/\{\$?(\w+)\}(?![\w:?])/g, '$$$1').replaceAll(/\{\$?(\w+)\}/g, '$${$1}')}"`
        : undefined,
  },
]

/** Commas, dots and quotes where other languages have them. */
export function fixExpressions(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
