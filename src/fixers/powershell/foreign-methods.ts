import type {Gap} from './facts.js'
import {meaningsOf} from './names.js'
import {type Mistake, type Reading, replace, textOf} from './reading.js'

const MEASURES = meaningsOf('sum=Sum max=Maximum min=Minimum average,avg,mean=Average')
const MATH = meaningsOf('round,tofixed=Round floor=Floor ceil,ceiling=Ceiling abs=Abs sqrt=Sqrt pow=Pow')
const STATIC = meaningsOf('isnullorempty,isempty=IsNullOrEmpty isnullorwhitespace,isblank=IsNullOrWhiteSpace')
const CASTS = meaningsOf('toint,tointeger,to_i=int tofloat,tonumber,to_f=double')

/** A call of a method that the value lacks. The name is in lower case. */
interface Call {
  argument: string
  name: string
  value: string
}

/** What other languages have as methods, PowerShell has as operators, cmdlets and members of types. */
export function fixForeignMethod(gap: Gap, reading: Reading): Mistake | undefined {
  const before = /(?<![\w.:\])])(?:\$[\w:]+(?:\.\w+)*|\([\w-]+\)|['"]\x01*['"])(?=\.$)/.exec(
    reading.code.slice(0, gap.start),
  )
  const brackets = /^\([^(),]*\)/.exec(reading.code.slice(gap.end))?.[0]
  if (!before || !brackets) return undefined
  const span = {end: gap.end + brackets.length, start: before.index}
  const call = {
    argument: reading.line.slice(gap.end + 1, span.end - 1).trim(),
    name: textOf(reading, gap).toLowerCase(),
    value: reading.line.slice(span.start, gap.start - 1),
  }
  const isList =
    gap.methods?.includes('GetEnumerator') && gap.properties?.some((name) => /^(?:Rank|Capacity)$/.test(name))
  // A command may write one object or many.
  const isCommand = call.value.startsWith('(')
  const text = (isList && ofList(call)) || ((!isList || isCommand) && ofValue(call, gap.owner ?? ''))
  const isAlone = textOf(reading, span) === reading.line.trim()
  const cause = {
    reason: `${isList && !isCommand ? 'a list' : gap.owner} has no method ${textOf(reading, gap)}`,
    rule: 'powershell-member',
  }
  return text ? [replace(span, isAlone && isWrapped(text, call) ? text.slice(1, -1) : text, cause)] : undefined
}

function ofList({argument, name, value}: Call): false | string {
  const [measure] = MEASURES(name)
  if (argument) return name === 'join' && `(${value} -join ${argument})`
  if (measure) return `(${value} | Measure-Object -${measure}).${measure}`
  if (name === 'sort') return `(${value} | Sort-Object)`
  if (/^(?:is)?empty$/.test(name)) return `(${value}.Count -eq 0)`
  if (name === 'reverse') return `[array]::Reverse(${value})`
  if (/^(?:distinct|unique|uniq)$/.test(name)) return `(${value} | Select-Object -Unique)`
  return /^(?:first|last)$/.test(name) && `${value}[${name === 'first' ? 0 : -1}]`
}

function ofValue({argument, name, value}: Call, owner: string): false | string {
  if (owner === 'DateTime') {
    if (name === 'addweeks' && /^-?\d+$/.test(argument)) return `${value}.AddDays(${Number(argument) * 7})`
    const [, unit = ''] = /^(?:subtract|sub|minus|remove)(year|month|day|hour|minute|second)s?$/.exec(name) ?? []
    const method = `Add${unit.charAt(0).toUpperCase()}${unit.slice(1)}s`
    return unit !== '' && /^\$?\w+$/.test(argument) && `${value}.${method}(-${argument})`
  }
  if (/^(?:Int\d+|Double|Decimal)$/.test(owner))
    return MATH(name).length > 0 && `[Math]::${MATH(name)[0]}(${value}${argument && `, ${argument}`})`
  if (owner !== 'String') return false
  if (name === 'join' && argument) return `(${argument} -join ${value})`
  if (name === 'left' && argument) return `${value}.Substring(0, ${argument})`
  if (name === 'right' && /^\d+$/.test(argument)) return `${value}.Substring(${value}.Length - ${argument})`
  if (name === 'equalsignorecase' && argument) return `(${value} -eq ${argument})`
  if (/^match(?:es)?$/.test(name) && argument) return `(${value} -match ${argument})`
  if (argument) return false
  if (STATIC(name).length > 0) return `[string]::${STATIC(name)[0]}(${value})`
  return CASTS(name).length > 0 && `([${CASTS(name)[0]}]${value})`
}

/** Whether the outer brackets are only there for what may stand around the call. */
function isWrapped(text: string, {value}: Call): boolean {
  return /^\(.*\)$/.test(text) && !text.startsWith(`${value}.`)
}
