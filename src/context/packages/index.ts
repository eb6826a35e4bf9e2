import fs from 'node:fs'
import path from 'node:path'
import {homeFolder, type Machine} from '../../support/machine.js'
import {packagePath} from '../../support/package.js'
import {listOrNone, readBuilt, readTextOrNone} from '../../support/read.js'
import {runProgram} from '../../support/run-program.js'
import {escapeRegExp, words} from '../../support/text.js'
import type {Commands, Install} from '../types.js'
import {openDatabase} from './sqlite.js'

/** Package names by manager; `any` serves the managers that are not named, and an empty name means none. */
type Packages = Record<string, string | undefined>

interface Manager {
  install: (name: string) => string
  /** The package that holds the program, by the manager's own local index. */
  lookUp?: (program: string, machine: Machine, commands: Commands) => string | undefined
  needsRoot?: boolean
}

const DEBIAN_INDEX = '/var/lib/command-not-found/commands.db'
const INDEX_LIMIT = 16 * 1024 * 1024

/** These have only the programs that name them. */
const LANGUAGE_MANAGERS: Record<string, Manager> = {
  npm: {install: (name) => `npm install -g ${name}`},
  pipx: {install: (name) => `pipx install ${name}`},
}

const MANAGERS: Record<string, Manager> = {
  apt: {
    install: (name) => `apt install ${name}`,
    lookUp: (program) => lookUpDebian(program, DEBIAN_INDEX),
    needsRoot: true,
  },
  dnf: {install: (name) => `dnf install ${name}`, needsRoot: true},
  pacman: {install: (name) => `pacman -S ${name}`, lookUp: lookUpArch, needsRoot: true},
  brew: {install: (name) => `brew install ${name}`, lookUp: lookUpBrew},
  'nix-env': {install: (name) => `nix-env -f <nixpkgs> -iA ${name}`, lookUp: lookUpNix},
  scoop: {install: (name) => `scoop install ${name}`, lookUp: lookUpScoop},
  winget: {install: (name) => `winget install ${name}`},
  ...LANGUAGE_MANAGERS,
}

/** How to install a program; null for a program that we know and cannot install, nothing for an unknown name. */
export function findInstall(program: string, machine: Machine, commands: Commands): Install | null | undefined {
  if (!/^\w[\w.+-]*$/.test(program)) return undefined
  const table = readBuilt<Record<string, Packages>>(packagePath('dist', 'packages.json')) ?? {}
  const known = Object.hasOwn(table, program) ? table[program] : undefined
  for (const [manager, {install, lookUp, needsRoot = false}] of Object.entries(MANAGERS)) {
    // macOS has a Java tool named apt.
    if (!commands.describe(manager) || (needsRoot && machine.platform !== 'linux')) continue
    const listed = known?.[manager] ?? (Object.hasOwn(LANGUAGE_MANAGERS, manager) ? undefined : known?.any)
    const indexed = listed ? undefined : lookUp?.(program, machine, commands)
    // Where we know the program, an index's package of another name holds a namesake: cmdtest has a `yarn`.
    const name = listed || (!known || indexed === program ? indexed : undefined)
    if (name && /^[\w@][\w.+@/-]*$/.test(name))
      return {command: words(install(name)), isPopular: known !== undefined, needsRoot}
  }
  return known ? null : undefined
}

export function lookUpDebian(program: string, index: string): string | undefined {
  const database = openDatabase(index)
  const names = database?.findInIndex('commands', program).map((entry) => {
    const owner = database.findRow('commands', Number(entry.at(-1)))?.[1]
    return database.findRow('packages', Number(owner))?.[1]?.toString()
  })
  // Of several packages with the program, only the one of its name is surely meant.
  return names?.includes(program) ? program : new Set(names).size === 1 ? names?.[0] : undefined
}

export function brewIndexFolder(machine: Machine): string {
  const usual = machine.platform === 'darwin' ? 'Library/Caches/Homebrew' : '.cache/Homebrew'
  return path.join(machine.env.HOMEBREW_CACHE ?? path.join(homeFolder(machine), usual), 'api')
}

function lookUpArch(program: string, {env}: Machine, commands: Commands): string | undefined {
  const pkgfile = commands.locate('pkgfile')
  return (
    pkgfile &&
    (/[^/\s]+$/m.exec(runProgram(pkgfile, ['-b', '--', program], {env, timeout: 1000}).output)?.[0] ?? undefined)
  )
}

function lookUpBrew(program: string, machine: Machine): string | undefined {
  const api = brewIndexFolder(machine)
  const name = escapeRegExp(program)
  const find = (file: string, pattern: string): string | undefined =>
    new RegExp(pattern, 'm').exec(readTextOrNone(path.join(api, file), INDEX_LIMIT) ?? '')?.[1]
  return (
    find('formula_names.txt', `^(${name})$`) ?? find('internal/executables.txt', `^([^(:\\n]+).*[: ]${name}(?: |$)`)
  )
}

function lookUpNix(program: string, machine: Machine): string | undefined {
  const channels = [
    '/nix/var/nix/profiles/per-user/root/channels/nixos',
    path.join(homeFolder(machine), '.nix-defexpr/channels/nixos'),
  ]
  const rows = channels.map(
    (channel) => openDatabase(path.join(channel, 'programs.sqlite'))?.findInIndex('Programs', program)[0],
  )
  return rows.find(Boolean)?.[2]?.toString()
}

function lookUpScoop(program: string, machine: Machine): string | undefined {
  const buckets = path.join(machine.env.SCOOP ?? path.join(homeFolder(machine), 'scoop'), 'buckets')
  return listOrNone(buckets).some((bucket) => fs.existsSync(path.join(buckets, bucket, 'bucket', `${program}.json`)))
    ? program
    : undefined
}
