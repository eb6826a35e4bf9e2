import {parseLine} from '../../line/parse.js'
import type {Command, Edit, Span} from '../../line/types.js'
import {findCommands, type TypedLine} from '../trail.js'

/** The command for which bash has called its not-found hook. */
export interface MissingCommand {
  /** What turns the typed line into one with this fix; nothing if the line is not known. */
  editFor: (fix: string) => Edit | undefined
  /** What follows the command in the typed line, from its operator on; empty unless that is certain. */
  rest: string
  /** Its words, to be corrected. */
  text: string
  /** A fix with the command's assignments and redirections, for the shell itself; nothing if they cannot be repeated. */
  toWhole: (fix: string) => string | undefined
}

/** Expansions that do something, or that give another result inside the hook. */
const UNREPEATABLE = /`|[<>]\(|\$(?![A-Za-z"'\s]|\{[A-Za-z]\w*\}|$)|\$\{?(?:S?RANDOM|BASH|FUNCNAME|LINENO|PIPESTATUS)/

/**
 * bash gives the hook expanded words. The typed ones are better where they can be expanded again: the question then
 * shows `$TOKEN` and `*.txt`, not what they stand for.
 */
export function readMissingCommand(expanded: string, printed: string, typed?: TypedLine): MissingCommand {
  const places = typed ? findCommands(typed.text, printed) : []
  const line = typed && places.length > 0 ? typed.text : printed
  const {commands, steps} = parseLine(line, 'bash')
  const command = places[0] ?? commands[0]
  const [head, last] = [command?.words[0], command?.words.at(-1)]
  if (!command || !head || !last) return {editFor: () => undefined, rest: '', text: expanded, toWhole: () => undefined}
  const slice = ({end, start}: Span): string => line.slice(start, end)
  const span = {end: last.end, start: head.start}
  const isUnbroken = command.redirects.every(({start}) => start < span.start || start >= span.end)
  const asTyped = isUnbroken ? slice(span) : command.words.map(slice).join(' ')
  const text = canExpandAgain(command, asTyped) ? asTyped : expanded
  const surround = (fix: string): string =>
    [...command.assignments.map(slice), fix, ...command.redirects.map(slice)].join(' ')
  const step = steps.find(({end, start}) => start === command.start && end === command.end)
  const isPlaced = typed?.isSure && step && places.length === 1
  return {
    editFor(fix) {
      if (places.length === 0) return undefined
      const tail = text.slice(parseLine(text, 'bash').commands[0]?.words[0]?.end)
      if (fix.endsWith(tail)) return {end: head.end, start: head.start, text: fix.slice(0, fix.length - tail.length)}
      return isUnbroken ? {...span, text: fix} : {end: command.end, start: command.start, text: surround(fix)}
    },
    rest: isPlaced ? line.slice(command.end) : '',
    text,
    toWhole: (fix) =>
      UNREPEATABLE.test(surround('')) || /(?<!<)<<(?!<)/.test(surround('')) ? undefined : surround(fix),
  }
}

/** By now the command's own assignments are in force, and its redirections may have made a file that a pattern matches. */
function canExpandAgain({assignments, redirects, words}: Command, text: string): boolean {
  const varies = words.some(({isLiteral}) => !isLiteral)
  if (varies && (UNREPEATABLE.test(text) || assignments.length > 0)) return false
  return redirects.length === 0 || words.every(({hasPattern}) => !hasPattern)
}
