import type {Suspect} from '../../analysis/suspects.js'
import {type Correction, type Fix, PRIORITY, type Request} from '../../analysis/types.js'
import {respell} from '../../line/edit.js'
import {quoteWord} from '../../line/quote.js'
import type {Edit, ShellName, Word} from '../../line/types.js'
import {typoDistance} from '../../scoring/distance.js'
import {subcommandRarity} from '../../scoring/popularity.js'
import {distanceLimit} from '../../scoring/similar.js'
import {escapeRegExp} from '../../support/text.js'
import {extend, mendArguments, startDraft} from '../spelling/index.js'
import {type Offer, readOffers} from './name-lists.js'

/** Typed text that an offered name could replace. */
interface Place {
  edit: (meant: string[]) => Edit
  typed: string
}

const COMPLAINT =
  /unknown|unrecogni|invalid|unexpected|not (?:a |an |one of|found|defined|be found|exist|recogni|supported|valid)|no such|missing script|could ?n.t find|could not find|unmatched|ambiguous|isn't|no command|don't know|misspelled|nonexistent|undefined/i
/** The tool knows its own names, so its guess is believed from any distance, though after a near one. */
const FAR_GUESS = 1.6
const MOST = {arguments: 30, fixes: 3, names: 500}

/** Fixes from the tool's own "did you mean" or list of choices, whether or not we know the tool. */
export function findHintFixes(suspects: Suspect[], request: Request): Fix[] {
  const {context, line, output = ''} = request
  const complaints = output
    .split('\n')
    .filter((row) => COMPLAINT.test(row))
    .join('\n')
  return readOffers(output)
    .flatMap((offer) => suspects.flatMap((suspect) => applyOffer(offer, suspect, complaints)))
    .filter(({changes}) => !context.learned().silenced.includes(changes[0]!.from))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST.fixes)
    .map((correction) => {
      const {changes, line: command} = mendArguments(extend(startDraft(line), [correction]), request)[0]!
      return {
        changes,
        command,
        priority: PRIORITY.spelling + Math.round(100 * correction.cost),
        reason: correction.reason,
        rule: 'tool-hint',
      }
    })
}

/** For each offered name, its likeliest place in the command. */
function applyOffer({isGuess, names}: Offer, {context, invocation}: Suspect, complaints: string): Correction[] {
  const {program} = invocation
  const args = invocation.args.slice(0, MOST.arguments)
  return names.slice(0, MOST.names).flatMap((name, order) => {
    const {meant, starts} = align(name, program, args)
    const places = starts.flatMap((start) => listPlaces(args.slice(start), meant, context.shell))
    const corrections = places.flatMap(({edit, typed}): Correction[] => {
      // Some parsers name an option without its dashes.
      const to = meant.map((word, index) =>
        index > 0 || word.startsWith('-') ? word : (/^-*/.exec(typed)?.[0] ?? '') + word,
      )
      // A compiler's complaint names the file, and its guess is about the code inside.
      const blamedAt = context.files.kind(typed) ? -1 : findBlame(typed, complaints)
      const cost =
        to.join(' ') === typed || names.includes(typed) ? undefined : weigh(typed, to.join(' '), blamedAt, isGuess)
      if (cost === undefined) return []
      const reason = `${program} ${isGuess ? 'suggests' : 'accepts'} ${to.join(' ')}`
      const changes = [{from: typed, isCommand: false, to: to.join(' ')}]
      return [{changes, cost: cost + (isGuess ? order / 100 : 0.15), edits: [edit(to)], reason, rule: 'tool-hint'}]
    })
    return corrections.sort((a, b) => a.cost - b.cost).slice(0, 1)
  })
}

/** A name may go anywhere. Of a whole command, only the words that differ go in, at their own place. */
function align(name: string, program: string, args: Word[]): {meant: string[]; starts: number[]} {
  const [first, ...rest] = name.split(' ')
  if (first !== program || rest.length === 0) return {meant: name.split(' '), starts: [...args.keys()]}
  const operands = rest.some((word) => word.startsWith('-')) ? args : args.filter(({value}) => !value.startsWith('-'))
  const differs = (word: string, index: number): boolean => word !== operands[index]?.value
  const start = operands[rest.findIndex(differs)]
  return {
    meant: rest.slice(rest.findIndex(differs), rest.findLastIndex(differs) + 1),
    starts: start ? [args.indexOf(start)] : [],
  }
}

/** The first of these words, each side of its `=`, and as many words as the name has. */
function listPlaces(words: Word[], meant: string[], shell: ShellName): Place[] {
  const first = words[0]!
  if (!first.isLiteral) return []
  if (meant.length === 1) {
    const [, flag, value] = (meant[0]!.includes('=') ? null : /^([^=]*)=(.*)/s.exec(first.value)) ?? []
    const place = (typed: string, write: (name: string) => string): Place => ({
      edit: ([name]) => respell(first, write(name!), shell),
      typed,
    })
    return flag === undefined
      ? [place(first.value, String)]
      : [place(flag, (name) => `${name}=${value}`), place(value!, (name) => `${flag}=${name}`)]
  }
  return words.slice(0, meant.length).map((last, index) => ({
    edit: (parts) => ({end: last.end, start: first.start, text: parts.map((part) => quoteWord(part, shell)).join(' ')}),
    typed: words
      .slice(0, index + 1)
      .map(({value}) => value)
      .join(' '),
  }))
}

/** Where the complaint names the text, unless as a place such as `main.c:12`; -1 when it does not. */
function findBlame(typed: string, complaints: string): number {
  const bare = typed.replace(/^-+/, '')
  return bare && complaints.includes(bare)
    ? complaints.search(new RegExp(`(?<!\\w)${escapeRegExp(bare)}(?!\\w|[:(]\\d)`))
    : -1
}

function weigh(typed: string, meant: string, blamedAt: number, isGuess: boolean): number | undefined {
  const isBlamed = blamedAt >= 0
  if (typed.length > 100 || (meant.startsWith('-') && !typed.startsWith('-') && !isBlamed)) return undefined
  const bare = typed.replace(/^-+/, '')
  const distance = Math.min(
    typoDistance(bare, meant.replace(/^-+/, '')),
    // `npm biuld` is answered with `npm run build`.
    typoDistance(bare, meant.split(' ').at(-1)!) + 0.2,
    bare.length > 1 && meant.startsWith(typed) ? 1.1 : Infinity,
  )
  const rarity = subcommandRarity(meant) - 0.1
  if (distance <= distanceLimit(bare) * (isBlamed || isGuess ? 1.3 : 0.8))
    return distance + rarity + (isBlamed ? 0 : 0.3)
  // A complaint names the wrong word before the command that it was given to.
  return isGuess && isBlamed ? FAR_GUESS + rarity + Math.min(blamedAt, 500) / 10_000 : undefined
}
