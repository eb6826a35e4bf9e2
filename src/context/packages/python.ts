import fs from 'node:fs'
import path from 'node:path'
import {homeFolder, type Machine} from '../../support/machine.js'
import {listOrNone, readTextOrNone} from '../../support/read.js'
import {findUpward} from '../files.js'
import type {Commands} from '../types.js'

const ENVIRONMENTS = ['.venv', 'venv', 'env', '.env', 'virtualenv', '.virtualenv']
const MANIFESTS = ['requirements.txt', 'requirements-dev.txt', 'pyproject.toml', 'Pipfile', 'environment.yml']

/** The folder of the project's virtualenv, here or above, whether or not it is active. */
export function findVirtualenv(cwd: string): string | undefined {
  const marker = findUpward(
    cwd,
    ENVIRONMENTS.flatMap((name) => [`${name}/pyvenv.cfg`, `${name}/bin/activate`]),
  )
  return marker && path.dirname(marker).replace(/[/\\]bin$/, '')
}

/** The entries of the folders that packages are installed in, below a prefix such as a virtualenv. */
export function listSitePackages(prefix: string): string[] {
  const lib = path.join(prefix, 'lib')
  const versions = listOrNone(lib).filter((name) => name.startsWith('python'))
  return [...versions.map((name) => path.join(lib, name)), path.join(prefix, 'Lib')].flatMap((folder) => [
    ...listOrNone(path.join(folder, 'site-packages')),
    ...listOrNone(path.join(folder, 'dist-packages')),
  ])
}

/** The same for the Python on PATH. */
export function listActivePackages(machine: Machine, commands: Commands): string[] {
  const active = machine.env.VIRTUAL_ENV ?? machine.env.CONDA_PREFIX
  if (active) return listSitePackages(active)
  const python = commands.locate('python3') ?? commands.locate('python')
  const prefix = python && path.resolve(python, '../..')
  const prefixes = prefix ? [prefix, path.join(prefix, 'local')] : []
  return [...prefixes, path.join(homeFolder(machine), '.local')].flatMap(listSitePackages)
}

export function listInstalledPython(machine: Machine, commands: Commands): string[] {
  const project = findVirtualenv(machine.cwd)
  return [...listActivePackages(machine, commands), ...(project ? listSitePackages(project) : [])]
    .flatMap((entry) => /^[^-]+(?=-.*\.(?:dist|egg)-info$)/.exec(entry) ?? [])
    .map(comparableName)
}

export function listDeclaredPython({cwd}: Machine): string[] {
  const root = path.dirname(findUpward(cwd, MANIFESTS) ?? path.join(cwd, 'none'))
  return MANIFESTS.map((name) => path.join(root, name))
    .filter((file) => fs.existsSync(file))
    .flatMap((file) => {
      const text = readTextOrNone(file) ?? ''
      if (file.endsWith('.txt')) return text.match(/^[A-Za-z][\w.-]*/gm) ?? []
      if (file.endsWith('.yml')) return text.match(/(?<=^ +- )[A-Za-z][\w.-]*/gm) ?? []
      const arrays = text.match(/(?<=^(?:dependencies|dev|test) *= *\[)[^]*?\]$/gm)?.join('\n') ?? ''
      return [...(arrays.match(/(?<=(?:^|[\s,])["'])[A-Za-z][\w.-]*/g) ?? []), ...readTableKeys(text)]
    })
    .map(comparableName)
}

/** The keys of a TOML file's tables of dependencies. */
export function readTableKeys(toml: string): string[] {
  const tables = toml.split(/^(?=\[)/m).filter((table) => /^\[.*(?:dependencies|packages)\]/.test(table))
  return [
    ...tables.flatMap((table) => table.match(/^[\w-]+(?=(?:\.\w+)? *=)/gm) ?? []),
    ...(toml.match(/(?<=^\[[\w.-]*dependencies\.)[\w-]+/gm) ?? []),
  ]
}

/** PyPI takes `Flask_Login` and `flask-login` for one name. */
export function comparableName(name: string): string {
  return name.toLowerCase().replaceAll(/[_.]/g, '-')
}
