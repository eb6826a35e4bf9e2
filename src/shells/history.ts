import type {Shell} from './types.js'

/** A line of a running shell's history. */
export interface HistoryEntry {
  number?: number
  text: string
}

/** bash lists each entry after its number and this character, so an entry of several rows stays whole. `??` is for one without a time. */
const NUMBERED = /^ *(\d+)[* ] (?:\x1f|\?\?)/m

/** The entries that a shell sent, oldest first. */
export function readEntries(listing: string): HistoryEntry[] {
  const [unnumbered = '', ...parts] = listing.split(NUMBERED)
  const entries: HistoryEntry[] = unnumbered
    .split(/\r?\n/)
    .filter((row) => row && !/^#\+\d+$/.test(row))
    .map((text) => ({text}))
  for (let at = 0; at < parts.length; at += 2)
    entries.push({number: Number(parts[at]), text: (parts[at + 1] ?? '').replace(/\n$/, '')})
  return entries
}

/** The history file's text with the running shell's lines that it lacks. A line that both have counts once. */
export function addUnsaved(saved: string, recent: string[], {readHistory, writeHistory}: Shell): string {
  if (recent.length === 0) return saved
  const counts = new Map<string, number>()
  for (const line of readHistory(saved)) counts.set(line, (counts.get(line) ?? 0) + 1)
  const unsaved = recent.filter((line) => {
    const left = counts.get(line) ?? 0
    counts.set(line, left - 1)
    return left <= 0
  })
  return [saved.replace(/\n$/, ''), ...unsaved.map((line) => writeHistory?.(line) ?? line), ''].join('\n')
}
