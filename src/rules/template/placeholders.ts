import {privilegeCommand} from '../../analysis/privilege-command.js'
import {quoteText} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {words as splitWords} from '../../support/text.js'
import {isPrivileged, slice, type Subject} from '../subject.js'
import type {Placeholder, Template} from '../types.js'
import {captureFromCommand, captureFromOutput} from './captures.js'
import {findChoices, findTypos} from './choices.js'
import {GIT_VALUES, gitContext} from './git-facts.js'
import {lastName, parentOf} from './paths.js'
import {code, data, type Piece, spaced, toLine, toText, typed} from './pieces.js'

export type Render = (template: Template, subject: Subject) => Piece[][]
export type Evaluate = (placeholder: Placeholder, subject: Subject, render: Render) => Piece[][]

interface Definition {
  evaluate: Evaluate
  isValid: (placeholder: Placeholder) => boolean
  usage: string
}

type Shape = {args?: {least: number; most: number}; pattern?: boolean; range?: 'needed' | 'optional'}

const SOME = {least: 1, most: Infinity}
const exactly = (count: number): Shape['args'] => ({least: count, most: count})

const ARCHIVE_ENDING = /(?<=[^/])\.(?:tar\.\w+|[^./]+)$/

/** docs/rule-reference.md describes each of these. */
export const PLACEHOLDERS: Record<string, Definition> = {
  abspath: ofText('abspath', (text, {context}) => context.files.resolve(text)),
  after: define('{{after(WORD, ...)}}', {args: SOME}, ({args}, subject, render) => {
    const wanted = args.flatMap((each) => render(each, subject).map(toText))
    const at = subject.words.findLastIndex(({value}) => wanted.includes(value))
    const found = subject.words.find(({value}, index) => at >= 0 && index > at && !value.startsWith('-'))
    return found ? [[typed(found.raw, found.value)]] : []
  }),
  arg: define('{{arg[N]}}', {range: 'needed'}, ({range}, subject) =>
    pick(slice(subject.operands(), range), range?.from === range?.to, subject),
  ),
  basename: ofText('basename', (text, {context}) => lastName(text, context)),
  cmd: define('{{cmd::REGEX}}', {pattern: true}, captureFromCommand),
  command: define('{{command}} or {{command[N]}}', {range: 'optional'}, ({range}, subject) =>
    range
      ? pick(slice(subject.words, range), range.from !== undefined && range.from === range.to, subject)
      : [[typed(subject.text.trim())]],
  ),
  dirname: define('{{dirname(PATH)}}', {args: exactly(1)}, ({args: [argument = []]}, subject, render) =>
    render(argument, subject).map((pieces) => parentOf(pieces, subject.context)),
  ),
  editor: define('{{editor}}', {}, (_, {context: {env}}) => {
    const editor = env.VISUAL || env.EDITOR
    return editor ? [spaced(splitWords(editor).map(data))] : []
  }),
  err: define('{{err::REGEX}}', {pattern: true}, captureFromOutput),
  git: {
    evaluate: ({pattern = ''}, subject) => {
      const repository = gitContext(subject).git()
      const value = repository && GIT_VALUES[pattern]?.(repository)
      return value && !value.startsWith('-') ? [[data(value)]] : []
    },
    isValid: ({pattern}) => Object.hasOwn(GIT_VALUES, pattern ?? ''),
    usage: `{{git::${Object.keys(GIT_VALUES).join('|')}}}`,
  },
  insert: define(
    '{{insert[N](TEXT)}}',
    {args: exactly(1), range: 'needed'},
    ({args: [first = []], range}, subject, render) => {
      const [word] = slice(subject.operands(), range)
      return word
        ? render(first, subject).map((added) => splice(subject, word.end, word.end, [code(' '), ...added]))
        : []
    },
  ),
  opt: define('{{opt::REGEX}}', {pattern: true}, captureFromCommand),
  redirect: define('{{redirect}}', {}, (_, {redirect}) => (redirect ? [[typed(redirect.raw, redirect.value)]] : [])),
  remove: define('{{remove(WORD, ...)}}', {args: SOME}, ({args}, subject, render) => {
    const unwanted = args.flatMap((each) => render(each, subject).map(toText))
    const index = subject.words.findIndex(({value}, at) => at > 0 && unwanted.includes(value))
    const [before, word] = [subject.words[index - 1], subject.words[index]]
    return before && word ? [splice(subject, before.end, word.end, [])] : []
  }),
  replace: define(
    '{{replace(WORD, TEXT)}}',
    {args: exactly(2)},
    ({args: [first = [], second = []]}, subject, render) => {
      const [old] = render(first, subject).map(toText)
      const word = subject.words.find(({value}) => value === old)
      return word ? render(second, subject).map((added) => splice(subject, word.start, word.end, added)) : []
    },
  ),
  select: define('{{select[N](A, B, ...)}}', {args: SOME, range: 'optional'}, (placeholder, subject, render) =>
    subject.selection ? [subject.selection] : findChoices(placeholder, subject, render),
  ),
  selection: define('{{selection}}', {}, (_, {selection}) => (selection ? [selection] : [])),
  set: define(
    '{{set[N](TEXT)}}',
    {args: exactly(1), range: 'needed'},
    ({args: [first = []], range}, subject, render) => {
      const chosen = slice(subject.operands(), range)
      const [from, to] = [chosen[0], chosen.at(-1)]
      return from && to ? render(first, subject).map((added) => splice(subject, from.start, to.end, added)) : []
    },
  ),
  shell: define('{{shell(COMMAND)}}', {args: exactly(1)}, ({args: [first = []]}, subject, render) =>
    render(first, subject).flatMap((pieces) => {
      const line = toLine(asData(pieces), subject.context.platform === 'win32' ? 'pwsh' : 'bash')
      const rows = line
        ? subject.context
            .runShell(line)
            .split(/\r?\n/)
            .map((row) => row.trim())
            .filter(Boolean)
        : []
      return rows.length > 0 ? [spaced(rows.map(data))] : []
    }),
  ),
  stem: ofText('stem', (text) => text.replace(ARCHIVE_ENDING, '')),
  string: define('{{string(TEXT)}}', {args: exactly(1)}, ({args: [first = []]}, subject, render) =>
    render(first, subject).map((pieces) => [typed(quoteText(toText(pieces), subject.context.shell), toText(pieces))]),
  ),
  sub: define(
    '{{sub(TEXT, REGEX, REPLACEMENT)}}',
    {args: exactly(3)},
    ({args: [first = [], second = [], third = []]}, subject, render) => {
      const replacement = toText(render(third, subject)[0] ?? [])
      return render(first, subject).map((pieces) => [
        data(toText(pieces).replace(new RegExp(second[0] as string), replacement)),
      ])
    },
  ),
  sudo: define('{{sudo}}', {}, (_, {context}) =>
    [
      splitWords(privilegeCommand(context) ?? '')
        .filter(Boolean)
        .map(code),
    ].map(spaced),
  ),
  tool: define('{{tool}}', {}, (_, subject) => {
    const end = subject.operands()[1]?.start ?? Infinity
    return pick(
      subject.words.filter(({start}) => start < end),
      true,
      subject,
    )
  }),
  typo: define('{{typo[N](A, B, ...)}}', {args: SOME, range: 'needed'}, findTypos),
  unwrapped: define('{{unwrapped}}', {}, (_, subject) => (isPrivileged(subject) ? [[typed(subject.text)]] : [])),
  word: define('{{word::REGEX}}', {pattern: true}, ({pattern = ''}, {words}) => {
    const found = words.slice(1).find(({value}) => new RegExp(pattern).test(value))
    return found ? [[typed(found.raw, found.value)]] : []
  }),
  words: define('{{words(TEXT)}}', {args: exactly(1)}, ({args: [first = []]}, subject, render) =>
    render(first, subject).map((pieces) => spaced(splitWords(toText(pieces)).map(data))),
  ),
}

