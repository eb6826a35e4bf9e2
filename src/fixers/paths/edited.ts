import {findNearPaths} from '../../analysis/near-paths.js'
import {findElsewhere} from '../../analysis/other-places.js'
import type {Suspect} from '../../analysis/suspects.js'
import {respellPath} from '../../line/edit.js'
import {rankIn, score} from '../../scoring/score.js'
import {byCost, distanceLimit} from '../../scoring/similar.js'
import {MOST, PATH} from '../../scoring/weights.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import {EDITORS} from './editors.js'

export const edited = forEachCommand({
  mends: 'A file that an editor was opened on and that still does not exist',
  name: 'edited-file',
  on: ['failure', 'success'],
  propose: findEditedFile,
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
