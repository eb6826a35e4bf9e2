import {quoteText} from '../../../line/quote.js'
import {hasError, type Mistake, type Reading} from '../reading.js'
import {applyRewrites, BALANCED, END, isExpression, pattern, type Rewrite, START} from './rewrite.js'

const TERM = String.raw`(?:\$[\w.]+|-?\d[\d.]*|['"]\x01*['"])`
const VALUE_START = String.raw`(?<=(?:^|[;{(=+\n])\s{0,9})`
const CASTS: Record<string, string> = {bool: 'bool', float: 'double', int: 'int', str: 'string', string: 'string'}
const INDEX = 'an index or key stands in [ ]'
const ARGUMENTS = "a method's arguments stand in ( )"

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`(?<=\$(?<name>\w+))[({](?<key>${TERM})[)}]`,
    reason: INDEX,
    write: ({groups: {key, name}, start}, reading) =>
      isExpression(reading.code, start) && isList(typeOf(name, reading)) ? `[${key}]` : undefined,
  },
  {
    pattern: pattern`(?<=\$(?<name>\w+))\.(?<method>get|at|charAt)\((?<key>${TERM})\)`,
    reason: INDEX,
    write({groups: {key, method = '', name}}, reading) {
      const type = typeOf(name, reading)
      const hasIndex = /^get$/i.test(method) ? isList(type) && !type.endsWith('[]') : isList(type) || type === 'String'
      return hasIndex && hasError(reading, /^MethodNotFound$/) ? `[${key}]` : undefined
    },
  },
  {
    pattern: pattern`(?<=\$(?<name>\w+))\[(?<from>\d*):(?<to>\d+)\]`,
    reason: 'a range is written with .., and includes its end',
    write({groups: {from, name, to}, start}, reading) {
      const [first, count] = [Number(from), Number(to) - Number(from)]
      if (count < 1 || !isExpression(reading.code, start)) return undefined
      return typeOf(name, reading) === 'String' ? `.Substring(${first}, ${count})` : `[${first}..${first + count - 1}]`
    },
  },
  {
    pattern: pattern`(?<=\.(?:Substring|Replace|Split|Contains|IndexOf|Add|ToString))\[(?<list>[^[\]]+)\]`,
    reason: ARGUMENTS,
    write: ({groups: {list}, start}, {code}) => (isExpression(code, start) ? `(${list})` : undefined),
  },
  {
    // Two values side by side never parse, so this changes no right line.
    pattern: pattern`(?<=(?:\$[\w:]+|[)'"])\.[a-z]\w+|\]::\w+)[ \t]+(?:\((?<inner>${BALANCED})\)|(?<list>${TERM}(?:,\s*${TERM})*)(?=\s*(?:$|[;)}|])))`,
    reason: `${ARGUMENTS}, with no space before them`,
    write: ({groups: {inner, list}, start, text}, {code}) =>
      isExpression(code, start) && (!/^\s*-/.test(text) || /\.Add[a-z]+s$/i.test(code.slice(0, start)))
        ? `(${inner ?? list})`
        : undefined,
  },
  {
    pattern: pattern`(?<=(?:\$[\w:]+|[)'"])\.\w+\()(?:[,:;/|]|[a-z][\w.-]*(?:,\s*[a-z][\w.-]*)*)(?=\))`,
    reason: "in a method's arguments, text needs quotes",
    write: ({text}) => (text.length === 1 ? quoteText(text, 'pwsh') : text.replaceAll(/[\w.-]+/g, toLiteral)),
  },
  {
    pattern: pattern`(?<=(?:=\s*|@)\(\s*)${TERM}(?:[ \t]+(?!-)${TERM})+(?=\s*\))|(?<=\$\w+\s*=\s*)(?!\$)${TERM}(?:[ \t]+(?![-$])${TERM})+${END}`,
    reason: 'a list has commas between its items',
    write: ({text}) => text.match(/'[^']*'|"[^"]*"|\S+/g)?.join(', '),
  },
  {
    pattern: pattern`(?<=\s-[ci]?replace\s+['"]\x01+['"])\s+(?=['"])`,
    reason: '-replace has a comma between its two parts',
    write: () => ', ',
  },
  {
    pattern: pattern`${VALUE_START}(?<name>bool|float|int|str|string)\((?<value>${TERM})\)`,
    reason: 'a value is converted with [type]',
    write: ({groups: {name = '', value}}, {context}) =>
      context.commands.describe(name) ? undefined : `[${CASTS[name.toLowerCase()]}]${value}`,
  },
  {
    pattern: pattern`${START}(?:typeof\s+(?<bare>\$\w+)|(?:typeof|gettype)\((?<inner>\$\w+)\))${END}`,
    reason: 'a value tells its own type',
    write: ({groups: {bare, inner}}) => `${bare ?? inner}.GetType()`,
  },
  {
    pattern: pattern`(?<=(?:^|[;{(|=\n]|&&)\s{0,9})len\(\$(?<name>\w+)\)`,
    reason: 'the length is a property',
    write({groups: {name}}, reading) {
      const property = isList(typeOf(name, reading)) ? 'Count' : 'Length'
      return reading.context.commands.describe('len') ? undefined : `$${name}.${property}`
    },
  },
  {
    pattern: pattern`(?<=\$(?<name>\w+)\s+)-(?<not>not)?contains\s+(?<quote>['"])(?<text>\x01+)['"]`,
    reason: '-contains looks for an item in a list; -like looks in text',
    write: ({groups: {name, not = '', quote, text = ''}}, reading) =>
      reading.exitCode === 0 && typeOf(name, reading) === 'String' && !/[*?[]/.test(text)
        ? `-${not}like ${quote}*${text}*${quote}`
        : undefined,
  },
  {
    pattern: pattern`(?<=\$(?<name>\w+))\[(?<from>-?\d+):\]`,
    reason: 'a range is written with .., and includes its end',
    write({groups: {from = '', name}, start}, reading) {
      const isText = typeOf(name, reading) === 'String'
      if (!isExpression(reading.code, start)) return undefined
      if (from.startsWith('-')) return isText ? `.Substring($${name}.Length - ${from.slice(1)})` : `[${from}..-1]`
      return isText ? `.Substring(${from})` : `[${from}..($${name}.Count - 1)]`
    },
  },
  {
    pattern: pattern`(?<=\$(?<name>\w+))\[['"](?<key>\x01+)['"]\](?!\s*=)`,
    reason: "an object's property follows a dot",
    write: ({groups: {key = '', name}}, reading) =>
      typeOf(name, reading) === 'PSCustomObject' && /^\w+$/.test(key) ? `.${key}` : undefined,
  },
]

/** Indexes, arguments, lists and casts in the brackets of other languages. */
export function fixBrackets(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

function typeOf(name: string | undefined, {facts: {variables}}: Reading): string {
  const key = name?.toLowerCase() ?? ''
  return (Object.hasOwn(variables, key) && variables[key]) || ''
}

function isList(type: string): boolean {
  return /\[\]$|List|Hashtable|Dictionary|Collection/.test(type)
}

function toLiteral(word: string): string {
  return /^(?:true|false|null)$/i.test(word) ? `$${word.toLowerCase()}` : quoteText(word, 'pwsh')
}
