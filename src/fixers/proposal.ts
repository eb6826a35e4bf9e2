import {graft} from '../analysis/graft.js'
import type {Suspect} from '../analysis/suspects.js'
import type {Change, Fix} from '../analysis/types.js'
import {isUnknown, mayBeProvided} from '../analysis/unknown-commands.js'
import {applyEdits} from '../line/edit.js'
import type {Edit} from '../line/types.js'
import type {Stage} from '../rules/types.js'
import type {Rank} from '../scoring/score.js'
import {PRIORITY} from '../scoring/weights.js'
import {isSpellingFix} from './spelling/index.js'
import type {Fixer, Scene} from './types.js'

/** A way to mend one command: edits of the line, or text to stand in the command's place. */
export interface Proposal extends Rank {
  changes?: Change[]
  fix: Edit[] | string
  isGuess?: boolean
  reason: string
}

export interface CommandFixer {
  /** For `rules list`. */
  mends: string
  name: string
  on: Stage[]
  propose: (suspect: Suspect, scene: Scene) => Proposal[]
}

/** A fixer that looks at one command at a time. It reads nothing when a near word already explains the line. */
export function forEachCommand({mends, name, on, propose}: CommandFixer): Fixer {
  const find = (scene: Scene): Fix[] => {
    const {context, found, parsed, suspects} = scene
    if (found.some((fix) => isSpellingFix(fix) && fix.priority <= PRIORITY.explained)) return []
    const {silenced} = context.learned()
    return suspects
      .filter(({invocation}) => !silenced.includes(invocation.head.value))
      .flatMap((suspect) =>
        propose(suspect, scene).flatMap(({fix, ...rest}) => {
          const command =
            typeof fix === 'string' ? graft(parsed, suspect.invocation, fix, context) : applyEdits(parsed.text, fix)
          return command ? {...rest, command, rule: name, showsReason: true} : []
        }),
      )
  }
  return {find, mechanisms: {[name]: mends}, on}
}

/** The command's arguments as typed, from one of them on, with a space in front. */
export function typedArguments({invocation: {args}}: Suspect, {parsed}: Scene, from = 0): string {
  const first = args[from]
  return first ? ` ${parsed.text.slice(first.start, args.at(-1)?.end)}` : ''
}

/** Whether the shell could not find this command's program, and nothing earlier in the line may provide it. */
export function isMissing({context, invocation}: Suspect, {exitCode, parsed, suspects}: Scene): boolean {
  const all = suspects.map((each) => each.invocation)
  return isUnknown(invocation, parsed, context) && !(exitCode === undefined && mayBeProvided(invocation, all, parsed))
}
