import {type Evidence, evidenceAgainst, hasFailed, type Inquiry, limitFor} from '../../analysis/evidence.js'
import type {Correction} from '../../analysis/types.js'
import {listWords, type WordList} from '../../analysis/word-lists.js'
import {respell} from '../../line/edit.js'
import {score} from '../../scoring/score.js'
import {findSimilar, match, type Match} from '../../scoring/similar.js'
import {LISTED, SPACE} from '../../scoring/weights.js'
import {fixPath, type PathArgument} from '../paths/spelling.js'
import {fixName} from './names.js'

const MISTYPED_TILDE = /^HEAD-(?=\d+$)/i

/** Corrections for a positional argument or a flag's value, by its kind. None when it is right, or is free text. */
export function fixWord(argument: PathArgument, inquiry: Inquiry): Correction[] {
  if (argument.kind === 'lower-case') return toLowerCase(argument, inquiry)
  if (argument.kind.startsWith('ref') && MISTYPED_TILDE.test(argument.word.raw)) return mendTilde(argument, inquiry)
  const kinds = argument.kind.split('|')
  const lists = kinds.flatMap((kind) => listWords(kind, inquiry.context) ?? [])
  const pathKind = kinds.find((kind) => /^(?:path|file|folder|workdir|new|destination|text|unknown|passed)/.test(kind))
  const [, before = '', name = ''] = splitName(argument.value, kinds[0] ?? '')
  if (lists.some(({lead, names}) => !lead && names.includes(name))) return []
  const nameKind = kinds.find((kind) => /^(?:package\.|owned\.|program$|module$)/.test(kind))
  const paths = nameKind
    ? fixName(argument.word, argument.following[0], nameKind, inquiry)
    : pathKind
      ? fixPath({...argument, kind: pathKind, mayBeName: lists.length > 0}, inquiry)
      : []
  const isOpaque = !argument.word.isLiteral || !name || /^[\da-f]{7,}$/.test(name)
  if (lists.length === 0 || isOpaque || (kinds[0] !== 'run-script' && inquiry.context.files.kind(argument.value)))
    return paths
  const evidence = evidenceAgainst(name, inquiry)
  const joined = hasFailed(evidence) ? joinName(argument, lists) : []
  if (joined.length > 0) return joined
  const start = argument.word.value.length - argument.value.length + before.length
  const words = lists.flatMap((list) =>
    findInList(name, list, evidence, inquiry).map(({name: meant, terms}): Correction => {
      const {value} = argument.word
      const edit = respell(
        argument.word,
        value.slice(0, start) + meant + value.slice(start + name.length),
        inquiry.context.shell,
      )
      return {
        changes: meant === name ? [] : [{from: name, isCommand: false, to: meant}],
        ...score(terms, {listed: LISTED.base}),
        edits: [{...edit, text: (list.lead ?? '') + edit.text}],
        reason: meant === name ? `${name} is a script` : `there is no ${list.noun} ${name}`,
        rule: list.isChoice ? 'flag' : 'project-word',
      }
    }),
  )
  return [...words, ...paths]
}

/** Images, cluster objects and npm packages may not have capitals in their names. A tag after `:` may. */
function toLowerCase({value, word}: PathArgument, inquiry: Inquiry): Correction[] {
  const lower = value.replace(/^[^:]+/, (name) => name.toLowerCase())
  if (lower === value || !word.isLiteral || !hasFailed(evidenceAgainst(value, inquiry))) return []
  return [
    {
      changes: [{from: value, isCommand: false, to: lower}],
      ...score({'letter case': LISTED.lowerCase}),
      edits: [respell(word, word.value.slice(0, -value.length) + lower, inquiry.context.shell)],
      reason: 'such a name has no capitals',
      rule: 'name',
    },
  ]
}

/** `feature login` for `feature/login`. */
function joinName({following: [next], value, word}: PathArgument, lists: WordList[]): Correction[] {
  if (!next || !/^[\w.-]+$/.test(word.raw + next.raw)) return []
  const text = [...'/-_:', '']
    .map((joint) => value + joint + next.value)
    .find((name) => lists.some(({lead, names}) => !lead && names.includes(name)))
  if (!text) return []
  const edits = [{end: next.end, start: word.start, text}]
  return [{changes: [], ...score({space: SPACE.extra}), edits, reason: `${text} is one word`, rule: 'spacing'}]
}

function mendTilde({value, word}: PathArgument, inquiry: Inquiry): Correction[] {
  if (!hasFailed(evidenceAgainst(value, inquiry))) return []
  const edits = [{end: word.end, start: word.start, text: value.replace(MISTYPED_TILDE, 'HEAD~')}]
  return [
    {
      changes: [],
      ...score({listed: LISTED.base}),
      edits,
      reason: 'commits are counted back with ~',
      rule: 'project-word',
    },
  ]
}

/** The name inside `user@host`, `main~2`, `+topic:main` or `main..topic`; none in an assignment or address. */
function splitName(value: string, kind: string): string[] {
  if (kind === 'host') return /^(.*@)?([A-Za-z][\w.-]*)$/.exec(value) ?? []
  if (kind === 'ref') return /^(\+|[^.]*\.\.\.?)?([^~^@:]+)/.exec(value) ?? []
  return /=|:\/\/|^[./]|@.*:/.test(value) ? [] : [value, '', value]
}

function findInList(typed: string, {isOpen, lead, names}: WordList, evidence: Evidence, inquiry: Inquiry): Match[] {
  // Lists of choices and hosts are incomplete, so a real word stays until the error names it.
  if (isOpen && evidence !== 'named' && inquiry.context.tools.isVocabulary(typed)) return []
  const safe = names.filter((name) => !name.startsWith('-'))
  if (lead && safe.includes(typed)) return [match(typed)]
  const near = findSimilar(typed, safe, limitFor(typed, isOpen && evidence !== 'named' ? 'none' : evidence, inquiry))
  if (near.length > 0 || isOpen || typed.length < 2 || !hasFailed(evidence)) return near
  // `login` for `feature/login`, `unit` for `test:unit`.
  const partial = safe.filter((name) => name.startsWith(typed) || name.split(/[/:]/).at(-1) === typed)
  const shortest = [...new Set(partial)].filter((name) => !partial.some((other) => name.endsWith(`/${other}`)))
  return shortest.length <= 2 ? shortest.map((name) => match(name, {part: LISTED.part})) : []
}
