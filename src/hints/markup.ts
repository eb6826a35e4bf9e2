import type {Style} from '../support/style.js'
import {printable} from '../support/text.js'

/** Shows `commands` and *emphasis*. A star inside a command, or on its own, is just a star. */
export function renderMarkup(text: string, style: Style): string {
  const safe = text
    .split('\n')
    .map((row) => printable(row.replaceAll('\t', ' ')))
    .join('\n')
  return safe.replaceAll(
    /`([^`]+)`|(?<![\w*])\*(\w[^*`]*?)(?<=\S)\*(?![\w*])/g,
    (_, command?: string, stressed: string = '') => (command ? style.command(command) : style.bold(stressed)),
  )
}
