import {findNearCommands} from '../../analysis/near/commands.js'
import {findNearPaths} from '../../analysis/near/paths.js'
import type {Word} from '../../line/types.js'
import {distanceLimit, findSimilar, wordDistance} from '../../scoring/similar.js'
import {MOST, REACH} from '../../scoring/weights.js'
import {slice, type Subject} from '../subject.js'
import type {Placeholder} from '../types.js'
import {data, type Piece, spaced, toText, typed} from './pieces.js'
import type {Render} from './placeholders.js'

/** `{{typo}}`: the nearest candidates for one word, or the best for each word of a range. */
export function findTypos(placeholder: Placeholder, subject: Subject, render: Render): Piece[][] {
  const words = slice(subject.words, placeholder.range)
  const near = (word: Word): Piece[] => findNear(word, placeholder, subject, render)
  if (words.length === 1)
    return words
      .flatMap(near)
      .slice(0, MOST.alternatives)
      .map((piece) => [piece])
  return words.length > 0 ? [spaced(words.map((word) => near(word)[0] ?? typed(word.raw, word.value)))] : []
}

/** `{{select}}`: every candidate; with an index, the nearest to that word first. */
export function findChoices(placeholder: Placeholder, subject: Subject, render: Render): Piece[][] {
  const [word] = slice(subject.words, placeholder.range ?? {from: 0, to: 0})
  if (sourceOf(placeholder)) return word ? findNear(word, placeholder, subject, render).map((piece) => [piece]) : []
  const choices = listCandidates(placeholder, subject, render)
  const distance = (piece: Piece): number =>
    word && placeholder.range ? Math.min(9, wordDistance(word.value, piece.text)) : 0
  return choices.sort((a, b) => distance(a) - distance(b)).map((piece) => [piece])
}

function findNear(word: Word, placeholder: Placeholder, subject: Subject, render: Render): Piece[] {
  const {context} = subject
  const {raw, value} = word
  const limit = (text: string): number => distanceLimit(text, context.settings.similarity) * REACH.rule
  const source = sourceOf(placeholder)
  if (source === 'path') {
    return context.commands.describe(value)
      ? [typed(raw, value)]
      : findNearCommands(value, context).map(({name}) => data(name))
  }
  if (source) {
    if (context.files.kind(value)) return [typed(raw, value)]
    const paths = findNearPaths(value, {limit, want: source === 'dir' ? 'folder' : 'any'}, context).map(
      ({name}) => name,
    )
    return paths.map((name) => data(/^[~$]/.test(value) ? context.files.resolve(name) : name.replace(/^-/, './-')))
  }
  const candidates = listCandidates(placeholder, subject, render)
  const names = candidates.map(({text}) => text)
  if (names.includes(value)) return [typed(raw, value)]
  const near = [
    ...findSimilar(value, names, limit(value)).map(({name}) => name),
    ...names.filter((name) => value.length > 1 && name.startsWith(value)),
  ]
  return [...new Set(near)].flatMap((name) => candidates[names.indexOf(name)] ?? [])
}

function sourceOf({args}: Placeholder): 'dir' | 'file' | 'path' | undefined {
  const only = args.length === 1 && args[0]?.length === 1 ? args[0][0] : undefined
  return only === 'path' || only === 'dir' ? only : only === 'file' || only === 'files' ? 'file' : undefined
}

/** A listed word is the rule's own code. Each line of a `{{shell}}` and each group of an `{{err}}` is one piece of data. */
function listCandidates({args}: Placeholder, subject: Subject, render: Render): Piece[] {
  return args.flatMap((template) =>
    render(template, subject).flatMap((pieces) => {
      if (template.length === 1) return pieces.filter(({text}) => text.trim())
      return pieces.every((piece) => piece.code !== undefined)
        ? typed(pieces.map((piece) => piece.code).join(''), toText(pieces))
        : data(toText(pieces))
    }),
  )
}
