import {findSuggestions} from '../engine/suggest.js'
import {takeNextHint} from '../hints/find.js'
import {renderMarkup} from '../hints/markup.js'
import {wrapText} from '../support/wrap.js'
import {readGroups} from './foreground.js'
import type {Outcome} from './protocol.js'
import type {Session} from './session.js'

/** The fix key: rewrites the line and runs nothing. A line that needs no fix gets a hint. */
export async function onKey({call: {line, shell}, context, say, style}: Session): Promise<Outcome> {
  const [fix] = line.trim() ? await findSuggestions({context, line}) : []
  if (fix?.destructive) say(style.danger('corrector: this fix is destructive; read it before you run it.'))
  if (fix) return {action: 'edit', line: fix.command}
  const hint = takeNextHint(line, context)
  if (hint) say(renderMarkup(hint.text, style))
  return shell.hook.givesUpLine ? {action: 'edit', line} : {action: 'keep'}
}

/** A hint for the line that just ran. The shell has not waited, so its prompt is on the screen already. */
export function onHint({call: {args, line, shell}, context, screen, style}: Session): Outcome {
  const groups = readGroups(Number(args[0]), context)
  const isAtPrompt = !groups || groups.own === groups.foreground
  const hint =
    context.settings.hint_after_command && isAtPrompt && screen.write('')
      ? takeNextHint(line, context, true)
      : undefined
  if (!hint || context.env.TERM === 'dumb') return {action: 'keep'}
  const rows = wrapText(hint.text, screen.columns() - 1)
  const count = rows.length
  const text = renderMarkup(rows.join('\n'), style)
  const isBelow = shell.hook.drawsAtFixedRows
  const makeRoom = `${'\x1bD'.repeat(count)}\x1b[${count}A\x1b7`
  screen.write(isBelow ? `${makeRoom}\n${text}\x1b8` : `${makeRoom}\r\x1b[${count}L${text}\x1b8\x1b[${count}B`)
  return {action: 'keep'}
}
