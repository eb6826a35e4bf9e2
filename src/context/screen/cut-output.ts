import {escapeRegExp, stripEscapes} from '../../support/text.js'

const MOST_ROWS = 2000
const MOST_PROMPT_ROWS = 3

/** The previous line's own output, cut from the terminal's text; nothing when the line cannot be found there. */
export function cutOutput(screen: string, line: string, trigger: string, width?: number): string | undefined {
  const rows = stripEscapes(screen).trimEnd().split('\n').slice(-MOST_ROWS)
  return (width ? cutRows(joinWrapped(rows, width), line, trigger) : undefined) ?? cutRows(rows, line, trigger)
}

function cutRows(given: string[], line: string, trigger: string): string | undefined {
  const rows = given.map((row) => row.trimEnd())
  // The prompt at which `f` was typed shows what a prompt looks like here.
  const typedTrigger = (row: string): string | undefined =>
    findPrompt(row, `${escapeRegExp(trigger)}(?: +(?:--yes|-y))?`)
  const last = rows.findLastIndex(
    (row, index) => index >= rows.length - MOST_PROMPT_ROWS && typedTrigger(row) !== undefined,
  )
  const prompt = typedTrigger(rows[last] ?? '')
  if (prompt === undefined) return undefined
  const [first = '', ...continued] = line.trim().split('\n')
  const above = rows.slice(0, last)
  const isOurs = (row: string): boolean => row.startsWith(`${first}   `) || row.startsWith(`Did you mean ${first}?`)
  const pattern = escapeRegExp(first).replaceAll(/\s+/g, '\\s+')
  const scores = above.map((row) => (isOurs(row) ? 3 : likeness(findPrompt(row, pattern), prompt)))
  const start = [2, 1].map((least) => scores.findLastIndex((score) => score >= least)).find((index) => index >= 0)
  if (start === undefined) return undefined
  const from = start + 1 + continued.length + (rows[start + 1]?.startsWith('Run it?') ? 1 : 0)
  // An earlier `f`, or an empty line, ends the output too.
  const isPrompt = (row: string): boolean =>
    likeness(typedTrigger(row), prompt) >= 2 || (prompt !== '' && shape(row) === shape(prompt))
  const to = rows.findIndex((row, index) => index >= from && (index === last || isPrompt(row)))
  let upper = 0
  while (
    upper < MOST_PROMPT_ROWS &&
    to - upper > from &&
    upper < start &&
    shape(rows[to - upper - 1] ?? '') === shape(rows[start - upper - 1] ?? '')
  )
    upper++
  // Output without a final newline shares its row with the prompt.
  const own = findPrompt(rows[start] ?? '', pattern)
  const glued = own && to === last && prompt.endsWith(own) ? prompt.slice(0, -own.length) : ''
  return to < 0 ? undefined : [...rows.slice(from, to - upper), ...(glued ? [glued] : [])].join('\n')
}

/** The text before a typed line, which may have a right-hand prompt after it. */
function findPrompt(row: string, typed: string): string | undefined {
  return new RegExp(`^(.*?)(?<![\\w./-])${typed}(?: {2,}\\S.*)?$`).exec(row)?.[1]
}

/** 2: it ends like the known prompt. 1: it could be some prompt. 0: it is output that repeats the line. */
function likeness(candidate: string | undefined, prompt: string): number {
  if (candidate === undefined) return 0
  const [a, b] = [shape(candidate), shape(prompt)]
  if (a === b || (a.at(-1) === b.at(-1) && !/[\w:]/.test(a.at(-1) ?? ':')) || (a.length > 2 && b.endsWith(a))) return 2
  return /^[^\w\s]|[^\w\s:'"`]$/.test(a) && !/^\s/.test(candidate) ? 1 : 0
}

/** Clocks, counters and statuses change from prompt to prompt. */
function shape(text: string): string {
  return text.replaceAll(/\d+/g, '').replaceAll(/\s+/g, ' ').trim()
}

/** Joins the rows that the terminal wrapped. A row that is full because of a right-hand prompt is not one. */
function joinWrapped(rows: string[], width: number): string[] {
  const joined: string[] = []
  for (const [index, row] of rows.entries()) {
    const before = rows[index - 1] ?? ''
    if (before.length === width && !/ {4}/.test(before.trim()) && index < rows.length - 1)
      joined[joined.length - 1] += row
    else joined.push(row)
  }
  return joined
}
