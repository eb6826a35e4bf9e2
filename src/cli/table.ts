import stringWidth from 'string-width'
import {printable} from '../support/text.js'

/** Rows in aligned columns, with every cell made safe to print. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable))
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, stringWidth(row[column] ?? '')), 0),
  )
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - stringWidth(cell)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}

export function formatBar(count: number, most: number): string {
  return '█'.repeat(Math.max(1, Math.round((20 * count) / most)))
}
