import path from 'node:path'
import {loadBuiltin} from './lazy.js'

/** Where corrector runs. Tests inject another platform through it. */
export interface Machine {
  /** Puts off work until the shell has its reply. Without it, that is when this process ends. */
  afterwards?: (work: () => void) => void
  cwd: string
  env: NodeJS.ProcessEnv
  isRoot: boolean
  platform: NodeJS.Platform
}

/** Reports a fault that does not stop the work. */
export type Warn = (message: string) => void

export function currentMachine(): Machine {
  return {cwd: currentFolder(), env: process.env, isRoot: process.getuid?.() === 0, platform: process.platform}
}

/** Windows ignores the case of a variable's name, which a copy of `process.env` does not. */
export function readVariable(name: string, {env, platform}: Machine): string | undefined {
  if (platform !== 'win32') return env[name]
  return env[name] ?? Object.entries(env).find(([each]) => each.toUpperCase() === name.toUpperCase())?.[1]
}

export function homeFolder({env, platform}: Machine): string {
  return (platform === 'win32' ? env.USERPROFILE : env.HOME) || loadBuiltin('node:os').homedir()
}

/** A path as people write it, for messages. */
export function withTilde(file: string, machine: Machine): string {
  const home = homeFolder(machine)
  return file.startsWith(home + path.sep) ? `~${file.slice(home.length)}` : file
}

/** The XDG specification says to ignore relative paths; they would also read the working folder. */
export function absoluteOrNone(folder: string | undefined): string | undefined {
  return folder && path.isAbsolute(folder) ? folder : undefined
}

/** The folder that holds every program's settings. */
export function configHome(machine: Machine): string {
  const usual = machine.platform === 'win32' ? absoluteOrNone(machine.env.APPDATA) : undefined
  return absoluteOrNone(machine.env.XDG_CONFIG_HOME) ?? usual ?? path.join(homeFolder(machine), '.config')
}

export function configFolder(machine: Machine): string {
  return path.join(configHome(machine), 'corrector')
}

export function dataFolder(machine: Machine): string {
  return ownFolder(machine, machine.env.XDG_DATA_HOME, {
    darwin: 'Library/Application Support',
    other: '.local/share',
    win32: 'data',
  })
}

export function cacheFolder(machine: Machine): string {
  return ownFolder(machine, machine.env.XDG_CACHE_HOME, {darwin: 'Library/Caches', other: '.cache', win32: 'cache'})
}

/** The folders under which rule and hint files are looked for, most personal first. */
export function searchRoots(machine: Machine): string[] {
  const {env, platform} = machine
  const shared = [env.XDG_CONFIG_DIRS || '/etc/xdg', env.XDG_DATA_DIRS || '/usr/local/share:/usr/share']
  const others = platform === 'win32' ? [env.APPDATA] : shared.flatMap((list) => list.split(':'))
  return [...new Set([configHome(machine), ...others.flatMap((folder) => absoluteOrNone(folder) ?? [])])]
}

function ownFolder(
  machine: Machine,
  chosen: string | undefined,
  usual: Record<'darwin' | 'other' | 'win32', string>,
): string {
  const base = absoluteOrNone(chosen)
  if (base) return path.join(base, 'corrector')
  const home = homeFolder(machine)
  if (machine.platform !== 'win32')
    return path.join(home, usual[machine.platform === 'darwin' ? 'darwin' : 'other'], 'corrector')
  return path.join(machine.env.LOCALAPPDATA ?? path.join(home, 'AppData', 'Local'), 'corrector', usual.win32)
}

function currentFolder(): string {
  try {
    return process.cwd()
  } catch {
    // The shell's folder was deleted under it.
    return process.env.PWD ?? '/'
  }
}
