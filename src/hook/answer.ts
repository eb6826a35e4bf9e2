import fs from 'node:fs'
import {attempt, describeError, UsageError} from '../support/errors.js'
import {HandBack, type Host} from './host.js'
import {onFix} from './on-fix.js'
import {onHint, onKey} from './on-key.js'
import {onUnknown} from './on-unknown.js'
import type {ShellCall, Outcome} from './protocol.js'
import {encodeReply} from './reply.js'
import {type Session, startSession} from './session.js'

const HANDLERS: Record<ShellCall['event'], (session: Session) => Outcome | Promise<Outcome>> = {
  after: onUnknown,
  check: onUnknown,
  fix: onFix,
  hint: onHint,
  key: onKey,
  missing: onUnknown,
}

/** Carries out one call from a shell, and gives the reply for its init code. */
export async function answer(call: ShellCall, host: Host): Promise<string> {
  const session = startSession(call, host)
  let outcome: Outcome = {action: 'keep'}
  try {
    outcome = await HANDLERS[call.event](session)
  } catch (error) {
    if (error instanceof HandBack) throw error
    // Past a limit the line just runs; only someone who asked for a fix is told why there is none.
    const isAsked = call.event === 'fix' || call.event === 'key'
    if (isAsked || !(error instanceof UsageError)) session.context.warn(describeError(error))
  } finally {
    session.close()
    session.screen.close()
  }
  writeLog(outcome, session)
  if (session.offered.length > 0) host.onOffered?.()
  return call.event === 'hint' ? '' : encodeReply(outcome, session, host.env)
}

function writeLog({action}: Outcome, {call, context, host, offered}: Session): void {
  const log = context.settings.debug_log
  if (!log) return
  const entry = {
    action,
    event: call.event,
    milliseconds: Math.round(host.age()),
    resident: host.isResident || undefined,
    rules: offered,
    shell: call.shell.name,
    time: new Date(),
  }
  attempt(() => fs.appendFileSync(context.files.resolve(log), `${JSON.stringify(entry)}\n`, {mode: 0o600}))
}
