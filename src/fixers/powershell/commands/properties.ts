import {quoteWord} from '../../../line/quote.js'
import {MEMBER_MEANINGS} from '../members.js'
import {findExact, findMeant} from '../names.js'
import {type Mistake, type Reading, rename, unrecorded} from '../reading.js'
import {isSlipFor} from '../recall/members.js'
import {listUses} from './binding.js'

const TAKES_PROPERTY = /^(?:(?:Expand|Exclude)?Property|GroupBy|MemberName)$/

/** Names of properties after Sort-Object, Where-Object and their kin that the piped objects do not have. */
export function fixProperties(reading: Reading): Mistake[] {
  return listUses(reading).flatMap(({args, invocation, signature}) => {
    const input = reading.facts.inputs[invocation.head.start]
    if (!input) return []
    const first = args.find(({isNamed}) => !isNamed)
    // Which parameter has the first place depends on the parameter set; for a plain word it is the property.
    const items = args
      .filter((each) => each === first || (each.isNamed && TAKES_PROPERTY.test(each.parameter?.name ?? '')))
      .flatMap((each) => each.items)
    const valid = [
      ...input.properties,
      'Count',
      'Length',
      ...(signature.name === 'ForEach-Object' ? input.methods : []),
    ]
    const names = [
      ...input.properties,
      ...input.methods.filter((name) => valid.includes(name) && /^(?:To|Trim)/.test(name)),
    ]
    return items
      .filter(({value}) => /^[A-Za-z_][\w ]*$/.test(value) && !findExact(value, valid))
      .filter(({value}) => !input.isPartial || isSlipFor(value, valid))
      .map((item) => {
        const isQuoted = /['"]/.test(reading.code.charAt(item.end))
        const usable = names.filter((name) => !/['"`$‘-„]/.test(name))
        const matches = findMeant(item.value, usable, reading, {byPart: true, meanings: MEMBER_MEANINGS})
        const cause = {reason: `${input.owner} has no property ${item.value}`, rule: 'powershell-member'}
        return unrecorded(
          rename(item, item.value, matches, cause, (name) => (isQuoted ? name : quoteWord(name, 'pwsh'))),
        )
      })
  })
}
