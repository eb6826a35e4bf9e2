import type {Suspect} from '../analysis/suspects.js'
import type {Attempt, Fix, Request} from '../analysis/types.js'
import type {ParsedLine} from '../line/types.js'
import type {Stage} from '../rules/types.js'

/** A request with what every fixer needs of it. */
export interface Scene extends Request {
  /** What the fixers before this one found, so that a dear search can be spared. */
  found: Fix[]
  parsed: ParsedLine
  suspects: Suspect[]
}

/** Finds one kind of mistake. It need not judge harm or merge duplicates: the engine does that for all. */
export interface Fixer {
  find: (scene: Scene) => Fix[] | Promise<Fix[]>
  /** The names that its fixes carry as `rule`, each with a line for `rules list`. Settings treat them like rules. */
  mechanisms: Record<string, string>
  on: Stage[]
  /** Rules out a fix of any fixer, by what this one knows. It is asked once all have run, even if it is turned off. */
  rulesOut?: (fix: Fix, scene: Scene) => boolean
}

export function stageOf({exitCode}: Attempt): Stage {
  return exitCode === undefined ? 'typing' : exitCode === 0 ? 'success' : 'failure'
}
