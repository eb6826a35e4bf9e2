import {quoteText} from '../../../line/quote.js'
import {words} from '../../../support/text.js'
import {findExact, findMeant, meaningsOf} from '../names.js'
import type {Mistake, Reading} from '../reading.js'
import {
  applyRewrites,
  FILTER,
  type Found,
  isCondition,
  isExpression,
  pattern,
  type Rewrite,
  statementBefore,
} from './rewrite.js'

const SIGNS: Record<string, string> = {
  '!=': '-ne',
  '!==': '-ne',
  '!~': '-notmatch',
  '&&': '-and',
  '<': '-lt',
  '<=': '-le',
  '<>': '-ne',
  '=': '-eq',
  '==': '-eq',
  '===': '-eq',
  '=<': '-le',
  '=>': '-ge',
  '=~': '-match',
  '>': '-gt',
  '>=': '-ge',
  '||': '-or',
}
const COMPARISONS = words('eq ne gt ge lt le like notlike match notmatch contains notcontains in notin replace split')
const OPERATORS = [...COMPARISONS, ...words('and or xor not band bor bxor bnot shl shr is isnot as join f')]
const MEANINGS = meaningsOf(`equals,equal,eql,eg=eq neq,noteq,notequal,notequals=ne gte,gteq=ge lte,lteq=le
  gr,greater,greaterthan=gt less,lesser,lessthan=lt includes,has=contains regex=match format=f`)
