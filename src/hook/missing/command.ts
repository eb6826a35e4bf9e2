import {parseLine} from '../../line/parse.js'
import type {Command, Edit, Span} from '../../line/types.js'
import {findCommands, type TypedLine} from '../trail.js'

/** The command for which bash has called its not-found hook. */
export interface MissingCommand {
  /** What turns the typed line into one with this fix; nothing if the line is not known. */
  editFor: (fix: string) => Edit | undefined
  /** Whether a second call for it can only come from a loop: the typed line has it once, inside a block. */
  isLooped?: boolean
  /** Whether it is a part of a pipeline; nothing if the line does not tell. */
  isPiped?: boolean
  /** Whether the line goes on in the same way whatever its status is. */
  isUntested?: boolean
  /** The typed line from this command on, with a stand-in for the command; nothing unless that can run by itself. */
  restWith: (standIn: string) => string | undefined
  /** Its words, to be corrected. */
  text: string
  /** A fix with the command's assignments and redirections, for the shell itself; nothing if they cannot be repeated. */
  toWhole: (fix: string) => string | undefined
}

/** Expansions that do something, or that give another result inside the hook. */
const UNREPEATABLE = /`|[<>]\(|\$(?![A-Za-z"'\s]|\{[A-Za-z]\w*\}|$)|\$\{?(?:S?RANDOM|BASH|FUNCNAME|LINENO|PIPESTATUS)/

/** Keywords before a step's first command that can be read a second time. */
const OPENING = /^(?:(?:if|!|\{)\s+)*$/

/** A separator and another command, which is no keyword that would end a condition or a group. */
const NEXT_COMMAND = /^[ \t]*[;\n]\s*(?!(?:then|do|done|elif|else|fi|esac)\b)[^\s;&})#]/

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
  const none = (): undefined => undefined
  if (!command || !head || !last) return {editFor: none, restWith: none, text: expanded, toWhole: none}
  const slice = ({end, start}: Span): string => line.slice(start, end)
  const span = {end: last.end, start: head.start}
  const isUnbroken = command.redirects.every(({start}) => start < span.start || start >= span.end)
  const asTyped = isUnbroken ? slice(span) : command.words.map(slice).join(' ')
  const text = canExpandAgain(command, asTyped) ? asTyped : expanded
  const surround = (fix: string): string =>
    [...command.assignments.map(slice), fix, ...command.redirects.map(slice)].join(' ')
  const step = steps.find(({end, start}) => start <= command.start && command.end <= end)
  const after = line.slice(command.end)
  const isUnique = places.length === 1
  const piped = new Set(places.map((place) => isInPipeline(place, line)))
  return {
    editFor(fix) {
      if (places.length === 0) return undefined
      const tail = text.slice(parseLine(text, 'bash').commands[0]?.words[0]?.end)
      if (fix.endsWith(tail)) return {end: head.end, start: head.start, text: fix.slice(0, fix.length - tail.length)}
      return isUnbroken ? {...span, text: fix} : {end: command.end, start: command.start, text: surround(fix)}
    },
    isLooped: isUnique && command.isNested,
    isPiped: piped.size === 1 ? piped.has(true) : undefined,
    isUntested: typed?.isSure && isUnique && NEXT_COMMAND.test(after) && !/\$\{?(?:\?|PIPESTATUS)/.test(after),
    restWith(standIn) {
      if (!typed?.isSure || !step || !isUnique) return undefined
      const [opening, closing] = [line.slice(step.start, command.start), line.slice(command.end, step.end)]
      // The redirections of a group are in force already, and would hold for the later steps too.
      const canReopen = OPENING.test(opening) && /^$|[;\n]\s*(?:fi|\})$/.test(closing)
      return canReopen ? `${opening}${standIn}${after}` : undefined
    },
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

function isInPipeline({end, start}: Span, line: string): boolean {
  return /(?<!\|)\|&?\s*$/.test(line.slice(0, start)) || /^[ \t]*\|(?!\|)/.test(line.slice(end))
}
