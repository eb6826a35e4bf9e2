import {BANDS, POINTS_PER_SLIP} from './weights.js'

/** The named parts of a score, which `explain` prints. */
export type Terms = Record<string, number>

/** A cost in slips, and the terms that it is the sum of. */
export interface Score {
  cost: number
  terms: Terms
}

/** A place among the fixes, and the terms in priority points that it is the sum of. */
export interface Rank {
  priority: number
  terms?: Terms
}

/** Adds terms up. A name that comes twice is one term. */
export function score(...parts: Terms[]): Score {
  const terms: Terms = {}
  let cost = 0
  for (const part of parts) {
    for (const [name, value] of Object.entries(part)) {
      if (value !== 0) terms[name] = (terms[name] ?? 0) + value
      cost += value
    }
  }
  return {cost, terms}
}

/** The rank of a fix with this score, within a band. */
export function rankIn(band: keyof typeof BANDS, {cost, terms}: Score): Rank {
  const points = Object.entries(terms).map(([name, value]) => [name, POINTS_PER_SLIP * value] as const)
  return {
    priority: BANDS[band] + Math.round(POINTS_PER_SLIP * cost),
    terms: {[`${band} band`]: BANDS[band], ...Object.fromEntries(points)},
  }
}
