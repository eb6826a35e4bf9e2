import path from 'node:path'
import {attempt} from '../support/errors.js'
import {homeFolder, type Machine} from '../support/machine.js'
import {listOrNone, readTextOrNone} from '../support/read.js'
import {findUpward} from './files.js'
import type {ProjectKind} from './types.js'

/** A line that starts with one of these words is no rule, unless the word is the target itself. */
const MAKE_DIRECTIVE =
  /^(?:vpath|ifn?eq|ifn?def|else|[-s]?include|(?:un)?export|override|private|undefine|-?load)(?:\(|\s+(?![\s:]))/

/** A line of an `.ok` file: a command, or a heading when it has none. */
export interface OkLine {
  command?: string
  heading?: string
  name?: string
}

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

export function parseOk(text: string): OkLine[] {
  return text.split('\n').flatMap((raw): OkLine[] => {
    const line = raw.trim()
    if (line.startsWith('#')) return [{heading: line.replace(/^#+\s*/, '')}]
    // `C:\tool` and `https://` are commands, not names.
    const [, name, command = line] = /^([A-Za-z_][\w.-]*)\s*:(?!\\|\/\/)\s*(\S.*)/.exec(line) ?? []
    return line ? [{command, name}] : []
  })
}

export function readScripts(file: string | undefined): Record<string, string> {
  const scripts = attempt(() => (JSON.parse(readTextOrNone(file ?? '') ?? '{}') as {scripts?: object}).scripts)
  return Object.fromEntries(Object.entries(scripts ?? {}).filter(([, command]) => typeof command === 'string'))
}

export function readMakeTargets(folder: string): string[] {
  const read = (name: string): string | undefined => readTextOrNone(path.resolve(folder, name))
  const main = read('GNUmakefile') ?? read('makefile') ?? read('Makefile') ?? ''
  const included = [...main.matchAll(/^-?s?include[ \t]+(.+)/gm)]
    .flatMap((match) => match[1]?.split(/\s+/) ?? [])
    .slice(0, 50)
  const text = [main, ...included.map(read)]
    .join('\n')
    .replaceAll('\\\n', ' ')
    .replaceAll(/^ *(?:(?:export|override) +)*define\s[^]*?^ *endef\b/gm, '')
  const lines = text.split('\n').filter((line) => /^[^\s#]/.test(line) && !MAKE_DIRECTIVE.test(line))
  const heads = lines.flatMap((line) => /^([^#:=]+)::?(?![:=])/.exec(withoutReferences(line))?.[1]?.split(/\s+/) ?? [])
  return [...new Set(heads.filter((name) => /^\w[^%$]*$/.test(name)))]
}

/** Each `$(...)` or `${...}` as a lone `$`: the colons and words inside are not a rule's. */
function withoutReferences(line: string): string {
  let depth = 0
  return line.replaceAll(/\$[({]|[^]/g, (token) => {
    const isOutside = depth === 0
    if (token.length > 1 || (!isOutside && '({'.includes(token))) depth++
    else if (!isOutside && ')}'.includes(token)) depth--
    return isOutside ? token.charAt(0) : ''
  })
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
