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
  /** Its own commands, for a format that no `Shell` stands for. */
  commands?: string[]
  /** One line that defines the alias and runs nothing. */
  defineAlias: (alias: Alias) => string
  ignoresCase?: boolean
  /** No shell reads the file by itself. */
  isLoadedByHand?: boolean
  keywords: string[]
  name: string
  /** Other names for the shell, its programs among them. */
  otherNames: string[]
  /** The file that the shell really reads. */
  profile: (machine: Machine) => string
  /** The inverse of `defineAlias`. */
  readAlias: (line: string) => Alias | undefined
  readsBom?: boolean
  readsCrlf?: boolean
  readsUtf16?: boolean
  /** One byte that is not UTF-8 costs the whole profile. */
  needsUtf8?: boolean
  /** Arguments that print `false` unless the code in `_CORRECTOR_CODE` parses, where a wrong alias costs the whole profile. */
  parseCheck?: string[]
  /** The command that loads a file into the running shell. */
  sourceCommand: (file: string) => string
}

/** What a shell's hooks and line editor allow. */
export interface HookTraits {
  /** A check on Enter cannot be invisible here, so the not-found hook asks unless `--check` is given. */
  checksOnRequest?: boolean
  /** The editor wipes the typed line before it calls. */
  clearsLine?: boolean
  /** The editor draws at fixed rows, so its prompt must stay where it is. */
  drawsAtFixedRows?: boolean
  /** The editor has given up its line to call the fix key, and needs it back. */
  givesUpLine?: boolean
  /** Its not-found hook runs in a copy of the shell, or can only replace the name. */
  notFound?: 'copy' | 'name'
  reply: 'folder' | 'json' | 'lines'
}

/** Another shell's syntax, and this one's for it. */
export interface Translation {
  from: RegExp
  to: string
}

/** A shell that corrector runs in. Its dialect and quoting are in src/line/, under its name. */
export interface Shell extends ProfileFormat {
  /** Stands in for the live shell's own list. */
  builtins: string[]
  /** A builtin with a program's name, such as nushell's `ls`, has flags of its own. */
  builtinsDiffer?: boolean
  /** Ends a pipeline whose output is not wanted. */
  discard: string
  /** A pattern for what stands before the name of an environment variable. */
  environmentPrefix: string
  /** Verb-Noun commands with one-dash parameters, many standard aliases, and an execution policy. */
  hasCmdlets?: boolean
  /** When the package has moved, its init code finds it again through the link `corrector` on PATH. */
  followsPath?: boolean
  /** Whether its init code can ask a resident process here. */
  hasResident?: (platform: NodeJS.Platform) => boolean
  hook: HookTraits
  /** Other commands that the shell tries for a name that it cannot find. */
  impliedNames?: (name: string) => string[]
  /** A file beside the profile that may bind keys. */
  keysFile?: (machine: Machine) => string
  /** What login shells read in place of the profile, in the home folder. */
  loginProfile?: string
  /** Its spelling of `mkdir -p`, where that differs. */
  makeFolders?: (platform: NodeJS.Platform) => string | undefined
  /** A line that does nothing, where a comment will not do. */
  remark?: (text: string) => string
  translations?: Translation[]
  /** An alias's text as the shell's own listing gives it, without what the listing adds. */
  unlistAlias?: (text: string) => string
  windowsBuiltins?: string[]
  historyFile: (machine: Machine) => string
  /** A line as the history file holds it, where that is not the line itself. */
  writeHistory?: (line: string) => string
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
