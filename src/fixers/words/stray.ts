import {hasLineFailed} from '../../analysis/evidence.js'
import {weighLetters} from '../../analysis/letters.js'
import {argumentKind, currentSpec, descend, listSubcommands, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {isListed} from '../../analysis/word-lists.js'
import {commandRarity, subcommandRarity} from '../../scoring/popularity.js'
import {rankIn, score} from '../../scoring/score.js'
import {LETTERS, RARITY, STRAY} from '../../scoring/weights.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'
import {fitOf} from '../spelling/spacing.js'
import type {Scene} from '../types.js'

export const stray = forEachCommand({
  mends: "A word before the real command, a line that is there twice, or a program's name in two words",
  name: 'stray-word',
  on: ['failure', 'typing'],
  propose(suspect, scene) {
    const isUnknown = isMissing(suspect, scene)
    if (!isUnknown && !hasLineFailed(scene)) return []
    return [
      ...dropRepeat(suspect, scene),
      ...dropFirstWord(suspect, isUnknown),
      ...(isUnknown
        ? dropGluedWord(suspect)
        : [...joinProgram(suspect), ...dropRestart(suspect), ...dropInnerWord(suspect)]),
    ]
  },
})

/** A line that was pasted behind itself. */
function dropRepeat({context, invocation: {command}}: Suspect, {parsed}: Scene): Proposal[] {
  const text = parsed.text.slice(command.start, command.end)
  const half = text.slice(0, text.length >> 1)
  if (
    !/^\w\w/.test(half) ||
    ![half + half, `${half} ${half}`].includes(text) ||
    !context.commands.describe(half.replace(/ .*/s, ''))
  )
    return []
  const fix = [{end: command.end, start: command.start, text: half}]
  return [{...rankIn('spelling', score({repeated: STRAY.repeated})), fix, reason: 'the command is there twice'}]
}

/** One command was begun and not rubbed out, or a key was left over from a pager. */
function dropFirstWord(suspect: Suspect, isUnknown: boolean): Proposal[] {
  const {context, invocation} = suspect
  const {args, head} = invocation
  const [next] = args
  if (isUnknown && head.raw === 'run' && next?.raw.startsWith('./') && context.files.can(next.value, 'run'))
    return [drop(head.start, next.start, STRAY.verb, 'a program is run by its path alone')]
  if (!next || next.isQuoted || !context.commands.describe(next.value) || context.files.kind(next.value)) return []
  const isCommon = commandRarity(next.value) !== undefined
  const isLeftOver = head.value.length === 1 && isCommon
  if (isUnknown ? !isLeftOver : !(isCommon || next.value.includes('-')) || !isForeign(next.value, suspect)) return []
  const after = args[1]?.value ?? ''
  const inner = after ? openTool(next.value, context) : undefined
  // Folders are often named after programs.
  const mayBeFolder = args.length === 1 && context.tools.spec(invocation.program)?.args === 'folder'
  const hasOwnWord =
    inner &&
    (after.startsWith('-') ? weighLetters(after.slice(1), inner) === LETTERS.usual : descend(inner, after, context))
  return [
    {
      ...rankIn(
        'spelling',
        score({
          'stray word': isUnknown ? STRAY.key : hasOwnWord ? STRAY.verb : mayBeFolder ? STRAY.folder : STRAY.word,
        }),
      ),
      fix: [{end: next.start, start: head.start, text: ''}],
      isGuess: true,
      reason: `${next.value} is a command itself`,
    },
  ]
}

/** `lscd web`: the same without a space. */
function dropGluedWord({context, invocation: {args, head}}: Suspect): Proposal[] {
  const [, begun = '', meant = ''] = /^(ls|cd|clear|exit|q)([a-z]{2,}\d?)$/.exec(head.raw) ?? []
  const isFrequent = (commandRarity(meant) ?? Infinity) < RARITY.frequent
  if (args.length === 0 || !isFrequent || !context.commands.describe(meant) || context.tools.isProgram(head.raw))
    return []
  return [drop(head.start, head.start + begun.length, STRAY.glued, `${meant} is a command itself`)]
}

/** `git add git add .`: a whole command was pasted behind its own start. */
function dropRestart({invocation: {args, head}}: Suspect): Proposal[] {
  const typed = [head, ...args]
  const at = typed.findIndex(({raw}, index) => index > 1 && raw === head.raw)
  const again = typed[at]
  const begun = typed.slice(0, typed[at - 1]?.raw === 'sudo' ? at - 1 : at)
  const isRepeated = again && begun.length > 1 && begun.every(({raw}, index) => raw === typed[at + index]?.raw)
  return isRepeated ? [drop(head.start, again.start, STRAY.repeated, 'the start of the command is there twice')] : []
}

/** `python run app.py`, `conda env activate`, `apt install update`: a verb or a group that the tool does not take here. */
function dropInnerWord({context, invocation: {args, program}}: Suspect): Proposal[] {
  const [first, second] = args
  const top = first && second && !context.files.kind(first.value) ? openTool(program, context) : undefined
  if (!first || !second || !top) return []
  const without = (cost: number): Proposal[] => [
    drop(first.start, second.start, cost, `${program} needs no ${first.value} here`),
  ]
  const below = descend(top, first.value, context)
  if (!below) {
    const runsScript =
      argumentKind(currentSpec(top), 0, 1).startsWith('path.') && /^(?:run|start|exec)$/.test(first.value)
    return runsScript && context.files.kind(second.value) === 'file' ? without(STRAY.verb) : []
  }
  if (!descend(top, second.value, context) || context.files.kind(second.value)) return []
  if (first.value === second.value && args.length > 2) return without(STRAY.verb)
  const {args: kinds, commands} = currentSpec(below)
  if (kinds === 'package.system...')
    return args.length === 2 && /^up(?:date|grade)$/.test(second.value) ? without(STRAY.verb) : []
  const isStray = commands
    ? (kinds ?? 'text') === 'text' && !descend(below, second.value, context)
    : kinds === 'path...' && subcommandRarity(second.value) === 0 && first.value === 'add'
  return isStray ? without(STRAY.group).map((each) => ({...each, isGuess: true})) : []
}

function drop(start: number, end: number, cost: number, reason: string): Proposal {
  return {...rankIn('spelling', score({'stray word': cost})), fix: [{end, start, text: ''}], reason}
}

/** `ssh keygen`, `python 3`. */
function joinProgram(suspect: Suspect): Proposal[] {
  const {commands, files, tools} = suspect.context
  const {args, head} = suspect.invocation
  const [next, after] = args
  if (!next || !/^(?:-\w\w)?\w[\w.-]*$/.test(next.raw) || files.kind(next.value)) return []
  const name = [`${head.raw}-${next.raw}`, head.raw + next.raw].find((each) => commands.describe(each))
  const position = name && openTool(suspect.invocation.program, suspect.context)
  if (!name || (position && listSubcommands(position, suspect.context).includes(next.value))) return []
  // `apt get jq` is not for apt-get, which has no such command.
  if (after && tools.spec(name)?.commands && fitOf(name, after.value, false, suspect.context) === undefined) return []
  return [
    {
      ...rankIn('spelling', score({space: name.includes('-') ? STRAY.dash : STRAY.space})),
      fix: [{end: next.end, start: head.start, text: name}],
      isGuess: true,
      reason: `${name} is a command`,
    },
  ]
}

/** Whether the tool is known to take no such word first. */
function isForeign(word: string, {context, invocation}: Suspect): boolean {
  const position = openTool(invocation.program, context)
  if (!position) return false
  const spec = currentSpec(position)
  const kind = argumentKind(spec, 0, 1)
  if (spec.commands) return !listSubcommands(position, context).includes(word) && !isListed(word, kind, context)
  return kind === 'folder' || (kind.startsWith('path') && invocation.args.length > 1)
}
