import {hasLineFailed, type Inquiry} from '../../analysis/evidence.js'
import {currentSpec, findBuiltinSpec, openTool, type Position} from '../../analysis/spec.js'
import {readScriptSpec} from '../../context/specs/script.js'
import type {Invocation} from '../../line/invocation.js'
import {MOST} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'

/** Where the walk through a command's words starts, and whether its flags can be judged. */
export interface Start {
  position: Position
  readsFlags: boolean
}

/** The tool's spec; after a failure, else what its own text, its completion files or its manual page say. */
export function findStart({args, head, program}: Invocation, inquiry: Inquiry): Start {
  const {commands, shell, tools} = inquiry.context
  const kind = commands.describe(program)?.kind
  const isProgram = !shells[shell].builtinsDiffer || kind !== 'builtin'
  const builtin = findBuiltinSpec(program, inquiry.context)
  // Modules and plug-ins add commands of two words.
  if (builtin && commands.describe(`${program} ${args[0]?.value}`) && !builtin.commands?.[args[0]?.value ?? ''])
    return {position: {chain: [{args: 'stop'}], path: [program]}, readsFlags: false}
  if (builtin) return {position: {chain: [builtin], path: [program]}, readsFlags: builtin.flags !== undefined}
  const script = head.value.includes('/') ? openScript(head.value, inquiry) : undefined
  const known = script ?? openTool(program, inquiry.context)
  if (known) {
    const spec = isProgram ? currentSpec(known) : {args: currentSpec(known).args}
    return {position: {chain: [spec], path: [program]}, readsFlags: isProgram}
  }
  const readsFlags = kind === 'program' && hasLineFailed(inquiry)
  const spec = readsFlags ? tools.completionSpec(program) : undefined
  return {position: {chain: [spec ?? {args: 'unknown...'}], path: [program]}, readsFlags}
}

/** The command line that a script declares, once the line has failed. */
export function openScript(file: string, inquiry: Inquiry): Position | undefined {
  const text = hasLineFailed(inquiry) ? inquiry.context.files.peek(file, MOST.scriptBytes) : ''
  const spec = text.includes('\0') ? undefined : readScriptSpec(text)
  return spec && {chain: [spec], path: [file]}
}
