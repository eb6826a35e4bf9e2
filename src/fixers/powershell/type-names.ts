import type {Span} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {byCost, type Match, match} from '../../scoring/similar.js'
import {MOST, POWERSHELL, TIE_BREAK} from '../../scoring/weights.js'
import {findExact, findMeant, meaningsOf} from './names.js'
import {type Mistake, type Reading, rename, textOf, unrecorded} from './reading.js'
import {COMMON_TYPES} from './recall/known.js'

const MEANINGS = meaningsOf(`integer,number=int str,text=string dict,map,hash,hashmap=hashtable date=datetime maths=Math
  list=array uuid=guid regexp=regex obj=object`)
/** Where people's types usually are, for a name that several namespaces have. */
const USUAL = /^(?:System\.(?:(?:IO|Text|Net|Collections(?:\.Generic)?|Diagnostics)\.)?)?\w+$/

/** Type names that the shell cannot find, in brackets and after New-Object. */
export function fixTypes(reading: Reading): Mistake[] {
  const {errors, missing, types} = reading.facts
  if (!types) return []
  const spans: Span[] = missing.filter(({kind}) => kind === 'type')
  if (
    errors.some(({command, id}) => id === 'TypeNotFound' && command === 'New-Object') &&
    reading.facts.line === reading.line
  ) {
    const found = reading.line.matchAll(/(?<=New-Object\s+(?:-T\w*\s+)?['"]?)[A-Za-z][\w.]+/gi)
    spans.push(...[...found].map(({0: name, index}) => ({end: index + name.length, start: index})))
  }
  // A type of the framework is not listed until its assembly is loaded.
  const names = [...types.split(' '), ...COMMON_TYPES]
  return spans.map((span) => {
    const typed = textOf(reading, span)
    const isGeneric = /^\[\w/.test(reading.line.slice(span.end))
    const usable = names.filter((name) => name.includes('`') === isGeneric && !name.includes('+'))
    const matches = findTypes(typed, [...new Set(usable.map((name) => name.replace(/`\d+$/, '')))], reading)
    return unrecorded(rename(span, typed, matches, {reason: `there is no type ${typed}`, rule: 'powershell-name'}))
  })
}

function findTypes(typed: string, names: string[], reading: Reading): Match[] {
  // `System.` may be left out, and stays out if it was.
  const written = [...names, ...names.filter((name) => name.startsWith('System.')).map((name) => name.slice(7))]
  if (findExact(typed, written)) return []
  const spellings = written.filter((name) => name.includes('.') === typed.includes('.'))
  // Of `datetime` and `DateTime` the later counts, and the short lower-case names come first.
  if (typed === typed.toLowerCase()) spellings.reverse()
  const whole = findMeant(typed, spellings, reading, {meanings: MEANINGS})
  const last = lastPart(typed)
  const usual = names.filter((name) => USUAL.test(name) && name.includes('.'))
  const lastNames = [match(last, {}), ...(whole.length > 0 ? [] : findMeant(last, usual.map(lastPart), reading))]
  const elsewhere = lastNames.flatMap(({name: short, terms}) =>
    (short === last ? names : usual)
      .filter((name) => name.includes('.') && lastPart(name).toLowerCase() === short.toLowerCase())
      .map((name) => ({
        name,
        ...score(terms, {
          length: name.length * TIE_BREAK.perCharacter,
          namespace: POWERSHELL.namespace + (USUAL.test(name) ? 0 : POWERSHELL.part),
        }),
      })),
  )
  // A slip in a namespace is mended there, and not by a type of the same name in another.
  const isSpelt = whole.some(({name}) => typed.includes('.') && lastPart(name).toLowerCase() === last.toLowerCase())
  return [...whole, ...(isSpelt ? [] : elsewhere)].sort(byCost).slice(0, MOST.alternatives)
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}
