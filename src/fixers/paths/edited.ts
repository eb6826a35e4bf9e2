import {findNearPaths} from '../../analysis/near/paths.js'
import {findElsewhere} from '../../analysis/near/places.js'
import {privilegeCommand} from '../../analysis/privilege-command.js'
import type {Suspect} from '../../analysis/suspects.js'
import {respellPath} from '../../line/edit.js'
import {rankIn, score} from '../../scoring/score.js'
import {byCost, distanceLimit} from '../../scoring/similar.js'
import {MOST, PATH, PRIORITY} from '../../scoring/weights.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import {EDITORS} from './editors.js'

const TERMINAL_EDITORS = ['nano', 'vim', 'vi', 'nvim', 'emacs', 'micro', 'hx', 'pico', 'mcedit']

export const edited = forEachCommand({
  mends: 'A file that an editor was opened on and that still does not exist, or that only root may change',
  name: 'edited-file',
  on: ['failure', 'success'],
  propose: (suspect) => [...findEditedFile(suspect), ...editAsRoot(suspect)],
})

/** An editor opens any name. One that was left without saving was probably not the one meant. */
function findEditedFile({context, invocation: {args, program}}: Suspect): Proposal[] {
  if (!EDITORS.includes(program)) return []
  const word = args.findLast(
    ({hasPattern, value}, index) =>
      !hasPattern &&
      !/^[-+]|[:$`]/.test(value) &&
      !/^-./.test(args[index - 1]?.value ?? '') &&
      !context.files.kind(value),
  )
  if (!word) return []
  const near = findNearPaths(word.value, {completes: true, limit: distanceLimit, want: 'any'}, context)
  return [...near, ...findElsewhere(word.value, false, context)]
    .filter(({name}) => !args.some(({value}) => value === name))
    .sort(byCost)
    .slice(0, MOST.pathReadings)
    .map(({name, terms}) => ({
      ...rankIn('spelling', score(terms, {path: PATH.base})),
      fix: [respellPath(word, name, context.shell)],
      reason: `${word.value} does not exist`,
    }))
}

/** An editor opens root's file too, and only refuses to save it. */
function editAsRoot({context, invocation: {args, command, program, wrappers}}: Suspect): Proposal[] {
  const {files} = context
  const file = TERMINAL_EDITORS.includes(program) && wrappers.length === 0 ? args.at(-1)?.value : undefined
  const isRoots = file && files.kind(file) === 'file' && !files.can(file, 'write') && !files.isOwn(file)
  const sudo = isRoots && context.platform !== 'win32' ? privilegeCommand(context) : undefined
  if (!sudo) return []
  const fix = [{end: command.start, start: command.start, text: `${sudo} `}]
  return [{fix, priority: PRIORITY.rootIndicated, reason: `you may not change ${file}`}]
}
