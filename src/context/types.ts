import type {Syntax} from '../line/chain.js'
import type {Answer, Votes} from '../store/answers.js'
import type {Learned} from '../store/learned.js'
import type {Settings} from '../store/settings/keys.js'
import type {Machine, Warn} from '../support/machine.js'

export type CommandKind = 'abbreviation' | 'alias' | 'builtin' | 'cmdlet' | 'function' | 'keyword' | 'program'

export interface CommandInfo {
  /** What an alias or abbreviation stands for. */
  expansion?: string
  kind: CommandKind
}

/** What only the running shell knows. */
export interface LiveShell {
  /** The names of each kind, one per line. */
  names: Partial<Record<CommandKind, string>>
  expansions: Map<string, string>
  /** The parameters of the cmdlets and functions in the line, by lower-case name. */
  parameters: Map<string, string[]>
  /** Words of the line that the shell accepts as commands for reasons of its own, such as `autocd`. */
  known: string[]
  variables: string[]
  /** What PowerShell knows of the line, as one line of JSON. */
  facts?: string
  /** The last lines of its history, oldest first, saved or not. */
  recent?: string[]
}

export interface Commands {
  aliasOf: (name: string) => string | undefined
  describe: (name: string) => CommandInfo | undefined
  /** The name on PATH whose chain of links passes through this name. */
  findLinkTo: (name: string) => string | undefined
  /** Names that a global, multi-line pattern matches. Not all of them can run: ask `describe`. */
  matching: (pattern: RegExp) => string[]
  /** A program that corrector itself may start: never one from a relative folder on PATH. */
  locate: (name: string) => string | undefined
}

export type FileKind = 'file' | 'folder' | 'other'

/** Paths are relative to the working folder and may start with `~` or a variable. */
export interface Files {
  can: (path: string, access: 'read' | 'run' | 'write') => boolean
  /** Whether this folder or one above it has an entry of this name. */
  isAbove: (name: string) => boolean
  isOwn: (path: string) => boolean
  kind: (path: string) => FileKind | undefined
  /** A folder's entries, one per line. */
  list: (folder: string) => string
  /** The first bytes, as Latin-1. */
  peek: (path: string, length: number) => string
  read: (path: string) => string | undefined
  resolve: (path: string) => string
}

/** Where else a name may be. Each search keeps to PATH_BUDGET. */
export interface Places {
  /** The nearest folders below the working folder, each ending in `/`. */
  below: () => string[]
  /** The entries that were read on the way to those folders. */
  seen: () => string[]
  /** The repository's files and folders whose path ends so, seen from the working folder. */
  tracked: (tail: string) => string[]
  /** The folders that zoxide, z or autojump know, most visited first. */
  visited: () => string[]
}

export interface GitStatus {
  ahead: number
  behind: number
  /** The full paths of tracked files with changes, staged or not. */
  edited: string[]
  hasConflicts: boolean
  hasModified: boolean
  hasStaged: boolean
  hasUntracked: boolean
}

export interface Repository {
  /** Absent when HEAD is detached. */
  branch?: string
  /** Whether git's own folder holds this entry, such as MERGE_HEAD. */
  has: (entry: string) => boolean
  /** Names below `refs/heads`, `refs/remotes` or `refs/tags`. */
  refs: (kind: 'heads' | 'remotes' | 'tags') => string[]
  remotes: () => string[]
  setting: (key: string) => string | undefined
  /** Of these paths, or of the whole work tree. */
  status: (paths?: string[]) => GitStatus | undefined
  /** The status of a read-only git command. */
  test: (args: string[]) => null | number
}

/** A tool's command line. See docs/architecture.md for the notation. */
export interface Spec {
  /** The tool accepts any unique prefix of a subcommand. */
  abbreviates?: boolean
  args?: string
  /** A string is another name for the subcommand that it names. */
  commands?: Record<string, Spec | string>
  /** The rest of this spec is in that file. */
  file?: string
  flags?: string
  /** The tool refuses a subcommand's flags before the subcommand. */
  isStrict?: boolean
  /** This tool's words for a meaning, or for one word of it; '' where it has none. */
  means?: Record<string, string>
  /** The subcommand that is meant when one of these flags, or a file with such an ending, stands without any. */
  owns?: Record<string, string>
  /** Flags that belong to the program that this one runs, after `--`. */
  passes?: string
  /** The one-letter flags that people type all the time. */
  usual?: string
}

export interface Tools {
  /** What a tool's completion files tell of it. */
  completionSpec: (tool: string) => Spec | undefined
  gitAlias: (name: string) => string | undefined
  /** Subcommands that plug-ins, aliases and manual pages add here. */
  installedCommands: (path: string[]) => string[]
  /** Whether a program of this name is known to exist, installed or not. */
  isProgram: (name: string) => boolean
  /** Whether several tools have a subcommand or flag of this name. */
  isVocabulary: (word: string) => boolean
  /** Flags from the manual page. */
  manualFlags: (path: string[]) => string[]
  hasManual: (name: string, section?: string) => boolean
  /** The tools that have this subcommand. */
  owners: (subcommand: string) => string[]
  hasSpec: (tool: string) => boolean
  spec: (name: string) => Spec | undefined
}

export type ProjectKind = 'binary' | 'host' | 'ok' | 'recipe' | 'script' | 'target'

export interface Install {
  /** Without the privilege command. */
  command: string[]
  /** In our own short list, not merely in an index of every package. */
  isPopular: boolean
  needsRoot: boolean
}

export type Ecosystem = 'cargo' | 'npm' | 'python' | 'system'

/** Each list is read at its first use. Python's names are in lower case, with dashes. */
export interface PackageNames {
  /** All that the system's own index has; empty for the other ecosystems, and where there is no index. */
  readonly available: string[]
  /** In the project's manifest. */
  readonly declared: string[]
  /** With the language's own modules. */
  readonly installed: string[]
  readonly popular: string[]
}

/** Everything that the engine may ask about the world. Each reader works at its first use. */
export interface Context extends Machine, Syntax {
  answers: () => Answer[]
  commands: Commands
  files: Files
  /** How to install a program that is known to exist; null when no package manager here has it. */
  findInstall: (program: string) => Install | null | undefined
  git: () => Repository | undefined
  /** The end of the shell's history file. */
  historyText: () => string
  learned: () => Learned
  live?: LiveShell
  packageNames: (ecosystem: Ecosystem) => PackageNames
  places: Places
  project: (kind: ProjectKind) => string[]
  /** The output of a rule's own shell command. */
  runShell: (line: string) => string
  settings: Settings
  tools: Tools
  /** The past answers about a correction; for an empty `fix`, about a rule for the program `typo`. */
  votes: (typo: string, fix: string, rule: string) => Votes
  warn: Warn
  /** The same, seen from another working folder. */
  within: (folder: string) => Context
}
