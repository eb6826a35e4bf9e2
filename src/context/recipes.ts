import path from 'node:path'
import {readTextOrNone} from '../support/read.js'
import {findUpward} from './files.js'
import {readMakefile, unescapeTarget} from './makefile.js'
import {readScripts} from './project.js'

/** The shell code that a project's task would run, with that of the tasks it needs first. It is read, never run. */
export interface Recipe {
  code: string
  name: string
}

interface Task {
  lines: string[]
  needs: string[]
}

export function readPackageScript(name: string, cwd: string): undefined | {code: string; folder: string} {
  const file = findUpward(cwd, ['package.json'])
  const scripts = readScripts(file)
  if (!file || !Object.hasOwn(scripts, name)) return undefined
  const code = [`pre${name}`, name, `post${name}`].flatMap((each) =>
    Object.hasOwn(scripts, each) ? scripts[each] : [],
  )
  return {code: code.join('\n'), folder: path.dirname(file)}
}

/** Without a name, the first target. */
export function readMakeRecipe(name: string | undefined, cwd: string, file?: string): Recipe | undefined {
  const text = readMakefile(cwd, file)
  const variables = new Map([
    ['MAKE', 'make'],
    ['RM', 'rm -f'],
  ])
  for (const [, key = '', value = ''] of text.matchAll(/^(?:export +)?(\w+) *[:?+]*= *([^#\n]*)/gm))
    variables.set(key, value.trim())
  const fill = (line: string): string =>
    line.replaceAll(/\$[({](\w+)[)}]/g, (_, key: string) => variables.get(key) ?? `\${${key}}`)
  const tasks = readTasks(
    text,
    /^([^\s#:=](?:\\.|[^\n\\#:=])*?)&?::?(?![:=])([^\n;#]*)(?:;(.*))?((?:\n(?:\t.*|#.*|(?=\n)|(?:if|else|endif).*))*)/gm,
    (line) => fill(fill(line)).replaceAll('$$', '$'),
  )
  const goal = /^\.DEFAULT_GOAL *:?= *(\S+)/m.exec(text)?.[1]
  return collect(name ?? goal ?? [...tasks.keys()].find((each) => !each.startsWith('.')), tasks)
}

export function readJustRecipe(name: string | undefined, cwd: string): Recipe | undefined {
  const text = readTextOrNone(findUpward(cwd, ['justfile', 'Justfile', '.justfile']) ?? '') ?? ''
  const tasks = readTasks(text, /^@?([\w-]+)[^\n:]*:(?!=)([^\n#]*)()((?:\n(?:[ \t].*|(?=\n)))*)/gm, (line) =>
    line.replaceAll(/\{\{.*?\}\}/g, '$$ARGUMENT'),
  )
  const aliased = name && [...text.matchAll(/^alias +([\w-]+) *:= *([\w-]+)/gm)].find((alias) => alias[1] === name)?.[2]
  return collect(aliased ?? name ?? [...tasks.keys()][0], tasks)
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

function collect(name: string | undefined, tasks: Map<string, Task>): Recipe | undefined {
  if (name === undefined || !tasks.has(name)) return undefined
  // A set's loop also visits what is added during it.
  const names = new Set([name])
  for (const each of names) for (const need of tasks.get(each)?.needs ?? []) names.add(need)
  return {code: [...names].flatMap((each) => tasks.get(each)?.lines ?? []).join('\n'), name}
}
