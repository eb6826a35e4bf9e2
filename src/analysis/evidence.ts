import {distanceLimit} from '../scoring/similar.js'
import {FURTHEST, REACH} from '../scoring/weights.js'
import {escapeRegExp} from '../support/text.js'
import type {Request} from './types.js'

/**
 * How much reason there is to think an argument wrong:
 * the error names it; the line failed and no error shows another cause; another word of the line was wrong; or none.
 */
export type Evidence = 'beside' | 'failed' | 'named' | 'none'

/** A request, and whether the line has already been mended somewhere. */
export interface Inquiry extends Request {
  isMended: boolean
  /** The program whose arguments are being read. */
  program?: string
}

const USAGE =
  /\busage\b|--help|\b(?:invalid|unknown|unrecogni[sz]ed|illegal|unexpected|missing) (?:sub)?(?:option|flag|command|choice|argument|operand)/i
const OTHER_CAUSE =
  /^Traceback|^\s+at .+:\d|\.\w+[:(]\d+[:,)]|\b\d+ (?:failed|failing|errors?)\b|^\W*FAIL|\*\*\* \[|panicked|denied|not permitted|timed out|refused|unreachable|could not resolve|conflict|rejected|no space left|already (?:exists|in use)|segmentation fault|not a git repo/im

export function evidenceAgainst(word: string, {exitCode, isMended, output}: Inquiry): Evidence {
  if (exitCode && output !== undefined && mentions(output, word.replace(/^-+/, ''))) return 'named'
  if (isMended) return 'beside'
  return exitCode && !showsOtherCause(output) ? 'failed' : 'none'
}

/** Whether the line failed, with no sign that it was typed right. */
export function hasLineFailed({exitCode, output}: Request): boolean {
  return Boolean(exitCode) && !showsOtherCause(output)
}

export function hasFailed(evidence: Evidence): boolean {
  return evidence === 'named' || evidence === 'failed'
}

/** Whether the error is about how the command was typed, even if it names no word. */
export function isUsageError(output: string): boolean {
  return USAGE.test(output)
}

/** Whether the error shows that the command was understood, and failed at its work. Any other text counts as none. */
function showsOtherCause(output: string | undefined): boolean {
  return output !== undefined && OTHER_CAUSE.test(output) && !isUsageError(output)
}

export function limitFor(word: string, evidence: Evidence, {context}: Request): number {
  const limit = distanceLimit(word, context.settings.similarity) * REACH.byEvidence[evidence]
  return evidence === 'none' ? Math.min(limit, FURTHEST.unsuspected) : limit
}

/** Whether the text holds the word on its own. */
export function mentions(text: string, word: string): boolean {
  return word !== '' && text.includes(word) && new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!\\w)`).test(text)
}
