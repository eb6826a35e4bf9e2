import {BANDS} from '../../scoring/weights.js'
import {type Kind, numberKind} from '../../store/settings/kinds.js'

const POINTS = numberKind(1, 1_000_000)
/** Nothing ranks with what the user taught. */
const NAMED = Object.entries(BANDS).filter(([, points]) => points !== BANDS.taught)

/** A rule's priority: a number, a band such as `state`, or a band and an offset such as `state - 10`. */
export const priorityKind: Kind<number> = {
  expected: `${POINTS.expected}, or one of ${NAMED.map(([name]) => name).join(', ')} with an optional + or - and a number`,
  read(value) {
    const match =
      typeof value === 'string' ? /^([a-z][a-z_-]*?)(?:([+-]\d+))?$/i.exec(value.replaceAll(/\s/g, '')) : null
    const [, typed, offset = 0] = match ?? []
    const band = NAMED.find(([name]) => name.toLowerCase() === typed?.toLowerCase().replaceAll(/[_-]/g, ''))
    return POINTS.read(band ? band[1] + Number(offset) : value)
  },
}
