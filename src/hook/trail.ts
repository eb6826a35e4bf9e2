import {parseLine} from '../line/parse.js'
import type {Command} from '../line/types.js'
import type {HistoryEntry} from '../shells/history.js'

/** What bash's prompt hook saw after one line. It has no way to see the line itself. */
export interface TrailRow {
  /** The number that the history's next entry would get, after the line and before it. */
  after?: number
  before?: number
  /** The last simple command that ran, which may be one inside a function. */
  command: string
  lastArgument: string
  /** The line, where other code has told it. */
  line?: string
  /** Equal for two runs of one line. */
  signature: string
  status: number
}

/** A line of the history, and whether more than likeness shows that it is the one that ran. */
export interface TypedLine {
  isSure: boolean
  text: string
}

/** The rows of the section `#trail`, less those of `f` itself and of the shell's start. */
export function readTrail(section: string): TrailRow[] {
  return section.split('\n').flatMap((text): TrailRow[] => {
    const [numbers = '', lastArgument = '', command = '', note] = text.replaceAll('\x1e', '\n').split('\x1f')
    if (note === undefined || note === 'f') return []
    const [before, after, ...statuses] = numbers.trim().split(' ')
    const isNumbered = before !== '-'
    return [
      {
        after: isNumbered ? Number(after) : undefined,
        before: isNumbered ? Number(before) : undefined,
        command,
        lastArgument,
        line: note ? note.slice(1) : undefined,
        signature: JSON.stringify([statuses, lastArgument, command]),
        status: Number(statuses[0]),
      },
    ]
  })
}

/**
 * The line of the last row, or nothing if the history has not kept it. The flags tell whether the history
 * `skips` some lines, `erases` older copies and so changes its numbers, or `shares` other shells' lines.
 */
export function findTypedLine(rows: TrailRow[], entries: HistoryEntry[], flags: string[]): TypedLine | undefined {
  const row = rows.at(-1)
  if (!row) return undefined
  if (row.line !== undefined) return {isSure: true, text: row.line}
  const [skips, erases, shares] = ['skips', 'erases', 'shares'].map((flag) => flags.includes(flag))
  const added = countAdded(row)
  const earlier = erases ? entries : entries.filter(({number = 0}) => number < (row.after ?? Infinity))
  const last = earlier.at(-1)?.text
  if (last === undefined) return undefined
  if (!shares && (added === 1 || !skips)) return {isSure: true, text: last}
  const candidates = earlier.slice(shares ? -Math.max(1, added ?? 1) : -1).map(({text}) => text)
  const text =
    candidates.findLast((each) => findCommands(each, row.command).length > 0) ??
    (added === 0 && !erases
      ? candidates.find((each) => isRepeat(each, row, rows))
      : candidates.findLast((each) => endsLike(each, row) || (added === 1 && !hasPlainEnd(each))))
  return text === undefined ? undefined : {isSure: added === 1 && !shares, text}
}

/** The commands of a line that bash would print as this text. It evens out spaces, in substitutions too, and moves redirections. */
export function findCommands(line: string, printed: string): Command[] {
  const [wanted, ...more] = parseLine(printed, 'bash').commands.filter(({isNested}) => !isNested)
  const spell = ({words}: Command): string =>
    words.map(({isLiteral, raw}) => (isLiteral ? raw : raw.replaceAll(/\s/g, ''))).join(' ')
  if (!wanted || more.length > 0) return []
  return parseLine(line, 'bash').commands.filter((command) => spell(command) === spell(wanted))
}

function countAdded({after, before}: TrailRow): number | undefined {
  return after === undefined || before === undefined ? undefined : after - before
}

/** The history also leaves out a line that repeats its last one. Such a line ends as that one did. */
function isRepeat(text: string, row: TrailRow, rows: TrailRow[]): boolean {
  const origin = rows.slice(0, -1).findLast((each) => each.line === text || countAdded(each) !== 0)
  return origin?.signature === row.signature || (origin?.line === text && endsLike(text, row))
}

function endsLike(text: string, {lastArgument}: TrailRow): boolean {
  return parseLine(text, 'bash').commands.some(({words}) => words.at(-1)?.value === lastArgument)
}

/** Whether `$_` would show this line's last word: it does not after a pipeline, an expansion or a bare alias. */
function hasPlainEnd(text: string): boolean {
  const {commands, steps} = parseLine(text, 'bash')
  const isPlain = ({words}: Command): boolean =>
    words.length > 1 && words.every(({hasPattern, isLiteral, raw}) => isLiteral && !hasPattern && !raw.includes('~'))
  return commands.length === steps.length && commands.every(isPlain)
}
