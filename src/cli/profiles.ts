import {matchShell, shells} from '../shells/index.js'
import {
  askEdition,
  chooseEdition,
  type Edition,
  EDITIONS,
  findEditionProfile,
  findObstacle,
} from '../shells/pwsh-editions.js'
import type {ProfileFormat} from '../shells/types.js'
import {UsageError, UserError} from '../support/errors.js'
import type {Machine} from '../support/machine.js'

/** A profile that a command is about to change. */
export interface Target {
  /** Which PowerShell reads it, on Windows. */
  edition?: Edition
  profile: string
  /** The shell's name, for messages. */
  title: string
}

/** A shell's profile. `version` is the value of `--powershell`, which can name two. */
export function chooseTargets(format: ProfileFormat, version: string | undefined, machine: Machine): Target[] {
  if (!hasEditions(format, machine)) {
    if (version !== undefined) throw new UsageError('--powershell is for PowerShell on Windows, where there are two')
    return [{profile: format.profile(machine), title: format.name}]
  }
  const named = EDITIONS.filter((edition) => version === 'both' || version === edition.version)
  return (named.length > 0 ? named : [chooseEdition(machine)]).map((edition) => ({
    edition,
    profile: findEditionProfile(edition, machine),
    title: edition.title,
  }))
}

/** The profiles that load the same init file as these. */
export function listOtherProfiles(targets: Target[], machine: Machine): string[] {
  const others = EDITIONS.filter((each) => targets.every(({edition}) => edition && edition !== each))
  return others.map((edition) => findEditionProfile(edition, machine))
}

/** Throws if new shells would refuse this profile: once it exists, each of them would start with an error. */
export function assertProfileRuns({edition}: Target, machine: Machine): void {
  const facts = edition && askEdition(edition, machine)
  const obstacle = facts && findObstacle(edition, facts)
  if (obstacle) throw new UserError(`${obstacle.message}. Nothing was changed.\nTo mend it: ${obstacle.mend}`)
}

/** What may keep corrector from working, though the profile does no harm. */
export function findDoubt({edition, title}: Target, machine: Machine): string | undefined {
  if (!edition) return undefined
  const facts = askEdition(edition, machine)
  if (!facts) return `${edition.program}.exe gave no answer, so it may not run that file`
  return facts.isConstrained ? `${title} runs in constrained language, where corrector stays off` : undefined
}

function hasEditions({name}: ProfileFormat, {platform}: Machine): boolean {
  return platform === 'win32' && matchShell(name, Object.values(shells))?.hasCmdlets === true
}
