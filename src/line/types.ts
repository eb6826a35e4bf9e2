export type ShellName = 'bash' | 'fish' | 'nu' | 'pwsh' | 'tcsh' | 'zsh'

/** Offsets into the line, end excluded. */
export interface Span {
  end: number
  start: number
}

export interface Word extends Span {
  /** Holds an unquoted `*`, `?`, `[` or brace list. */
  hasPattern: boolean
  /** False when a variable or substitution decides the value; `value` then holds that part as typed. */
  isLiteral: boolean
  isQuoted: boolean
  /** As typed. */
  raw: string
  /** With quotes and escapes removed. */
  value: string
}

export interface Redirect extends Span {
  operator: string
  target?: Word
}

/** One simple command. Leading keywords such as `if` and `!` lie outside its span. */
export interface Command extends Span {
  assignments: Word[]
  /** Inside a substitution, group, loop or block. */
  isNested: boolean
  redirects: Redirect[]
  words: Word[]
}

/** What joins a step to the one before it. */
export type Link = ';' | '&&' | '||'

/** A top-level pipeline or compound statement: the smallest part of a line that can run alone. */
export interface Step extends Span {
  link: Link
}

export interface ParsedLine {
  /** In the order in which they start. */
  commands: Command[]
  /** Functions that the line itself defines. */
  definitions: string[]
  isTooDeep: boolean
  shell: ShellName
  /** What stands in a command's place and is none: a header, an expression, or redirections alone, as in `done >log`. */
  statements: Command[]
  steps: Step[]
  text: string
  /** The offset of a quote or bracket that is never closed. */
  unclosedAt?: number
}

/** Replaces a span of the line. */
export interface Edit extends Span {
  text: string
}
