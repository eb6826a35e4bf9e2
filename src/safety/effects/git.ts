import type {Context, Repository} from '../../context/types.js'
import {quoteWord} from '../../line/quote.js'
import type {Act, Call, Effect} from '../types.js'
import {flagValues, hasFlag, listOperands} from './arguments.js'
import type {Check} from './program.js'
import type {Walker} from './scripts.js'
import {judgeByWords, listNames} from './words.js'

export const GIT_CHECKS: Record<string, Check> = {
  'git-alias': judgeAlias,
  'git-checkout': judgeCheckout,
  'git-fetch': judgeFetch,
  'git-give-up': judgeGivingUp,
  'git-pull': judgePull,
  'git-push': judgePush,
  'git-reset': judgeReset,
  'git-setting': () => [{kind: 'risks', stake: 'changes your git settings everywhere', targets: []}],
}

const IN_PROGRESS = ['rebase-merge', 'rebase-apply', 'MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD', 'sequencer']
/** A word whose paths only the shell knows: git would read it in another way. */
const SHELL_DECIDES = /[$`(]|\{.*(?:,|\.\.)|\{\}|\*\*|^~/
const GIT_FATAL = 128

function judgeCheckout(call: Call, operands: string[]): Effect[] {
  const [verb] = listOperands(call)
  const own = {...call, args: call.args.slice(call.args.indexOf(verb ?? '') + 1)}
  const git = repositoryOf(call)
  if (hasFlag(own, '-f', '--force', '--discard-changes', '--pathspec-from-file')) return dropsEdits([], call)
  if (hasFlag(own, '-m', '--merge', '--conflict'))
    return [{...loss('may replace your edits with a conflict'), targets: []}]
  const [replaced] = flagValues(own, '-B', '-C', '--force-create')
  if (replaced !== undefined)
    return git?.refs('heads').includes(replaced) === false ? [] : [loss(`replaces the branch ${replaced}`)]
  if (hasFlag(own, '-b', '-c', '--create', '--orphan')) return []
  if (verb === 'switch') return leavesCommits(git)
  if (verb === 'restore') {
    const isIndexOnly = hasFlag(own, '-S', '--staged') && !hasFlag(own, '-W', '--worktree')
    return isIndexOnly ? [] : dropsEdits(operands, call, hasFlag(own, '-s', '--source'))
  }
  const dashes = own.args.indexOf('--')
  const named = own.args.slice(dashes + 1)
  if (dashes >= 0) return dropsEdits(named, call, operands.length > named.length)
  const [first = '-', ...rest] = operands
  const isRef = first === '-' || git?.refs('heads').includes(first) || !mayBePath(first, call)
  const paths = isRef ? rest : operands
  return paths.length > 0 || call.isFed || hasFlag(own, '-p', '--patch')
    ? dropsEdits(paths, call, isRef && operands.length > 0)
    : leavesCommits(git)
}

/** A file that was deleted is restored, which loses nothing; a pattern may stand for any. */
function mayBePath(word: string, call: Call): boolean {
  return (
    /[*?:[]/.test(word) ||
    SHELL_DECIDES.test(word) ||
    contextOf(call).files.kind(word) !== undefined ||
    (isAway(call) && word.includes('.'))
  )
}

/** `isFromCommit`: another commit may have a file that is untracked here, and git overwrites it without a word. */
function dropsEdits(paths: string[], call: Call, isFromCommit = false): Effect[] {
  const mayBeEdited = call.earlier?.some(({nature}) => nature !== 'reads' && nature !== 'answers')
  const git = mayBeEdited || hasFlag(call, '--recurse-submodules') ? undefined : repositoryOf(call)
  const isOpen = call.isFed || paths.some((path) => SHELL_DECIDES.test(path))
  const status = git?.status(isOpen ? [] : [...new Set([...paths, ...paths.map((path) => path.replaceAll('\\', '/'))])])
  const where = paths.length > 0 ? ` in ${listNames(paths)}` : ''
  if (!status || status.hasModified || status.hasStaged || status.hasConflicts)
    return [loss(`${status && !isOpen ? 'drops' : 'may drop'} your uncommitted edits${where}`)]
  const isIgnored = (): boolean => git?.test(['check-ignore', '--', ...paths]) === 0
  return isFromCommit && (status.hasUntracked || isIgnored()) ? [loss(`may overwrite untracked files${where}`)] : []
}

/** On a detached HEAD, commits that no branch or tag leads to are left to the reflog. */
function leavesCommits(git: Repository | undefined): Effect[] {
  const isLeft = git && !git.branch && git.test(['name-rev', '--no-undefined', 'HEAD']) === GIT_FATAL
  return isLeft ? [{...loss('leaves commits that are on no branch'), targets: []}] : []
}

function judgeGivingUp(call: Call): Effect[] {
  const git = repositoryOf(call)
  if (git && !IN_PROGRESS.some((entry) => git.has(entry))) return []
  return [loss(hasFlag(call, '--skip') ? 'drops the commit being applied' : 'drops the conflicts resolved so far')]
}

function judgeFetch(_call: Call, operands: string[]): Effect[] {
  const branches = operands.flatMap((ref) => /^\+.*:(?!refs\/remotes)(.+)/.exec(ref)?.[1] ?? [])
  return branches.map((branch) => loss(`replaces the branch ${branch}`))
}

function judgePull(call: Call, [, ref]: string[]): Effect[] {
  const git = repositoryOf(call)
  const rebases = hasFlag(call, '-r', '--rebase') && git?.status()?.ahead !== 0
  const merges: Effect[] =
    ref && git?.branch && ref !== git.branch
      ? [
          {
            kind: 'risks',
            stake: `brings ${ref} into ${git.branch}`,
            targets: [],
            usual: [...git.remotes(), '--rebase', '--no-rebase'],
          },
        ]
      : []
  return [
    {kind: 'hides', stake: "brings in the remote's commits"},
    ...merges,
    ...(rebases ? [{...loss('rewrites your unpushed commits'), targets: []}] : []),
  ]
}

function judgeReset(call: Call, [first]: string[]): Effect[] {
  if (hasFlag(call, '--hard', '--merge', '--keep'))
    return [loss(`drops your uncommitted edits${first && first !== 'HEAD' ? `, and the commits after ${first}` : ''}`)]
  const staysPut = !first || first === 'HEAD' || call.args.includes('--') || call.context.files.kind(first)
  if (staysPut) return []
  // The last commit is no name that could be mistaken for another.
  if (/^HEAD[~^]1?$/.test(first)) return [{...loss('takes the last commit off this branch'), targets: []}]
  return [loss(`takes the commits after ${first} off this branch`)]
}

function judgePush(call: Call, [, ...refs]: string[]): Effect[] {
  const git = repositoryOf(call)
  const hasSwitched = call.earlier?.some(({verbs}) => verbs.includes('checkout') || verbs.includes('switch'))
  const {branch = 'HEAD'} = git ?? {}
  const current = hasSwitched || branch === 'HEAD' ? 'the current branch' : branch
  const names = (refs.length > 0 ? refs : ['HEAD']).map((ref) => ref.replace(/.*:|^\+/, '').replace(/^HEAD$/, current))
  const where = listNames(names)
  if (hasFlag(call, '-d', '--delete', '--prune') || refs.some((ref) => ref.startsWith(':')))
    return [loss(`deletes ${where} on the remote`)]
  if (hasFlag(call, '-f', '--force*', '--mirror') || refs.some((ref) => ref.startsWith('+')))
    return [loss(`overwrites ${where} on the remote`)]
  const remotes = git?.remotes() ?? []
  const usualRemote = git?.setting(`branch.${branch}.remote`) ?? (remotes.length === 1 ? remotes.join() : 'origin')
  return [{kind: 'reaches', stake: `pushes to ${where}`, usual: [usualRemote, branch, 'HEAD', '-u', '--set-upstream']}]
}

function judgeAlias(call: Call, [name = '']: string[], walker: Walker): (Act | Effect)[] {
  const given = call.args.find((arg) => arg.startsWith(`alias.${name}=`))?.replace(/^.*?=/, '')
  const alias = given ?? call.context.tools.gitAlias(name)
  if (alias === undefined) return [judgeByWords(call)]
  const rest = call.args.slice(call.args.indexOf(name) + 1).map((arg) => quoteWord(arg, 'bash'))
  return walker.readLine([alias.startsWith('!') ? alias.slice(1) : `git ${alias}`, ...rest].join(' '), {
    ...call,
    shell: 'bash',
  })
}

function repositoryOf(call: Call): Repository | undefined {
  return isAway(call) ? undefined : contextOf(call).git()
}

/** It works on a repository that cannot be looked at. */
function isAway({args, isAstray, isElsewhere}: Call): boolean {
  const leadsAway = (arg: string, at: number): boolean =>
    /^--(?:git-dir|work-tree)/.test(arg) || (args[at - 1] === '-C' && SHELL_DECIDES.test(arg.replace(/^~/, '')))
  return Boolean(isElsewhere || isAstray) || args.some(leadsAway)
}

/** Each `-C` before the subcommand leads to another folder. */
function contextOf({args, context}: Call): Context {
  const verb = args.findIndex((arg, at) => !arg.startsWith('-') && !/^-c$/i.test(args[at - 1] ?? ''))
  return args.slice(0, verb).reduce((here, arg, at) => (args[at - 1] === '-C' ? here.within(arg) : here), context)
}

function loss(stake: string): Effect {
  return {kind: 'loses', stake}
}
