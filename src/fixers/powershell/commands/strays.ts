import type {Word} from '../../../line/types.js'
import {meaningsOf} from '../names.js'
import {hasError, isPiped, type Mistake, type Reading, replace} from '../reading.js'
import {type CommandUse, listUses} from './binding.js'
import {findParameters} from './signature.js'

const STAGES = meaningsOf('first,top,limit,take=First last=Last skip=Skip sort,sortby,orderby=Sort')
/** These have a parameter of their own for the first or last few. */
const COUNTS = /^(?:TotalCount|First|Count|MaxEvents|Newest)$/

/** `Get-Process -Top 5`: what another cmdlet does, further down the pipeline. */
export function fixStages(reading: Reading): Mistake[] {
  return listUses(reading).map((use) => {
    const {invocation, signature} = use
    const [flag, value] = invocation.args.slice(-2)
    const [stage] = STAGES(flag?.raw.slice(1) ?? '')
    if (!flag || !value || !stage || !listUnknown(use).includes(flag)) return []
    const hasOwn = /^(?:First|Last)$/.test(stage) && signature.parameters.some(({name}) => COUNTS.test(name))
    const fits = (stage === 'Sort' ? /^[a-z]\w*$/i : /^\d+$/).test(value.raw)
    if (hasOwn || !fits || signature.kind !== 'cmdlet' || !/^(?:Get|Import|Sort|Where)-/.test(signature.name)) return []
    const text = stage === 'Sort' ? '| Sort-Object' : `| Select-Object -${stage}`
    return [replace(flag, text, {reason: `${signature.name} has no parameter ${flag.raw}`, rule: 'flag'})]
  })
}

/** `New-Object -Class x`: as many unknown parameters as the cmdlet still needs, whatever they are called. */
export function fixNeeded(reading: Reading): Mistake[] {
  if (!hasError(reading, /^NamedParameterNotFound$/)) return []
  return listUses(reading).flatMap((use) => {
    const {args, invocation, named, signature} = use
    const unknown = listUnknown(use)
    const needed = signature.parameters
      .filter((each) => each.isNeeded && each.position >= 0 && !named.includes(each))
      .filter((each) => !args.some(({parameter}) => parameter === each))
      .sort((a, b) => a.position - b.position)
    // A guess must not choose what is lost, and a number is likelier an amount than a name.
    const hasNames = unknown.every((flag) =>
      /^[^-\d]/.test(invocation.args[invocation.args.indexOf(flag) + 1]?.raw ?? ''),
    )
    // The value may be an operand of its own, after an option that takes none.
    const isLast = args.every(({isNamed, start}) => isNamed || start < (unknown[0]?.start ?? 0))
    const isSafe = /^(?:Add|Compare|Expand|Get|Import|Join|Measure|New|Select|Split|Test|Write)-/.test(signature.name)
    if (unknown.length !== needed.length || !hasNames || !isLast || !isSafe || isPiped(reading, invocation)) return []
    return unknown.map((flag, at) => [
      replace(flag, `-${needed[at]?.name}`, {reason: `${signature.name} has no parameter ${flag.raw}`, rule: 'flag'}),
    ])
  })
}

function listUnknown({invocation, signature}: CommandUse): Word[] {
  return invocation.args.filter(
    ({raw}) => /^-[a-z]{3,}$/i.test(raw) && findParameters(raw.slice(1), signature).length === 0,
  )
}
