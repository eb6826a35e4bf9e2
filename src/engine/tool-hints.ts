import {respell} from '../line/edit.js'
import type {Invocation} from '../line/invocation.js'
import {quoteWord} from '../line/quote.js'
import type {ShellName, Word} from '../line/types.js'
import {typoDistance} from './distance.js'
import {subcommandRarity} from './popularity.js'
import {readOffers} from './read-hints.js'
import {distanceLimit} from './similar.js'
import {extend, mendArguments, startDraft} from './spelling.js'
import type {Suspect} from './suspects.js'
import {mentions} from './suspicion.js'
import {type Correction, type Fix, PRIORITY, type Request} from './types.js'

const COMPLAINT =
  /unknown|unrecogni|invalid|unexpected|not (?:a |an |one of|found|defined|be found|exist|recogni|supported|valid)|no such|missing script|could ?n.t find|could not find|unmatched|ambiguous|isn't|no command|don't know|misspelled|nonexistent|undefined/i
/** The tool knows its own names, so its guess is believed from any distance, though after a near one. */
const FAR_GUESS = 1.6
const MOST_FIXES = 3

/** Fixes from the tool's own "did you mean" or list of choices, whether or not we know the tool. */
export function findHintFixes(suspects: Suspect[], request: Request): Fix[] {
  const {context, line, output = ''} = request
  const offers = readOffers(output)
  const complaints = output
    .split('\n')
    .filter((row) => COMPLAINT.test(row))
    .join('\n')
  const corrections = suspects.flatMap(({invocation}) =>
    offers.flatMap(({isGuess, names}) =>
      names.flatMap((name, index) => {
        const correction = placeName(name, invocation, {complaints, isGuess, names, shell: context.shell})
        return correction ? {...correction, cost: correction.cost + (isGuess ? index / 100 : 0.15)} : []
      }),
    ),
  )
  return corrections
    .filter(({changes}) => !context.learned().silenced.includes(changes[0]!.from))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_FIXES)
    .map((correction) => {
      const [draft] = mendArguments(extend(startDraft(line), [correction]), request)
      const priority = PRIORITY.spelling + Math.round(100 * correction.cost)
      return {changes: draft!.changes, command: draft!.line, priority, reason: correction.reason, rule: 'tool-hint'}
    })
}

interface Evidence {
  complaints: string
  isGuess: boolean
  names: string[]
  shell: ShellName
}

/** Finds the words that an offered name replaces. */
function placeName(
  name: string,
  {args, program}: Invocation,
  {complaints, isGuess, names, shell}: Evidence,
): Correction | undefined {
  const parts = name.split(' ')
  const meant = parts.length > 1 && parts[0] === program ? dropShared(parts.slice(1), args) : parts
  let best: Correction | undefined
  for (const [index, first] of args.entries()) {
    for (let count = 1; count <= Math.min(meant.length, args.length - index); count++) {
      const span = args.slice(index, index + count)
      for (const piece of count === 1
        ? piecesOf(first, meant)
        : [{before: '', text: span.map(({value}) => value).join(' ')}]) {
        const to = adoptDashes(meant.join(' '), piece.text)
        if (to === piece.text || names.includes(piece.text) || span.some(({isLiteral}) => !isLiteral)) continue
        const cost = weighPlace(
          piece.text,
          to,
          span.some(({value}) => mentions(complaints, (count === 1 ? piece.text : value).replace(/^-+/, ''))),
          isGuess,
        )
        if (cost === undefined || (best && best.cost <= cost)) continue
        const text =
          meant.length > 1 || count > 1
            ? meant.map((part) => quoteWord(part, shell)).join(' ')
            : respell(first, piece.before + to + first.value.slice(piece.before.length + piece.text.length), shell).text
        const edits = [{end: span.at(-1)!.end, start: first.start, text}]
        best = {
          changes: [{from: piece.text, isCommand: false, to}],
          cost,
          edits,
          reason: `${program} ${isGuess ? 'suggests' : 'accepts'} ${to}`,
          rule: 'tool-hint',
        }
      }
    }
  }
  return best
}

/** Of a whole command that is offered, the words that differ from the typed ones. */
function dropShared(offered: string[], args: Word[]): string[] {
  const typed = args.map(({value}) => value)
  const start = offered.findIndex((word, index) => word !== typed[index])
  const end = offered.findLastIndex((word, index) => word !== typed[index])
  return start < 0 ? [] : offered.slice(start, end + 1)
}

/** A word, or each side of its `=`. */
function piecesOf({value}: Word, meant: string[]): {before: string; text: string}[] {
  const at = value.indexOf('=')
  if (at < 0 || meant.length > 1 || meant[0]!.includes('=')) return [{before: '', text: value}]
  return [
    {before: '', text: value.slice(0, at)},
    {before: value.slice(0, at + 1), text: value.slice(at + 1)},
  ]
}

/** Some parsers name an option without its dashes. */
function adoptDashes(name: string, typed: string): string {
  return name.startsWith('-') ? name : (/^-+/.exec(typed)?.[0] ?? '') + name
}

function weighPlace(typed: string, meant: string, isNamed: boolean, isGuess: boolean): number | undefined {
  if (typed.length > 100 || (meant.startsWith('-') && !typed.startsWith('-') && !isNamed)) return undefined
  const bare = typed.replace(/^-+/, '')
  const whole = typoDistance(bare, meant.replace(/^-+/, ''))
  // `npm biuld` is answered with `npm run build`.
  const distance = Math.min(
    whole,
    typoDistance(bare, meant.split(' ').at(-1)!) + 0.2,
    bare.length > 1 && meant.startsWith(typed) ? 1.1 : Infinity,
  )
  const rarity = subcommandRarity(meant) - 0.1
  if (distance <= distanceLimit(bare) * (isNamed || isGuess ? 1.3 : 0.8)) return distance + rarity + (isNamed ? 0 : 0.3)
  return isGuess && isNamed ? FAR_GUESS + rarity + Math.min(distance, 9) / 100 : undefined
}