function define(usage: string, shape: Shape, evaluate: Evaluate): Definition {
  const {least, most} = shape.args ?? {least: 0, most: 0}
  const isValid = ({args, pattern, range}: Placeholder): boolean =>
    args.length >= least &&
    args.length <= most &&
    Boolean(pattern) === Boolean(shape.pattern) &&
    (range ? shape.range !== undefined : shape.range !== 'needed')
  return {evaluate, isValid, usage}
}

function ofText(name: string, change: (text: string, subject: Subject) => string): Definition {
  return define(`{{${name}(PATH)}}`, {args: exactly(1)}, ({args: [argument = []]}, subject, render) =>
    render(argument, subject).map((pieces) => {
      const text = change(toText(pieces), subject)
      // Cutting the typed form keeps its `~` or variable alive.
      const [first] = pieces
      return [
        pieces.length === 1 && first && first.code === first.text && first.text.startsWith(text)
          ? typed(text)
          : data(text),
      ]
    }),
  )
}

/** The words as typed. One that is missing leaves the template without a value; an empty range is just empty. */
function pick(words: Word[], isSingle: boolean, {text}: Subject): Piece[][] {
  if (words.length === 0) return isSingle ? [] : [[]]
  const gap = (word: Word, index: number): string =>
    /^\s+$/.exec(text.slice(words[index - 1]?.end, word.start))?.[0] ?? ' '
  return [words.flatMap((word, index) => [...(index > 0 ? [code(gap(word, index))] : []), typed(word.raw, word.value)])]
}

function splice({text}: Subject, start: number, end: number, added: Piece[]): Piece[] {
  return [typed(text.slice(0, start)), ...added, typed(text.slice(end))]
}

/** Inside `{{shell}}` the user's own words are data too: their `$(...)` must not run a second time. */
function asData(pieces: Piece[]): Piece[] {
  return pieces.map((piece) => (piece.isTyped ? data(piece.text) : piece))
}
