import {distanceLimit} from '../scoring/similar.js'
import {FURTHEST, REACH} from '../scoring/weights.js'
import {escapeRegExp} from '../support/text.js'
import type {Request} from './types.js'

/**
 * How much reason there is to think an argument wrong:
 * the error names it; the line failed and its output is unknown; another word of the line was wrong; or none.
 */
export type Evidence = 'beside' | 'failed' | 'named' | 'none'

/** A request, and whether the line has already been mended somewhere. */
export interface Inquiry extends Request {
  isMended: boolean
}

export function evidenceAgainst(word: string, {exitCode, isMended, output}: Inquiry): Evidence {
  if (exitCode && output !== undefined && mentions(output, word.replace(/^-+/, ''))) return 'named'
  if (isMended) return 'beside'
  return exitCode && output === undefined ? 'failed' : 'none'
}

export function limitFor(word: string, evidence: Evidence, {context}: Request): number {
  const limit = distanceLimit(word, context.settings.similarity) * REACH.byEvidence[evidence]
  return evidence === 'none' ? Math.min(limit, FURTHEST.unsuspected) : limit
}

/** Whether the text holds the word on its own. */
export function mentions(text: string, word: string): boolean {
  return word !== '' && text.includes(word) && new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!\\w)`).test(text)
}
