import {findExact} from '../names.js'
import type {Mistake, Reading} from '../reading.js'
import {COMPARES} from './operators.js'
import {applyRewrites, BALANCED, FILTER, isCondition, pattern, type Rewrite} from './rewrite.js'

const EACH = String.raw`(?:\bForEach-Object|\bforeach|%)`
const CURRENT = 'the piped object is $_'

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`(?<=\|\s*(?:${FILTER}|${EACH})\s*)\((?<body>${BALANCED})\)(?=\s*(?:$|[|;)}]))`,
    reason: 'a block has curly brackets',
    write: ({groups: {body = ''}, start}, {code}) =>
      /\$_|\$PSItem/i.test(body) && !code.slice(0, start).includes('{')
        ? `${code[start - 1] === ' ' ? '' : ' '}{ ${body.trim()} }`
        : undefined,
  },
  {
    pattern: pattern`(?<=\|\s*(?:${FILTER}|${EACH})\s+)\$(?:_|PSItem)\b(?:[^|;(){}]|\(${BALANCED}\))*(?<!\s)`,
    reason: '$_ has a value only inside { }',
    write: ({start, text}, {code}) => (code.slice(0, start).includes('{') ? undefined : `{ ${text} }`),
  },
  {
    pattern: pattern`(?<=\|\s*${FILTER}\s+)[a-z]\w*\s+${COMPARES}[^|;(){}]*\s-(?:and|or)\s[^|;(){}]*(?<!\s)`,
    reason: 'two conditions need a block',
    write: ({text}) => `{ $_.${text} }`,
  },
  {
    pattern: pattern`(?<=(?:[{(]|\s-(?:and|or|not)\s)\s*)(?=[a-z]\w*(?:\.\w+)*\s*(?:\s${COMPARES}|[=!]=|[<>]=?\s*\d))(?<name>\w+)`,
    reason: CURRENT,
    write({groups: {name}, start}, {code}) {
      const block = code.lastIndexOf('{', start)
      return block >= 0 && isCondition(code, block + 1) && isCondition(code, start) ? `$_.${name}` : undefined
    },
  },
  {
    pattern: pattern`(?<=\|\s*(?:${FILTER}|${EACH})\s*\{(?:[^{}]*[\s(])?)(?:_|\$|\$-|_\$|\$this)\.(?=[a-z])`,
    reason: CURRENT,
    write: () => '$_.',
  },
  {
    pattern: pattern`(?<=\|\s*(?:${FILTER}|${EACH})\s*\{(?:\s*|[^{}]*(?:\(|\s-(?:and|or))\s*))(?:_|_\$)(?=[\s})])`,
    reason: CURRENT,
    write: () => '$_',
  },
  {
    pattern: pattern`(?<=\|\s*(?:${FILTER}|${EACH})\s*\{\s*)\.(?=[a-z]\w*[\s}])`,
    reason: CURRENT,
    write: () => '$_.',
  },
  {
    pattern: pattern`(?<=\|\s*(?<command>${FILTER}|${EACH})\s*\{\s*)[a-z]\w+(?=\s*\})`,
    reason: CURRENT,
    write({groups: {command = ''}, start, text}, {code, context, facts}) {
      const properties = facts.inputs[code.lastIndexOf(command, start - 1)]?.properties ?? []
      return findExact(text, properties) && !context.commands.describe(text) ? `$_.${text}` : undefined
    },
  },
  {
    pattern: pattern`(?<=\|\s*)(?=\{[^{}]*\$_)\{`,
    reason: 'a block in a pipeline needs a command',
    write: ({start}, {code}) =>
      `${new RegExp(`^[^{}]*${COMPARES}`).test(code.slice(start + 1)) ? 'Where' : 'ForEach'}-Object {`,
  },
]

/** The blocks of Where-Object and ForEach-Object, and the `$_` in them. */
export function fixBlocks(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
