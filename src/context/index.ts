import path from 'node:path'
import type {ShellName} from '../line/types.js'
import {addUnsaved} from '../shells/history.js'
import {shells} from '../shells/index.js'
import {createVoteCounter, NO_VOTES, readAnswers} from '../store/answers.js'
import {readLearned} from '../store/learned.js'
import {loadSettings} from '../store/settings/index.js'
import {lazy, memoize} from '../support/lazy.js'
import type {Machine, Warn} from '../support/machine.js'
import {fromUtf8, readSlice} from '../support/read.js'
import {runProgram} from '../support/run-program.js'
import {readCommands} from './commands/index.js'
import {readFiles} from './files.js'
import {readRepository} from './git/repository.js'
import {findInstall} from './packages/index.js'
import {readPackageNames} from './packages/names.js'
import {readPlaces} from './places.js'
import {readProjectWords} from './project.js'
import {readTools} from './tools.js'
import type {Context, Ecosystem, LiveShell, ProjectKind} from './types.js'

/** Some thousands of recent lines say enough about habits, however long the file is. */
const HISTORY_BYTES = 128 * 1024

export interface ContextOptions {
  isWindowsPowerShell?: boolean
  live?: LiveShell
  machine: Machine
  shell: ShellName
  warn: Warn
}

/** The readers for one request. Nothing is kept between requests. */
export function createContext({isWindowsPowerShell, live, machine, shell, warn: report}: ContextOptions): Context {
  const warn: Warn = memoize(report)
  const settings = loadSettings(machine, warn)
  const commands = readCommands(shells[shell], machine, settings.skip_path, live)
  const shared = {
    answers: lazy(() => (settings.history ? readAnswers(machine, warn) : [])),
    commands,
    findInstall: memoize((program) => findInstall(program, machine, commands)),
    historyText: lazy(() =>
      addUnsaved(
        fromUtf8(readSlice(shells[shell].historyFile(machine), -HISTORY_BYTES, HISTORY_BYTES) ?? Buffer.alloc(0)),
        live?.recent ?? [],
        shells[shell],
      ),
    ),
    isWindowsPowerShell,
    learned: lazy(() => readLearned(machine, warn)),
    live,
    settings,
    shell,
    tools: readTools(machine, commands),
    votes: settings.history ? createVoteCounter(machine, warn) : () => NO_VOTES,
    warn,
  }
  const seenFrom = (cwd: string): Context => {
    const here = {...machine, cwd}
    const files = readFiles({...here, shell})
    return {
      ...here,
      ...shared,
      files,
      git: lazy(() => readRepository(here, commands)),
      packageNames: memoize((ecosystem) => readPackageNames(ecosystem as Ecosystem, here, commands)),
      places: readPlaces(here),
      project: memoize((kind) => readProjectWords(kind as ProjectKind, here)),
      runShell: memoize((line) =>
        runRuleCommand(
          line,
          here,
          commands.locate(machine.platform === 'win32' ? 'powershell' : 'sh'),
          settings.time_limit,
        ),
      ),
      within: (folder) => seenFrom(files.resolve(folder)),
    }
  }
  return seenFrom(machine.cwd)
}

/** A rule serves every shell, so its own commands run in one: sh, or PowerShell on Windows. */
function runRuleCommand(
  line: string,
  {cwd, env, platform}: Machine,
  shell: string | undefined,
  seconds: number,
): string {
  const args = platform === 'win32' ? shells.pwsh.runArguments(line) : ['-c', line]
  // With `.` on PATH the command could be a stranger's file in the working folder.
  const PATH = env.PATH?.split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .join(path.delimiter)
  return runProgram(shell ?? '/bin/sh', args, {cwd, env: {...env, PATH}, timeout: Math.ceil(seconds * 1000)}).output
}
