import {descend, findFlag, openTool} from '../../analysis/spec.js'
import {shells} from '../../shells/index.js'
import type {Call} from '../types.js'

/** PowerShell's commands for files and downloads, whose options are whole words and never clusters of letters. */
const CMDLET =
  /^(?:(?:add|copy|export|invoke|move|new|out|push|remove|rename|set|tee)-\w+|copy|cpi|epcsv|irm|iwr|mi|move|ni|ren|rni)$/
/** Their options whose value is no file. */
const CMDLET_VALUE =
  /^-(?:\w+action|[ew]a|enc\w*|val\w*|filter|include|exclude|width|delim\w*|\w*type|input\w*|stackname)$/i

/** The indexes of the arguments that are neither options nor their values. */
export function findOperands(call: Call): number[] {
  const {args, context, program} = call
  const operands: number[] = []
  let position = args.some((arg) => arg.startsWith('-')) ? openTool(program, context) : undefined
  let isAfterDashes = false
  let isValue = false
  for (const [index, arg] of args.entries()) {
    if (isValue) isValue = false
    else if (arg === '--' && !isAfterDashes) isAfterDashes = true
    else if (/^-./.test(arg) && !isAfterDashes) {
      const last = /^-[A-Za-z]{2,4}$/.test(arg) ? `-${arg.at(-1)}` : arg
      const flag = position && (findFlag(position, arg) ?? findFlag(position, last))
      // Specs can be wrong, and an option must never hide behind another.
      const takesValue = (flag && !flag.isJoined) || (isCmdlet(call) && CMDLET_VALUE.test(arg))
      isValue = takesValue && !args[index + 1]?.startsWith('-')
    } else {
      operands.push(index)
      position = (position && descend(position, arg, context)) ?? position
    }
  }
  return operands
}

export function listOperands(call: Call): string[] {
  const indexes = findOperands(call)
  return call.args.filter((_, index) => indexes.includes(index))
}

/** Whether one of these options is there: alone, with a value, in a cluster, or cut short as its program allows. */
export function hasFlag(call: Call, ...flags: string[]): boolean {
  const end = call.args.indexOf('--')
  return call.args.slice(0, end < 0 ? undefined : end).some((arg) => flags.some((flag) => isFlag(arg, flag, call)))
}

/** The values of these options, whether joined to them or not. */
export function flagValues(call: Call, ...flags: string[]): string[] {
  return call.args.flatMap((arg, index) => {
    const flag = flags.find((each) => isFlag(arg, each, call))
    if (!flag) return []
    const joined = /^-\w$/.test(flag) ? arg.slice(arg.indexOf(flag.charAt(1)) + 1) : /[=:](.*)/s.exec(arg)?.[1]
    return joined || (call.args[index + 1] ?? [])
  })
}

/** Whether a word fits a pattern with at most one `*`. */
export function fits(word: string, pattern: string): boolean {
  const [start = '', end] = pattern.split('*')
  return end === undefined ? word === pattern : word.startsWith(start) && word.endsWith(end)
}

/** `cp`, `mv` and `tee` are PowerShell's own only on Windows, but an option that is a word gives them away. */
function isCmdlet({args, program, shell}: Call): boolean {
  if (!shells[shell].hasCmdlets) return false
  return CMDLET.test(program) || (/^(?:cp|mv|tee)$/.test(program) && args.some((arg) => /^-[a-z]{4}/i.test(arg)))
}

function isFlag(arg: string, flag: string, call: Call): boolean {
  if (!/^-./.test(arg)) return false
  if (/^-\w$/.test(flag) && isCmdlet(call)) return arg.toLowerCase() === flag
  if (/^-\w$/.test(flag))
    return arg.startsWith(flag) || (/^-[A-Za-z]{2,7}(?![A-Za-z])/.exec(arg)?.[0].includes(flag.charAt(1)) ?? false)
  // `-WhatIf:$false` and `--dry-run=none` say the opposite.
  if (/(?::\$false|=false|=none)$/i.test(arg)) return false
  const name = arg.replace(/[=:].*/s, '')
  if (flag.startsWith('--')) return fits(name, flag) || (name.length > 4 && flag.startsWith(name))
  const mayBeCut = name.length > 2 ? Boolean(shells[call.shell].hasCmdlets) : isCmdlet(call)
  return name === flag || (mayBeCut && flag.startsWith(name.toLowerCase()))
}
