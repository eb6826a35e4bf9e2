import type {Correction, Trace} from './types.js'

/** Keeps the weighed words for `explain`. */
export function traceCandidates(corrections: Correction[], trace: Trace | undefined): void {
  for (const {changes, cost, terms} of corrections) {
    const [change] = changes
    if (change) trace?.candidates.push({name: change.to, score: cost, terms, word: change.from})
  }
}
