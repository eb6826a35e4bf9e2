import type {Span} from '../../../line/types.js'
import {findSimilar} from '../../../scoring/similar.js'
import {FURTHEST} from '../../../scoring/weights.js'
import {cmdletOf} from '../commands/signature.js'
import type {Facts, Gap, Members} from '../facts.js'
import {findExact} from '../names.js'
import {isPiped, type Reading, textOf} from '../reading.js'
import {COMMON_TYPES, OUTPUT_MEMBERS, SHORT_TYPES, STATIC_MEMBERS, VALUE_MEMBERS} from './known.js'

const TYPE_NAMES = [...SHORT_TYPES, ...COMMON_TYPES, ...COMMON_TYPES.map((name) => name.replace('System.', ''))]

/**
 * Without a live shell, gives the line the facts that well-known types suggest.
 * Nothing proves a name wrong then, so only one that is a single slip from a known name counts as missing.
 */
export function addRecalled(reading: Reading): Reading {
  if (reading.facts.line || reading.context.live) return reading
  const missing = [...findTypes(reading), ...findMembers(reading)]
  const types = missing.some(({kind}) => kind === 'type') ? SHORT_TYPES.join(' ') : ''
  return {...reading, facts: {...reading.facts, inputs: findInputs(reading), missing, types}}
}

export function isSlipFor(typed: string, names: string[]): boolean {
  const lower = names.map((name) => name.toLowerCase())
  return !findExact(typed, names) && findSimilar(typed.toLowerCase(), lower, FURTHEST.unsuspected).length > 0
}

function findTypes(reading: Reading): Gap[] {
  return spansOf(/(?<=(?:^|[\s(=;{])\[)[A-Za-z][\w.]+(?=\](?:::|[$'"(@\d]))/g, reading)
    .filter((span) => reading.exitCode !== 0 && isSlipFor(textOf(reading, span), TYPE_NAMES))
    .map((span) => ({...span, kind: 'type'}))
}

function findMembers(reading: Reading): Gap[] {
  const {code, exitCode} = reading
  return spansOf(/(?<=\]::|(?:\$[\w:]+|[)'"])\.)[A-Za-z]\w+/g, reading).flatMap((span) => {
    const [, type] = /(\w+)\]::$/.exec(code.slice(0, span.start)) ?? []
    // A property that is missing is no error, so nothing speaks against one.
    const ofValue = exitCode && code[span.end] === '(' ? VALUE_MEMBERS : undefined
    const known = type ? STATIC_MEMBERS.find(({owner}) => findExact(type, [owner])) : ofValue
    const isSlip = known && isSlipFor(textOf(reading, span), [...known.methods, ...known.properties])
    return isSlip ? [{...span, ...known, kind: 'member' as const}] : []
  })
}

/** Follows objects down a pipeline for as long as its commands hand them on unchanged. */
function findInputs(reading: Reading): Facts['inputs'] {
  const inputs: Facts['inputs'] = {}
  let flowing: Members | undefined
  for (const invocation of reading.invocations.filter(({command}) => !command.isNested)) {
    const name = cmdletOf(invocation, reading.context).toLowerCase()
    const input = isPiped(reading, invocation) ? flowing : undefined
    if (input && /^(?:(?:where|sort|select|group|measure)-object|format-\w+)$/.test(name))
      inputs[invocation.head.start] = {...input, isPartial: true}
    const isElsewhere = invocation.args.some(({raw}) => /^\w\w+:/.test(raw))
    const written = Object.hasOwn(OUTPUT_MEMBERS, name) && !isElsewhere ? OUTPUT_MEMBERS[name] : undefined
    flowing = /^(?:where|sort)-object$/.test(name) ? input : written
  }
  return inputs
}

function spansOf(pattern: RegExp, {code}: Reading): Span[] {
  return [...code.matchAll(pattern)].map(({0: text, index}) => ({end: index + text.length, start: index}))
}
