import path from 'node:path'
import {LIMITS} from '../support/limits.js'
import {readTextOrNone, statOrNone} from '../support/read.js'
import {escapeRegExp} from '../support/text.js'
import {findUpward} from './files.js'
import {readMakefile, unescapeTarget} from './makefile.js'
import {readScripts} from './project.js'

/** The shell code that a project's task would run, with that of the tasks it needs first. It is read, never run. */
export interface Recipe {
  code: string
  name: string
}

export interface Task {
  lines: string[]
  needs: string[]
}

/** `args` go to the end of the script itself. */
export function readPackageScript(name: string, cwd: string, args = ''): undefined | {code: string; folder: string} {
  const file = findUpward(cwd, ['package.json'])
  const scripts = readScripts(file)
  const names = Object.keys(scripts).filter((each) => fitsTask(each, name))
  if (!file || names.length === 0) return undefined
  const code = names
    .flatMap((each) => [`pre${each}`, each, `post${each}`])
    .flatMap((each) => (Object.hasOwn(scripts, each) ? `${scripts[each]}${each === name ? args : ''}` : []))
  return {code: code.join('\n'), folder: path.dirname(file)}
}

/** Without a name, the first target. `settings` are the line's own, as in `NAME=value`. */
export function readMakeRecipe(
  name: string | undefined,
  cwd: string,
  file?: string,
  settings: string[] = [],
): Recipe | undefined {
  const text = readMakefile(cwd, file)
  const variables = new Map([
    ['MAKE', 'make'],
    ['RM', 'rm -f'],
  ])
  for (const [, key = '', value = ''] of [text, ...settings]
    .join('\n')
    .matchAll(/^(?:export +)?(\w+) *[:?+]*= *([^#\n]*)/gm))
    variables.set(key, value.trim())
  for (const [, key = '', body = ''] of text.matchAll(/^define +([\w-]+).*\n([^]*?)\nendef/gm))
    variables.set(key, body.replaceAll(/^[\s@+-]+/gm, ''))
  const fill = (line: string): string =>
    line.replaceAll(/\$[({](?:call +([\w-]+)[^()]*|(\w+))[)}]/g, (_, called?: string, name?: string) => {
      const key = called ?? name ?? ''
      return variables.get(key) ?? `\${${key}}`
    })
  const tasks = readTasks(
    text,
    /^([^\s#:=](?:\\.|[^\n\\#:=])*?)&?::?(?![:=])([^\n;#]*)(?:;(.*))?((?:\n(?:\t.*|#.*|(?=\n)|(?:if|else|endif).*))*)/gm,
    (line) => fill(fill(line)).replaceAll('$$', '$').replaceAll('$<', '$$SOURCE'),
  )
  const goal = /^\.DEFAULT_GOAL *:?= *(\S+)/m.exec(text)?.[1]
  const first = [...tasks.keys()].find((each) => !/^\.|%/.test(each))
  const patterns = [...tasks].filter(([key]) => key.includes('%'))
  return collect(name ?? goal ?? first, (target) => {
    const own = tasks.get(target)
    if (own?.lines.some(Boolean)) return [own]
    const fitting = patterns.flatMap(([pattern, task]) => applyPattern(pattern, task, target))
    // What fits any name serves only a name that has no rule and is no file.
    const isFree = !own && target !== '' && !statOrNone(path.resolve(cwd, target))
    const last = isFree && fitting.length === 0 ? (tasks.get('%') ?? tasks.get('.DEFAULT')) : undefined
    return [own ?? [], fitting, last ?? []].flat()
  })
}

export function readJustRecipe(name: string | undefined, cwd: string): Recipe | undefined {
  const text = readTextOrNone(findUpward(cwd, ['justfile', 'Justfile', '.justfile']) ?? '') ?? ''
  const tasks = readTasks(text, /^@?([\w-]+)[^\n:]*:(?!=)([^\n#]*)()((?:\n(?:[ \t].*|(?=\n)))*)/gm, (line) =>
    line.replaceAll(/\{\{.*?\}\}/g, '$$ARGUMENT'),
  )
  const aliased = name && [...text.matchAll(/^alias +([\w-]+) *:= *([\w-]+)/gm)].find((alias) => alias[1] === name)?.[2]
  return collect(aliased ?? name ?? [...tasks.keys()][0], (each) => [tasks.get(each) ?? []].flat())
}

/** The code of the tasks that a name stands for, and of those that they need. */
export function collect(name: string | undefined, find: (name: string) => Task[]): Recipe | undefined {
  if (name === undefined || find(name).length === 0) return undefined
  const found: Task[] = []
  // A set's loop also visits what is added during it. A pattern rule can need ever longer names.
  const names = new Set([name])
  for (const each of names) {
    const tasks = find(each)
    found.push(...tasks)
    if (names.size < LIMITS.judgedCalls) for (const need of tasks.flatMap(({needs}) => needs)) names.add(need)
  }
  // One pattern rule may serve a thousand files.
  return {code: [...new Set(found.map(({lines}) => lines.join('\n')))].join('\n'), name}
}

/** Whether a task's name fits one that may have stars, as `build:*`. */
export function fitsTask(name: string, pattern: string): boolean {
  if (!pattern.includes('*')) return name === pattern
  return new RegExp(`^${pattern.split(/\*+/).map(escapeRegExp).join('.*')}$`).test(name)
}

/** A rule such as `%.o: %.c`, for one target. */
function applyPattern(pattern: string, {lines, needs}: Task, target: string): Task[] {
  const [start = '', end = ''] = pattern.split('%')
  const stem = target.slice(start.length, target.length - end.length)
  if (pattern === '%' || !stem || start + stem + end !== target) return []
  return [{lines, needs: needs.map((need) => need.replace('%', () => stem))}]
}

/** The pattern's groups are the names, what they need, code on the same line, and the code below. */
function readTasks(text: string, pattern: RegExp, fill: (line: string) => string): Map<string, Task> {
  const tasks = new Map<string, Task>()
  for (const [, names = '', needs = '', first = '', body = ''] of text.matchAll(pattern)) {
    const lines = [first, ...body.split('\n').filter((line) => /^\s/.test(line))]
    for (const name of fill(names).trim().split(/\s+/).map(unescapeTarget)) {
      const task = tasks.get(name) ?? {lines: [], needs: []}
      task.lines.push(...lines.map((line) => fill(line).replace(/^[\s@+-]+/, '')))
      task.needs.push(...fill(needs).trim().split(/\s+/).map(unescapeTarget))
      tasks.set(name, task)
    }
  }
  return tasks
}
