import type {Context} from '../../context/types.js'
import {words} from '../../support/text.js'

/** The first three are also the order in which one is chosen: nano needs no learning. */
export const EDITORS =
  words(`nano vim vi nvim code emacs micro hx subl notepad gedit kate kak pico gvim mvim view codium
  cursor zed mcedit joe sudoedit emacsclient`)

/** The editor that the user has set, else the one in the latest history, else one that is installed. */
export function chooseEditor({commands, env, historyText}: Context): string | undefined {
  const set = env.VISUAL || env.EDITOR
  if (set && /^[\w./ -]+$/.test(set)) return set
  const used = historyText().match(new RegExp(`(?<=^|[;:] ?|sudo )(?:${EDITORS.join('|')})(?= )`, 'gm')) ?? []
  return [...used.slice(-1), ...EDITORS].find((name) => commands.describe(name))
}
