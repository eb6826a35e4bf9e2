import {hasLineFailed, type Inquiry} from '../../analysis/evidence.js'
import {currentSpec, type Position} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import type {Word} from '../../line/types.js'
import {score} from '../../scoring/score.js'
import {STRAY} from '../../scoring/weights.js'

/** One letter after all the arguments that the command takes, hit on the way to Enter. */
export function dropLastLetter(operands: Word[], position: Position, inquiry: Inquiry): Correction[] {
  const [before, last] = operands.slice(-2)
  const kinds = currentSpec(position).args ?? 'text'
  const isSurplus = !/\.\.\.|stop|text|file/.test(kinds) && operands.length === kinds.split(' ').length + 1
  if (!before || !last || !isSurplus || !/^[a-z]$/.test(last.raw) || !hasLineFailed(inquiry)) return []
  if (last.start !== before.end + 1) return []
  const edits = [{end: last.end, start: before.end, text: ''}]
  const reason = `${position.path.join(' ')} takes no further argument`
  return [{changes: [], ...score({'stray letter': STRAY.lastLetter}), edits, reason, rule: 'spacing'}]
}
