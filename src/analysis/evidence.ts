import {distanceLimit} from '../scoring/similar.js'
import {escapeRegExp} from '../support/text.js'
import type {Request} from './types.js'

/**
 * How much reason there is to think an argument wrong:
 * the error names it; the line failed and its output is unknown; another word of the line was wrong; or none.
 */
export type Suspicion = 'beside' | 'failed' | 'named' | 'none'

/** A request, and whether the line has already been mended somewhere. */
export interface Inquiry extends Request {
  isMended: boolean
}

const REACH: Record<Suspicion, number> = {beside: 0.9, failed: 1, named: 1.3, none: 0.7}
/** Without a reason for suspicion, one slip is all that is believed. */
const LONE_SLIP = 1

export function suspect(word: string, {exitCode, isMended, output}: Inquiry): Suspicion {
  if (exitCode && output !== undefined && mentions(output, word.replace(/^-+/, ''))) return 'named'
  if (isMended) return 'beside'
  return exitCode && output === undefined ? 'failed' : 'none'
}

export function limitFor(word: string, suspicion: Suspicion, {context}: Request): number {
  const limit = distanceLimit(word, context.settings.similarity) * REACH[suspicion]
  return suspicion === 'none' ? Math.min(limit, LONE_SLIP) : limit
}

/** Whether the text holds the word on its own. */
export function mentions(text: string, word: string): boolean {
  return word !== '' && text.includes(word) && new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!\\w)`).test(text)
}
