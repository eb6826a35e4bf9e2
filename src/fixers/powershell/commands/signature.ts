import {flagsOf} from '../../../analysis/spec.js'
import type {Request} from '../../../analysis/types.js'
import type {Context} from '../../../context/types.js'
import type {Invocation} from '../../../line/invocation.js'
import {words} from '../../../support/text.js'
import {type Parameter, readFacts, type Signature} from '../facts.js'
import {findExact, meaningsOf} from '../names.js'
import {recallScript} from '../recall/script.js'

const ACTIONS = words('SilentlyContinue Stop Continue Inquire Ignore Suspend Break')
const COMMON = [
  ...words('ErrorAction,ea WarningAction,wa InformationAction,infa ProgressAction,proga').map((names) =>
    toParameter(names, `(${ACTIONS.join(',')})`),
  ),
  ...words(
    'ErrorVariable,ev WarningVariable,wv InformationVariable,iv OutVariable,ov OutBuffer,ob PipelineVariable,pv',
  ).map((names) => toParameter(names, 'text')),
  ...words('Verbose,vb Debug,db').map((names) => toParameter(names)),
]
/** A function has these if it says SupportsShouldProcess. */
const RISK = words('WhatIf,wi Confirm,cf').map((names) => toParameter(names))

/** The standard aliases, for when no live shell tells them. */
export const ALIASES =
  meaningsOf(`dir,gci,ls=Get-ChildItem gc,type,cat=Get-Content select=Select-Object sort=Sort-Object
  where,?=Where-Object foreach,%=ForEach-Object group=Group-Object measure=Measure-Object ft=Format-Table fl=Format-List
  del,erase,rd,ri,rm,rmdir=Remove-Item copy,cp=Copy-Item move,mi,mv=Move-Item ren=Rename-Item ni=New-Item gi=Get-Item
  gps,ps=Get-Process kill=Stop-Process sls=Select-String iwr=Invoke-WebRequest irm=Invoke-RestMethod ipmo=Import-Module
  cd,chdir,sl=Set-Location set,sv=Set-Variable echo=Write-Output gcm=Get-Command gm=Get-Member sleep=Start-Sleep
  diff,compare=Compare-Object tee=Tee-Object mkdir=New-Item start=Start-Process write=Write-Output`)

/** The name of the command behind an alias. */
export function cmdletOf({head, program}: Invocation, context: Context): string {
  const isStandard = context.commands.describe(head.value)?.kind === 'builtin'
  return (isStandard ? ALIASES(program)[0] : undefined) ?? program
}

/** A command's parameters: from the live shell, or else those of the standard cmdlet of this name. */
export function signatureOf(invocation: Invocation, {context, line}: Request): Signature | undefined {
  const {commands} = readFacts(context, line)
  const typed = invocation.head.value.toLowerCase()
  const live = Object.hasOwn(commands, typed) ? commands[typed] : undefined
  const signature = live ?? recallScript(invocation.head, context) ?? recall(cmdletOf(invocation, context), context)
  if (!signature || signature.kind === 'simple' || live?.kind === 'cmdlet') return signature ?? undefined
  const names = signature.parameters.map(({name}) => name)
  const added = [...COMMON, ...RISK].filter(({name}) => !findExact(name, names))
  return {...signature, parameters: [...signature.parameters, ...added]}
}

/** The parameters that a name, or the start of one, stands for. */
export function findParameters(typed: string, {parameters}: Signature): Parameter[] {
  const lower = typed.toLowerCase()
  const having = (fits: (name: string) => boolean): Parameter[] =>
    parameters.filter(({aliases, name}) => [name, ...aliases].some((each) => fits(each.toLowerCase())))
  const exact = having((name) => name === lower)
  const started = exact.length > 0 ? exact : having((name) => name.startsWith(lower))
  const own = started.filter((each) => !isCommon(each))
  return own.length > 0 ? own : started
}

export function isCommon({name}: Parameter): boolean {
  return COMMON.some((each) => each.name === name)
}

export function isSwitch({type}: Parameter): boolean {
  return type === 'SwitchParameter'
}

/** A standard cmdlet's parameters, or what the live shell has listed of them. */
export function recall(name: string, context: Context): Signature | undefined {
  const kind = context.commands.describe(name)?.kind
  const spec = /^\w+-\w+$/.test(name) && kind !== 'program' ? context.tools.spec(name) : undefined
  const flags = spec && flagsOf(spec)
  const names = context.live?.parameters.get(name.toLowerCase()) ?? (flags && [...flags.keys()])
  const parameters = names
    ?.map((flag) => toParameter(flag.slice(1), flags?.has(flag) ? flags.get(flag)?.kind : 'unknown'))
    .map((each) => COMMON.find((common) => common.name === each.name) ?? each)
    .filter((each) => !COMMON.some(({aliases}) => aliases.includes(each.name)))
  return parameters && {kind: 'cmdlet', name, parameters}
}

/** `kind` is as in specs/cmdlets.yaml: `text`, `list` or `(values)`, and `@` with the position. A switch has none. */
function toParameter(names: string, kind?: string): Parameter {
  const [name = '', ...aliases] = names.split(',')
  const [what = '', position = '-1'] = kind?.split('@') ?? []
  const values = what.startsWith('(') ? what.slice(1, -1).split(',') : []
  const type = kind === undefined ? 'SwitchParameter' : what === 'list' ? 'String[]' : 'Object'
  return {aliases, isEnum: values.length > 0, name, position: Number(position), type, values}
}
