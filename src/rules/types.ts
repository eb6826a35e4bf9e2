import type {ShellName} from '../line/types.js'

/** When a rule is tried: after a failure, after a success, or on a line that has not run. */
export type Stage = 'failure' | 'success' | 'typing'

export interface Range {
  from?: number
  to?: number
}

export interface Placeholder {
  args: Template[]
  /** As in pay-respects: every match counts, not only the first, and letter case counts in the output. */
  isGreedy?: boolean
  name: string
  /** What follows `::`. */
  pattern?: string
  range?: Range
}

export type Template = (Placeholder | string)[]

export interface Condition {
  args: Template[]
  isNegated: boolean
  /** The argument of a `contains` test is a regular expression, as in pay-respects. */
  isPattern?: boolean
  name: string
  /** The alternatives of `any`, or the parts of `all`. */
  options?: Condition[]
  text: string
}

export interface Example {
  /** Programs that exist, besides the line's own. */
  commands?: string[]
  /** The value of `$EDITOR`; `vi` by default. */
  editor?: string
  exit?: 'none' | number
  files?: Record<string, string> | string[]
  /** The rule's first fix; null when it must have none. */
  fix: null | string
  /** Whether the fix rests on clues alone. Not checked when absent. */
  guess?: boolean
  line: string
  /** The fixes after the first. Not checked when absent. */
  otherFixes?: string[]
  output?: string
  platform?: NodeJS.Platform
  reason?: string
  /** The user is root. */
  root?: boolean
  /** The line can really run in the scratch folder, and its fix succeeds there. */
  runs?: boolean
  setup?: string
  shell?: ShellName
  /** File and line. */
  source?: string
}

interface RuleBase {
  /** Programs that it is for; `*` is all. */
  commands: string[]
  destructive: boolean
  enabled: boolean
  examples: Example[]
  isBuiltIn?: boolean
  name: string
  needsOutput: boolean
  on: Stage[]
  priority: number
  /** File and line. */
  source: string
}

/** A rule from YAML or TOML, compiled to plain data. */
export interface TemplateRule extends RuleBase {
  /** What merely fits the cause. A fix that rests on these is a guess. */
  clues?: Condition[]
  errors: string[]
  /** What shows the cause as surely as `errors` do. */
  proof?: Condition[]
  reason: Template
  suggestions: {
    /** It is also for a line that has not run, whatever the rule's errors and conditions. */
    isInline?: boolean
    template: Template
    when: Condition[]
  }[]
  /** The reason as written. */
  summary: string
  when: Condition[]
}

export interface CodeRule extends RuleBase {
  module: RuleModule
  summary: string
}

export type Rule = CodeRule | TemplateRule

/** The command that a JavaScript rule is asked about. */
export interface RuleCommand {
  /** The arguments, unquoted. */
  args: string[]
  cwd: string
  /** Absent when the line has not run. */
  exitCode?: number
  /** The whole line as typed. */
  line: string
  /** Empty when it could not be read. */
  output: string
  program: string
  /** This command alone, without wrappers, assignments and redirections. A fix replaces it. */
  script: string
  shell: ShellName
}

/** Passed to a JavaScript rule, which cannot import this package from the user's config folder. */
export interface RuleHelpers {
  /** Joins commands so that each runs if the one before succeeded. */
  and: (...commands: string[]) => string
  /** The names near a word, nearest first. */
  closest: (word: string, names: string[]) => string[]
  /** Makes text one word for the user's shell. */
  quote: (text: string) => string
  /** The command with one argument replaced. */
  replaceArgument: (from: string, to: string) => string
}

/** What a JavaScript rule exports, by name or as its default export. */
export interface RuleModule {
  commands?: string[]
  destructive?: boolean
  enabledByDefault?: boolean
  examples?: Example[]
  getNewCommand: (command: RuleCommand, helpers: RuleHelpers) => Promise<string | string[]> | string | string[]
  match: (command: RuleCommand, helpers: RuleHelpers) => boolean | Promise<boolean>
  name?: string
  on?: Stage[]
  priority?: number
  reason?: string
  requiresOutput?: boolean
  /** Runs only after the user has said yes, just before the fix. */
  sideEffect?: (command: RuleCommand, fix: string) => unknown
}
