import fs from 'node:fs'
import {runIndexProcess} from '../context/commands/slow-folders.js'
import {attempt, describeError, UsageError} from '../support/errors.js'
import {currentMachine} from '../support/machine.js'
import {printError, printOut} from '../support/print.js'
import {onFix} from './on-fix.js'
import {onHint, onKey} from './on-key.js'
import {onUnknown} from './on-unknown.js'
import {type Call, type Outcome, readCall} from './protocol.js'
import {encodeReply} from './reply.js'
import {type Session, startSession} from './session.js'
import {runSuggest} from './suggest-command.js'

const HANDLERS: Record<Call['event'], (session: Session) => Outcome | Promise<Outcome>> = {
  after: onUnknown,
  check: onUnknown,
  fix: onFix,
  hint: onHint,
  key: onKey,
  missing: onUnknown,
}

/** The entry point of the hook bundle. */
export async function main([command, ...args]: string[]): Promise<void> {
  let status = 0
  try {
    if (command === 'suggest') status = await runSuggest(args)
    else if (command === '__index') runIndexProcess(args, currentMachine())
    else await answer(readCall(args, process.env))
  } catch (error) {
    printError(describeError(error))
    status = 2
  }
  // A timer that a user's rule left running must not hold the shell.
  process.exit(status)
}

async function answer(call: Call): Promise<void> {
  const session = startSession(call)
  let outcome: Outcome = {action: 'keep'}
  try {
    outcome = await HANDLERS[call.event](session)
  } catch (error) {
    // Past a limit the line just runs; only someone who asked for a fix is told why there is none.
    const isAsked = call.event === 'fix' || call.event === 'key'
    if (isAsked || !(error instanceof UsageError)) session.context.warn(describeError(error))
  } finally {
    session.close()
  }
  const log = session.context.settings.debug_log
  if (log) {
    const entry = {
      action: outcome.action,
      event: call.event,
      milliseconds: Math.round(process.uptime() * 1000),
      rules: session.offered,
      shell: call.shell.name,
      time: new Date(),
    }
    attempt(() => fs.appendFileSync(session.context.files.resolve(log), `${JSON.stringify(entry)}\n`, {mode: 0o600}))
  }
  if (call.event !== 'hint') printOut(encodeReply(outcome, session, process.env))
}
