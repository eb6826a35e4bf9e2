import {listInvocations} from '../../analysis/suspects.js'
import type {Suggestion} from '../../analysis/types.js'
import {isProbed, isUnknown, mayBeProvided} from '../../analysis/unknown-commands.js'
import type {Context} from '../../context/types.js'
import {findSuggestions} from '../../engine/suggest.js'
import type {Invocation} from '../../line/invocation.js'
import {parseLine} from '../../line/parse.js'
import {offer} from '../offer.js'
import type {Outcome} from '../protocol.js'
import type {Session} from '../session.js'

export interface AskOptions {
  /** Whether the shell can carry out this fix from where it asks. */
  fits?: (suggestion: Suggestion) => boolean
  /** The user has chosen Always for this word, earlier in the line. */
  isConfirmed?: boolean
}

/** Offers the fixes that make the line's unknown commands known. */
export async function askAboutUnknown(
  session: Session,
  {fits = () => true, isConfirmed}: AskOptions = {},
): Promise<Outcome> {
  const {call, context} = session
  const {event, line} = call
  const unknown = findUnknown(line, context)
  const due = unknown.filter(({mayCome}) => event === 'after' || !mayCome)
  if (due.length === 0) return {action: 'pass'}
  // Only the steps that are still due may run now. tcsh and sudo have one status for every failure.
  const afterRun = {exitCode: 127, isExitCodeAssumed: call.exitCode !== 127, runsRest: true}
  const find = async (current: Context): Promise<Suggestion[]> => {
    const all = await findSuggestions({context: current, isUnasked: true, line, ...(event === 'after' ? afterRun : {})})
    const usable = all.filter((suggestion) => mendsUnknown(suggestion, due, session) && fits(suggestion))
    // A handler that was there before knows the system's packages at least as well.
    return call.flags.includes('handler') && usable[0]?.rule === 'install' ? [] : usable
  }
  const suggestions = await find(context)
  if (suggestions.length === 0) return {action: due.length < unknown.length ? 'pass' : 'keep'}
  const findAgain = (): Promise<Suggestion[]> => find(session.freshContext())
  return offer({findAgain, isAfterFailure: false, isConfirmed, suggestions}, session)
}

function findUnknown(line: string, context: Context): (Invocation & {mayCome: boolean})[] {
  const parsed = parseLine(line, context.shell)
  const all = listInvocations(parsed, context)
  return all
    .filter((each) => isUnknown(each, parsed, context) && !isProbed(each, parsed))
    .map((each) => ({...each, mayCome: mayBeProvided(each, all, parsed)}))
}

/** The question is about the unknown word, so a fix that leaves it unknown is not one. */
function mendsUnknown({command, rule}: Suggestion, due: Invocation[], {context}: Session): boolean {
  if (rule === 'install' || rule === 'taught') return true
  const left = listInvocations(parseLine(command, context.shell), context).map(({head}) => head.raw)
  return due.some(({head}) => !left.includes(head.raw))
}
