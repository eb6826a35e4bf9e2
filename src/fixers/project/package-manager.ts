import path from 'node:path'
import type {Suspect} from '../../analysis/suspects.js'
import {findUpward} from '../../context/files.js'
import type {Context} from '../../context/types.js'
import {PRIORITY} from '../../scoring/weights.js'
import {forEachCommand, isMissing, type Proposal, typedArguments} from '../proposal.js'
import type {Scene} from '../types.js'

interface Manager {
  add: string
  /** Installs exactly what the lock file says. */
  ci: string
  /** Runs a package that is not installed. */
  dlx: string
  locks: string[]
  remove: string
}

const MANAGERS: Record<string, Manager | undefined> = {
  bun: {add: 'add', ci: 'install --frozen-lockfile', dlx: 'x', locks: ['bun.lock', 'bun.lockb'], remove: 'remove'},
  npm: {add: 'install', ci: 'ci', dlx: 'exec', locks: ['package-lock.json'], remove: 'uninstall'},
  pnpm: {add: 'add', ci: 'install --frozen-lockfile', dlx: 'dlx', locks: ['pnpm-lock.yaml'], remove: 'remove'},
  yarn: {add: 'add', ci: 'install --frozen-lockfile', dlx: 'dlx', locks: ['yarn.lock'], remove: 'remove'},
}

const INSTALLS = /^(?:i|install|add|ci)$/

export const packageManager = forEachCommand({
  mends: "npm, yarn, pnpm or bun in a project whose lock file is another's",
  name: 'package-manager',
  on: ['failure', 'typing'],
  propose: useProjectsManager,
})

/** The manager whose lock file the project has; npm when it has none. */
export function findPackageManager({cwd, files}: Context): string {
  const locks = Object.values(MANAGERS).flatMap((manager) => manager?.locks ?? [])
  const lock = path.basename(findUpward(cwd, locks) ?? '')
  const named = /"packageManager"\s*:\s*"(npm|yarn|pnpm|bun)@/.exec(
    files.read(findUpward(cwd, ['package.json']) ?? '') ?? '',
  )
  return named?.[1] ?? Object.keys(MANAGERS).find((name) => MANAGERS[name]?.locks.includes(lock)) ?? 'npm'
}

function useProjectsManager(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {args, program} = invocation
  const typed = Object.hasOwn(MANAGERS, program) ? MANAGERS[program] : undefined
  if (
    !typed ||
    !context.files.isAbove('package.json') ||
    args.some(({value}) => /^(?:-g|--global|global)$/.test(value))
  )
    return []
  const name = findPackageManager(context)
  const manager = MANAGERS[name]
  if (!manager || name === program || !context.commands.describe(name)) return []
  const verb = args[0]?.value ?? 'install'
  // A manager that is there runs any project's scripts. Only its installs fail for another's lock file.
  const isForeign = name !== 'npm' || context.files.isAbove('package-lock.json')
  const hasFailedForIt =
    Boolean(scene.exitCode) && INSTALLS.test(verb) && isForeign && !typed.locks.some(context.files.isAbove)
  if (!hasFailedForIt && !isMissing(suspect, scene)) return []
  const text = translate(verb, name, manager, suspect, scene)
  const reason = isForeign
    ? `this project uses ${name}`
    : `${program} is not installed, and the project has no lock file`
  return text ? [{fix: `${name} ${text}`, priority: PRIORITY.beforeRules, reason}] : []
}

/** The arguments in the other manager's words; nothing for those that it has no words for. */
function translate(verb: string, name: string, manager: Manager, suspect: Suspect, scene: Scene): string | undefined {
  const [first, ...others] = suspect.invocation.args
  const rest = typedArguments(suspect, scene, 1)
  if (verb === 'ci' || rest.includes('--frozen-lockfile')) return manager.ci
  if (INSTALLS.test(verb)) {
    const namesPackage = others.some(({value}) => !value.startsWith('-'))
    return (namesPackage ? manager.add : 'install') + rest.replace(/ --(?:save-)?dev\b/, ' -D')
  }
  if (/^(?:remove|uninstall|rm)$/.test(verb)) return manager.remove + rest
  if (/^(?:dlx|x)$/.test(verb)) return manager.dlx + rest
  // npm keeps a script's options for itself, unless they follow `--`.
  const dashes = name === 'npm' && /^ -(?!- )/.test(rest) ? ' --' : ''
  if (suspect.context.project('script').includes(verb)) return `run ${first?.raw}${dashes}${rest}`
  return /^(?:run|test|outdated|audit|why|update|list)$/.test(verb) ? verb + rest : undefined
}
