import type {ShellName} from '../line/types.js'
import type {Machine} from '../support/machine.js'

export interface Alias {
  command: string
  name: string
}

/** A start-up file that corrector can write aliases to. */
export interface ProfileFormat {
  /** Why this alias cannot be written, if so. */
  checkAlias?: (alias: Alias) => string | undefined
  comment: string
  /** One line that defines the alias and runs nothing. */
  defineAlias: (alias: Alias) => string
  ignoresCase?: boolean
  keywords: string[]
  name: string
  /** Other names for the shell, its programs among them. */
  otherNames: string[]
  /** The file that the shell really reads. */
  profile: (machine: Machine) => string
  /** The inverse of `defineAlias`. */
  readAlias: (line: string) => Alias | undefined
  readsCrlf?: boolean
  /** The command that loads a file into the running shell. */
  sourceCommand: (file: string) => string
}

/** A shell that corrector runs in. Its dialect and quoting are in src/line/, under its name. */
export interface Shell extends ProfileFormat {
  /** Stands in for the live shell's own list. */
  builtins: string[]
  historyFile: (machine: Machine) => string
  /** Turns the history file's text into lines as typed. */
  readHistory: (text: string) => string[]
  /** A profile line that loads the file if it is there. */
  loadLine: (file: string) => string
  name: ShellName
  /** Arguments that run one line without any profile. */
  runArguments: (line: string) => string[]
  /** The ending of its file in shell-scripts/. */
  scriptExtension: string
  /** How the init code names a key with Alt or Ctrl. */
  spellKey: (modifier: 'alt' | 'ctrl', letter: string) => string
}
