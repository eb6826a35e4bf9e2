import {descend, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {shiftKeys} from '../../scoring/keyboard.js'
import {commandRarity} from '../../scoring/popularity.js'
import {rankIn, score} from '../../scoring/score.js'
import {COMMAND} from '../../scoring/weights.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

const SHIFTS = (['both', 'right', 'left'] as const).flatMap((hand) => [-1, 1].map((step) => ({hand, step})))

export const shiftedHand = forEachCommand({
  mends: 'A command typed with a hand one key off',
  name: 'shifted-hand',
  on: ['failure', 'typing'],
  propose: shiftBack,
})

function shiftBack(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {args, head} = invocation
  if (head.raw.length < 2 || !isMissing(suspect, scene)) return []
  return SHIFTS.flatMap(({hand, step}) => {
    const name = shiftKeys(head.raw, hand, step)
    // With so many ways to shift, only a common command is no accident.
    const rarity = commandRarity(name)
    if (rarity === undefined || !context.commands.describe(name) || context.tools.isProgram(head.value)) return []
    const position = openTool(name, context)
    const isKnown = (word: string): boolean =>
      Boolean((position && descend(position, word, context)) ?? context.files.kind(word))
    const others = args
      .map(({end, raw, start}) => ({end, raw, start, text: shiftKeys(raw, hand, step)}))
      .filter(({raw, text}) => /^\w[\w.-]*$/.test(text) && !isKnown(raw) && isKnown(text))
    return {
      ...rankIn('spelling', score({rarity, shifted: others.length > 0 ? COMMAND.shiftedLine : COMMAND.shifted})),
      changes: [{from: head.value, isCommand: true, to: name}],
      fix: [{end: head.end, start: head.start, text: name}, ...others],
      reason: `${name} is one key aside`,
    }
  })
}
