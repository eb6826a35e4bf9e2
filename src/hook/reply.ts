import fs from 'node:fs'
import path from 'node:path'
import {quoteText} from '../line/quote.js'
import {loadBuiltin} from '../support/lazy.js'
import {asciiJson} from '../support/text.js'
import {handOver} from './missing/handover.js'
import type {Outcome} from './protocol.js'
import type {Session} from './session.js'

/** The outcome in the form that this shell's init code reads. Any other output makes a shell run the line as typed. */
export function encodeReply(
  {action, aliases = [], line = '', renames}: Outcome,
  {call: {event, shell}, hasWritten}: Session,
  env: NodeJS.ProcessEnv,
): string {
  const definitions = aliases.map((alias) => shell.defineAlias(alias))
  if (shell.hook.reply === 'json') {
    return asciiJson({
      action,
      define: definitions.join('\n'),
      line,
      renames: renames ?? [],
      wrote: hasWritten(),
    })
  }
  if (shell.hook.reply === 'folder')
    return action === 'run' || action === 'edit'
      ? writeForTcsh(line, action === 'run' ? [...definitions, line] : [])
      : ''
  // The not-found hook runs in a copy of the shell, so the shell itself picks the alias up at its next prompt.
  if (event === 'missing' && definitions.length > 0) handOver(env._CORRECTOR_HANDOVER, definitions)
  return `${action}${hasWritten() ? ' wrote' : ''}\n${definitions.join('; ')}\n${line}`
}

/** tcsh can add to its history, and run a line unchanged, only from a file. The reply is a private folder's path. */
function writeForTcsh(line: string, commands: string[]): string {
  const folder = fs.mkdtempSync(path.join(loadBuiltin('node:os').tmpdir(), 'corrector-'))
  fs.writeFileSync(path.join(folder, 'line'), `${line}\n`)
  fs.writeFileSync(path.join(folder, 'run'), [`/bin/rm -r ${quoteText(folder, 'tcsh')}`, ...commands, ''].join('\n'))
  return folder
}
