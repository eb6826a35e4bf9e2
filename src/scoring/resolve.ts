import {printable} from '../support/text.js'
import {distanceLimit, findSimilar} from './similar.js'
import {REACH} from './weights.js'

export type Resolution =
  {kind: 'alias' | 'exact' | 'prefix'; name: string} | {kind: 'ambiguous' | 'unknown'; names: string[]}

const MOST_SUGGESTIONS = 3

/** Finds a name in a list: exact, then alias, then unique prefix; otherwise the matches or the nearest names. */
export function resolveName(typed: string, names: string[], aliases: Record<string, string> = {}): Resolution {
  if (names.includes(typed)) return {kind: 'exact', name: typed}
  if (Object.hasOwn(aliases, typed)) return {kind: 'alias', name: String(aliases[typed])}
  const started = [...new Set(names.filter((name) => typed && name.startsWith(typed)))]
  if (started.length === 1) return {kind: 'prefix', name: started.join()}
  if (started.length > 1) return {kind: 'ambiguous', names: started}
  const near = findSimilar(typed, names, distanceLimit(typed) * REACH.ownName).map(({name}) => name)
  const containing = typed.length > 1 ? names.filter((name) => name.toLowerCase().includes(typed.toLowerCase())) : []
  return {kind: 'unknown', names: [...new Set([...near, ...containing])].slice(0, MOST_SUGGESTIONS)}
}

/** The message for a name that is not in the list. */
export function describeUnknown(what: string, typed: string, names: string[]): string {
  const resolution = resolveName(typed, names)
  const near = ('names' in resolution ? resolution.names : [resolution.name]).map(printable)
  if (resolution.kind === 'ambiguous') return `"${printable(typed)}" could mean ${listChoices(near)}.`
  return `unknown ${what} "${printable(typed)}".${near.length > 0 ? ` Did you mean ${listChoices(near)}?` : ''}`
}

function listChoices(names: string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join()
}
