import {privilegeCommand} from '../analysis/privilege-command.js'
import type {Suspect} from '../analysis/suspects.js'
import {type Fix, PRIORITY, type Request} from '../analysis/types.js'
import {isUnknown, mayBeProvided} from '../analysis/unknown-commands.js'
import {joinChain} from '../line/chain.js'
import {quoteWord} from '../line/quote.js'
import type {ParsedLine} from '../line/types.js'

/** As if they were typos of these costs: a well-known program comes before most near names, another after them. */
const COST = {other: 1.55, popular: 0.65}

/** Installs a missing program, then runs the line. */
export function findInstallFixes(parsed: ParsedLine, suspects: Suspect[], {context, exitCode}: Request): Fix[] {
  const all = suspects.map(({invocation}) => invocation)
  const missing = all.find(
    (each) => isUnknown(each, parsed, context) && !(exitCode === undefined && mayBeProvided(each, all, parsed)),
  )
  const name = missing?.head.value
  const install = name && !context.learned().silenced.includes(name) ? context.findInstall(name) : undefined
  const step = missing && parsed.steps.find(({end}) => end >= missing.command.end)
  if (!install || !step) return []
  const sudo = install.needsRoot ? privilegeCommand(context) : undefined
  const text = [...(sudo ? [sudo] : []), ...install.command.map((word) => quoteWord(word, context.shell))].join(' ')
  const rest = joinChain(
    [
      {link: ';', text},
      {link: '&&', text: parsed.text.slice(step.start)},
    ],
    context,
  )
  const priority = PRIORITY.spelling + 100 * (install.isPopular ? COST.popular : COST.other)
  return [
    {command: parsed.text.slice(0, step.start) + rest, priority, reason: `${name} is not installed`, rule: 'install'},
  ]
}
