import fs from 'node:fs'
import path from 'node:path'
import {readMakeTargets} from '../context/makefile.js'
import {type OkLine, parseOk} from '../context/ok-file.js'
import {readScripts} from '../context/project.js'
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

/** Spaces at which no shell parts words, and characters of no width. */
const UNSEEN = /[^\S \t]|[\u200B\u2060\u00AD]/

/** The folder's `.ok` lines, package.json scripts and make targets. Listing runs none of them. */
export function listTasks(folder: string, warn: Warn): Task[] {
  const titled = (source: Task['source'], entries: Pick<Task, 'command' | 'key'>[]): Found[] =>
    entries.map((entry, index) => ({...entry, headings: index === 0 ? [source] : [], source}))
  const found = [
    ...readOk(path.join(folder, '.ok'), warn),
    ...titled('package.json', readPackage(path.join(folder, 'package.json'), warn)),
    ...titled(
      'Makefile',
      readMakeTargets(folder).map((key) => ({command: `make ${key}`, key})),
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
  const headings: string[] = []
  return parseOk(readUserFile(file) ?? '').flatMap((line): Found[] => {
    const {command, heading, name, row} = line
    const doubt = findDoubt(line)
    if (doubt) warn(`${file}:${row}: ${doubt}`)
    if (heading) headings.push(heading)
    return command === undefined ? [] : [{command, headings: headings.splice(0), key: name, source: '.ok'}]
  })
}

/** What will not work as it looks. The line is kept as it is: an odd space may belong to a file's name. */
function findDoubt({command = ''}: OkLine): string | undefined {
  const bare = command.replaceAll(/"[^"]*"|'[^']*'|(?:^| )#.*/g, '')
  const unseen = UNSEEN.exec(bare)?.[0]
  if (unseen) {
    const point = `U+${unseen.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
    return NO_BREAK_SPACE.test(unseen)
      ? 'a no-break space does not part words; type a plain one, or put it in quotes'
      : `the invisible character ${point} is part of a word; type a plain space, or put it in quotes`
  }
  const label = /^[^\s=]{2,}(?::(?= )|：)/.exec(bare)?.[0]
  return (
    label &&
    `"${label}" is taken for a program. A name is a letter or _, then letters, digits, _, - and ., before a plain colon`
  )
}

function readPackage(file: string, warn: Warn): Pick<Task, 'command' | 'key'>[] {
  try {
    if (fs.existsSync(file)) JSON.parse(readUserFile(file) ?? '')
  } catch (error) {
    warn(`${file} is skipped: ${describeError(error)}`)
  }
  return Object.entries(readScripts(file)).flatMap(([key, command]) => (key.startsWith('-') ? [] : {command, key}))
}
