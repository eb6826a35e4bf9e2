import {applyEdits} from '../../line/edit.js'
import {MOST} from '../../scoring/weights.js'
import {type Subject, withText} from '../subject.js'
import type {Placeholder, Template} from '../types.js'
import {data, type Piece, spaced, splitArguments, typed} from './pieces.js'

export function captureFromOutput({isGreedy, pattern = ''}: Placeholder, {output = ''}: Subject): Piece[][] {
  const find = (text: string): RegExpExecArray[] =>
    [...text.matchAll(new RegExp(pattern, isGreedy ? 'gm' : 'gim'))].slice(0, isGreedy ? MOST.joinedMatches : 1)
  const found = find(output)
  const texts = [
    ...new Set(
      (found.length > 0 || !isGreedy ? found : find(output.replaceAll(/\s+/g, ' ')))
        .flatMap(groupsOf)
        .map(({text}) => text),
    ),
  ]
  // Text that starts with an option is several arguments; anything else may be one name with spaces.
  const parts = texts.flatMap((text) => (/^\s*-/.test(text) ? splitArguments(text) : text.trim()))
  return parts.length > 0 ? [spaced(parts.map(data))] : []
}

export function captureFromCommand({isGreedy, name, pattern = ''}: Placeholder, subject: Subject): Piece[][] {
  const taken = subject.options?.get(pattern)
  if (name === 'opt' && taken) return [taken]
  const matches = [...subject.text.matchAll(new RegExp(pattern, 'dg'))].slice(
    0,
    isGreedy || name === 'opt' ? undefined : 1,
  )
  const pieces = matches.flatMap(groupsOf).map(({start, text}) => asTyped(text, start, subject))
  return pieces.length > 0 || name === 'opt' ? [spaced(pieces)] : []
}

/** The subject with everything that the template's `{{opt}}` placeholders match taken out of the indexing. */
export function takeOptions(template: Template, subject: Subject): Subject {
  return listPlaceholders(template)
    .filter(({name}) => name === 'opt')
    .reduce((current, placeholder) => {
      const {pattern = ''} = placeholder
      const options = new Map(current.options).set(pattern, captureFromCommand(placeholder, current).flat())
      const edits = [...current.text.matchAll(new RegExp(pattern, 'g'))].map(({0: text, index}) => {
        const blanks = index - current.text.slice(0, index).trimEnd().length
        const keepsSpace = /\s$/.test(text) ? ' ' : ''
        return {end: index + text.length, start: index - blanks, text: keepsSpace}
      })
      return withText({...current, options}, applyEdits(current.text, edits))
    }, subject)
}

export function listPlaceholders(template: Template): Placeholder[] {
  return template.flatMap((node) => (typeof node === 'string' ? [] : [node, ...node.args.flatMap(listPlaceholders)]))
}

/** The groups that matched, with their offsets; the whole match for a pattern without groups. */
function groupsOf(match: RegExpExecArray): {start: number; text: string}[] {
  const groups = [...match.keys()].slice(match.length > 1 ? 1 : 0).filter((index) => match[index]?.trim())
  return groups.map((index) => ({start: match.indices?.[index]?.[0] ?? 0, text: match[index] ?? ''}))
}

/** Text cut from inside quotes was never code, and must not become code. */
function asTyped(text: string, start: number, {words: all}: Subject): Piece {
  const end = start + text.length
  const isCut = all.some(
    (word) => (word.isQuoted || !word.isLiteral) && [start, end].some((at) => word.start < at && at < word.end),
  )
  const whole = all.find((word) => word.start === start && word.end === end)
  return isCut ? data(text) : typed(text.trim(), whole?.value ?? text.trim())
}
