import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../../support/errors.js'
import {lazy, memoize} from '../../support/lazy.js'
import type {Machine} from '../../support/machine.js'
import {readTextOrNone} from '../../support/read.js'
import {runProgram, type RunResult} from '../../support/run-program.js'
import {findUpward} from '../files.js'
import type {Commands, GitStatus, Repository} from '../types.js'
import {matchKeys, readGitConfig} from './config.js'

const GIT_TIME_MS = 1500
const PACKED_REFS_LIMIT = 32 * 1024 * 1024

type RunGit = (args: string[]) => RunResult

/** The repository's own folder and the one that its work trees share. */
export function findGitFolders(cwd: string): undefined | {common: string; own: string} {
  const entry = findUpward(cwd, ['.git'])
  if (!entry) return undefined
  const pointer = /^gitdir: (.*)/.exec(readTextOrNone(entry) ?? '')?.[1]
  const own = pointer ? path.resolve(path.dirname(entry), pointer) : entry
  return {common: path.resolve(own, readTextOrNone(path.join(own, 'commondir'))?.trim() ?? '.'), own}
}

/** The repository around the working folder, read from its files wherever they tell enough. */
export function readRepository(machine: Machine, commands: Commands): Repository | undefined {
  const folders = findGitFolders(machine.cwd)
  if (!folders) return undefined
  const {common, own} = folders
  const config = lazy(() => readGitConfig(machine, common))
  const git = guardedGit(machine, commands)
  const hasRefTable = fs.existsSync(path.join(common, 'reftable'))
  const head = hasRefTable ? git(['symbolic-ref', 'HEAD']).output : readTextOrNone(path.join(own, 'HEAD'))
  const packed = lazy(() =>
    hasRefTable
      ? git(['show-ref']).output
      : (readTextOrNone(path.join(common, 'packed-refs'), PACKED_REFS_LIMIT) ?? ''),
  )
  const status = memoize((paths) => readStatus(git, JSON.parse(paths) as string[], machine.cwd))
  return {
    branch: /refs\/heads\/(.+)/.exec(head ?? '')?.[1],
    has: (entry) => fs.existsSync(path.join(own, entry)) || fs.existsSync(path.join(common, entry)),
    refs: memoize((kind) => {
      const listed = packed().match(new RegExp(`(?<= refs/${kind}/).+`, 'g')) ?? []
      return [...new Set([...listLooseRefs(path.join(common, 'refs', kind), ''), ...listed])]
    }),
    remotes: () => matchKeys(config(), /^remote\.(.+)\.url$/),
    setting: (key) => config().get(key),
    status: (paths = []) => status(JSON.stringify(paths)),
    test: (args) => git(args).status,
  }
}

function listLooseRefs(folder: string, prefix: string): string[] {
  const entries = attempt(() => fs.readdirSync(folder, {withFileTypes: true})) ?? []
  return entries.flatMap((entry) =>
    entry.isDirectory() ? listLooseRefs(path.join(folder, entry.name), `${prefix}${entry.name}/`) : prefix + entry.name,
  )
}

/** A repository's settings can name programs, and the repository may be a stranger's: none of them may run. */
function guardedGit({cwd, env}: Machine, commands: Commands): RunGit {
  const guards = ['--no-pager', '-c', 'core.fsmonitor=', '-c', 'core.hooksPath=/dev/null']
  const offline = {...env, GIT_ALLOW_PROTOCOL: 'none', GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C'}
  return (args) => {
    const git = commands.locate('git')
    return git
      ? runProgram(git, [...guards, ...args], {cwd, env: offline, timeout: GIT_TIME_MS})
      : {output: '', status: null}
  }
}

function readStatus(git: RunGit, paths: string[], cwd: string): GitStatus | undefined {
  // Comparing files runs their filters, so git itself is asked which there are, and each is emptied.
  const listed = git(['config', '-z', '--name-only', '--get-regexp', '^filter\\.'])
  const filters = listed.output.split('\0').filter(Boolean)
  if (listed.status === null || filters.some((key) => /[=\ufffd]/.test(key))) return undefined
  const emptied = filters.flatMap((key) => ['-c', `${key}=`])
  const {output, status} = git([
    ...emptied,
    ...['-c', 'status.relativePaths=true', '-c', 'core.quotePath=false'],
    'status',
    '--porcelain=v2',
    '--branch',
    '--no-renames',
    '--ignore-submodules=all',
    '--',
    ...paths,
  ])
  if (status !== 0) return undefined
  const [, ahead = 0, behind = 0] = /^# branch\.ab \+(\d+) -(\d+)/m.exec(output) ?? []
  return {
    ahead: Number(ahead),
    behind: Number(behind),
    edited: (output.match(/(?<=^1(?: \S+){7} |^u(?: \S+){9} ).+/gm) ?? []).map((name) =>
      path.resolve(cwd, unquote(name)),
    ),
    hasConflicts: /^u /m.test(output),
    hasModified: /^1 .[^.]/m.test(output),
    hasStaged: /^1 [^.]/m.test(output),
    hasUntracked: /^\? /m.test(output),
  }
}

/** git quotes a name with special characters much as JSON does. */
function unquote(name: string): string {
  return (name.startsWith('"') && attempt(() => JSON.parse(name) as string)) || name
}
