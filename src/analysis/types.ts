import type {Context} from '../context/types.js'
import type {Edit} from '../line/types.js'
import type {Alias} from '../shells/types.js'

/** A line, and what is known of its run. */
export interface Attempt {
  /** Absent when the line has not run. */
  exitCode?: number
  line: string
  /** Absent when the line's output could not be read. */
  output?: string
}

/** A word that was corrected. Only these are ever stored. */
export interface Change {
  from: string
  isCommand: boolean
  to: string
}

/** One way to mend one place in a line. Costs count roughly in slips of the hand. */
export interface Correction {
  changes: Change[]
  cost: number
  edits: Edit[]
  reason: string
  rule: string
}

export interface Fix {
  changes?: Change[]
  /** The whole fixed line. */
  command: string
  destructive?: boolean
  /** The user chose Always for this correction. */
  isAutomatic?: boolean
  /** Lower comes first. */
  priority: number
  reason: string
  rule: string
  /** Runs only after a yes. */
  sideEffect?: () => unknown
}

export interface Suggestion extends Fix {
  /** The aliases that would make the typed line work, if aliases can. */
  aliases: Alias[]
  changes: Change[]
  destructive: boolean
  /** How often this was accepted before. */
  timesAccepted: number
}

/** What `explain` shows. */
export interface Trace {
  candidates: {name: string; score: number; word: string}[]
  rules: {applies: boolean; name: string; why: string}[]
}

export interface Request extends Attempt {
  context: Context
  trace?: Trace
}

/** Where fixes rank. A rule without a priority of its own has `rule`. */
export const PRIORITY = {doubtful: 2500, rule: 1000, spelling: 1100, taught: 0}
