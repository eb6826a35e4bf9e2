import type {Suggestion} from '../analysis/types.js'
import {readScrollback} from '../context/screen/scrollback.js'
import type {Context} from '../context/types.js'
import {findSuggestions} from '../engine/suggest.js'
import {findRemainder} from '../line/chain.js'
import {isDestructive} from '../safety/risk.js'
import {printable} from '../support/text.js'
import {offer} from './offer.js'
import type {Outcome} from './protocol.js'
import {confirm, showLine} from './question/index.js'
import {terminalColumns} from './question/terminal.js'
import {runAgain} from './run-again.js'
import type {Session} from './session.js'

/** `f`: fixes the previous line from what is known of it, and runs it again only when told to. */
export async function onFix(session: Session): Promise<Outcome> {
  const {call, context, say} = session
  const {args, exitCode = 1, line} = call
  const [name = 'f', ...options] = args
  const wrong = options.find((option) => option !== '--yes' && option !== '-y')
  const decline = (text: string): Outcome => {
    say(text)
    return {action: 'keep'}
  }
  if (wrong !== undefined)
    return decline(
      `Usage: ${printable(name)} [--yes]\nFixes the previous command; --yes skips the question unless the fix is destructive.`,
    )
  if (!line.trim() || line.trim().split(/\s+/)[0] === name)
    return decline('corrector: there is no previous command to fix.')
  let output = call.output ?? (exitCode === 0 ? undefined : readScrollback(line, name, context, terminalColumns))
  const find = (current: Context): Promise<Suggestion[]> => findSuggestions({context: current, exitCode, line, output})
  let suggestions = await find(context)
  if (suggestions.length === 0 && output === undefined && (await mayRunAgain(session))) {
    output = await runAgain(line, context)
    suggestions = await find(session.freshContext())
  }
  if (suggestions.length === 0)
    return decline(
      exitCode === 0
        ? 'corrector: the previous command succeeded; nothing to fix.'
        : `corrector: no fix found for: ${showLine(line)}`,
    )
  return offer(
    {
      findAgain: () => find(session.freshContext()),
      isAfterFailure: true,
      isConfirmed: options.length > 0 || !context.settings.confirm,
      suggestions,
      toLine: ({command}) => findRemainder(line, command, context),
    },
    session,
  )
}

/** Neither `--yes` nor a setting answers this question. */
async function mayRunAgain({call: {exitCode = 1, line}, context, terminal}: Session): Promise<boolean> {
  // A missing command has no other error to read, and one that a signal ended may not have one at all.
  const couldTell = exitCode !== 0 && exitCode !== 127 && (exitCode <= 128 || exitCode > 159 || exitCode === 129)
  const opened = couldTell && !isDestructive(line, context) ? terminal() : undefined
  return (
    opened !== undefined &&
    confirm(`No fix found without the error text. Run "${showLine(line)}" again to read it?`, opened)
  )
}
