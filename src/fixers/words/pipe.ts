import {hasLineFailed} from '../../analysis/evidence.js'
import type {Suspect} from '../../analysis/suspects.js'
import {rankIn, score} from '../../scoring/score.js'
import {STRAY} from '../../scoring/weights.js'
import {words} from '../../support/text.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

const FILTERS = words('grep egrep rg less more head tail wc sort uniq awk sed cut jq fzf')
/** Commands that are run for what they print, and take no program's name. */
const PRINTERS = words(
  'ls ll cat ps history dmesg env df du lsof lsblk lspci lsusb lsmod netstat ss ifconfig ip free tail head',
)
/** The key of `|` without Shift, and what looks like it. */
const LOOKALIKE = /^(?:\\ ?|[!Il¦]$)/

export const pipe = forEachCommand({
  mends: 'A `|` that is missing before a filter, or was typed as `\\`',
  name: 'missing-pipe',
  on: ['failure'],
  propose: addPipe,
})

function addPipe({context, invocation: {args, program}}: Suspect, scene: Scene): Proposal[] {
  const at = args.findIndex(({raw}) => FILTERS.includes(raw.replace(/^\\ ?/, '')))
  const [before, filter] = [args[at - 1], args[at]]
  if (!filter || !hasLineFailed(scene) || context.files.kind(filter.value)) return []
  const mark = before && LOOKALIKE.test(before.raw) && before.raw.length === 1 ? before : undefined
  if (!mark && !LOOKALIKE.test(filter.raw) && !PRINTERS.includes(program)) return []
  // With no file of its own, cat would wait for the keyboard.
  if (at === 0 && ['cat', 'head', 'tail'].includes(program)) return []
  const name = filter.value.trim()
  return [
    {
      ...rankIn('spelling', score({pipe: STRAY.pipe})),
      fix: [{end: filter.end, start: (mark ?? filter).start, text: `| ${name}`}],
      reason: `${name} reads from a pipe`,
    },
  ]
}
