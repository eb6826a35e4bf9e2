import type {Invocation} from '../../../line/invocation.js'
import {cmdletOf} from '../commands/signature.js'
import {isPiped, type Mistake, type Reading, replace, textOf} from '../reading.js'
import {applyRewrites, findOpener, pattern, type Rewrite} from './rewrite.js'

const RULE = 'powershell-syntax'
const AFTER_PIPE = String.raw`(?<=(?<!\|)\|\s*)`
const TEXT_OPERATOR = /^-(?:[ci]?replace|split|join|match)$/i
/** Cmdlets that are of use only after a pipe. */
const TAKES_PIPE =
  /^(?:(?:Where|Select|Sort|Group|Measure|ForEach)-Object|Format-(?:Table|List)|Out-(?:File|String|Null|GridView)|Export-Csv|Convert(?:To|From)-(?:Json|Csv)|Get-Member)$/i
/** These give objects, and have no use for a command's name. */
const SOURCE = /^(?:Get-(?:ChildItem|Process|Service|Content|Item|Date)|Import-Csv|(?:Where|Select|Sort)-Object)$/i
const TAKES_PROPERTY = /^(?:(?:Select|Sort|Group|Measure)-Object|Format-(?:Table|List))$/i

const REWRITES: Rewrite[] = [
  {pattern: pattern`(?<=[^|]\|)\s+\|(?!\|)`, reason: 'the pipe is doubled', write: () => ''},
  {
    pattern: pattern`${AFTER_PIPE}(?<word>first|top|take|limit|last|skip)(?=\s+\d+\s*(?:$|[|;)}]))`,
    reason: 'Select-Object takes a part of a list',
    write({groups: {word = ''}}, {context}) {
      const parameter = /^last$/i.test(word) ? 'Last' : /^skip$/i.test(word) ? 'Skip' : 'First'
      return context.commands.describe(word) && !/^(?:top|last)$/.test(word) ? undefined : `Select-Object -${parameter}`
    },
  },
  {
    pattern: pattern`${AFTER_PIPE}(?<word>filter(?=\s+\S)|(?:map|each)(?=\s*\{))`,
    reason: 'that is its name in PowerShell',
    write({groups: {word = ''}}, {context}) {
      if ((context.commands.describe(word)?.kind ?? 'keyword') !== 'keyword') return undefined
      return /^filter$/i.test(word) ? 'Where-Object' : 'ForEach-Object'
    },
  },
  {
    pattern: pattern`${AFTER_PIPE}(?<dash>-?)(?<name>replace|split)\s+(?<first>['"]\x01*['"])(?:,?\s*(?<second>['"]\x01*['"]))?(?=\s*(?:$|[|;)}]))`,
    reason: 'an operator cannot stand alone in a pipeline',
    write: ({groups: {dash, first, name = '', second}}, {context}) =>
      dash || !context.commands.describe(name)
        ? `ForEach-Object { $_ -${name.toLowerCase()} ${first}${second ? `, ${second}` : ''} }`
        : undefined,
  },
  {
    pattern: pattern`(?<=\|\s*(?:[\w-]+|[%?])\s*\{\s*)\(?\$?(?<name>[a-z]\w*)\)?\s*(?:=>|->)\s*(?<body>[^{}]*\S)`,
    reason: 'the piped object is $_',
    write: ({groups: {body = '', name = ''}}) => useCurrent(body, name),
  },
  {
    pattern: pattern`(?<=\$\w+\.)(?<method>foreach|map|where|filter)\(\s*\$?(?<name>[a-z]\w*)\s*=>\s*(?<body>[^(){}]*[^\s(){}])\s*\)`,
    reason: 'a block has curly brackets, and its object is $_',
    write({groups: {body = '', method = '', name = ''}}) {
      const text = useCurrent(body, name)
      return text && `${/^(?:where|filter)$/i.test(method) ? 'Where' : 'ForEach'}({ ${text} })`
    },
  },
]

/** Pipes that are missing or lead to no command, and `$_` outside a block. */
export function fixPipelines(reading: Reading): Mistake[] {
  const finders = [addPipe, groupBeforeOperator, fixStrayCurrent]
  return [
    ...applyRewrites(REWRITES, reading),
    ...reading.invocations.flatMap((invocation) => finders.map((find) => find(invocation, reading))),
  ]
}

/** The body of another language's lambda, if it does use its parameter. */
function useCurrent(body: string, name: string): string | undefined {
  const text = body.replaceAll(
    new RegExp(`('[^']*'|"[^"]*")|(?<![\\w.-])\\$?${name}\\b`, 'g'),
    (_, quoted?: string) => quoted ?? '$_',
  )
  return text === body ? undefined : text
}

/** `Get-Process Sort-Object CPU` */
function addPipe(invocation: Invocation, {context}: Reading): Mistake {
  const {args} = invocation
  const word = args.find(({raw}) => TAKES_PIPE.test(raw))
  if (!word || !SOURCE.test(cmdletOf(invocation, context)) || context.files.kind(word.value)) return []
  return [replace(word, `| ${word.raw}`, {reason: `${word.raw} gets its input through a pipe`, rule: RULE})]
}

/** `Get-Content a.txt -replace 'a', 'b'` */
function groupBeforeOperator(invocation: Invocation, reading: Reading): Mistake {
  const {args, head} = invocation
  const at = args.findIndex(({raw}) => TEXT_OPERATOR.test(raw))
  const isSource = /^Get-(?:Content|Clipboard|Location)$/i.test(cmdletOf(invocation, reading.context))
  if (at < 0 || !args[at + 1] || !isSource || isPiped(reading, invocation)) return []
  const span = {end: (args[at - 1] ?? head).end, start: head.start}
  return [replace(span, `(${textOf(reading, span)})`, {reason: 'a command in an expression needs ( )', rule: RULE})]
}

/** Outside a block `$_` is empty. */
function fixStrayCurrent(invocation: Invocation, reading: Reading): Mistake {
  const {args, command, head} = invocation
  const {code, context} = reading
  const word = args.find(({raw}) => /^\$_(?!\w)|^"[^"]*\$_(?!\w)/.test(raw))
  if (!word || !isPiped(reading, invocation) || findOpener(code, head.start) >= 0) return []
  const cmdlet = cmdletOf(invocation, context)
  const cause = {reason: '$_ has a value only inside { }', rule: RULE}
  const span = {end: args.at(-1)?.end ?? command.end, start: head.start}
  const typed = textOf(reading, span)
  if (TAKES_PROPERTY.test(cmdlet))
    return /[{("]/.test(typed) ? [] : [replace(span, typed.replaceAll(/\$_\.(?=\w+(?![\w.]))/g, ''), cause)]
  if (/^(?:Where|ForEach)-Object$/i.test(cmdlet)) return []
  // The piped file is the path, and only the new name is computed.
  if (/^-(?:NewName|Dest\w*)$/i.test(args[args.indexOf(word) - 1]?.raw ?? '') && word === args.at(-1))
    return [replace(word, `{ ${word.raw} }`, cause)]
  return [replace(span, `ForEach-Object { ${typed} }`, cause)]
}
