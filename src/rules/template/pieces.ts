import {dialects} from '../../line/dialects.js'
import {applyEdits} from '../../line/edit.js'
import {parseLine} from '../../line/parse.js'
import {isBare, quoteText, quoteWord} from '../../line/quote.js'
import type {Edit, ShellName, Word} from '../../line/types.js'
import {words as splitWords} from '../../support/text.js'

/** A piece of a fix. Without `code` it is data, such as a file name or error text, and is quoted where it lands. */
export interface Piece {
  code?: string
  /** The code is the user's, not the rule's. */
  isTyped?: boolean
  text: string
}

export const code = (text: string): Piece => ({code: text, text})
export const data = (text: string): Piece => ({text})
export const typed = (raw: string, value = raw): Piece => ({code: raw, isTyped: true, text: value})

/** Stands for a piece of data while the line's structure is read. */
const MARK = /\uf8f0(\d+)\uf8f1/g

export function spaced(pieces: Piece[]): Piece[] {
  return pieces.flatMap((piece, index) => (index > 0 ? [code(' '), piece] : piece))
}

/** Text from a tool as the words that a shell would make of it: `--features="a b"` is one. Operators are mere words. */
export function splitArguments(text: string): string[] {
  const {commands, unclosedAt} = parseLine(text, 'bash')
  const [only] = commands
  const isPlain = only && commands.length === 1 && only.redirects.length + only.assignments.length === 0
  return isPlain && unclosedAt === undefined ? only.words.map(({value}) => value) : splitWords(text)
}

export function toText(pieces: Piece[]): string {
  return pieces.map(({text}) => text).join('')
}

/** The pieces as a line in which all data is inert text; nothing where the shell cannot express that. */
export function toLine(given: Piece[], shell: ShellName): string | undefined {
  const pieces = given.map((piece, index) => withinQuotes(piece, given.slice(0, index), shell))
  if (pieces.some((piece) => /[\0\uf8f0\uf8f1]/.test(piece.code ?? piece.text))) return undefined
  const skeleton = pieces
    .map((piece, index) => piece.code ?? (isBare(piece.text, shell) ? piece.text : `\uf8f0${index}\uf8f1`))
    .join('')
  const fill = (text: string, write: (value: string, at: number) => string): string =>
    text.replaceAll(MARK, (_, index: string, at: number) => write(pieces[Number(index)]?.text ?? '', at))
  const parsed = parseLine(skeleton, shell)
  const words = parsed.commands.flatMap(({assignments, redirects, words: own}) => [
    ...assignments,
    ...own,
    ...redirects.flatMap(({target}) => target ?? []),
  ])
  const marked = words.filter(({raw}) => raw.includes('\uf8f0'))
  const holdsOther = (word: Word): boolean =>
    marked.some((inner) => inner !== word && inner.start >= word.start && inner.end <= word.end)
  const edits = marked
    .filter((word) => !holdsOther(word))
    .flatMap((word): Edit[] => {
      const isAssignment = parsed.commands.some(({assignments}) => assignments.includes(word))
      const isWhole = word.isLiteral && !word.hasPattern && !isAssignment && !word.raw.startsWith('~')
      if (isWhole)
        return [
          {
            ...word,
            text: quoteWord(
              fill(word.value, (value) => value),
              shell,
            ),
          },
        ]
      if (!dialects[shell].joinsQuotes) return []
      const text = fill(word.raw, (value, at) => {
        const before = word.raw.slice(0, at)
        const open = before[(parseLine(`: ${before}`, shell).unclosedAt ?? 0) - 2] ?? ''
        return `'"`.includes(open) ? open + quoteText(value, shell) + open : '\uf8f0'
      })
      return [{...word, text}]
    })
  const line = applyEdits(skeleton, edits)
  const isSameShape =
    !line.includes('\uf8f0') &&
    (edits.length === 0 || parseLine(line, shell).commands.length === parsed.commands.length)
  return isSameShape ? line.trim() : undefined
}

/** Inside a template's quotes, the user's own would end them, as in `""a b""`. There the word's value is meant. */
function withinQuotes(piece: Piece, before: Piece[], shell: ShellName): Piece {
  if (!piece.isTyped || !/['"\\]/.test(piece.code ?? '')) return piece
  const start = before.map((each) => (each.isTyped ? 'x' : (each.code ?? 'x'))).join('')
  const open = start[parseLine(start, shell).unclosedAt ?? -1]
  if (open !== '"' && open !== "'") return piece
  const inner = /^(["'])((?:(?!\1)[^])*)\1$/.exec(piece.code ?? '')
  // The same quotes mean the same, so a variable in them stays alive.
  return inner?.[1] === open ? typed(inner[2] ?? '', piece.text) : data(piece.text)
}
