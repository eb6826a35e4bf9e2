import type {Span} from '../../../line/types.js'
import {hasError, isPiped, type Mistake, type Reading, replace, textOf} from '../reading.js'
import {type Argument, type CommandUse, listUses} from './binding.js'
import {findParameters, isSwitch} from './signature.js'

const RULE = 'powershell-syntax'

/** Arguments that stand where no parameter takes them. */
export function fixOperands(reading: Reading): Mistake[] {
  return listUses(reading).flatMap((use) => [
    askForHelp(use, reading),
    searchFolders(use, reading),
    joinText(use, reading),
    ...use.args.map((argument) => fixBoolean(argument, reading)),
    ...(use.isClear
      ? [addDash(use, reading), addBraces(use, reading), nameOperand(use, reading), addCommas(use, reading)]
      : []),
  ])
}

function askForHelp({invocation: {args, command, head}, signature}: CommandUse, reading: Reading): Mistake {
  const isHelp = args.length === 1 && /^(?:--?help|\/\?)$/i.test(args[0]?.raw ?? '') && reading.exitCode !== 0
  if (!isHelp || signature.kind !== 'cmdlet') return []
  return [replace(command, `Get-Help ${head.raw}`, {reason: 'a cmdlet has its help in Get-Help', rule: RULE})]
}

/** Select-String has no -Recurse; Get-ChildItem finds the files for it. */
function searchFolders({args, invocation, signature}: CommandUse, reading: Reading): Mistake {
  const flag = invocation.args.find(({raw}) => /^-r(?:ecurse|ecursive)$/i.test(raw))
  if (!flag || !/^Select-String$/i.test(signature.name) || isPiped(reading, invocation)) return []
  const path = args.find(({parameter}) => parameter?.name === 'Path')
  const pathFlag = invocation.args.find(({raw}) => /^-Path$/i.test(raw))
  const isMoved = (word: Span): boolean =>
    word === flag || word === pathFlag || (path !== undefined && word.start >= path.start && word.end <= path.end)
  const kept = invocation.args.filter((word) => !isMoved(word)).map(({raw}) => raw)
  const text = ['Get-ChildItem -Recurse -File', path && textOf(reading, path), '|', invocation.head.raw, ...kept]
  const span = {end: invocation.args.at(-1)?.end ?? flag.end, start: invocation.head.start}
  return [replace(span, text.filter(Boolean).join(' '), {reason: 'Select-String does not search folders', rule: RULE})]
}

