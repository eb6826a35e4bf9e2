import type {Request} from '../../../analysis/types.js'
import type {Invocation} from '../../../line/invocation.js'
import type {Word} from '../../../line/types.js'
import {score} from '../../../scoring/score.js'
import {byCost, type Match, match} from '../../../scoring/similar.js'
import {FLAG, MOST, POWERSHELL, TIE_BREAK} from '../../../scoring/weights.js'
import {shells} from '../../../shells/index.js'
import {readFacts, type Signature} from '../facts.js'
import {findExact, findMeant} from '../names.js'
import {type Mistake, type Reading, rename, replace} from '../reading.js'
import {IS_DEFAULT, LETTERS, PARAMETER_MEANINGS, PHRASES, VALUE_MEANINGS} from './meanings.js'
import {findParameters, isCommon, isSwitch, signatureOf} from './signature.js'
import {valuesOf} from './values.js'

export function fixAllParameters(reading: Reading): Mistake[] {
  return reading.invocations.flatMap((invocation) => fixParameters(invocation, reading) ?? [])
}

/** Corrections for a command's parameters, which ignore case and may be cut short. Nothing when it has no list of them. */
export function fixParameters(invocation: Invocation, request: Request): Mistake[] | undefined {
  const signature = shells[request.context.shell].hasCmdlets ? signatureOf(invocation, request) : undefined
  if (!signature) return undefined
  // Write-Host and its kin print what they do not know.
  const prints = /^Write-(?:Host|Output)$/i.test(signature.name)
  const {args} = invocation
  return args
    .filter((word, at) => !prints || (at > 0 && /^-[A-Za-z]{4}/.test(word.raw)) || /^-\w+colou?r$/i.test(word.raw))
    .map((word) => fixParameter(word, invocation, signature, request))
    .filter((mistake) => mistake.length > 0)
}

function fixParameter(word: Word, {args}: Invocation, signature: Signature, request: Request): Mistake {
  const [typed, dashes, name = '', sign] = /^(--?)([A-Za-z][\w-]*)(?=([:=])|$)/.exec(word.raw) ?? []
  if (!typed || (signature.kind === 'open' && !readFacts(request.context, request.line).errors.length)) return []
  const bare = name.replaceAll('-', '')
  // `-To` and `-From` happen to start -ToSession and -FromSession.
  const found =
    /^(?:to|from)$/i.test(bare) && /^Copy-Item$/i.test(signature.name) && request.exitCode
      ? []
      : findParameters(bare, signature)
  const isAmbiguous = found.length > 1 && isBlamed('AmbiguousParameter', signature, request)
  if (found.length > 0 && !isAmbiguous && typed === `-${bare}` && sign !== '=') return []
  const taken = args.filter((other) => other !== word).map(({raw}) => raw.slice(1).toLowerCase())
  const next = args[args.indexOf(word) + 1]
  const hasValue = sign !== undefined || (next !== undefined && !/^-[A-Za-z]/.test(next.raw))
  const matches = (
    found.length > 0
      ? chooseAmong(
          bare,
          found.filter((each) => hasValue || isSwitch(each)),
          next,
        )
      : findOthers(
          bare,
          hasValue,
          sign === undefined && /^[A-Za-z./]\D/.test(next?.raw ?? '') ? withoutNumbers(signature) : signature,
          request,
        )
  ).filter((each) => !taken.includes(each.name.toLowerCase()))
  const cause = {
    reason: isAmbiguous ? `${typed} could mean several parameters` : `${signature.name} has no parameter ${typed}`,
    rule: 'flag',
  }
  if (found.length === 0 && dashes && IS_DEFAULT(signature.name).includes(bare.toLowerCase())) {
    // `-Indent 2`
    const end = next && /^\d$/.test(next.raw) ? next.end : word.end
    const span = {end, start: request.line.slice(0, word.start).trimEnd().length}
    return [replace(span, '', {...cause, reason: `${signature.name} does that without ${typed}`})]
  }
  const asSwitch =
    found.length === 0 && /^(?:(?:item)?type|order|direction)$/i.test(bare) && next && findSwitch(next.raw, signature)
  if (asSwitch) return [replace({end: next.end, start: word.start}, `-${asSwitch}`, cause)]
  const span = {end: word.start + typed.length + (sign === '=' ? 1 : 0), start: word.start}
  const spell = (meant: string): string =>
    signature.name === 'Where-Object' && findParameters(meant, signature).some(isSwitch) ? meant.toLowerCase() : meant
  const options = matches.map((each) => ({...each, name: `-${spell(each.name)}`}))
  return rename(span, typed, options, cause, (flag) => {
    if (sign !== '=') return flag
    return findParameters(flag.slice(1), signature).some(isSwitch) ? `${flag}:` : `${flag} `
  })
}

