import type {Call} from '../types.js'
import {findOperands, fits, hasFlag} from './arguments.js'

/** The indexes of the subcommands that a table's pattern names; nothing when the call does not fit it. */
export function matchPattern(pattern: string[], call: Call): number[] | undefined {
  const verbs: number[] = []
  for (const item of pattern) {
    const isNegated = item.startsWith('!')
    const options = item.slice(isNegated ? 1 : 0).split(',')
    if (/^!?-/.test(item)) {
      if (hasFlag(call, ...options) === isNegated) return undefined
      continue
    }
    // Most lines are about other subcommands, and are turned away before the tool's spec is read.
    const isOption = (arg: string | undefined): boolean => arg !== undefined && options.some((each) => fits(arg, each))
    const index = call.args.some(isOption) ? findOperands(call)[verbs.length] : undefined
    if (index === undefined || !isOption(call.args[index])) return undefined
    verbs.push(index)
  }
  return verbs
}
