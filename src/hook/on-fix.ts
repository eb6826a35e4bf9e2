import type {Request, Suggestion} from '../analysis/types.js'
import {readScrollback} from '../context/screen/scrollback.js'
import type {Context} from '../context/types.js'
import {findSuggestions} from '../engine/suggest.js'
import {hasNotRun} from '../fixers/powershell/facts.js'
import {planSecondRun} from '../safety/second-run.js'
import {printable} from '../support/text.js'
import {offer} from './offer.js'
import type {Outcome} from './protocol.js'
import {confirm, showLine} from './question/index.js'
import {runAgain} from './run-again.js'
import type {Session} from './session.js'
import {findCommands} from './trail.js'

/** `f`: fixes the previous line from what is known of it, and runs it again only when told to. */
export async function onFix(session: Session): Promise<Outcome> {
  const {call, context, say, screen} = session
  const {args, exitCode = 1, line} = call
  const [name = 'f', ...options] = args
  const decline = (text: string): Outcome => {
    say(text)
    return {action: 'keep'}
  }
  if (options.some((option) => option !== '--yes' && option !== '-y'))
    return decline(
      `Usage: ${printable(name)} [--yes]\nFixes the previous command; --yes skips the question unless the fix is destructive.`,
    )
  if (call.isLineLost)
    return decline('corrector: the history has not kept the previous line, so there is nothing to fix.')
  if (!line.trim() || isOwnCall(line, name, context)) return decline('corrector: there is no previous command to fix.')
  const places = call.command ? findCommands(line, call.command) : []
  let advice: string | undefined
  const request: Request = {
    advise: (text) => (advice ??= text),
    context,
    exitCode,
    hasNotRun: hasNotRun(context, line),
    lastRunAt: places.length === 1 ? places[0]?.start : undefined,
    line,
    output: call.output ?? (exitCode === 0 ? undefined : readScrollback(line, name, context, screen.columns)),
    ownName: name,
    runsRest: true,
  }
  const findAgain = (): Promise<Suggestion[]> => findSuggestions({...request, context: session.freshContext()})
  let suggestions = await findSuggestions(request)
  if (suggestions.length === 0 && request.output === undefined && advice === undefined) {
    request.output = await readErrorAgain(request, session)
    if (request.output !== undefined) suggestions = await findAgain()
  }
  if (suggestions.length > 0) {
    const isConfirmed = options.length > 0 || !context.settings.confirm
    return offer({findAgain, isAfterFailure: true, isConfirmed, suggestions}, session)
  }
  const none = exitCode === 0 ? 'the previous command succeeded; nothing to fix.' : `no fix found for: ${line}`
  return decline(`corrector: ${showLine(advice ?? none)}`)
}

function isOwnCall(line: string, name: string, {commands}: Context): boolean {
  const [head = ''] = line.trim().split(/\s+/)
  return head === name || commands.aliasOf(head)?.split(' ')[0] === name
}

/** The output of a second run. Neither `--yes` nor a setting answers its question. */
async function readErrorAgain(request: Request, session: Session): Promise<string | undefined> {
  const run = planSecondRun(request)
  if (!run) return undefined
  session.host.requireOwnProcess()
  const terminal = session.terminal()
  const warning = run.onlyReads ? '' : ' It runs again in full; Ctrl-C ends it.'
  const question = `No fix found without the error text.${warning} Run "${showLine(run.line)}" again to read it?`
  return terminal && (await confirm(question, terminal)) ? runAgain(run, request.context, terminal) : undefined
}
