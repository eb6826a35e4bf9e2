import {
  type Evidence,
  evidenceAgainst,
  hasFailed,
  type Inquiry,
  isUsageError,
  limitFor,
} from '../../analysis/evidence.js'
import {weighLetters} from '../../analysis/letters.js'
import {currentSpec, descend, findFlag, flagsOf, type FlagValue, type Position} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {byCost, findSimilar, match, type Match} from '../../scoring/similar.js'
import {FLAG, LETTERS} from '../../scoring/weights.js'
import {say} from './other-word.js'

/** A correction, and the flag that it gives. */
type FlagCorrection = Correction & {flag: string}

export interface FlagReading {
  corrections: FlagCorrection[]
  /** What the flag takes; nothing when the flag is unknown. */
  value: FlagValue | null | undefined
}

const EVERYWHERE = ['--help', '--version']

const OUTPUT_FLAG = /^-[oOw]|out|dest|target|log|write|save|export|report|dump|result/

/** An unknown flag's value may be a file that is read. One that is written must not become a file that exists. */
export function guessValueKind({value}: Word): string {
  return OUTPUT_FLAG.test(value.replace(/=.*/s, '')) ? 'text' : 'passed'
}

/** Reads a word that starts with a dash. */
export function readFlag(word: Word, position: Position, inquiry: Inquiry): FlagReading {
  const typed = word.value.replace(/=.*/s, '')
  const value = findFlag(position, typed)
  if (value !== undefined) return {corrections: [], value}
  const certain =
    findVersionWord(typed, position, inquiry) ??
    findOtherCase(typed, position, inquiry) ??
    findCapitals(typed, position, inquiry) ??
    findLetterOrder(typed, position, inquiry)
  if (certain && !word.isQuoted)
    return {corrections: [correct(word, typed, certain, position, inquiry)], value: undefined}
  const cluster = readCluster(typed, position)
  if (word.isQuoted || !/^--?[A-Za-z][\w-]*$/.test(typed) || typed.length < 3) return {corrections: [], value: cluster}
  const evidence = evidenceAgainst(typed, inquiry)
  // `-la` is two flags. `-amend` could be too, until the command fails.
  if (cluster !== undefined && (!hasFailed(evidence) || typed.length < 5)) return {corrections: [], value: cluster}
  const manual = inquiry.context.tools.manualFlags(position.path)
  // A manual page also has the options of each subcommand, such as --add of `git remote set-url`.
  const isInManual = (flag: string): boolean =>
    manual.includes(flag) && (flag === typed || !descend(position, flag.replace(/^-+/, ''), inquiry.context))
  const isKnown = (flag: string): boolean =>
    findFlag(position, flag) !== undefined || isInManual(flag) || EVERYWHERE.includes(flag)
  const isRight = isKnown(typed) || isKnown(typed.replace(/^--no-/, '--'))
  const respelt = isRight
    ? []
    : [
        ...findOtherDashes(typed, isKnown, evidence),
        ...(cluster === undefined ? findNear(typed, position, manual.filter(isInManual), evidence, inquiry) : []),
      ]
  const isUnlisted = !isRight || (EVERYWHERE.includes(typed) && !manual.includes(typed))
  const isPlain = typed === word.value && isUnlisted && hasFailed(evidence)
  const matches = [...respelt, ...(isPlain ? findByMeaning(typed, position, respelt, inquiry) : [])]
  return {
    corrections: matches.sort(byCost).map((found) => correct(word, typed, found, position, inquiry)),
    value: cluster,
  }
}

function correct(word: Word, typed: string, {name, terms}: Match, {path}: Position, inquiry: Inquiry): FlagCorrection {
  const isNamed = evidenceAgainst(typed, inquiry) === 'named'
  return {
    changes: [{from: typed, isCommand: false, to: name}],
    ...score(terms, {flag: FLAG.base}),
    edits: [{end: word.start + typed.length, start: word.start, text: name}],
    flag: name,
    reason: `${path.join(' ')} has no ${isNamed ? '' : 'known '}option ${typed}`,
    rule: 'flag',
  }
}

/** Every tool has its own way to tell its version. */
function findVersionWord(typed: string, position: Position, inquiry: Inquiry): Match | undefined {
  const asks =
    /^(?:--?[vV]|-version)$/.test(typed) && inquiry.line.trimEnd().endsWith(`${position.path.join(' ')} ${typed}`)
  if (!asks || position.path.length > 1 || !hasFailed(evidenceAgainst(typed, inquiry))) return undefined
  const flag = ['--version', '-version'].find((name) => findFlag(position, name) !== undefined)
  const name = flag ?? (descend(position, 'version', inquiry.context) ? 'version' : '--version')
  return match(name, {dashes: FLAG.dashes})
}

/** `git add -a` for `-A`. */
function findOtherCase(typed: string, position: Position, inquiry: Inquiry): Match | undefined {
  const other = typed === typed.toLowerCase() ? typed.toUpperCase() : typed.toLowerCase()
  if (!/^-[A-Za-z]$/.test(typed) || findFlag(position, other) === undefined) return undefined
  const evidence = evidenceAgainst(typed, inquiry)
  if (!hasFailed(evidence)) return undefined
  // Specs lack many letters, and a capital is often the forceful form. So the tool, or its manual, must deny this one.
  const manual = inquiry.context.tools.manualFlags(position.path)
  const isDenied =
    manual.length > 0 ? !manual.includes(typed) : evidence === 'named' && isUsageError(inquiry.output ?? '')
  return isDenied ? match(other, {'letter case': FLAG.otherCase}) : undefined
}

