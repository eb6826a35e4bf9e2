import {listSuspects} from '../analysis/suspects.js'
import type {Request, Suggestion} from '../analysis/types.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {findDeeds} from '../safety/effects/index.js'
import {judgeFix} from '../safety/judge.js'
import {UsageError} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {LIMITS} from '../support/limits.js'
import {stripEscapes} from '../support/text.js'
import {gatherFixes} from './gather.js'
import {rankFixes} from './rank.js'

/** Ctrl-C and Ctrl-Z: the user ended the command, so nothing was wrong with it. */
const INTERRUPTED = [130, 146, 148]

/** Ranked fixes for a line. It runs nothing of the line and keeps no state. */
export async function findSuggestions(given: Request): Promise<Suggestion[]> {
  const request = {...given, output: tidyOutput(given.output)}
  const {context, exitCode, line} = request
  const parsed = parseWithinLimits(line, request)
  if (exitCode !== undefined && INTERRUPTED.includes(exitCode)) return []
  const suspects = listSuspects(parsed, context, exitCode !== undefined)
  const fixes = await gatherFixes({...request, found: [], parsed, suspects})
  const typedDeeds = lazy(() => findDeeds(parsed, context))
  const judged = fixes.flatMap((fix) => judgeFix(fix, {...request, fixes, parsed, typedDeeds}))
  return rankFixes(judged, request)
}

function parseWithinLimits(line: string, {context}: Request): ParsedLine {
  if (line.length > LIMITS.lineLength) {
    throw new UsageError(`the line has ${line.length} characters; the limit is ${LIMITS.lineLength}`)
  }
  const parsed = parseLine(line, context.shell)
  if (parsed.isTooDeep) throw new UsageError(`the line nests deeper than the limit of ${LIMITS.nesting} brackets`)
  return parsed
}

/** Errors stand at the start or the end of long output. */
function tidyOutput(output: string | undefined): string | undefined {
  if (output === undefined) return undefined
  const half = LIMITS.outputSize / 2
  const kept = output.length > LIMITS.outputSize ? `${output.slice(0, half)}\n${output.slice(-half)}` : output
  // No message has lines this long, and patterns would crawl over them.
  return stripEscapes(kept).replaceAll(/^(.{1000}).+(.{1000})$/gm, '$1 $2')
}
