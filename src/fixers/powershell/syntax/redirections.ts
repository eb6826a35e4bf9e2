import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, isExpression, pattern, type Rewrite, START} from './rewrite.js'

const WORD = String.raw`[^\s;|&<>(){}]+`
const NO_INPUT = 'PowerShell has no <; a pipe gives a command its input'

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`${START}(?<command>[a-z.&][^;|<(){}\n]*?)\s*(?<sign><<<|<)\s*(?<source>${WORD})`,
    reason: NO_INPUT,
    write({end, groups: {command = '', sign, source}}, {code}) {
      if (
        code[end] === '>' ||
        isExpression(code, end) ||
        /\bwhere\b|&&/i.test(command) ||
        (/^\w+$/.test(command) && /^\d/.test(source ?? ''))
      )
        return undefined
      if (sign === '<<<') return `${source} | ${command}`
      return /^(?:cat|type|gc|Get-Content)$/i.test(command)
        ? `Get-Content ${source}`
        : `Get-Content ${source} | ${command}`
    },
  },
  {
    pattern: pattern`(?<=>\s*)(?:/dev/null|nul)(?![\w./\\])`,
    reason: 'output is dropped with $null',
    write({start, text}, {code, context}) {
      const exists = text === '/dev/null' && context.platform !== 'win32'
      return exists && !/&>\s*$/.test(code.slice(0, start)) ? undefined : '$null'
    },
  },
  {pattern: pattern`(?<=\s)&>`, reason: 'all streams are redirected with *>', write: () => '*>'},
  {
    pattern: pattern`\|&(?=\s+[a-z]+(?:\s|$))`,
    reason: 'errors join the output with 2>&1',
    write: (_, {exitCode}) => (exitCode ? '2>&1 |' : undefined),
  },
]

/** Redirections of sh and cmd that PowerShell lacks. */
export function fixRedirections(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
