import type {Context, Repository} from '../../context/types.js'
import {MOST} from '../../scoring/weights.js'
import type {Subject} from '../subject.js'

type Fact = (git: Repository, name: string, context: Context) => boolean | undefined

/** What `{{git::NAME}}` gives. */
export const GIT_VALUES: Record<string, (git: Repository) => string | undefined> = {
  branch: (git) => git.branch,
  default: defaultBranch,
  remote(git) {
    const remotes = git.remotes()
    return git.setting(`branch.${git.branch}.remote`) ?? (remotes.includes('origin') ? 'origin' : remotes[0])
  },
  upstream,
}

/** What `git(FACT)` and `git(FACT, NAME)` test. */
export const GIT_FACTS: Record<string, Fact> = {
  ahead: (git) => Boolean(git.status()?.ahead),
  behind: (git) => Boolean(git.status()?.behind),
  bisecting: (git) => git.has('BISECT_START'),
  branch: (git, name) => git.refs('heads').includes(name),
  commits: (git) => git.branch === undefined || git.refs('heads').includes(git.branch),
  conflicts: (git) => git.status()?.hasConflicts,
  detached: (git) => git.branch === undefined,
  edited: (git, name, {files}) => git.status()?.edited.includes(files.resolve(name)),
  edited_in: isEditedIn,
  ignored: (git, name) => git.test(['check-ignore', '-q', '--', name]) === 0,
  merged: (git, name) => git.test(['merge-base', '--is-ancestor', '--', name, 'HEAD']) !== 1,
  merging: (git) => git.has('MERGE_HEAD'),
  modified: (git) => git.status()?.hasModified,
  picking: (git) => git.has('CHERRY_PICK_HEAD'),
  rebasing: (git) => git.has('rebase-merge') || git.has('rebase-apply'),
  ref: (git, name) =>
    !name.startsWith('-') && (git.test(['rev-parse', '-q', '--verify', name]) === 0 || hasRemoteBranch(git, name)),
  related: (git, name) => git.test(['merge-base', '--', name, 'HEAD']) !== 1,
  remote: (git, name) => (name ? git.remotes().includes(name) : git.remotes().length > 0),
  remote_branch: hasRemoteBranch,
  repo: () => true,
  setting: (git, name) => git.setting(name) !== undefined,
  staged: (git) => git.status()?.hasStaged,
  stash: (git) => git.has('refs/stash') || git.has('logs/refs/stash'),
  tag: (git, name) => git.refs('tags').includes(name),
  tracked: (git, name) => git.test(['ls-files', '--error-unmatch', '--', name]) === 0,
  untracked: (git) => git.status()?.hasUntracked,
  upstream: (git) => upstream(git) !== undefined,
}

/** The world as git sees it: `git -C FOLDER` is about another repository. */
export function gitContext({context, operands, program, words}: Subject): Context {
  if (program !== 'git' || !words.some(({value}) => value === '-C')) return context
  const options = words.filter(({start}) => start < (operands()[1]?.start ?? Infinity))
  const folders = options.filter((_, index) => options[index - 1]?.value === '-C')
  return folders.reduce((current, {value}) => current.within(value), context)
}

/** Whether a range such as `HEAD..topic` changes a file that has uncommitted edits. Only commits are compared. */
function isEditedIn(git: Repository, range: string): boolean {
  const paths = (git.status()?.edited ?? []).slice(0, MOST.pathsForGit)
  const compare = ['--literal-pathspecs', 'diff', '--quiet', '--no-ext-diff', '--no-textconv']
  return /^[^-].*\.\./.test(range) && paths.length > 0 && git.test([...compare, range, '--', ...paths]) === 1
}

function upstream(git: Repository): string | undefined {
  return git.setting(`branch.${git.branch}.merge`)?.replace('refs/heads/', '')
}

function hasRemoteBranch(git: Repository, name: string): boolean {
  return git.remotes().some((remote) => git.refs('remotes').includes(`${remote}/${name}`))
}

function defaultBranch(git: Repository): string | undefined {
  const usual = ['main', 'master', 'trunk', 'develop']
  return usual.find((name) => git.refs('heads').includes(name)) ?? usual.find((name) => hasRemoteBranch(git, name))
}
