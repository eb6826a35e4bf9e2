import fs from 'node:fs'
import path from 'node:path'
import {parseOk, readMakeTargets, readScripts} from '../context/project.js'
import {describeUnknown, resolveName} from '../scoring/resolve.js'
import {NO_BREAK_SPACE} from '../store/syntax-error.js'
import {describeError, UserError} from '../support/errors.js'
import type {Warn} from '../support/machine.js'
import {readUserFile} from '../support/read.js'

export interface Task {
  /** The `.ok` line, the script's text, or the target. */
  command: string
  /** The headings that stand above it. */
  headings: string[]
  /** The script or target, which `name` may not be. */
  key?: string
  /** Null for a line without one, and for a name that an earlier command has. */
  name: null | string
  number: number
  source: '.ok' | 'Makefile' | 'package.json'
}

type Found = Pick<Task, 'command' | 'headings' | 'key' | 'source'>

/** The folder's `.ok` lines, package.json scripts and make targets. Listing runs none of them. */
export function listTasks(folder: string, warn: Warn): Task[] {
  const titled = (source: Task['source'], entries: [key: string, command: string][]): Found[] =>
    entries.map(([key, command], index) => ({command, headings: index === 0 ? [source] : [], key, source}))
  const found = [
    ...readOk(path.join(folder, '.ok'), warn),
    ...titled('package.json', readPackage(path.join(folder, 'package.json'), warn)),
    ...titled(
      'Makefile',
      readMakeTargets(folder).map((target) => [target, `make ${target}`]),
    ),
  ]
  const seen = new Set<string>()
  return found.map((task, index) => ({
    ...task,
    name: task.key && !seen.has(task.key) && seen.add(task.key) ? task.key : null,
    number: index + 1,
  }))
}

/** The task with this name, unique prefix or number. Anything else is an error, so a misspelling runs nothing. */
export function findTask(typed: string, tasks: Task[]): Task {
  const names = tasks.flatMap(({name}) => name ?? [])
  if (/^\d+$/.test(typed) && !names.includes(typed)) {
    const task = tasks[Number(typed) - 1]
    if (!task) throw new UserError(`there is no command number ${typed}; this folder has ${tasks.length}`)
    return task
  }
  const resolution = resolveName(typed, names)
  const found = 'name' in resolution && tasks.find(({name}) => name === resolution.name)
  if (!found) throw new UserError(describeUnknown('project command', typed, names))
  return found
}

/** A fault here is an error: without the file, numbers and prefixes would mean other commands. */
function readOk(file: string, warn: Warn): Found[] {
  const text = readUserFile(file) ?? ''
  // It may belong to a file's name, so it is kept. In quotes it was meant.
  for (const [index, line] of text.split('\n').entries()) {
    const bare = line
      .trim()
      .replace(/^[\w.-]+\s*:\s*/, '')
      .replaceAll(/"[^"]*"|'[^']*'|(?:^|\s)#.*/g, '')
    if (NO_BREAK_SPACE.test(bare))
      warn(`${file}:${index + 1}: a no-break space does not part words; type a plain one, or put it in quotes`)
  }
  const headings: string[] = []
  return parseOk(text).flatMap(({command, heading, name}): Found[] => {
    if (heading) headings.push(heading)
    return command === undefined ? [] : [{command, headings: headings.splice(0), key: name, source: '.ok'}]
  })
}

function readPackage(file: string, warn: Warn): [string, string][] {
  try {
    if (fs.existsSync(file)) JSON.parse(readUserFile(file) ?? '')
  } catch (error) {
    warn(`${file} is skipped: ${describeError(error)}`)
  }
  return Object.entries(readScripts(file)).filter(([name]) => !name.startsWith('-'))
}
