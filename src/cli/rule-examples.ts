import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {listSuspects} from '../analysis/suspects.js'
import type {Request, Trace} from '../analysis/types.js'
import {createContext} from '../context/index.js'
import type {Context} from '../context/types.js'
import {findRuleFixes} from '../fixers/rules.js'
import {findInvocations} from '../line/invocation.js'
import {parseLine} from '../line/parse.js'
import {isFor, namesFor, type RuleSource} from '../rules/load/index.js'
import type {Example, Rule} from '../rules/types.js'
import {describeError, UserError} from '../support/errors.js'
import type {Machine} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {runProgram} from '../support/run-program.js'

const SETUP_TIME_MS = 30_000

export interface ExampleResult {
  expected: null | string
  got: null | string
  isPassed: boolean
  line: string
  rule: string
  source: string
  why: string
}

/** Asks one rule about one of its examples, in a scratch folder. The example's line is not run. */
export async function runExample(rule: Rule, example: Example, host: Machine): Promise<ExampleResult> {
  const result = {expected: example.fix ?? null, line: example.line, rule: rule.name, source: rule.source}
  try {
    return await inScratchFolder(example, host, async (machine) => {
      const trace: Trace = {candidates: [], rules: []}
      const staged = stageExample(example, machine)
      const {context} = staged
      const only: RuleSource = (program) =>
        Promise.resolve(isFor(rule, namesFor(program)) ? [{...rule, enabled: true}] : [])
      const parsed = parseLine(example.line, context.shell)
      const [fix] = await findRuleFixes(parsed, listSuspects(parsed, context, false), {...staged, trace}, only)
      const got = fix?.command ?? null
      return {
        ...result,
        got,
        isPassed: got === result.expected,
        why: trace.rules[0]?.why ?? 'the line has none of its commands',
      }
    })
  } catch (error) {
    return {...result, got: null, isPassed: false, why: describeError(error)}
  }
}

/** The request that an example describes. Only the programs that it names exist, so it passes on any machine. */
export function stageExample(
  {commands = [], exit = 1, line, output, platform = 'linux', root = false, shell = 'bash'}: Example,
  machine: Machine,
): Request {
  const real = createContext({machine, shell, warn() {}})
  const own = exit === 127 || exit === 'none' ? [] : findInvocations(parseLine(line, shell)).map(({program}) => program)
  const describe: Context['commands']['describe'] = (name) => {
    const found = real.commands.describe(name)
    return found && found.kind !== 'program'
      ? found
      : [...commands, ...own].includes(name)
        ? {kind: 'program'}
        : undefined
  }
  const context = {...real, commands: {...real.commands, describe}, isRoot: root, platform}
  return {context, exitCode: exit === 'none' ? undefined : exit, line, output}
}

/** Lays out an example's files and runs its set-up, with a home of its own. */
export async function inScratchFolder<T>(
  {files = [], setup}: Example,
  host: Machine,
  work: (machine: Machine) => Promise<T>,
): Promise<T> {
  const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-example-')))
  const [cwd, home] = [path.join(top, 'work'), path.join(top, 'home')]
  const identity = {
    GIT_AUTHOR_EMAIL: 'me@example.com',
    GIT_AUTHOR_NAME: 'me',
    GIT_COMMITTER_EMAIL: 'me@example.com',
    GIT_COMMITTER_NAME: 'me',
  }
  const env = {
    ...identity,
    EDITOR: 'vi',
    HOME: home,
    LC_ALL: 'C',
    MANPATH: path.join(home, 'man'),
    PATH: host.env.PATH,
    USERPROFILE: home,
    XDG_CONFIG_DIRS: home,
    XDG_DATA_DIRS: home,
  }
  try {
    for (const folder of [cwd, home]) fs.mkdirSync(folder)
    for (const [name, text] of Array.isArray(files) ? files.map((each) => [each, '']) : Object.entries(files)) {
      const file = path.join(cwd, name!)
      if (!file.startsWith(top + path.sep))
        throw new UserError(`the example's file ${name} is outside its scratch folder`)
      fs.mkdirSync(name!.endsWith('/') ? file : path.dirname(file), {recursive: true})
      if (!name!.endsWith('/')) fs.writeFileSync(file, text!)
    }
    if (setup) {
      const args = ['-ec', `exec 2>&1; . "$0"; ${setup}`, packagePath('shell-scripts', 'example-setup.sh')]
      const {output, status} = runProgram('sh', args, {cwd, env, timeout: SETUP_TIME_MS})
      if (status !== 0) throw new UserError(`its set-up failed: ${output.trim()}`)
    }
    return await work({cwd, env, isRoot: false, platform: host.platform})
  } finally {
    fs.rmSync(top, {force: true, recursive: true})
  }
}
