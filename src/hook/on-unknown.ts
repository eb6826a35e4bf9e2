import {findRenames} from '../engine/rank.js'
import {askAboutUnknown} from './missing/ask.js'
import {onMissingInCopy} from './missing/index.js'
import type {Outcome} from './protocol.js'
import type {Session} from './session.js'

/** A line has a command that the shell cannot find: before it runs, in the not-found hook, or after it ran. */
export function onUnknown(session: Session): Promise<Outcome> {
  const {call, context} = session
  if (call.event !== 'missing') return askAboutUnknown(session)
  if (call.shell.hook.notFound !== 'name') return onMissingInCopy(session)
  return askAboutUnknown(session, {fits: (each) => findRenames(each, {context, line: call.line}) !== undefined})
}
