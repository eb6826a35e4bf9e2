import type {Context} from '../../context/types.js'
import type {Span} from '../../line/types.js'
import {attempt} from '../../support/errors.js'

export interface Parameter {
  aliases: string[]
  /** An enum takes any unique start of a value; a ValidateSet does not. */
  isEnum: boolean
  /** A cmdlet's default parameter set cannot do without it. */
  isNeeded?: boolean
  name: string
  /** -1 when it must be named. */
  position: number
  /** The .NET name, such as `SwitchParameter` or `String[]`. */
  type: string
  values: string[]
}

export interface Signature {
  /** A `simple` function takes unknown parameters without complaint, and an `open` one has a use for them. */
  kind: 'advanced' | 'cmdlet' | 'open' | 'simple'
  name: string
  parameters: Parameter[]
}

export interface Members {
  /** There are more than these. */
  isPartial?: boolean
  methods: string[]
  /** The name of the type. */
  owner: string
  properties: string[]
}

/** A place where the line names something that the shell may not have, with what it has there. */
export interface Gap extends Partial<Members>, Span {
  kind: 'command' | 'expansion' | 'key' | 'member' | 'sigil' | 'type' | 'value' | 'variable'
  names?: string[]
  /** A type's own member was asked for with a dot. */
  needsColons?: boolean
}

export interface ErrorFact {
  command: string
  /** The same in every language. */
  id: string
  /** What exists of the kind that was not found. */
  names: string[]
  target: string
}

/** What shell-scripts/pwsh-facts-1.ps1 reports. */
export interface Facts {
  /** By the typed name, in lower case. */
  commands: Record<string, null | Signature>
  errors: ErrorFact[]
  /** The members of what is piped into a command, by the offset of its name. */
  inputs: Record<string, Members>
  line: string
  missing: Gap[]
  /** The parser's errors. */
  syntax: (Span & {id: string})[]
  /** All type names with spaces between them, if the line has an unknown one. */
  types: string
  /** The name of the type of each variable's value, by the variable's name in lower case. */
  variables: Record<string, string>
}

const NO_FACTS: Facts = {
  commands: {},
  errors: [],
  inputs: {},
  line: '',
  missing: [],
  syntax: [],
  types: '',
  variables: {},
}
const parsed = new WeakMap<object, Facts>()

/** The live shell's facts. Those with offsets hold only for the line that it saw. */
export function readFacts({live}: Context, line: string): Facts {
  if (!live?.facts) return NO_FACTS
  const text = live.facts
  const facts = parsed.get(live) ?? {...NO_FACTS, ...attempt(() => JSON.parse(text) as Partial<Facts>)}
  parsed.set(live, facts)
  return facts.line === line ? facts : {...facts, inputs: {}, missing: [], syntax: []}
}

/** PowerShell runs no part of a line that does not parse. */
export function hasNotRun(context: Context, line: string): boolean {
  return readFacts(context, line).syntax.length > 0
}
