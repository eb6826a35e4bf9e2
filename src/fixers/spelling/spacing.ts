import {weighLetters} from '../../analysis/letters.js'
import {weigh} from '../../analysis/near/commands.js'
import {currentSpec, descend, findFlag, listSubcommands, openTool} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import type {Context} from '../../context/types.js'
import type {Word} from '../../line/types.js'
import {commandRarity, subcommandRarity} from '../../scoring/popularity.js'
import {score} from '../../scoring/score.js'
import {distanceLimit, findSimilar, match} from '../../scoring/similar.js'
import {FIT, MOST, RARITY, REACH, SPACE} from '../../scoring/weights.js'

const TAKES_ADDRESS = ['curl', 'nc', 'nmap', 'ping', 'ssh', 'telnet']

/** Corrections for a command word whose space is missing, moved or typed as another key. */
export function fixSpacing(head: Word, next: Word | undefined, context: Context): Correction[] {
  if (head.raw !== head.value) return []
  const corrections: Correction[] = []
  const offer = (program: string, rest: string, last: Word, slip: number): void => {
    const fit = rest ? fitOf(program, rest, last !== head, context) : 0
    const found = fit === undefined ? undefined : weigh(match(program, {space: slip}, {'next word': fit}), context)
    // `dockercompose` is the program with a dash, where there is one.
    if (!found || (last === head && context.commands.describe(`${program}-${rest}`))) return
    const text = rest ? `${program} ${rest}` : program
    const from = last === head ? head.raw : `${head.raw} ${last.raw}`
    const edits = [{end: last.end, start: head.start, text}]
    corrections.push({
      changes: [{from, isCommand: true, to: text}],
      ...score(found.terms),
      edits,
      reason: 'a space is out of place',
      rule: 'spacing',
    })
  }
  const typed = head.raw
  for (let at = 1; at < Math.min(typed.length, MOST.nameLength); at++) {
    const program = typed.slice(0, at)
    if (!isPlausible(program, context)) continue
    const rest = typed.slice(at)
    const position = openTool(program, context)
    // A program that only changes the folder would do nothing with one dot.
    offer(
      program,
      rest === '.' && position && currentSpec(position).args === 'folder' ? '..' : rest,
      head,
      SPACE.missing,
    )
    const letters = position && weighLetters(rest, position)
    if (letters !== undefined) offer(program, `-${rest}`, head, letters)
    // The keys above the space bar, and marks that stand in for it.
    if (/[cvbnm,._-]/.test(typed.charAt(at)) && typed.length - at > 2)
      offer(program, typed.slice(at + 1), head, SPACE.replaced)
    if (next && !next.isQuoted && rest.length <= 2 && !/^-\w$|\+/.test(rest))
      offer(program, typed.slice(at) + next.raw, next, SPACE.moved)
  }
  for (let at = 1; next && !next.isQuoted && at <= Math.min(next.raw.length, MOST.nameLength); at++) {
    const program = typed + next.raw.slice(0, at)
    if (at <= 2 || at === next.raw.length) offer(program, next.raw.slice(at), next, SPACE.moved)
  }
  if (next && /^[a-z]+$/i.test(next.raw)) offer(`${typed}-${next.raw}`, '', next, SPACE.replaced)
  return corrections
}

/** What it costs to believe that `argument` follows `program`: nothing when it plainly does, no answer when it plainly does not. */
export function fitOf(program: string, argument: string, mayBeText: boolean, context: Context): number | undefined {
  if (!context.commands.describe(program)) return undefined
  const position = openTool(program, context)
  // The spec answers most of the time, without a look at what is installed.
  const isInSpec = position && descend(position, argument, context) !== undefined
  const subcommands = position && !isInSpec ? listSubcommands(position, context) : []
  if (isInSpec || subcommands.includes(argument)) return subcommandRarity(argument) / 2 + FIT.knownSubcommand
  if (
    position &&
    currentSpec(position)
      .args?.match(/^\((.*?)\)/)?.[1]
      ?.split(',')
      .includes(argument)
  )
    return 0
  if (TAKES_ADDRESS.includes(program) && /^(?:\w+@\w|\d+(?:\.\d+){3}$)/.test(argument)) return 0
  if (program === 'chmod' && /^(?:\+[rwx]+|[0-7]{3})$/.test(argument)) return 0
  if (/^(?:p?kill|killall|head|tail)$/.test(program) && /^-\d+$/.test(argument)) return FIT.knownSubcommand
  const isCommon = commandRarity(program) !== undefined
  if (/^-{1,2}[A-Za-z\d]/.test(argument)) {
    const name = argument.replace(/=.*/, '')
    const flags =
      name.startsWith('--') || (position && findFlag(position, name) !== undefined)
        ? [name]
        : [...name.slice(1)].map((letter) => `-${letter}`)
    const values = flags.map((flag) => position && findFlag(position, flag))
    // Most tools have most letters, but a run has room for one that takes a value.
    const areKnown =
      flags.length < 5 &&
      !values.includes(undefined) &&
      values.slice(0, -1).filter((value) => value?.isJoined === false).length < 2
    return areKnown ? 0 : isCommon && /^(?:--.+|-\w{1,2})$/.test(name) ? FIT.unknownFlag : undefined
  }
  if (position && subcommands.length > 0 && !currentSpec(position).args?.includes('path')) {
    const [near] =
      argument.length > 2
        ? findSimilar(argument, subcommands, distanceLimit(argument) * REACH.supportingSubcommand)
        : []
    return near && near.cost + subcommandRarity(near.name) / 2 + FIT.knownSubcommand
  }
  if (/^(?:\.\.?$|\.\.?\/|[~/*])/.test(argument) || (argument === '-' && ['cd', 'su'].includes(program))) return 0
  const found = context.files.kind(argument)
  if (found && (found === 'folder' || program !== 'cd')) return argument.length > 1 ? FIT.plain : FIT.oneLetterFile
  if (program === 'sudo' && commandRarity(argument) !== undefined) return FIT.plain
  const looksLikeFile =
    /^\w[\w-]*\.[a-z]{1,4}$/.test(argument) && (commandRarity(program) ?? Infinity) < RARITY.frequent
  return looksLikeFile ? FIT.absentFile : mayBeText && isCommon ? FIT.text : undefined
}

function isPlausible(program: string, context: Context): boolean {
  return (
    (program.length > 1 || commandRarity(program) !== undefined) && context.commands.describe(program) !== undefined
  )
}
