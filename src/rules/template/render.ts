import {MOST} from '../../scoring/weights.js'
import type {Subject} from '../subject.js'
import type {Template} from '../types.js'
import {code, type Piece, toText} from './pieces.js'
import {PLACEHOLDERS} from './placeholders.js'

/** Every reading of a template: none when a placeholder has no value, several when one has several. */
export function render(template: Template, subject: Subject): Piece[][] {
  let readings: Piece[][] = [[]]
  for (const node of template) {
    const values =
      typeof node === 'string' ? [[code(node)]] : (PLACEHOLDERS[node.name]?.evaluate(node, subject, render) ?? [])
    // An empty range or option must not leave two spaces behind.
    const trim = (start: Piece[], value: Piece[]): Piece[] =>
      value.length === 0 && start.at(-1)?.code?.endsWith(' ')
        ? start.with(-1, code(start.at(-1)?.code?.slice(0, -1) ?? ''))
        : start
    readings = readings
      .flatMap((start) => values.map((value) => [...trim(start, value), ...value]))
      .slice(0, MOST.readingsOfTemplate)
    if (readings.length === 0) break
  }
  return readings
}

export function renderText(template: Template | undefined, subject: Subject): string | undefined {
  // Most arguments of conditions are plain text.
  if (template?.length === 1 && typeof template[0] === 'string') return template[0]
  const [first] = template ? render(template, subject) : []
  return first && toText(first)
}
