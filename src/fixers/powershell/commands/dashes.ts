import type {Word} from '../../../line/types.js'
import type {Parameter, Signature} from '../facts.js'
import {findExact} from '../names.js'
import {type Mistake, type Reading, replace} from '../reading.js'
import {listUses} from './binding.js'
import {findParameters, isSwitch} from './signature.js'

const RULE = 'flag'

/** Parameters that are rightly spelt, with a space or a dash out of place. */
export function fixDashes(reading: Reading): Mistake[] {
  return listUses(reading).flatMap(({invocation: {args}, signature}) => {
    if (signature.kind === 'open' || /^Write-/i.test(signature.name)) return []
    return args.map((word, at) => split(word, signature, reading) ?? join(word, args[at + 1], signature, reading) ?? [])
  })
}

/** `-First5`, `-Recurse-Force`, `src-Recurse`, `/Config` and `Config=Debug` */
function split(word: Word, signature: Signature, {context, exitCode}: Reading): Mistake | undefined {
  const mend = (text: string, reason: string): Mistake => [replace(word, text, {reason, rule: RULE})]
  const [, slashed] = /^\/([A-Za-z]{3,})$/.exec(word.raw) ?? []
  if (slashed && exitCode && findWhole(slashed, signature) && !context.files.kind(word.value))
    return mend(`-${slashed}`, 'a parameter starts with a dash')
  const [, key = '', value] = /^(\w+)=(.+)$/.exec(word.raw) ?? []
  const keyed = exitCode ? findWhole(key, signature) : undefined
  if (keyed && !isSwitch(keyed)) return mend(`-${key} ${value}`, 'a parameter starts with a dash')
  const [, name = '', number] = /^-([A-Za-z]+)[-=]?(\d+)$/.exec(word.raw) ?? []
  const numeric = findWhole(name, signature)
  const isKnown = findParameters(word.raw.slice(1).replaceAll('-', ''), signature).length > 0
  if (numeric && !isSwitch(numeric) && !isKnown) return mend(`-${name} ${number}`, 'a space goes before the value')
  const [, before = '', after = ''] = /^([^'"]+)-([A-Za-z]{3,})$/.exec(word.raw) ?? []
  if (!findWhole(after, signature) || isKnown) return undefined
  const first = before.startsWith('-') ? findWhole(before.slice(1), signature) : undefined
  const isPath = Boolean(context.files.kind(before)) && !context.files.kind(word.value)
  // Such a name may be meant for a new file, which a cmdlet makes without an error.
  const isTwo = first ? isSwitch(first) : isPath && Boolean(exitCode) && /^[A-Z]/.test(after)
  return isTwo ? mend(`${before} -${after}`, 'a space goes before a parameter') : undefined
}

/** `- Recurse` */
function join(word: Word, next: undefined | Word, signature: Signature, {context}: Reading): Mistake | undefined {
  if (word.raw !== '-' || !next || !findWhole(next.raw, signature) || context.files.kind(next.value)) return undefined
  const cause = {reason: 'no space follows the dash of a parameter', rule: RULE}
  return [replace({end: next.end, start: word.start}, `-${next.raw}`, cause)]
}

function findWhole(typed: string, {parameters}: Signature): Parameter | undefined {
  return parameters.find(({aliases, name}) => findExact(typed, [name, ...aliases]))
}
