import {LETTERS, MOST} from '../scoring/weights.js'
import {currentSpec, findFlag, type Position} from './spec.js'

/** What it costs to read a word as one-letter flags that lack their dash; nothing when it cannot be. */
export function weighLetters(word: string, position: Position): number | undefined {
  const letters = [...word]
  const {commands, usual = ''} = currentSpec(position)
  if (commands || !/^[A-Za-z]+$/.test(word) || word.length > MOST.flagLetters || new Set(letters).size < word.length)
    return undefined
  if (letters.every((letter) => usual.includes(letter))) return LETTERS.usual
  // Most tools have most letters, so a longer run says nothing.
  const areKnown = word.length <= 2 && letters.every((letter) => findFlag(position, `-${letter}`) === null)
  return areKnown && usual !== '' ? LETTERS.other : undefined
}
