import type {Context} from '../context/types.js'
import {findInvocations, type Invocation} from '../line/invocation.js'
import type {ParsedLine} from '../line/types.js'
import {MOST} from '../scoring/weights.js'

/** A command that may be the one that failed, with the world as that command sees it. */
export interface Suspect {
  context: Context
  invocation: Invocation
}

const CHANGES_FOLDER = ['cd', 'pushd', 'chdir', 'set-location']

export function listInvocations(parsed: ParsedLine, {commands}: Context): Invocation[] {
  return findInvocations(parsed, (name) => commands.aliasOf(name)).slice(0, MOST.commands)
}

/** The line's commands, less those before a `cd` that has plainly been carried out. */
export function listSuspects(parsed: ParsedLine, start: Context, hasRun: boolean): Suspect[] {
  const invocations = listInvocations(parsed, start)
  let suspects: Suspect[] = []
  let context = start
  for (const invocation of invocations) {
    const {args, command, program} = invocation
    const target = CHANGES_FOLDER.includes(program.toLowerCase()) && !command.isNested ? args.at(-1)?.value : undefined
    const tail = target?.replace(/^(?:\.\.?\/|~\/?)*|\/+$/g, '')
    const hasArrived =
      hasRun &&
      invocations.length > 1 &&
      tail !== undefined &&
      (start.cwd.endsWith(`/${tail}`) || /^(?:\.\.|-|)$/.test(tail))
    if (hasArrived) suspects = []
    else suspects.push({context, invocation})
    if (target && !hasArrived) context = context.within(target)
  }
  return suspects
}

/** Whether the command runs after a change of folder that was not followed, so that its files cannot be looked up. */
export function isInUnknownFolder({command, head, wrappers}: Invocation, suspects: Suspect[], line: string): boolean {
  if (wrappers.length > 0 && / (?:-C|-D|--chdir)\b/.test(line.slice(command.start, head.start))) return true
  return suspects.some(({context, invocation: {args, command: earlier, program}}) => {
    if (earlier.end > command.start || !CHANGES_FOLDER.includes(program.toLowerCase())) return false
    return earlier.isNested ? command.isNested : context.files.kind(args.at(-1)?.value ?? '.') !== 'folder'
  })
}