/** Before a word, no parameter that takes a number was meant. */
function withoutNumbers(signature: Signature): Signature {
  return {...signature, parameters: signature.parameters.filter(({type}) => !/^U?Int\d+$/.test(type))}
}

/** `Get-ChildItem -Type Directory` is `-Directory`. */
function findSwitch(value: string, {parameters}: Signature): string | undefined {
  const switches = parameters.filter(isSwitch).map(({name}) => name)
  return [value, ...VALUE_MEANINGS(value)].map((name) => findExact(name, switches)).find(Boolean)
}

function isBlamed(id: string, {name}: Signature, {context, line}: Request): boolean {
  return readFacts(context, line).errors.some((error) => error.id === id && error.command === name)
}

function chooseAmong(typed: string, found: Signature['parameters'], next: undefined | Word): Match[] {
  const isFilter =
    next?.raw.includes('*') && found.some(({name}) => name === 'Filter') && found.some(({name}) => name === 'File')
  const liked = isFilter ? ['Filter'] : [...LETTERS(typed), ...PARAMETER_MEANINGS(typed)]
  return found
    .map(({name, position}) =>
      match(name, {
        dashes: FLAG.dashes,
        unusual: liked.includes(name) ? 0 : position >= 0 ? POWERSHELL.rareMember : POWERSHELL.meaning,
      }),
    )
    .sort(byCost)
    .slice(0, MOST.alternatives)
}

/** By spelling, by meaning, as Unix letters, or as the value of another parameter. */
function findOthers(typed: string, hasValue: boolean, signature: Signature, request: Request): Match[] {
  const parameters = signature.parameters.filter((each) => hasValue || isSwitch(each) || each.type === 'Object')
  const own = parameters.filter((each) => !isCommon(each)).map(({name}) => name)
  const all = parameters.flatMap(({aliases, name}) => [name, ...aliases.filter((alias) => alias.length > 3)])
  const letters = [...typed].map((letter) => LETTERS(letter).find((name) => own.includes(name)))
  const asValue = signature.parameters.flatMap((each) => {
    const values = isCommon(each) ? [] : valuesOf(each, signature)
    const value = [typed, ...VALUE_MEANINGS(typed)].map((word) => findExact(word, values)).find(Boolean)
    return value ? `${each.name} ${value}` : []
  })
  const phrases = PHRASES(typed)
    .map((phrase) => phrase.replace(':', ' '))
    .filter((phrase) => signature.parameters.some(({name}) => phrase.startsWith(`${name} `)))
  const isCluster = typed.length <= 3 && letters.every(Boolean)
  const others = [...(isCluster ? [[...new Set(letters)].join(' -')] : []), ...asValue, ...phrases]
  const matches = [
    ...findMeant(typed, all, request, {meanings: PARAMETER_MEANINGS}),
    // `New-Item -Folder x` is about the kind of item, and not its path.
    ...others.map((name) => ({name, ...score({meaning: POWERSHELL.meaning - TIE_BREAK.perPlace})})),
  ]
  return matches.length > 0 ? matches.sort(byCost) : findMeant(typed, own, request, {byPart: true})
}
