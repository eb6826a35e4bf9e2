import path from 'node:path'
import {attempt} from '../../support/errors.js'
import {lazy, loadBuiltin} from '../../support/lazy.js'
import {homeFolder, type Machine} from '../../support/machine.js'
import {listOrNone, readTextOrNone} from '../../support/read.js'
import {runProgram} from '../../support/run-program.js'
import {findUpward} from '../files.js'
import {readKnownNames} from '../known-names.js'
import type {Commands, Ecosystem, PackageNames} from '../types.js'
import {brewIndexFolder} from './index.js'
import {listDeclaredPython, listInstalledPython, readTableKeys} from './python.js'

type Reader = (machine: Machine, commands: Commands) => string[]

const INDEX_TIMEOUT_MS = 1000
const BREW_PREFIXES = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew']

const READERS: Record<Ecosystem, Partial<Record<keyof PackageNames, Reader>>> = {
  cargo: {
    declared: ({cwd}) => readTableKeys(readAbove(cwd, 'Cargo.toml')),
    installed: (machine) => [
      ...(readAbove(machine.cwd, 'Cargo.lock').match(/(?<=^name = ")[\w-]+/gm) ?? []),
      ...(readTextOrNone(path.join(homeFolder(machine), '.cargo', '.crates.toml'))?.match(/(?<=^")[\w-]+/gm) ?? []),
    ],
  },
  npm: {
    declared: listDeclaredNpm,
    installed: (machine, commands) => [
      ...listInstalledNpm(machine, commands),
      ...loadBuiltin('node:module').builtinModules,
    ],
  },
  python: {
    declared: listDeclaredPython,
    installed: (machine, commands) => [...listInstalledPython(machine, commands), ...readKnownNames('standard')],
  },
  system: {available: listAvailable, installed: listInstalledSystem},
}

/** The names of packages that this project, this machine and most people have. */
export function readPackageNames(ecosystem: Ecosystem, machine: Machine, commands: Commands): PackageNames {
  const list = (kind: keyof PackageNames): (() => string[]) =>
    lazy(() => READERS[ecosystem][kind]?.(machine, commands) ?? [])
  const [available, declared, installed] = [list('available'), list('declared'), list('installed')]
  const popular = lazy(() => readKnownNames(ecosystem))
  return {
    get available() {
      return available()
    },
    get declared() {
      return declared()
    },
    get installed() {
      return installed()
    },
    get popular() {
      return popular()
    },
  }
}

function readAbove(cwd: string, name: string): string {
  return readTextOrNone(findUpward(cwd, [name]) ?? '') ?? ''
}

function listDeclaredNpm({cwd}: Machine): string[] {
  const manifest = attempt(() => JSON.parse(readAbove(cwd, 'package.json')) as null | Record<string, null | object>)
  return Object.entries(manifest ?? {}).flatMap(([key, names]) =>
    /^(?:d|devD|peerD|optionalD)ependencies$/.test(key) ? Object.keys(names ?? {}) : [],
  )
}

function listInstalledNpm({cwd}: Machine, commands: Commands): string[] {
  const npm = commands.locate('npm')
  const folders = [findUpward(cwd, ['node_modules']), npm && path.resolve(npm, '../../lib/node_modules')]
  return folders.flatMap((folder = '') =>
    listOrNone(folder)
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) =>
        name.startsWith('@') ? listOrNone(path.join(folder, name)).map((inner) => `${name}/${inner}`) : name,
      ),
  )
}

function listInstalledSystem(): string[] {
  return [
    ...listOrNone('/var/lib/dpkg/info').flatMap((name) => /^[^:]+(?=(?::\w+)?\.list$)/.exec(name) ?? []),
    ...listOrNone('/var/lib/pacman/local').map((name) => name.replace(/(?:-[^-]+){2}$/, '')),
    ...BREW_PREFIXES.flatMap((prefix) => [...listOrNone(`${prefix}/Cellar`), ...listOrNone(`${prefix}/Caskroom`)]),
  ]
}

/** apt's and pacman's indexes are compressed, so their own read-only queries list them. */
function listAvailable(machine: Machine, commands: Commands): string[] {
  const query = (name: string, args: string[]): string => {
    const program = commands.locate(name)
    return program ? runProgram(program, args, {env: machine.env, timeout: INDEX_TIMEOUT_MS}).output : ''
  }
  const brew = ['formula_names.txt', 'cask_names.txt'].map((name) =>
    readTextOrNone(path.join(brewIndexFolder(machine), name)),
  )
  const text = [query('apt-cache', ['--no-generate', 'pkgnames']) || query('pacman', ['-Slq']), ...brew].join('\n')
  return text.match(/^\w[\w.+@-]*$/gm) ?? []
}
