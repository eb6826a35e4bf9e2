import {byCost, match} from '../../scoring/similar.js'
import {FURTHEST} from '../../scoring/weights.js'
import type {Gap} from './facts.js'
import {findExact, findMeant, meaningsOf} from './names.js'
import {type Mistake, type Reading, rename, replace, textOf} from './reading.js'
import {applyRewrites, isExpression, pattern, type Rewrite} from './syntax/rewrite.js'

const RULE = 'powershell-name'
const MEANINGS = meaningsOf('none,nil,undefined=null psversion=PSVersionTable exitcode=LASTEXITCODE cwd=PWD')
const BARE_NAME =
  /(?<=(?:^|[;{(=\n]|\sin\s)\s{0,9})[a-z]\w*(?=(?<change>\+\+|\s*[-+*]=\s)|[.[]|\s*(?:$|[;|)}])|\s+(?:[-+*/%]\s|-(?:eq|ne|[gl][te]|like|match|split|join|replace|contains)\b))/gi
/** The other system's names for the same things. */
const ENVIRONMENT = meaningsOf(`home=USERPROFILE userprofile=HOME user=USERNAME username=USER,LOGNAME
  hostname=COMPUTERNAME tmpdir=TEMP temp,tmp=TMPDIR`)

/** `$sum + n`: no bare word can follow an operator. */
const OPERAND: Rewrite = {
  pattern: pattern`(?<=\s[-+*/%]\s+)[a-z]\w*(?=\s*(?:$|[;)}])|\s+[-+*/%]\s)`,
  reason: 'a variable has a $',
  rule: RULE,
  write: ({start, text}, {code, context, facts}) =>
    facts.syntax.length > 0 && isExpression(code, start) && !context.commands.describe(text) ? `$${text}` : undefined,
}

/** Variables that are not set, where a near one is. */
export function fixVariables(reading: Reading): Mistake[] {
  const gaps = reading.facts.missing.filter(({kind}) => kind === 'variable')
  return [...gaps.map((gap) => fixVariable(gap, reading)), ...fixEnvironment(reading)]
}

/** `count++` and `name.Trim()`: a variable without its `$`, which PowerShell takes for a command. */
export function fixSigils(reading: Reading): Mistake[] {
  const {code, context, facts} = reading
  const heads = [...code.matchAll(BARE_NAME)].map(({0: typed, groups, index: start}) => {
    const name = facts.missing.find((gap) => gap.kind === 'sigil' && gap.start === start)?.names?.[0]
    const word = /^[\w.-]+/.exec(code.slice(start))?.[0] ?? typed
    const isOther = context.commands.describe(word) ?? context.files.kind(word) ?? /\.(?:ps1|exe|sh|py|js)$/i.test(word)
    if (isOther || !(name ?? groups?.change)) return []
    return [
      replace({end: start + typed.length, start}, `$${name ?? typed}`, {reason: 'a variable has a $', rule: RULE}),
    ]
  })
  return [...heads, ...applyRewrites([OPERAND], reading)]
}

/** The name under which the environment holds this variable, if it does. */
export function findInEnvironment(typed: string, {context}: Reading): string | undefined {
  const names = Object.keys(context.env)
  return [typed, ...ENVIRONMENT(typed)].map((name) => findExact(name, names)).find(Boolean)
}

function fixVariable(gap: Gap, reading: Reading): Mistake {
  const [, prefix = '', typed = '', suffix = ''] = /^([$@]\{?(?:\w+:)?)(\w+)(\}?)$/.exec(textOf(reading, gap)) ?? []
  if (!typed) return []
  const cause = {reason: `$${typed} is not set`, rule: RULE}
  const property = findExact(typed.replace(/^_/, ''), gap.properties ?? [])
  const isInString = reading.code[gap.start] !== '$'
  if (property) return [replace(gap, isInString ? `$($_.${property})` : `$_.${property}`, cause)]
  const isInBlock = /(?:\bForEach-Object|\bforeach|%|\bWhere-Object|\bwhere|\?)\s*\{[^{}]*$/i.test(
    reading.code.slice(0, gap.start),
  )
  if (isInBlock && prefix === '$' && /^(?:it|item|each|current|[eifpx])$/i.test(typed))
    return [replace(gap, '$_', cause)]
  const outer = /^[A-Z][A-Z\d_]+$|^path$/i.test(typed) ? findInEnvironment(typed, reading) : undefined
  const near = findMeant(typed, gap.names?.filter((name) => /^\w+$/.test(name)) ?? [], reading, {meanings: MEANINGS})
  const isShouted = typed === typed.toUpperCase() || near.length === 0
  const inEnvironment = outer && isShouted && /^\$\{?$/.test(prefix) ? [match(`env:${outer}`, {})] : []
  return rename(gap, typed, [...inEnvironment, ...near].sort(byCost), cause, (name) => prefix + name + suffix)
}

/** Outside Windows the names of environment variables have a letter case. */
function fixEnvironment(reading: Reading): Mistake[] {
  const {code, context, line} = reading
  const names = Object.keys(context.env).filter((name) => /^\w+$/.test(name))
  return [...line.matchAll(/(?<=(?<!`)\$env:|\b(?:Get-(?:Child)?Item|gci|gi|dir)\s+env:[\\/]?)\w+(?![\w*?])/gi)].map(
    ({0: typed, index: start}) => {
      const isSet = context.platform === 'win32' ? findExact(typed, names) : names.includes(typed)
      const isLiteral = /'\x01*$/.test(code.slice(0, start)) && code[start] === '\x01'
      if (isSet || isLiteral || new RegExp(`\\$env:${typed}\\s*\\+?=`, 'i').test(line)) return []
      const same = findInEnvironment(typed, reading)
      // A variable that is not set is often meant to be so, and only one slip is believed.
      const near = findMeant(typed, names, reading).filter(({cost}) => cost <= FURTHEST.longVariable)
      const matches = same ? [match(same, {})] : near
      const span = {end: start + typed.length, start}
      return rename(span, typed, matches, {reason: `${typed} is not set`, rule: 'variable'})
    },
  )
}
