import {applyEdits} from '../../../line/edit.js'
import type {Edit} from '../../../line/types.js'
import {type Mistake, type Reading, replace} from '../reading.js'
import {findOpener, statementBefore} from './rewrite.js'

const CLOSERS: Record<string, string> = {'(': ')', '[': ']', '{': '}'}

/** Where the brackets first go wrong. Either offset is absent if that bracket is. */
interface Fault {
  closer?: number
  opener?: number
}

/** One bracket that is missing, left over or of the wrong kind. */
export function fixBalance({code, facts}: Reading): Mistake[] {
  const fault = findFault(code)
  // A command's argument may hold a lone square bracket, and a string without an end hides the brackets in it.
  const isRefused = facts.line ? facts.syntax.length > 0 : findFault(code.replaceAll(/[[\]]/g, ' ')) !== undefined
  if (!fault || !isRefused || facts.syntax.some(({id}) => id === 'TerminatorExpectedAtEndOfString')) return []
  const edit = listEdits(code, fault).find((each) => !findFault(applyEdits(code, [each])))
  return edit ? [[replace(edit, edit.text, {reason: 'the brackets do not pair up', rule: 'powershell-syntax'})]] : []
}

function findFault(code: string): Fault | undefined {
  const open: number[] = []
  for (const {0: bracket, index} of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) open.push(index)
    else {
      const opener = open.pop()
      if (opener === undefined || CLOSERS[code.charAt(opener)] !== bracket) return {closer: index, opener}
    }
  }
  return open.length > 0 ? {opener: open.at(-1)} : undefined
}

/** Likeliest first. */
function listEdits(code: string, {closer, opener}: Fault): Edit[] {
  const edits = opener === undefined ? [] : close(code, opener, closer ?? code.length)
  if (closer === undefined) return edits
  const span = {end: closer + 1, start: closer}
  if (opener !== undefined) edits.push({...span, text: CLOSERS[code.charAt(opener)] ?? ''})
  if (/^\)\.\w/.test(code.slice(closer))) {
    const start = closer - statementBefore(code.replaceAll('|', ' '), closer).replace(/^\$[\w:]+\s*=\s*/, '').length
    edits.push({end: start, start, text: '('})
  }
  if (/^\s*(?:$|[)\]{}|])/.test(code.slice(span.end)))
    edits.push({end: span.end, start: code.slice(0, closer).trimEnd().length, text: ''})
  return edits
}

/** Puts the closer before the first thing that cannot belong inside, or else at the limit. */
function close(code: string, opener: number, limit: number): Edit[] {
  const text = CLOSERS[code.charAt(opener)] ?? ''
  const inside = code.slice(opener + 1, limit).trimEnd()
  const stop = [...inside.matchAll(endOf(code, opener))].find(
    ({index}) => findOpener(code, opener + 1 + index) === opener,
  )
  const at = opener + 1 + (stop?.index ?? inside.length)
  const space = text === '}' && inside.startsWith(' ') ? ' ' : ''
  // In the fix key's line, the user may not have finished.
  return inside === '' && text !== ')' ? [] : [{end: at, start: at, text: space + text}]
}

function endOf(code: string, opener: number): RegExp {
  const before = code.slice(0, opener)
  if (code[opener] === '[') return /::|[\s;|$'"]/g
  if (code[opener] === '{') {
    if (/(?:\bwhere(?:-object)?|\?)\s*$/i.test(before)) return /\s*\|/g
    return /\s*\b(?:else|elseif|catch|finally)\b/gi
  }
  if (/\b(?:if|elseif|while|for|foreach|switch|function\s+[\w-]+)\s*$/i.test(before))
    return /(?<!\s|\bwhere|-object|[?%@$])\s*\{/gi
  if (/\w$/.test(before)) return /\s*[;|]/g
  // A member of a variable or of another bracket is in its place already.
  return /\s*;|(?<=(?:^|\s)[\w*.-]+)\.(?:Count|Length)$|(?<=\b[a-z]+-[a-z]+)\.(?=[a-z])/gi
}
