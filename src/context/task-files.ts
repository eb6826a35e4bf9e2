import path from 'node:path'
import {attempt} from '../support/errors.js'
import {loadLibrary} from '../support/lazy.js'
import {readTextOrNone} from '../support/read.js'
import {words} from '../support/text.js'
import {findUpward} from './files.js'
import {collect, fitsTask, type Recipe, type Task} from './recipes.js'

/** The runners whose tasks are data: the files that they look for, and the keys that lead to the tasks. */
const RUNNERS: Record<string, {files: string; keys: string}> = {
  composer: {files: 'composer.json', keys: 'scripts'},
  deno: {files: 'deno.json deno.jsonc', keys: 'tasks'},
  mise: {files: 'mise.toml .mise.toml', keys: 'tasks'},
  pdm: {files: 'pyproject.toml', keys: 'tool pdm scripts'},
  pipenv: {files: 'Pipfile', keys: 'scripts'},
  poe: {files: 'pyproject.toml', keys: 'tool poe tasks'},
  task: {
    files: 'Taskfile.yml taskfile.yml Taskfile.yaml taskfile.yaml Taskfile.dist.yml Taskfile.dist.yaml',
    keys: 'tasks',
  },
}

/** The keys of a task that hold shell code, and those that name other tasks. */
const CODE = words('cmds cmd command run shell defer composite sequence')
const NEEDS = words('deps dependencies depends depends_post task ref')

/** A task of one of these runners, and the folder where it runs. `file` is the one that the line names. */
export function readDataTask(
  runner: string,
  name: string,
  cwd: string,
  file?: string,
): (Recipe & {folder: string}) | undefined {
  const {files = '', keys = ''} = RUNNERS[runner] ?? {}
  const found = file ? path.resolve(cwd, file) : findUpward(cwd, words(files))
  if (!found) return undefined
  const data = readData(found)
  const own = Object.entries(fieldsOf(words(keys).reduce((inner, key) => fieldsOf(inner)[key], data)))
  const entries = [...own, ...(runner === 'task' ? listIncluded(data, found) : [])]
  const namesOf = (key: string, value: unknown): string[] =>
    [key, fieldsOf(value).aliases, fieldsOf(value).alias].flat().filter((each) => typeof each === 'string')
  const find = (wanted: string): [string, unknown][] =>
    entries.filter(([key, value]) =>
      namesOf(key, value).some((each) => fitsTask(each, wanted) || fitsTask(wanted, each)),
    )
  const recipe = collect(name, (wanted) =>
    find(wanted).map(([key, value]) => {
      const {lines: written, needs} = readTask(value)
      const variables = {...fieldsOf(fieldsOf(data).vars), ...fieldsOf(fieldsOf(value).vars)}
      const lines = written.map((line) => fillTemplate(line, variables))
      // An included Taskfile names its own tasks without its prefix.
      const prefix = own.some(([each]) => each === key) ? '' : key.slice(0, key.indexOf(':') + 1)
      // Composer's `@name` is another script, and its `@php` a program.
      const called = lines.map((line) => line.replace(/^@/, ''))
      return {
        lines: called.filter((line) => runner === 'task' || find(line).length === 0 || line === key),
        needs: [
          ...needs.map((need) => (need.startsWith(':') ? need.slice(1) : prefix + need)),
          ...called.flatMap((line, at) => (line === lines[at] && runner === 'task' ? [] : line.split(' ', 1))),
        ],
      }
    }),
  )
  return recipe && {...recipe, folder: path.dirname(found)}
}

/** The patterns of the folders that hold a JavaScript project's packages. */
export function readWorkspaces(cwd: string): string[] {
  const {workspaces} = fieldsOf(readData(path.join(cwd, 'package.json')))
  const {packages} = fieldsOf(readData(path.join(cwd, 'pnpm-workspace.yaml')))
  return [workspaces, fieldsOf(workspaces).packages, packages].flat().filter((each) => typeof each === 'string')
}

function listIncluded(data: unknown, file: string): [string, unknown][] {
  return Object.entries(fieldsOf(fieldsOf(data).includes)).flatMap(([prefix, value]) => {
    const {flatten, taskfile = value} = fieldsOf(value)
    const place = path.resolve(file, '..', typeof taskfile === 'string' ? taskfile : '')
    const other =
      readData(place) ?? readData(path.join(place, 'Taskfile.yml')) ?? readData(path.join(place, 'Taskfile.yaml'))
    return Object.entries(fieldsOf(fieldsOf(other).tasks)).map(([key, task]): [string, unknown] => [
      flatten ? key : `${prefix}:${key}`,
      task,
    ])
  })
}

/** A task is a line, a list of tasks, or a table of them. */
function readTask(value: unknown, task: Task = {lines: [], needs: []}, into: string[] = task.lines): Task {
  if (typeof value === 'string') into.push(value)
  else if (Array.isArray(value)) for (const item of value) readTask(item, task, into)
  else
    for (const [key, inner] of Object.entries(fieldsOf(value)))
      if (CODE.includes(key) || NEEDS.includes(key)) readTask(inner, task, CODE.includes(key) ? task.lines : task.needs)
  return task
}

/** `{{.NAME}}` as its value, where the file gives a plain one, and else as a variable that nobody knows. */
function fillTemplate(line: string, variables: Record<string, unknown>): string {
  return line.replaceAll(/\{\{ *\.?(.*?) *\}\}/g, (_, name: string) => {
    const value = variables[name]
    return typeof value === 'string' && !value.includes('{{') ? value : '$ARGUMENT'
  })
}

/** JSON may have comments and last commas. The copy of YAML fails where an anchor holds itself. */
function readData(file: string): unknown {
  const text = readTextOrNone(file)
  if (text === undefined) return undefined
  return attempt((): unknown => {
    if (/\.ya?ml$/.test(file))
      return JSON.parse(JSON.stringify(loadLibrary('yaml').parse(text, {logLevel: 'error', merge: true})))
    if (!/\.jsonc?$/.test(file)) return loadLibrary('smol-toml').parse(text)
    const plain = text.replaceAll(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, '$1')
    return JSON.parse(plain.replaceAll(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, '$1'))
  })
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}
}
