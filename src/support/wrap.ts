import {loadLibrary} from './lazy.js'

const STYLE_CODE = /\x1b\[\d+m/g
/** Characters that are not known to take one column. None takes more than two. */
const MAYBE_WIDE = /[^\0-~↑↓]/g

/** Breaks styled text into rows, between words; inside one only if it is longer than a row. */
export function wrapText(text: string, columns: number): string[] {
  return text
    .split('\n')
    .flatMap((row) =>
      mostColumns(row) <= columns ? row : loadLibrary('wrap-ansi')(row, Math.max(2, columns), {hard: true}).split('\n'),
    )
}

/** Lays phrases out in rows, and keeps each whole if a row can hold it. A phrase's leading spaces go at a break. */
export function wrapPhrases(phrases: string[], columns: number): string[] {
  const rows: string[] = []
  for (const phrase of phrases) {
    const last = rows.at(-1)
    if (last !== undefined && !phrase.includes('\n') && mostColumns(last + phrase) <= columns)
      rows[rows.length - 1] = last + phrase
    else rows.push(...wrapText(last === undefined ? phrase : phrase.trimStart(), columns))
  }
  return rows
}

/** An upper bound of the width, which spares nearly every question the time to load the library. */
function mostColumns(row: string): number {
  return row.replaceAll(STYLE_CODE, '').replaceAll(MAYBE_WIDE, '  ').length
}
