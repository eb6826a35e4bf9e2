import {quoteWord} from '../../../line/quote.js'
import type {Span} from '../../../line/types.js'
import {words} from '../../../support/text.js'
import type {Parameter, Signature} from '../facts.js'
import {findExact, findMeant} from '../names.js'
import {type Mistake, type Reading, rename, textOf} from '../reading.js'
import {listUses} from './binding.js'
import {VALUE_MEANINGS} from './meanings.js'

const ITEM_TYPES = words('File Directory SymbolicLink Junction HardLink')
const PROVIDERS = words('Alias Certificate Environment FileSystem Function Registry Variable WSMan')
const ENCODINGS = words('ascii ansi bigendianunicode oem unicode utf7 utf8 utf8BOM utf8NoBOM utf32')

/** Values that are not in a parameter's or an enum's list. */
export function fixValues(reading: Reading): Mistake[] {
  const ofParameters = listUses(reading).flatMap(({args, isClear, signature}) =>
    args.flatMap(({isNamed, items, parameter}) => {
      if (!parameter || !(isNamed || isClear)) return []
      const values = valuesOf(parameter, signature)
      // The list that a provider or an encoding has is not the whole of it, so only a failure counts against a word.
      if (parameter.values.length === 0 && !reading.exitCode) return []
      const takesStart = parameter.isEnum || values === ITEM_TYPES
      const usable = items.filter(
        ({value}) => values !== ENCODINGS || !/^(?:utf-\d+(?:[bl]e)?$|latin|iso|windows|us-|def|byte|str)/i.test(value),
      )
      return usable.map((item) => fixValue(item, {owner: `-${parameter.name}`, takesStart, values}, reading))
    }),
  )
  const ofEnums = reading.facts.missing
    .filter(({kind}) => kind === 'value')
    .map(({end, names = [], owner = '', start}) =>
      fixValue({end: end - 1, start: start + 1}, {owner, takesStart: true, values: names}, reading),
    )
  return [...ofParameters, ...ofEnums]
}

/** The values that a parameter takes, where they are known. */
export function valuesOf({name, values}: Parameter, signature: Signature): string[] {
  if (values.length > 0 || signature.kind !== 'cmdlet') return values
  if (name === 'PSProvider') return PROVIDERS
  if (name === 'Encoding') return ENCODINGS
  return /^New-Item$/i.test(signature.name) && /^(?:Item)?Type$/.test(name) ? ITEM_TYPES : values
}

interface ValueList {
  owner: string
  takesStart: boolean
  values: string[]
}

function fixValue(span: Span, {owner, takesStart, values}: ValueList, reading: Reading): Mistake {
  const typed = textOf(reading, span)
  const started = values.filter((value) => value.toLowerCase().startsWith(typed.toLowerCase()))
  if (!/^[A-Za-z][\w .-]*$/.test(typed) || findExact(typed, values) || (takesStart && started.length === 1)) return []
  const isQuoted = /['"]/.test(reading.code.charAt(span.end))
  const usable = isQuoted ? values.filter((value) => !/['"`$‘-„]/.test(value)) : values
  const matches = findMeant(typed, usable, reading, {byPart: true, meanings: VALUE_MEANINGS})
  const cause = {reason: `${owner} has no value ${typed}`, rule: 'powershell-value'}
  return rename(span, typed, matches, cause, (value) => (isQuoted ? value : quoteWord(value, 'pwsh')))
}