/** `gcc -wall`, `nmap -sv`: a long option with one dash, whose capitals matter. */
function findCapitals(typed: string, position: Position, inquiry: Inquiry): Match | undefined {
  if (!/^-[A-Za-z]{2,}$/.test(typed) || !hasFailed(evidenceAgainst(typed, inquiry))) return undefined
  const name = [...flagsOf(currentSpec(position)).keys()].find((flag) => flag.toLowerCase() === typed.toLowerCase())
  return name ? match(name, {'letter case': FLAG.dashes}) : undefined
}

/** `tar -xfz`, `git commit -ma`: the letter that takes a value has taken the letters after it. */
function findLetterOrder(typed: string, position: Position, inquiry: Inquiry): Match | undefined {
  const letters = [...typed.slice(1)]
  const valued = letters.filter((letter) => findFlag(position, `-${letter}`)?.isJoined === false)
  const isUsual = weighLetters(typed.slice(1), position) === LETTERS.usual
  if (!isUsual || valued.length !== 1 || valued[0] === letters.at(-1)) return undefined
  const hasValue = new RegExp(` ${typed} +[^-\\s|;&]`).test(inquiry.line)
  const name = `-${[...letters.filter((letter) => letter !== valued[0]), ...valued].join('')}`
  return hasValue && hasFailed(evidenceAgainst(typed, inquiry)) ? match(name, {order: FLAG.meaning}) : undefined
}

/** `go --version` for `go version`, `git branch --rename` for `git branch -m`. */
function findByMeaning(typed: string, position: Position, respelt: Match[], {context}: Inquiry): Match[] {
  const bare = typed.replace(/^-+/, '')
  if (respelt.some(({name}) => name.replace(/^-+/, '') === bare) || bare === 'help') return []
  const reversed = `--${bare.split('-').reverse().join('-')}`
  if (findFlag(position, reversed) !== undefined) return [match(reversed, {order: FLAG.meaning})]
  const names = descend(position, bare, context) ? [bare] : say(bare, position, context)
  return names.filter((name) => name !== typed).map((name) => match(name, {meaning: FLAG.meaning}))
}

/** What a cluster of one-letter flags takes as the next word; nothing when it is no such cluster. */
export function readCluster(typed: string, position: Position): FlagValue | null | undefined {
  if (typed.startsWith('--')) return undefined
  for (let at = 1; at < typed.length; at++) {
    const value = findFlag(position, `-${typed[at]}`)
    if (value === undefined) return undefined
    if (value) return at === typed.length - 1 ? value : null
  }
  return null
}

function findOtherDashes(typed: string, isKnown: (flag: string) => boolean, evidence: Evidence): Match[] {
  if (!typed.startsWith('--'))
    return typed.length > 3 && isKnown(`-${typed}`) ? [match(`-${typed}`, {dashes: FLAG.dashes})] : []
  // Many programs with one-dash options take two dashes as well.
  if (evidence === 'none' || evidence === 'beside') return []
  const name = typed.slice(1)
  const isCluster = name.length < 6 && [...name.slice(1)].every((letter) => isKnown(`-${letter}`))
  if (isKnown(name)) return [match(name, {dashes: FLAG.dashes})]
  return isCluster ? [match(name, {dashes: name.length < 4 ? FLAG.shortCluster : FLAG.longCluster})] : []
}

function findNear(typed: string, position: Position, manual: string[], evidence: Evidence, inquiry: Inquiry): Match[] {
  const bare = typed.replace(/^-+/, '')
  const own = flagsOf(currentSpec(position))
  const flags = [
    ...new Set([...position.chain.flatMap((spec) => [...flagsOf(spec).keys()]), ...manual, ...EVERYWHERE]),
  ].filter((flag) => flag.length > 3)
  const started = flags.filter((flag) => flag.startsWith(typed))
  // Most programs accept the start of a long option.
  if (started.length > 0 && (evidence === 'none' || evidence === 'beside')) return []
  const isLong = typed.startsWith('--')
  if (!isLong && bare.length < 4 && evidence !== 'named') return []
  const limit = limitFor(bare, evidence, inquiry)
  const near = findSimilar(
    bare,
    flags.map((flag) => flag.replace(/^-+/, '')),
    limit,
  ).flatMap(({name, terms}) =>
    [`--${name}`, `-${name}`]
      .filter((flag) => flags.includes(flag))
      .map((flag) => match(flag, terms, {dashes: flag.startsWith('--') === isLong ? 0 : FLAG.dashesAndSpelling})),
  )
  const isReal = near.length > 0 && evidence !== 'named' && inquiry.context.tools.isVocabulary(bare)
  if (isReal && evidence !== 'failed') return []
  const completions =
    evidence === 'named' && started.length <= 2 ? started.map((name) => match(name, {start: FLAG.start})) : []
  return [...near.filter(({cost}) => cost + (isReal ? FLAG.realWord : 0) <= limit), ...completions].map(
    ({name, terms}) => match(name, terms, {'not its own': own.has(name) ? 0 : FLAG.notOwn}),
  )
}
