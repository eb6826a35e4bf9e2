import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type {Request} from '../../analysis/types.js'
import {createContext} from '../../context/index.js'
import type {Context} from '../../context/types.js'
import {findInvocations} from '../../line/invocation.js'
import {parseLine} from '../../line/parse.js'
import type {Example} from '../../rules/types.js'
import {UserError} from '../../support/errors.js'
import {lazy, memoize} from '../../support/lazy.js'
import type {Machine} from '../../support/machine.js'
import {packagePath} from '../../support/package.js'
import {runProgram} from '../../support/run-program.js'

const SETUP_TIME_MS = 30_000
const IDENTITY = {
  GIT_AUTHOR_EMAIL: 'me@example.com',
  GIT_AUTHOR_NAME: 'me',
  GIT_COMMITTER_EMAIL: 'me@example.com',
  GIT_COMMITTER_NAME: 'me',
}

/** Scratch folders for examples. Those with the same files and set-up share one, and what was read from it. */
export interface Workbench {
  /** The example's folder, with a home of its own. */
  machine: (example: Example) => Machine
  /** What the example describes. Only the programs that it names exist, so it passes on any machine. */
  request: (example: Example) => Request
}

/** Gives `work` a workbench, and removes its folders afterwards. */
export async function withWorkbench<T>(host: Machine, work: (workbench: Workbench) => Promise<T>): Promise<T> {
  const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-example-')))
  const machineFor = sharedBy(
    ({files = [], setup}) => [files, setup],
    (example) => layOut(example, fs.mkdtempSync(top + path.sep), host),
  )
  const contextFor = sharedBy(
    ({editor, files = [], setup, shell}) => [files, setup, shell, editor],
    (example) => readFolder(example, machineFor(example)),
  )
  try {
    return await work({machine: machineFor, request: (example) => describe(example, contextFor(example))})
  } finally {
    fs.rmSync(top, {force: true, recursive: true})
  }
}

function sharedBy<T>(keyOf: (example: Example) => unknown, make: (example: Example) => T): (example: Example) => T {
  const known = new Map<string, T>()
  return (example) => {
    const key = JSON.stringify(keyOf(example))
    const value = known.get(key) ?? make(example)
    known.set(key, value)
    return value
  }
}

function layOut({files = [], setup}: Example, top: string, host: Machine): Machine {
  const [cwd, home, bin] = [path.join(top, 'work'), path.join(top, 'home'), path.join(top, 'bin')]
  const env = {
    ...IDENTITY,
    HOME: home,
    LC_ALL: 'C',
    MANPATH: path.join(home, 'man'),
    PATH: [bin, host.env.PATH].join(path.delimiter),
    TMUX_TMPDIR: top,
    USERPROFILE: home,
    XDG_CONFIG_DIRS: home,
    XDG_DATA_DIRS: home,
  }
  for (const folder of [cwd, home, bin]) fs.mkdirSync(folder)
  const contents = Array.isArray(files) ? Object.fromEntries(files.map((name) => [name, ''])) : files
  for (const [name, text] of Object.entries(contents)) {
    const file = path.join(cwd, name)
    if (!file.startsWith(top + path.sep))
      throw new UserError(`the example's file ${name} is outside its scratch folder`)
    fs.mkdirSync(name.endsWith('/') ? file : path.dirname(file), {recursive: true})
    if (!name.endsWith('/')) fs.writeFileSync(file, text)
  }
  if (setup) {
    const args = ['-ec', `exec 2>&1; . "$0"; ${setup}`, packagePath('shell-scripts', 'example-setup.sh')]
    const {output, status} = runProgram('sh', args, {cwd, env, timeout: SETUP_TIME_MS})
    if (status !== 0) throw new UserError(`its set-up failed: ${output.trim()}`)
  }
  return {cwd, env, isRoot: false, platform: host.platform}
}

/** Nothing changes the folder after its set-up, so git is asked each thing once. */
function readFolder({editor = 'vi', shell = 'bash'}: Example, machine: Machine): Context {
  const context = createContext({machine: {...machine, env: {...machine.env, EDITOR: editor}}, shell, warn() {}})
  const git = lazy(() => {
    const repository = context.git()
    const test = memoize((key) => repository?.test(JSON.parse(key) as string[]) ?? null)
    return repository && {...repository, test: (args: string[]) => test(JSON.stringify(args))}
  })
  return {...context, git}
}

function describe(
  {commands = [], exit = 1, line, output, platform = 'linux', root = false}: Example,
  real: Context,
): Request {
  const hasRun = exit !== 127 && exit !== 'none'
  const own = hasRun ? findInvocations(parseLine(line, real.shell)).map(({program}) => program) : []
  const describeCommand: Context['commands']['describe'] = (name) => {
    const found = real.commands.describe(name)
    if (found && found.kind !== 'program') return found
    return [...commands, ...own].includes(name) ? {kind: 'program'} : undefined
  }
  const context = {...real, commands: {...real.commands, describe: describeCommand}, isRoot: root, platform}
  return {context, exitCode: exit === 'none' ? undefined : exit, line, output}
}
