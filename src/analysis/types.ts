import type {Context} from '../context/types.js'
import type {Edit} from '../line/types.js'
import type {Rank, Score, Terms} from '../scoring/score.js'
import type {Alias} from '../shells/types.js'

/** A line, and what is known of its run. */
export interface Attempt {
  /** Absent when the line has not run. */
  exitCode?: number
  /** corrector speaks up by itself about an unknown command: the user has used neither `f` nor the fix key. */
  isUnasked?: boolean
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

/** One way to mend one place in a line. */
export interface Correction extends Score {
  changes: Change[]
  edits: Edit[]
  reason: string
  rule: string
  showsReason?: boolean
}

/** A whole line that a fixer proposes. */
export interface Fix extends Rank {
  changes?: Change[]
  /** The whole fixed line. */
  command: string
  destructive?: boolean
  /** The user chose Always for this correction. */
  isAutomatic?: boolean
  /** A rule knew the error text, so the step that it mends has run. */
  isFromError?: boolean
  /** The cause only fits: neither the error nor a check of the state shows it. */
  isGuess?: boolean
  reason: string
  rule: string
  /** The line alone would surprise, so "Did you mean" gives the reason too. */
  showsReason?: boolean
  /** Runs only after a yes. */
  sideEffect?: () => unknown
}

/** A fix that has passed the safety stage and has been ranked. */
export interface Suggestion extends Fix {
  /** The aliases that would make the typed line work, if aliases can. */
  aliases: Alias[]
  changes: Change[]
  destructive: boolean
  /** What a destructive fix puts at stake, as in "overwrites notes.txt". */
  stakes: string[]
  terms: Terms
  /** How often this was accepted before. */
  timesAccepted: number
}

/** What `explain` shows. */
export interface Trace {
  candidates: {name: string; score: number; terms: Terms; word: string}[]
  /** What the safety stage did not let through. */
  refused?: {command: string; rule: string; why: string}[]
  rules: {applies: boolean; name: string; why: string}[]
}

export interface Request extends Attempt {
  /** Takes advice that is no command, to be shown when there is no fix. */
  advise?: (text: string) => void
  context: Context
  /** The shell refused the line as a whole, so none of it has run in spite of its status. */
  hasNotRun?: boolean
  /** The status says what kind of failure this is, but the shell did not give it. */
  isExitCodeAssumed?: boolean
  /** The offset of the last command that ran, where the shell can tell. */
  lastRunAt?: number
  /** What `f` is called here. It is never a fix. */
  ownName?: string
  /** The fix will run in the shell in which the line ran, so it should hold only the steps that are still due. */
  runsRest?: boolean
  trace?: Trace
}
