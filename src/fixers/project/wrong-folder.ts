import type {Suspect} from '../../analysis/suspects.js'
import type {Context, ProjectKind} from '../../context/types.js'
import {quoteWord} from '../../line/quote.js'
import {MOST, PRIORITY} from '../../scoring/weights.js'
import {forEachCommand, isMissing, type Proposal, typedArguments} from '../proposal.js'
import type {Scene} from '../types.js'
import {hasProject, markerOf} from './markers.js'

const ABOVE = ['../', '../../']

export const wrongFolder = forEachCommand({
  mends: 'The right command in the wrong folder: its project is one or two levels off',
  name: 'wrong-folder',
  on: ['failure'],
  propose: findProjectFolder,
})

function findProjectFolder(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const values = invocation.args.map(({value}) => value)
  const marker = markerOf(invocation.program)
  if (!marker || marker.unless.test(values.join(' ')) || isMissing(suspect, scene)) return []
  const task = findTask(invocation.program, values)
  const hasTask = (there: Context): boolean => !task || there.project(task.kind).includes(task.name)
  const isHere = hasProject(marker, context)
  if (isHere && hasTask(context)) return []
  const fitting = (folders: string[]): string[] =>
    folders.filter(
      (folder) => marker.files.some((name) => context.files.kind(folder + name)) && hasTask(context.within(folder)),
    )
  const near = fitting([...ABOVE, ...context.places.below()])
  const levels = (folder: string): number => folder.split('/').length
  const nearest = near.filter((folder) => near.every((other) => levels(folder) <= levels(other)))
  // A folder of many projects says nothing about which was meant.
  return (nearest.length > MOST.projectFolders ? [] : nearest).map((folder, index) => {
    const name = folder.slice(0, -1).replace(/^-/, './-')
    const [program, place] = [invocation.head.raw, quoteWord(name, context.shell)]
    const start = marker.flag ? `${program} ${marker.flag} ${place}` : `cd ${place} && ${program}`
    return {
      fix: start + typedArguments(suspect, scene),
      isGuess: nearest.length > 1 || isHere,
      priority: PRIORITY.otherFolder + index,
      reason: `${task?.name ?? marker.files.find((file) => context.files.kind(folder + file))} is in ${name}, not here`,
    }
  })
}

/** The script or target that the arguments name. */
function findTask(program: string, [first = '', second]: string[]): undefined | {kind: ProjectKind; name: string} {
  if (program === 'make') return /^\w[\w-]*$/.test(first) ? {kind: 'target', name: first} : undefined
  if (!markerOf(program)?.files.includes('package.json')) return undefined
  const name =
    first === 'run' ? second : /^(?:start|test|dev|build|lint|serve|preview)$/.test(first) ? first : undefined
  return name ? {kind: 'script', name} : undefined
}
