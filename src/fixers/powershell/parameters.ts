import {type Inquiry, limitFor} from '../../analysis/evidence.js'
import {flagsOf} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import type {Invocation} from '../../line/invocation.js'
import {findSimilar, match} from '../../scoring/similar.js'
import {FLAG} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {words} from '../../support/text.js'

const COMMON = words(`-Verbose -Debug -ErrorAction -WarningAction -InformationAction -ProgressAction -ErrorVariable
  -WarningVariable -InformationVariable -OutVariable -OutBuffer -PipelineVariable -WhatIf -Confirm
  -ea -ev -wa -wv -ov -ob -pv -vb -db -wi -cf -iv -infa -proga`)

/** Corrections for a cmdlet's parameters, which ignore case and may be cut short. Nothing when it is no cmdlet. */
export function fixParameters({args, program}: Invocation, inquiry: Inquiry): Correction[][] | undefined {
  const {context} = inquiry
  if (!shells[context.shell].hasCmdlets) return undefined
  const spec =
    /^\w+-\w+$/.test(program) && context.commands.describe(program)?.kind !== 'program'
      ? context.tools.spec(program)
      : undefined
  const own = context.live?.parameters.get(program.toLowerCase()) ?? (spec && [...flagsOf(spec).keys()])
  if (!own) return undefined
  const names = new Map([...own, ...COMMON].map((name) => [name.slice(1).toLowerCase(), name]))
  return args.flatMap((word) => {
    const [typed, bare] = /^--?([A-Za-z]\w+)(?=:|$)/.exec(word.raw) ?? []
    const lower = bare?.toLowerCase()
    if (!typed || !lower || (!typed.startsWith('--') && [...names.keys()].some((name) => name.startsWith(lower))))
      return []
    const matches = names.has(lower)
      ? [match(lower, {dashes: FLAG.dashes})]
      : findSimilar(lower, [...names.keys()], limitFor(lower, 'failed', inquiry))
    const corrections = matches.map(({cost, name, terms}) => ({
      changes: [{from: typed, isCommand: false, to: names.get(name)!}],
      cost,
      terms,
      edits: [{end: word.start + typed.length, start: word.start, text: names.get(name)!}],
      reason: `${program} has no parameter ${typed}`,
      rule: 'flag',
    }))
    return corrections.length > 0 ? [corrections] : []
  })
}
