import type {Context} from '../context/types.js'
import type {Command, ShellName} from '../line/types.js'

/** A program with its arguments, once every wrapper and alias around it has been taken off. */
export interface Call {
  args: string[]
  /** The world as this program sees it. */
  context: Context
  /** What the line has done by then, which the present state does not show. */
  earlier?: Act[]
  /** A pipe or a file may be its input. */
  hasInput?: boolean
  /** The word that names the program, with its folder. */
  head: string
  /** It runs in a folder that is not known, such as one that a variable names. */
  isAstray?: boolean
  /** It runs on another host or in a container, whose files cannot be looked at. */
  isElsewhere?: boolean
  /** `xargs` or `find` gives it more arguments. */
  isFed?: boolean
  /** It stands in a loop of the typed line. */
  isLooped?: boolean
  isRoot?: boolean
  /** In lower case, without folder. */
  program: string
  shell: ShellName
}

/** Where and how a command runs. */
export type Setting = Omit<Call, 'args' | 'head' | 'program'>

/**
 * What must not happen unnoticed. `hides` puts work where the user will not look for it.
 * `risks` is the user's right, and never corrector's choice.
 */
export type EffectKind = 'hides' | 'installs' | 'loses' | 'reaches' | 'risks'

export interface Effect {
  /** For an install, where its packages come from. */
  ecosystem?: string
  /** It runs the database statements that it is fed. */
  isSession?: boolean
  kind: EffectKind
  /** For the question, as in "overwrites notes.txt". */
  stake: string
  /** The words that decide what it hits; all but the verbs when absent. */
  targets?: string[]
  /** Words that only spell out what the command would do without them. */
  usual?: string[]
}

/**
 * `alters`: it moves or rewrites the files that it is given, and keeps their content.
 * `answers`: its status is its answer, not an error. `interacts`: it needs the terminal.
 */
export type Nature = 'alters' | 'answers' | 'appends' | 'changes' | 'interacts' | 'reads' | 'unknown'

/** What one call does. */
export interface Act {
  call: Call
  /** The text of the script that it runs, where that could be read. */
  code?: string
  effects: Effect[]
  nature: Nature
  /** The arguments that choose what is done, such as `push`, and not to what. */
  verbs: string[]
}

/** A command of the line, with all that it sets off. */
export interface Deed {
  acts: Act[]
  command: Command
}

export interface Replacement {
  from: string
  isHead: boolean
  to: string
}

/** How a command of a fix differs from the typed line. It is read from the two lines, so no fixer can misreport it. */
export interface Difference {
  added: string[]
  /** Typed words that are gone, with nothing in their place. */
  dropped: string[]
  replaced: Replacement[]
  /** The typed command that it stands for; none for a step that the fix adds. */
  typed?: Command
}

/** A command of a fix: what it would do, and how it differs from what was typed. */
export interface FixCommand extends Deed, Difference {}