/** `Write-Host "a" + $b` prints the plus sign. */
function joinText({args, signature}: CommandUse, reading: Reading): Mistake {
  const operands = args.filter(({isNamed}) => !isNamed)
  const parts = operands.map((each) => textOf(reading, each))
  const isSum = parts.every((part, at) => (at % 2 ? part === '+' : /^[$'"(]/.test(part)))
  if (!/^Write-/i.test(signature.name) || parts.length < 3 || parts.length % 2 === 0 || !isSum) return []
  const span = {end: operands.at(-1)?.end ?? 0, start: operands[0]?.start ?? 0}
  return [replace(span, `(${textOf(reading, span)})`, {reason: 'an expression as an argument needs ( )', rule: RULE})]
}

/** A switch takes its value after a colon, and true is `$true`. */
function fixBoolean(argument: Argument, reading: Reading): Mistake {
  const {parameter, switchBefore} = argument
  const [typed, dollar, value = ''] = /^(\$?)(true|false)$/i.exec(textOf(reading, argument)) ?? []
  const truth = `$${value.toLowerCase()}`
  if (
    typed &&
    switchBefore &&
    parameter?.type !== 'Boolean' &&
    !/^(?:Value|(?:Input)?Object)$/.test(parameter?.name ?? '')
  ) {
    const cause = {reason: 'a switch takes a value only after a colon', rule: RULE}
    return [replace({end: argument.end, start: switchBefore.end}, truth === '$true' ? '' : `:${truth}`, cause)]
  }
  const wantsTruth = parameter && (parameter.type === 'Boolean' || isSwitch(parameter))
  return typed && !dollar && wantsTruth ? [replace(argument, truth, {reason: `${value} is ${truth}`, rule: RULE})] : []
}

/** `Sort-Object Name desc` */
function addDash({args, signature}: CommandUse, reading: Reading): Mistake {
  if (!args.some(({isNamed, parameter}) => !isNamed && !parameter)) return []
  const word = args.find((each) => {
    const typed = textOf(reading, each)
    const isPlain = !each.isNamed && /^[a-z]{4,}$/i.test(typed) && !reading.context.files.kind(typed)
    const [parameter, ...others] = isPlain ? findParameters(typed, signature) : []
    return (
      parameter && others.length === 0 && (isSwitch(parameter) || /^(?:First|Last|Skip|Tail)$/.test(parameter.name))
    )
  })
  const cause = {reason: 'a parameter starts with a dash', rule: RULE}
  return word && reading.exitCode ? [replace(word, `-${textOf(reading, word)}`, cause)] : []
}

/** `Measure-Command Get-Date` */
function addBraces({args: [first], invocation, signature}: CommandUse, reading: Reading): Mistake {
  const takesBlock = /^(?:Measure-Command|Start-Job|Start-ThreadJob)$/i.test(signature.name)
  const [name] = invocation.args
  if (!takesBlock || !first || !name || first.isNamed || !reading.context.commands.describe(name.raw)) return []
  const span = {end: invocation.command.end, start: name.start}
  return [replace(span, `{ ${textOf(reading, span)} }`, {reason: `${signature.name} takes a block`, rule: RULE})]
}

/** Some cmdlets take by position another thing than people give them. */
function nameOperand(use: CommandUse, reading: Reading): Mistake {
  const {args, invocation, named, signature} = use
  const operands = args.filter(({isNamed}) => !isNamed)
  const [first] = operands
  if (!first || operands.length > 1) return []
  const typed = textOf(reading, first)
  const isNumber = /^\d+$/.test(typed)
  const name = signature.name.toLowerCase()
  const isFirst = name === 'select-object' && isNumber && named.length === 0
  const isId = name === 'get-process' && isNumber
  const isName = name === 'stop-process' && /^['"]?[A-Za-z]/.test(typed) && !isPiped(reading, invocation)
  const parameter = isFirst ? 'First' : isId ? 'Id' : isName ? 'Name' : undefined
  if (!parameter || named.some((each) => /^(?:Id|Name)$/.test(each.name))) return []
  return [
    replace(first, `-${parameter} ${typed}`, {reason: `${signature.name} needs -${parameter} for that`, rule: RULE}),
  ]
}

/** `Select-Object Name Id`: the items of a list have commas between them. */
function addCommas({args, signature}: CommandUse, reading: Reading): Mistake {
  const isRefused = reading.facts.line ? hasError(reading, /^PositionalParameterNotFound$/) : Boolean(reading.exitCode)
  const at = args.findIndex(({isNamed, parameter}) => !isNamed && !parameter)
  const list = args[at - 1]
  const extra = args.slice(at).filter(({isNamed}) => !isNamed)
  const last = extra.at(-1)
  if (!isRefused || !list?.parameter?.type.endsWith('[]') || !last) return []
  const parts = [list, ...extra].map((each) => textOf(reading, each))
  const span = {end: last.end, start: list.start}
  const typed = textOf(reading, span)
  if (typed.replaceAll(/\s+/g, ' ') !== parts.join(' ') || parts.some((part) => /^(?:\/\w|[-+=]\W*)$/.test(part)))
    return []
  // One name with spaces in it, or words of a text, are no list.
  const isPath = /Path$/.test(list.parameter.name)
  const makes = /^(?:New-Item|mkdir)$/i.test(signature.name)
  const exists = (part: string): boolean =>
    /[*$]/.test(part) || reading.context.files.kind(part.replaceAll(/['"]/g, '')) !== undefined
  if (/^(?:Value|InputObject)$/.test(list.parameter.name) || (isPath && !makes && !parts.every(exists))) return []
  return [replace(span, parts.join(', '), {reason: 'a list has commas between its items', rule: RULE})]
}
