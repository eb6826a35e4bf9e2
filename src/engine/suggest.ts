import {isRuleOn, type MECHANISMS} from '../analysis/mechanisms.js'
import {listSuspects} from '../analysis/suspects.js'
import {type Fix, PRIORITY, type Request, type Suggestion} from '../analysis/types.js'
import {findHistoryFixes} from '../fixers/history.js'
import {findInstallFixes} from '../fixers/install.js'
import {findHintFixes} from '../fixers/output/named-by-tool.js'
import {findToldFixes, findToldFlags} from '../fixers/output/told-to-run.js'
import {findPrivilegeFixes} from '../fixers/privilege/index.js'
import {findRuleFixes} from '../fixers/rules.js'
import {findSpellingFixes} from '../fixers/spelling/index.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {UsageError} from '../support/errors.js'
import {LIMITS} from '../support/limits.js'
import {stripEscapes} from '../support/text.js'
import {rankFixes} from './rank.js'

/** Ctrl-C and Ctrl-Z: the user ended the command, so nothing was wrong with it. */
const INTERRUPTED = [130, 146, 148]
/** A near name this likely makes a look at the package index pointless. */
const SURE_SPELLING = PRIORITY.spelling + 60

/** Ranked fixes for a line. It runs nothing of the line and keeps no state. */
export async function findSuggestions(given: Request): Promise<Suggestion[]> {
  const request = {...given, output: tidyOutput(given.output)}
  const {context, exitCode, line, output} = request
  const parsed = parseWithinLimits(line, request)
  if (exitCode !== undefined && INTERRUPTED.includes(exitCode)) return []
  const suspects = listSuspects(parsed, context, exitCode !== undefined)
  const spelling = findSpellingFixes(request)
  const fixes = [...(await findRuleFixes(parsed, suspects, request)), ...spelling]
  const add = (name: keyof typeof MECHANISMS, find: () => Fix[]): void => {
    if (isRuleOn(name, context.settings)) fixes.push(...find())
  }
  const isRepaired = spelling.some(({changes, priority}) => priority <= SURE_SPELLING || changes?.length === 0)
  if (exitCode !== 0 && !isRepaired) add('install', () => findInstallFixes(parsed, suspects, request))
  if (exitCode) {
    if (output) add('tool-hint', () => findHintFixes(suspects, request))
    if (output)
      add('told-to-run', () => [findToldFixes, findToldFlags].flatMap((find) => find(parsed, suspects, request)))
    add('privilege', () => findPrivilegeFixes(parsed, suspects, request))
    if (spelling.length === 0) add('history', () => findHistoryFixes(parsed, suspects, request))
  }
  return rankFixes(fixes, request)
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
