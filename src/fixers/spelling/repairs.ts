import {findNearCommands} from '../../analysis/near/commands.js'
import type {Request} from '../../analysis/types.js'
import {adaptChain} from '../../line/chain.js'
import {dialects} from '../../line/dialects.js'
import {applyEdits} from '../../line/edit.js'
import {parseLine} from '../../line/parse.js'
import {quoteText} from '../../line/quote.js'
import type {ShellName} from '../../line/types.js'
import {shells} from '../../shells/index.js'
import {hasForeignLetters, toLatinKeys} from './layouts.js'
import {dropListMark, dropPasteMarks, dropPlaceholderMarks, mendSemicolon} from './marks.js'

/** Mends a line's characters, before its words are looked at. It returns the line itself when all is well. */
export interface Repair {
  apply: (line: string, request: Request) => string
  reason: string
  rule: string
}

const PROMPT =
  /^\s*(?:(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+[: ][^\s$#]* ?)?[$%❯➜›»]|[\w.-]+@[\w.-]+:\S*#|PS(?: \S*)?>|[A-Z]:\\\S*>)[ \u00a0]+(?=\S)/
const QUOTED = /('[^']*'|"(?:[^"\\]|\\.)*"|\\.)/

export const REPAIRS: Repair[] = [
  {apply: dropPasteMarks, reason: "the terminal's marks were pasted with the line", rule: 'paste'},
  {apply: dropPrompt, reason: 'a prompt was pasted with the line', rule: 'paste'},
  {apply: dropListMark, reason: "a list's mark was pasted with the line", rule: 'paste'},
  {apply: dropPlaceholderMarks, reason: 'a manual writes < and > around a name; they are not typed', rule: 'paste'},
  {apply: plainCharacters, reason: 'the line has typographic characters', rule: 'paste'},
  {apply: switchLayout, reason: 'it was typed with another keyboard layout', rule: 'layout'},
  {apply: closeQuote, reason: 'a quote is not closed', rule: 'paste'},
  {apply: dropStrayEnd, reason: 'the last character is a slip', rule: 'paste'},
  {apply: mendSemicolon, reason: '; is the key beside l', rule: 'paste'},
  {apply: translateSyntax, reason: "that is another shell's syntax", rule: 'syntax'},
]

/** Changes the text between quoted strings. */
function outsideQuotes(line: string, change: (text: string) => string): string {
  return line
    .split(QUOTED)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join('')
}

function dropPrompt(line: string, {context}: Request): string {
  // `%` is ForEach-Object in PowerShell, and the current job elsewhere.
  return shells[context.shell].hasCmdlets && /^\s*%/.test(line) ? line : line.replace(PROMPT, '')
}

function plainCharacters(line: string, {context}: Request): string {
  if (!/[^\0-\x7f]/.test(line)) return line
  const straighten = (text: string): string =>
    text.replaceAll(/(?<=^|[\s=])[“”„]([^“”"]*)[“”"]/g, '"$1"').replaceAll(/(?<=^|[\s=])[‘’‚]([^‘’']*)[‘’']/g, "'$1'")
  const quoted = dialects[context.shell].readsCurlyQuotes ? line : outsideQuotes(line, straighten)
  return outsideQuotes(quoted, (text) =>
    text
      .replaceAll(/\S*[\u00a0\u2000-\u200a\u202f\u3000]\S*/g, (word) =>
        context.files.kind(word) ? word : word.replaceAll(/[^\S\n]/g, ' '),
      )
      .replaceAll(/[\u200b\u2060\ufeff]/g, '')
      .replaceAll(/(?<=^| )([-\u2010-\u2015\u2212]{1,2})([A-Za-z][\w-]*)/g, (typed, dashes: string, name: string) =>
        /^-+$/.test(dashes) ? typed : plainDashes(dashes, name, context.shell) + name,
      ),
  )
}

/** Word processors make one long dash of two. A wrong guess here is mended later, as a flag. */
function plainDashes(dashes: string, name: string, shell: ShellName): string {
  if (dashes.length === 2) return '--'
  const isLong = /[\u2013-\u2015]/.test(dashes) && name.length > (dashes === '\u2013' ? 3 : 2) && !/^[A-Z]/.test(name)
  return isLong && !(shells[shell].hasCmdlets && name.length < 3) ? '--' : '-'
}

function switchLayout(line: string, {context}: Request): string {
  const [first = ''] = line.trim().split(' ')
  if (!hasForeignLetters(line) || context.commands.describe(first)) return line
  const program = toLatinKeys(first)
  if (program === first || !(context.commands.describe(program) || findNearCommands(program, context)[0])) return line
  // In Hebrew the W key types `'`, so only double quotes mark text that was meant as it is.
  return line.replaceAll(/"[^"]*"|\S+/g, (word) =>
    word.startsWith('"') || context.files.kind(word) ? word : toLatinKeys(word),
  )
}

function closeQuote(line: string, {context: {shell}}: Request): string {
  const at = parseLine(line, shell).unclosedAt
  const quote = at === undefined ? '' : line.charAt(at)
  if (at === undefined || !'\'"'.includes(quote) || line.includes('\n')) return line
  const apostrophe = /(?<=\s)'([^']*\w'\w[^']*)'(?=\s|$)/.exec(line)
  const text = apostrophe?.[1] ?? ''
  const end = line.trimEnd().length
  const edit = apostrophe
    ? {
        end: apostrophe.index + apostrophe[0].length,
        start: apostrophe.index,
        text: /["$`\\!]/.test(text) ? quoteText(text, shell) : `"${text}"`,
      }
    : findQuoteEdit(line, at, end)
  const fixed = applyEdits(line, [edit])
  return parseLine(fixed, shell).unclosedAt === undefined ? fixed : line
}

function findQuoteEdit(line: string, at: number, end: number): {end: number; start: number; text: string} {
  const quote = line.charAt(at)
  if (at === end - 1) {
    // After `-m` the opening quote is what is missing; elsewhere the quote is a slip on the way to Enter.
    const message = /(?<=\s-a?m\s+)[^-\s]/.exec(line)
    return message
      ? {end: message.index, start: message.index, text: quote}
      : {end, start: line.slice(0, at).trimEnd().length, text: ''}
  }
  if (/\w'\w/.test(line.slice(at - 1, at + 2))) {
    const start = line.lastIndexOf(' ', at) + 1
    const [word = ''] = /^[\w'./-]+/.exec(line.slice(start)) ?? []
    return {end: start + word.length, start, text: `"${word}"`}
  }
  const mismatched = /['"](?=\s|$)/.exec(line.slice(at + 1))
  const place = mismatched ? at + 1 + mismatched.index : end
  return {end: mismatched ? place + 1 : end, start: place, text: quote}
}

/** The keys beside Enter, on several layouts. */
function dropStrayEnd(line: string, {context, exitCode}: Request): string {
  const [stray, char = ''] = /(?<=[\w.]) ?([\]\\çñùäö´`#+])$/.exec(line) ?? []
  if (!stray || !exitCode || line.includes('[') || line.split('`').length > 2 || line.includes(' -exec')) return line
  const word = line.slice(line.lastIndexOf(' ') + 1)
  const isMeant =
    context.files.kind(word) ||
    context.commands.describe(word) ||
    (char === '\\' && dialects[context.shell].escape === '`')
  // Inside a word, the others are ordinary letters and signs, and spelling deals with them.
  return isMeant || (word !== char && !']\\`ç'.includes(char)) ? line : line.slice(0, -stray.length)
}

function translateSyntax(line: string, {context}: Request): string {
  const replace = (text: string): string =>
    (shells[context.shell].translations ?? []).reduce((result, {from, to}) => result.replaceAll(from, to), text)
  return adaptChain(outsideQuotes(line, replace), context)
}
