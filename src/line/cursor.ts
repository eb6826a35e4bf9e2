import type {Dialect} from './dialects.js'

/** How the text between two brackets is read: as commands, as `key = command` pairs, or as values. */
export type Content = 'code' | 'data' | 'table'

/** A position in a line, shared by the statement parser and the word scanner. */
export abstract class Cursor {
  at = 0
  unclosedAt?: number

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
  ) {}

  get char(): string {
    return this.text[this.at] ?? ''
  }

  /** Reads from the opening bracket at the cursor to just past `closer`. */
  abstract readNested(closer: string, content: Content): void

  /** The text that a sticky pattern matches here. */
  peek(pattern: RegExp | undefined): string | undefined {
    if (!pattern) return undefined
    pattern.lastIndex = this.at
    return pattern.exec(this.text)?.[0]
  }

  take(pattern: RegExp | undefined): string | undefined {
    const match = this.peek(pattern)
    this.at += match?.length ?? 0
    return match
  }

  /** Moves past the next `closer`, or to the end of the line, and returns what stood before it. */
  skipPast(closer: string, openedAt: number): string {
    const from = this.at
    const end = this.text.indexOf(closer, from)
    if (end < 0) this.unclosedAt ??= openedAt
    this.at = end < 0 ? this.text.length : end + closer.length
    return this.text.slice(from, end < 0 ? undefined : end)
  }

  /** Moves past the bracket at the cursor and its partner, without looking for commands. */
  skipBalanced(): void {
    const start = this.at
    const opener = this.char
    const closer = ')]}'['([{'.indexOf(opener)]
    for (let depth = 0; this.at < this.text.length;) {
      if (this.take(/'[^']*'|"(?:[^"\\]|\\[^])*"/y)) continue
      const char = this.text[this.at++]
      if (char === this.dialect.escape && this.char) this.at++
      else if (char === opener) depth++
      else if (char === closer && --depth === 0) return
    }
    this.unclosedAt ??= start
  }
}
