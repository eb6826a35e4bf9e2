import type {Fix} from '../analysis/types.js'
import type {Files} from '../context/types.js'
import {words} from '../support/text.js'
import type {Case} from './chains.js'
import {hasFlag, listOperands} from './effects/arguments.js'
import {isListed} from './table.js'
import type {Act, Call, FixCommand} from './types.js'

const PROJECT_MARKS = words('.git .hg package.json pyproject.toml Cargo.toml go.mod Makefile pom.xml Gemfile')

/** Whether the fix runs a command as root that the user did not. */
export function isElevated({acts, typed}: FixCommand, {context, typedDeeds}: Case): boolean {
  if (!acts.some(({call}) => call.isRoot && !call.isElsewhere)) return false
  const own = typedDeeds().find(({command}) => command === typed)
  // In `sduo make`, sudo is the user's word too.
  const lead = typed?.words[0]?.value
  const isMeant =
    lead === undefined || context.commands.describe(lead) !== undefined || acts.some(({call}) => call.head === lead)
  return isMeant && !own?.acts.some(({call}) => call.isRoot)
}

/** Root's files in a project break every later build, and a project's code should not get root. */
export function findNeedlessRoot(fix: Fix, step: FixCommand, given: Case): string | undefined {
  if (!isElevated(step, given)) return undefined
  const {files} = given.context
  const tool = step.acts.find(({call}) => call.isRoot && isListed('project', call.program) && !isSystemWide(call))
  if (tool && files.isOwn('.')) return `${tool.call.program} needs no root in the user's own folder`
  if (isDeniedElsewhere(step, given)) return 'root here is not root where the command runs'
  const isInProject = fix.isGuess && PROJECT_MARKS.some(files.isAbove)
  return isInProject ? 'that it needs root is only a guess, and this is a project' : undefined
}

/** A file or folder that the user has closed is theirs to open. Root would go past that safeguard. */
export function findOwnClosed({acts}: FixCommand): string | undefined {
  const isClosed = (path: string, files: Files): boolean => {
    const found = nearestExisting(path, files)
    const places = found === path ? [path, `${path}/..`] : [found]
    return places.some((each) => files.isOwn(each) && !(files.can(each, 'read') && files.can(each, 'write')))
  }
  return acts.flatMap(({call}) =>
    call.isRoot ? listOperands(call).filter((path) => isClosed(path, call.context.files)) : [],
  )[0]
}

export function nearestExisting(path: string, files: Files): string {
  let current = path
  for (let steps = 0; steps < 40 && !files.kind(current); steps++) current += '/..'
  return current
}

/** The error of a command on another host or in a container comes from there, unless it is about the way there. */
function isDeniedElsewhere({acts}: FixCommand, {output}: Case): boolean {
  const isUpload = ({call, effects}: Act): boolean =>
    /^(?:scp|rsync)$/.test(call.program) &&
    effects.some(({kind}) => kind === 'reaches') &&
    listOperands(call).every((name) => !call.context.files.kind(name) || call.context.files.isOwn(name))
  if (acts.some(isUpload)) return true
  if (!acts.some(({call}) => call.isElsewhere)) return false
  const goesBy = (programs: RegExp): boolean => acts.some(({call}) => programs.test(call.program) && !call.isElsewhere)
  if (goesBy(/^(?:docker|podman|nerdctl)/)) return output !== undefined && !/\.sock\b/.test(output)
  return goesBy(/^(?:ssh|kubectl|oc|heroku|ansible)$/) && !/privileged port/i.test(output ?? '')
}

function isSystemWide(call: Call): boolean {
  return /^(?:g?make|ninja|cmake|meson)$/.test(call.program)
    ? call.args.some((arg) => /^(?:--|un)?install$/.test(arg))
    : hasFlag(call, '--system') || (/^(?:npm|yarn|pnpm)$/.test(call.program) && hasFlag(call, '-g', '--global'))
}
