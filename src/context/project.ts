import path from 'node:path'
import {attempt} from '../support/errors.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {listOrNone, readTextOrNone} from '../support/read.js'
import {findUpward} from './files.js'
import {readMakeTargets} from './makefile.js'
import {parseOk} from './ok-file.js'
import type {ProjectKind} from './types.js'

/** The project's own words of one kind. Files are read, never executed. */
export function readProjectWords(kind: ProjectKind, machine: Machine): string[] {
  const {cwd} = machine
  const readers: Record<ProjectKind, () => string[]> = {
    binary: () => listOrNone(findUpward(cwd, ['node_modules/.bin']) ?? ''),
    host: () => readHosts(path.join(homeFolder(machine), '.ssh')),
    ok: () => parseOk(readTextOrNone(path.join(cwd, '.ok')) ?? '').flatMap(({name}) => name ?? []),
    recipe: () => readRecipes(cwd),
    script: () => Object.keys(readScripts(findUpward(cwd, ['package.json']))),
    target: () => readMakeTargets(cwd),
  }
  return readers[kind]()
}

export function readScripts(file: string | undefined): Record<string, string> {
  const scripts = attempt(() => (JSON.parse(readTextOrNone(file ?? '') ?? '{}') as {scripts?: object}).scripts)
  return Object.fromEntries(Object.entries(scripts ?? {}).filter(([, command]) => typeof command === 'string'))
}

function readRecipes(cwd: string): string[] {
  const text = readTextOrNone(findUpward(cwd, ['justfile', 'Justfile', '.justfile']) ?? '') ?? ''
  return [...text.matchAll(/^(?:alias +([\w-]+) *:=|mod +([\w-]+)|@?([\w-]+)[^\n:]*:(?!=))/gm)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? '',
  )
}

function readHosts(folder: string): string[] {
  const main = readTextOrNone(path.join(folder, 'config')) ?? ''
  const parts = ['config.d', 'conf.d'].flatMap((name) =>
    listOrNone(path.join(folder, name)).map((file) => path.join(folder, name, file)),
  )
  const config = [main, ...parts.map((file) => readTextOrNone(file))].join('\n')
  const named = config.match(/(?<=^[ \t]*Host[ \t=]).+/gim) ?? []
  const seen = readTextOrNone(path.join(folder, 'known_hosts'))?.match(/^\w\S*/gm) ?? []
  const local = readTextOrNone('/etc/hosts')?.match(/(?<=^[\d.]+\s)[^#\n]+/gm) ?? []
  return [...named, ...seen, ...local]
    .flatMap((line) => line.split(/[\s,]+/))
    .filter((host) => /^[A-Za-z][\w.-]*$/.test(host))
}
