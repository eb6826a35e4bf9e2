import fs from 'node:fs'
import path from 'node:path'
import {lazy, memoize} from '../support/lazy.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {listOrNone, readBuilt, readTextOrNone} from '../support/read.js'
import {withoutVersion} from '../support/text.js'
import {findUpward} from './files.js'
import {matchKeys, readGitConfig} from './git/config.js'
import {findGitFolders} from './git/repository.js'
import {readKnownNames} from './known-names.js'
import {findManual, readManualFlags} from './manuals.js'
import {readCompletionSpec} from './specs/completions.js'
import type {Commands, Spec, Tools} from './types.js'

const GIT_CORE = ['/usr/lib/git-core', '/usr/libexec/git-core', '/opt/homebrew/opt/git/libexec/git-core']
const DOCKER_PLUGINS = [
  '/usr/libexec/docker/cli-plugins',
  '/usr/lib/docker/cli-plugins',
  '/usr/local/lib/docker/cli-plugins',
]

/** Tools that run `TOOL-NAME` from PATH as their subcommand NAME. */
const RUNS_PLUGINS = ['brew', 'cargo', 'dotnet', 'gh', 'git', 'helm', 'kubectl']

export function readTools(machine: Machine, commands: Commands): Tools {
  const specFile = (name: string): string =>
    /^\w[\w.+@-]*$/.test(name) ? packagePath('dist', 'specs', `${name.toLowerCase()}.json`) : ''
  const vocabulary = lazy(() => fs.readFileSync(packagePath('dist', 'vocabulary.txt')))
  const programs = lazy(() => readKnownNames('programs'))
  const manualFlags = memoize((name) => readManualFlags(name, machine))
  const gitConfig = lazy(() => readGitConfig(machine, findGitFolders(machine.cwd)?.common))
  const installed = memoize((tool) => [
    ...listInstalledCommands(tool, machine, commands),
    ...(tool === 'git' ? matchKeys(gitConfig(), /^alias\.(.+)/) : []),
  ])
  return {
    completionSpec: memoize((tool) => readCompletionSpec(tool, machine)),
    gitAlias: (name) => gitConfig().get(`alias.${name}`),
    hasManual: (name, section) => findManual(name, section ? [section] : [...'18325764'], machine) !== undefined,
    hasSpec: (tool) => fs.existsSync(specFile(tool)),
    installedCommands: ([tool, below]) => (tool && !below ? installed(tool) : []),
    // Specs have many obscure short names, which are likelier slips.
    isProgram: memoize(
      (name) => (/^[^A-Z]{4,}$/.test(name) && fs.existsSync(specFile(name))) || programs().includes(name),
    ),
    isVocabulary: (word) => vocabulary().includes(`\n${word}\n`),
    manualFlags: (words) => manualFlags(words.join('-')),
    owners(subcommand) {
      const text = fs.readFileSync(packagePath('dist', 'specs', 'owners.txt'), 'latin1')
      const at = text.indexOf(`\n${subcommand} `)
      return at < 0
        ? []
        : text
            .slice(at, text.indexOf('\n', at + 1))
            .split(' ')
            .slice(1)
    },
    // `python3.12` and `gcc-14` have the command line of `python` and `gcc`.
    spec: memoize((name) => readBuilt<Spec>(specFile(name)) ?? readBuilt<Spec>(specFile(withoutVersion(name)))),
  }
}

function listInstalledCommands(tool: string, machine: Machine, commands: Commands): string[] {
  const suffixes = (folders: string[]): string[] =>
    folders
      .flatMap(listOrNone)
      .filter((name) => name.startsWith(`${tool}-`))
      .map((name) => name.slice(tool.length + 1))
  const home = homeFolder(machine)
  const names = RUNS_PLUGINS.includes(tool)
    ? commands.matching(new RegExp(`^${tool}-.+`, 'gm')).map((name) => name.slice(tool.length + 1))
    : []
  if (tool === 'git') {
    names.push(...suffixes(GIT_CORE).filter((name) => !name.includes('--')))
  } else if (tool === 'cargo') {
    const files = [path.join(home, '.cargo', 'config.toml'), findUpward(machine.cwd, ['.cargo/config.toml']) ?? '']
    const tables = files.map(
      (file) => /^\[alias\]$([^]*?)(?=^\[|$(?![^]))/m.exec(readTextOrNone(file) ?? '')?.[1] ?? '',
    )
    names.push(...(tables.join('\n').match(/^[\w-]+(?= *=)/gm) ?? []), ...suffixes([path.join(home, '.cargo', 'bin')]))
  } else if (tool === 'docker') names.push(...suffixes([...DOCKER_PLUGINS, path.join(home, '.docker', 'cli-plugins')]))
  return names
}
