import path from 'node:path'
import {homeFolder, type Machine, readVariable} from '../support/machine.js'
import {runProgram} from '../support/run-program.js'

/** Windows has two PowerShells, each with a profile and an execution policy of its own. */
export interface Edition {
  /** The name of its folder in Documents, which no language changes. */
  folder: string
  program: string
  title: string
  version: string
}

/** What a new shell of an edition says of itself. */
export interface EditionFacts {
  isConstrained: boolean
  policy: string
  profile: string
  /** The scope that sets the policy, if it outranks the user's own. */
  scope: string
}

/** Why a new shell would not run its profile. */
export interface Obstacle {
  mend: string
  message: string
}

const CORE: Edition = {folder: 'PowerShell', program: 'pwsh', title: 'PowerShell 7', version: '7'}
const DESKTOP: Edition = {
  folder: 'WindowsPowerShell',
  program: 'powershell',
  title: 'Windows PowerShell',
  version: '5.1',
}
export const EDITIONS = [CORE, DESKTOP]
export const PROFILE_NAME = 'Microsoft.PowerShell_profile.ps1'

const ASK_MS = 60_000
const RUNS_NO_PROFILE = /^(?:Restricted|AllSigned)$/i
/**
 * It works in constrained language too. The path comes as numbers, which no code page can garble. A policy can keep
 * even the module of Get-ExecutionPolicy from loading; that error names the help topic, in every language.
 */
const QUESTION = `$policy = $scopes = '';
  try {
    $policy = Get-ExecutionPolicy;
    $scopes = foreach ($s in 'MachinePolicy', 'UserPolicy', 'Process') { if ((Get-ExecutionPolicy $s) -ne 'Undefined') { $s } }
  } catch { if ([string]$_ -match 'about_Execution_Policies') { $policy = 'Restricted' } };
  'corrector', $policy, $ExecutionContext.SessionState.LanguageMode, [string]$scopes,
  [string][int[]][char[]][string]$PROFILE -join '|'`.replaceAll('\n', '')

/** Starting PowerShell takes a second, and one command may need several of its answers. */
const answers = new WeakMap<Machine, Map<Edition, EditionFacts | undefined>>()

/** The PowerShell that this process runs under, known by the folders that it adds to PSModulePath. */
export function findCallingEdition(machine: Machine): Edition | undefined {
  const folders = listModuleFolders(machine)
  if (folders.some((folder) => /\\PowerShell(?:\\7[\w-]*)?\\Modules$/i.test(folder))) return CORE
  return findOwnFolder(DESKTOP, machine) ? DESKTOP : undefined
}

/** The calling PowerShell; from another shell, the newest that answers. */
export function chooseEdition(machine: Machine): Edition {
  return findCallingEdition(machine) ?? EDITIONS.find((edition) => askEdition(edition, machine)) ?? CORE
}

/** Documents can be moved and renamed, so PowerShell is asked. If it does not answer, its modules show the place. */
export function findEditionProfile(edition: Edition, machine: Machine): string {
  const folder = findOwnFolder(edition, machine) ?? path.join(homeFolder(machine), 'Documents', edition.folder)
  return askEdition(edition, machine)?.profile ?? path.join(folder, PROFILE_NAME)
}

/** Nothing where the edition is not installed or gives no answer. */
export function askEdition(edition: Edition, machine: Machine): EditionFacts | undefined {
  const known = answers.get(machine) ?? new Map<Edition, EditionFacts | undefined>()
  answers.set(machine, known)
  if (!known.has(edition)) known.set(edition, runQuestion(edition, machine))
  return known.get(edition)
}

export function findObstacle({title}: Edition, {policy, scope}: EditionFacts): Obstacle | undefined {
  if (!RUNS_NO_PROFILE.test(policy)) return undefined
  const message = `${title} has the execution policy ${policy}, which runs no unsigned profile`
  if (scope.endsWith('Policy')) return {mend: 'ask your administrator, because a group policy sets it', message}
  if (scope === 'Process') return {mend: `start ${title} without -ExecutionPolicy`, message}
  return {mend: 'Set-ExecutionPolicy -Scope CurrentUser RemoteSigned', message}
}

function runQuestion({program}: Edition, machine: Machine): EditionFacts | undefined {
  // 5.1 cannot load the modules of 7. And a new shell will not have this one's `-ExecutionPolicy Bypass`.
  const isInherited = (name: string, value = ''): boolean =>
    /^PSModulePath$/i.test(name) || (/^PSExecutionPolicyPreference$/i.test(name) && !RUNS_NO_PROFILE.test(value))
  const env = Object.fromEntries(Object.entries(machine.env).filter(([name, value]) => !isInherited(name, value)))
  const args = ['-NoProfile', '-NonInteractive', '-Command', QUESTION]
  const {output} = runProgram(program, args, {cwd: homeFolder(machine), env, timeout: ASK_MS})
  const [, policy, mode, scope = '', numbers] = /^corrector\|(\w+)\|(\w+)\|(\w*)[\w ]*\|([\d ]+)/m.exec(output) ?? []
  if (!policy || !numbers) return undefined
  const profile = String.fromCharCode(...numbers.trim().split(' ').map(Number))
  return {isConstrained: mode !== 'FullLanguage', policy, profile, scope}
}

/** The user's folder of an edition. The system's folders are in PSModulePath in every program. */
function findOwnFolder({folder}: Edition, machine: Machine): string | undefined {
  const ending = `\\${folder}\\Modules`.toLowerCase()
  const isOwn = (each: string): boolean => each.toLowerCase().endsWith(ending) && !/\\Program Files[^\\]*\\/i.test(each)
  return listModuleFolders(machine).find(isOwn)?.slice(0, -'\\Modules'.length)
}

function listModuleFolders(machine: Machine): string[] {
  return (readVariable('PSModulePath', machine) ?? '').split(';').map((folder) => folder.replace(/\\$/, ''))
}
