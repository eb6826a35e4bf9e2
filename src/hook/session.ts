import fs from 'node:fs'
import {createContext} from '../context/index.js'
import type {Context} from '../context/types.js'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {createStyle, type Style} from '../support/style.js'
import type {Host} from './host.js'
import {type ShellCall, restoreEnvironment} from './protocol.js'
import {showLine} from './question/index.js'
import {openScreen, type Screen} from './question/screen.js'
import {openTerminal, type Terminal} from './question/terminal.js'
import {unlessHidden} from './question/windows-console.js'

/** One call from a shell, and the terminal for as long as it lasts. */
export interface Session {
  call: ShellCall
  /** Gives the terminal its modes back. */
  close: () => void
  /** A context that has not yet read what this session stored. */
  freshContext: () => Context
  context: Context
  /** Whether anything has been written, so that the shell must draw its prompt again. */
  hasWritten: () => boolean
  host: Host
  /** The rules whose fixes were offered, for the debug log. */
  offered: string[]
  say: (text: string) => void
  screen: Screen
  style: Style
  /** Takes the terminal for a question; nothing where there is none. */
  terminal: () => Terminal | undefined
}

export function startSession(call: ShellCall, host: Host): Session {
  const {afterwards, cwd, isRoot, platform} = host
  const machine = {afterwards, cwd, env: restoreEnvironment(host.env), isRoot, platform}
  const screen = openScreen(unlessHidden(host.device, {...machine, shell: call.shell.name}))
  let hasWritten = false
  let opened: Terminal | undefined
  /** In some line editors the cursor is still at the end of the typed line. */
  const beginWriting = (): void => {
    if (!hasWritten && call.flags.includes('newline')) screen.write('\n')
    hasWritten = true
  }
  const say = (text: string): void => {
    beginWriting()
    if (!screen.write(`${text}\n`)) attempt(() => fs.writeSync(2, `${text}\n`))
  }
  const warn = (message: string): void => (call.event === 'hint' ? undefined : say(`corrector: ${showLine(message)}`))
  const options = {
    isWindowsPowerShell: call.flags.includes('desktop'),
    live: call.live,
    machine,
    shell: call.shell.name,
    warn,
  }
  const context = createContext(options)
  const style = createStyle(context.settings.color, machine.env, true)
  const terminal = lazy(() => {
    opened = openTerminal(screen)
    if (opened) beginWriting()
    const ahead = opened?.typedAhead
      .replaceAll(/\x1b\[[\d;?]*[~A-Za-z]/g, '')
      .replaceAll('\r', '\n')
      .trim()
    if (ahead) say(style.dim(`Typed ahead and not run: ${showLine(ahead)}`))
    return opened
  })
  const close = lazy(() => opened?.close())
  return {
    call,
    close,
    context,
    freshContext: () => createContext(options),
    hasWritten: () => hasWritten,
    host,
    offered: [],
    say,
    screen,
    style,
    terminal,
  }
}
