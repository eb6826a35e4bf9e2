const COLOUR = /\x1b\[[\d;]*[mK]/g
/** `C:\tool` and `https://` are commands, not names. */
const NAMED = /^([\p{L}_][\p{L}\p{M}\p{N}_.-]*)\s*:(?!\\|\/\/)\s*(\S.*)/u

/** A line of an `.ok` file: a command, or a heading when it has none. */
export interface OkLine {
  command?: string
  heading?: string
  name?: string
  /** Its place in the file, from 1. */
  row: number
}

export function parseOk(text: string): OkLine[] {
  // DOS programs end a file with Ctrl-Z.
  const rows = text.replace(/\x1a\s*$/, '').split('\n')
  return rows.flatMap((raw, index): OkLine[] => {
    const line = withoutListingColour(raw.trim()).trim()
    if (line.startsWith('#')) return [{heading: line.replace(/^#+\s*/, ''), row: index + 1}]
    const [, name, command = line] = NAMED.exec(line) ?? []
    return line ? [{command, name, row: index + 1}] : []
  })
}

/** A colour code in or before the name or program was saved from a coloured listing. A later one is the command's own. */
function withoutListingColour(line: string): string {
  return /^(?:[^\s:]*\s*:\s*)?[^\s'"]*\x1b\[/.test(line) ? line.replaceAll(COLOUR, '') : line
}
