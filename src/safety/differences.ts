import type {Command} from '../line/types.js'
import {typoDistance} from '../scoring/distance.js'
import {MOST, SAME_THING} from '../scoring/weights.js'
import type {Difference, Replacement} from './types.js'

/** Pairs each command of the fix with the typed command most like it. */
export function findDifferences(typed: Command[], fixed: Command[]): Map<Command, Difference> {
  const differences = new Map<Command, Difference>()
  const free = new Set(typed)
  const pair = (command: Command, source: Command): void => {
    if (differences.has(command) || !free.delete(source)) return
    differences.set(command, {...compareWords(wordsOf(source), wordsOf(command)), typed: source})
  }
  const textOf = (command: Command): string => wordsOf(command).join('\0')
  const typedTexts = typed.map(textOf)
  for (const command of fixed) {
    const text = textOf(command)
    const same = typed.find((each, index) => typedTexts[index] === text && free.has(each))
    if (same) pair(command, same)
  }
  const changed = fixed.filter((command) => !differences.has(command)).slice(0, MOST.commands)
  const pairs = changed.flatMap((command, place) =>
    [...free].slice(0, MOST.commands).map((source) => ({command, place, shared: countShared(source, command), source})),
  )
  // A fix puts its own steps first, so among equals the later command is the user's.
  for (const {command, source} of pairs.sort((a, b) => b.shared - a.shared || b.place - a.place)) pair(command, source)
  for (const command of fixed)
    if (!differences.has(command)) differences.set(command, {added: wordsOf(command), dropped: [], replaced: []})
  return differences
}

function wordsOf({assignments, redirects, words}: Command): string[] {
  return [...words, ...assignments, ...redirects.flatMap(({target}) => target ?? [])].map(({value}) => value)
}

function countShared(source: Command, command: Command): number {
  const typed = wordsOf(source).slice(0, MOST.unknownWords)
  const fixed = wordsOf(command).slice(0, MOST.unknownWords)
  return typed.reduce(
    (sum, word) =>
      sum + (fixed.includes(word) ? 2 : Number(fixed.some((each) => distance(word, each) <= SAME_THING.longSlip))),
    0,
  )
}

function compareWords(typed: string[], fixed: string[]): Omit<Difference, 'typed'> {
  const [gone, come] = [without(typed, fixed), without(fixed, typed)]
  const letters = (words: string[]): string => words.join('').replaceAll(/[^\p{L}\d.]/gu, '')
  // Only spaces, quotes or dashes have moved.
  const isRespaced = gone.length !== come.length || gone.join('') === come.join('')
  if (isRespaced && letters(gone) === letters(come) && gone.length > 0) return {added: [], dropped: [], replaced: []}
  // `host:22` has become `-p 22 host`.
  for (const word of gone.filter((each) => each.includes(':'))) {
    const pieces = word.split(':')
    if (!pieces.every((piece) => come.includes(piece))) continue
    gone.splice(gone.indexOf(word), 1)
    for (const piece of new Set(pieces)) come.splice(come.indexOf(piece), 1)
  }
  const isOption = (word: string): boolean => /^[-\u2010-\u2015]/.test(word)
  // In `sh x.ps1` and `./x.ps1`, the program is gone and the script is the same.
  const isShifted = fixed[0] === `./${typed[1]}` || fixed[0] === `.\\${typed[1]}`
  const candidates = gone.slice(0, MOST.commands).flatMap((from) =>
    come
      .slice(0, MOST.commands)
      .filter((to) => isOption(from) === isOption(to))
      .map((to) => ({
        cost: distance(from, to),
        from,
        isHead: to === fixed[0] && from === typed[isShifted ? 1 : 0],
        to,
      })),
  )
  const replaced: Replacement[] = []
  for (const {from, isHead, to} of candidates.sort((a, b) => Number(b.isHead) - Number(a.isHead) || a.cost - b.cost)) {
    if (!gone.includes(from) || !come.includes(to)) continue
    gone.splice(gone.indexOf(from), 1)
    come.splice(come.indexOf(to), 1)
    replaced.push({from, isHead, to})
  }
  return {added: come, dropped: gone.filter((word) => /\p{L}/u.test(word) && !fixed.includes(word)), replaced}
}

/** Each word of `others` takes one equal word away. */
function without(words: string[], others: string[]): string[] {
  const counts = new Map<string, number>()
  for (const word of others) counts.set(word, (counts.get(word) ?? 0) + 1)
  return words.filter((word) => {
    const count = counts.get(word) ?? 0
    counts.set(word, count - 1)
    return count <= 0
  })
}

function distance(a: string, b: string): number {
  return typoDistance(a.slice(-MOST.wordLength), b.slice(-MOST.wordLength))
}