export const COMPARES = `-[ci]?(?:${COMPARISONS.slice(0, -2).join('|')})\\b`
/** The property in `Where-Object Name -eq x`. */
const SHORT_FILTER = new RegExp(`^${FILTER.replace('(?<=[|\\s])', '')}\\s+(?:-Property\\s+)?[A-Za-z]\\w*\\s*$`, 'i')

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`(?<=\$_\.(?:(?:Full|Base|Process|Display)?Name|Path|Line)\s+)-(?<not>not)?contains\s+(?<quote>['"])(?<text>\x01+)['"]`,
    reason: '-contains looks for an item in a list; -like looks in text',
    write: ({groups: {not = '', quote, text = ''}}, {exitCode}) =>
      exitCode === 0 && !/[*?[]/.test(text) ? `-${not}like ${quote}*${text}*${quote}` : undefined,
  },
  {
    pattern: pattern`(?<=[\w'")\]]\s+)-?not\s+-(?<name>like|match|contains|in|eq)\b`,
    reason: 'an operator and its "not" are one word',
    write: ({groups: {name = ''}, start}, {code}) =>
      takesOperator(code, start) ? `-not${name}`.replace('noteq', 'ne') : undefined,
  },
  {
    pattern: pattern`(?<=\s)-is(?<not>not)?(?=\s+\$?null\b)`,
    reason: '-is takes a type',
    write: ({groups: {not}}) => (not ? '-ne' : '-eq'),
  },
  {
    pattern: pattern`(?<=\s-(?:is|isnot|as)\s+)[a-z][\w.]*(?=\s*(?:$|[)};|]|-(?:and|or)\b))`,
    reason: 'a type stands in [ ]',
    write: ({start, text}, {code}) => (isExpression(code, start) && !/^null$/i.test(text) ? `[${text}]` : undefined),
  },
  {
    pattern: pattern`(?<=[\w)]\s+)-?mod(?=\s+[\d$])`,
    reason: 'the remainder is %',
    write: ({start}, {code}) => (isExpression(code, start) ? '%' : undefined),
  },
  {
    pattern: pattern`(?<=(?:['"]|\$\w+)\s+)\.(?=\s+['"$])`,
    reason: 'text is joined with +',
    write: ({start}, {code}) => (isExpression(code, start) ? '+' : undefined),
  },
  {
    pattern: pattern`(?<=(?<left>\$[\w.]+)\s+${COMPARES}\s+[^\s()]+\s+-(?:and|or)\s+)${COMPARES}`,
    reason: 'each comparison needs its own left side',
    write: ({groups: {left}, text}) => `${left} ${text}`,
  },
  {
    pattern: pattern`(?<=[\w'")\]}])\s*(?<sign>[=!]==?|=[<>]|[=!]~|<>|[<>]=|<(?![<(#])|>(?![>&])|=|&&|\|\|)\s*(?=(?<next>[^\s)};|]+))`,
    reason: 'PowerShell compares with -eq, -gt and their kin',
    write: (found, reading) => (isComparison(found, reading) ? ` ${SIGNS[found.groups.sign ?? '']} ` : undefined),
  },
  {
    pattern: pattern`(?<=[\w'")\]]\s+)(?:-\s(?=[a-z]))?(?<name>not\s+(?:in|like)|is\s+not|and|or|eq|ne|gt|ge|lt|le|like|match|contains|in|is)(?=\s+\S)`,
    reason: 'an operator starts with a dash',
    write: ({groups: {name = ''}, start}, {code}) =>
      takesOperator(code, start) && !/\bfor(?:each)?\s*\(\s*\$\w+\s+$/i.test(code.slice(0, start))
        ? `-${name.replace(/\s+/, '').toLowerCase()}`
        : undefined,
  },
  {
    pattern: pattern`(?<=(?:\b(?:if|while)\s*\(|\s-(?:and|or)\s)\s*)not(?=\s+[$(])`,
    reason: 'an operator starts with a dash',
    write: () => '-not',
  },
  {
    pattern: pattern`(?<=[\w'")\]]\s+)-(?<side>starts|begins|ends)with\s+(?<quote>['"])(?<text>\x01+)['"]`,
    reason: 'there is no such operator; -like takes wildcards',
    write: ({groups: {quote, side = '', text = ''}, start}, {code}) =>
      takesOperator(code, start) && !/[*?[]/.test(text)
        ? `-like ${quote}${/^e/i.test(side) ? `*${text}` : `${text}*`}${quote}`
        : undefined,
  },
  {
    pattern: pattern`(?<=[\w'")\]]\s+)-(?<name>[a-z]+)\b`,
    reason: 'there is no such operator',
    write({groups: {name = ''}, start}, reading) {
      const isKnown = findExact(name, OPERATORS) ?? findExact(name.replace(/^[ci]/i, ''), COMPARISONS)
      if (isKnown || !isExpression(reading.code, start)) return undefined
      const [meant] = findMeant(name, OPERATORS, reading, {meanings: MEANINGS})
      return meant && `-${meant.name}`
    },
  },
  {
    pattern: pattern`(?<=\s${COMPARES}\s+)[a-z*.][\w*.-]*(?=\s*(?:$|[)};|]|-(?:and|or)\b))`,
    reason: 'in an expression, text needs quotes',
    write({start, text}, {code, context}) {
      if (!isExpression(code, start) || /^\.\d/.test(text)) return undefined
      if (/^Get-/i.test(text) && context.commands.describe(text)) return `(${text})`
      return /^(?:true|false|null)$/i.test(text) ? `$${text.toLowerCase()}` : quoteText(text, 'pwsh')
    },
  },
  {
    pattern: pattern`(?<![\w.$])(?<base>\$\w+|\d[\d.]*)\s*(?:\*\*|\^)\s*(?<power>\$\w+|\d[\d.]*)(?![\w.])`,
    reason: 'PowerShell has no operator for powers',
    write: ({end, groups: {base, power}}, {code}) =>
      isExpression(code, end) ? `[Math]::Pow(${base}, ${power})` : undefined,
  },
]

/** The operators of other languages, and slips in PowerShell's own. */
export function fixOperators(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

function takesOperator(code: string, at: number): boolean {
  return isExpression(code, at) || SHORT_FILTER.test(statementBefore(code, at))
}

/** `>`, `=` and `&&` have meanings of their own, and so only compare where nothing else makes sense. */
function isComparison({groups: {next = '', sign = ''}, start}: Found, {code}: Reading): boolean {
  const before = statementBefore(code, start)
  if (SHORT_FILTER.test(before)) return !/[&|]/.test(sign)
  if (!isExpression(code, start)) return false
  const isTest = isCondition(code, start)
  if (sign === '>')
    return (
      !/\s\d$/.test(before.replace(/[-+*/%]\s+\d$/, '')) &&
      next !== '$null' &&
      (isTest || /^\d+(?:[kmg]b)?$/i.test(next))
    )
  if (sign === '=>') return isTest
  if (sign === '<') return isTest || /^[$\d(]/.test(next)
  // `if ($found = Get-Item x)` is an idiom.
  if (sign === '=') return isTest && (/^\$_\./.test(before) || /^(?:[\d'"]|\$(?:true|false|null)$)/i.test(next))
  if (!/[&|]/.test(sign)) return true
  return /^(?:[$(!]|-not)/.test(next) && (isTest || new RegExp(`${COMPARES}|[=!]=`).test(before))
}
