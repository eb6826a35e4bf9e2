import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, findOpener, pattern, type Rewrite, START} from './rewrite.js'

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
]

/** Commas, dots and quotes where other languages have them. */
export function fixExpressions(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
