import {listInvocations} from '../analysis/suspects.js'
import type {Suggestion} from '../analysis/types.js'
import {isUnknown, mayBeProvided} from '../analysis/unknown-commands.js'
import type {Context} from '../context/types.js'
import {findRenames} from '../engine/rank.js'
import {findSuggestions} from '../engine/suggest.js'
import {findRemainder} from '../line/chain.js'
import type {Invocation} from '../line/invocation.js'
import {parseLine} from '../line/parse.js'
import {isInForeground, takeTurn} from './foreground.js'
import {offer} from './offer.js'
import type {Outcome} from './protocol.js'
import type {Session} from './session.js'

/** Builtins that work the same in a copy of the shell. */
const STATELESS = ['echo', 'printf', 'pwd', 'test', 'true', 'false', 'type', 'kill', 'help', 'history', 'which']

/** A line has a command that the shell cannot find: before it runs, in the not-found hook, or in tcsh after it ran. */
export async function onUnknown(session: Session): Promise<Outcome> {
  const {call, context} = session
  const {event, line} = call
  const unknown = findUnknown(line, context)
  const due = unknown.filter(({mayCome}) => event === 'after' || !mayCome)
  if (due.length === 0) return {action: 'pass'}
  const isInCopy = event === 'missing' && call.shell.hook.notFound !== 'name'
  if (isInCopy && !isInForeground(context)) return {action: 'keep'}
  const find = async (current: Context): Promise<Suggestion[]> => {
    const all = await findSuggestions({context: current, exitCode: event === 'after' ? 127 : undefined, line})
    const usable = all.filter(
      (suggestion) => mendsUnknown(suggestion, due, session) && fitsEvent(suggestion, isInCopy, session),
    )
    // A handler that was there before knows the system's packages at least as well.
    return call.flags.includes('handler') && usable[0]?.rule === 'install' ? [] : usable
  }
  const suggestions = await find(context)
  if (suggestions.length === 0) return {action: due.length < unknown.length ? 'pass' : 'keep'}
  const toLine = ({command}: Suggestion): string =>
    event === 'after' ? findRemainder(line, command, context) : command
  const ask = (): Promise<Outcome> =>
    offer({findAgain: () => find(session.freshContext()), isAfterFailure: false, suggestions, toLine}, session)
  return isInCopy ? takeTurn(session, ask) : ask()
}

function findUnknown(line: string, context: Context): (Invocation & {mayCome: boolean})[] {
  const parsed = parseLine(line, context.shell)
  const all = listInvocations(parsed, context)
  return all
    .filter((each) => isUnknown(each, parsed, context))
    .map((each) => ({...each, mayCome: mayBeProvided(each, all, parsed)}))
}

/** The question is about the unknown word, so a fix that leaves it unknown is not one. */
function mendsUnknown({command, rule}: Suggestion, due: Invocation[], {context}: Session): boolean {
  if (rule === 'install' || rule === 'taught') return true
  const left = listInvocations(parseLine(command, context.shell), context).map(({head}) => head.raw)
  return due.some(({head}) => !left.includes(head.raw))
}

function fitsEvent(suggestion: Suggestion, isInCopy: boolean, {call, context}: Session): boolean {
  if (call.event !== 'missing') return true
  if (!isInCopy) return findRenames(suggestion, {context, line: call.line}) !== undefined
  // A `cd` in the hook's copy of the shell would be lost, and the rest of the line would run in the wrong folder.
  return listInvocations(parseLine(suggestion.command, context.shell), context).every(({program}) => {
    const kind = context.commands.describe(program)?.kind
    return (kind !== 'builtin' && kind !== 'keyword') || STATELESS.includes(program)
  })
}
