import fs from 'node:fs'
import {createContext} from '../context/index.js'
import type {Context} from '../context/types.js'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import {currentMachine} from '../support/machine.js'
import {createStyle, type Style} from '../support/style.js'
import {type Call, restoreEnvironment} from './protocol.js'
import {showLine} from './question/index.js'
import {openTerminal, openTerminalOutput, type Terminal, writeToTerminal} from './question/terminal.js'

/** One call from a shell, and the terminal for as long as it lasts. */
export interface Session {
  call: Call
  close: () => void
  /** A context that has not yet read what this session stored. */
  freshContext: () => Context
  context: Context
  /** Whether anything has been written, so that the shell must draw its prompt again. */
  hasWritten: () => boolean
  /** The rules whose fixes were offered, for the debug log. */
  offered: string[]
  say: (text: string) => void
  style: Style
  /** Takes the terminal for a question; nothing where there is none. */
  terminal: () => Terminal | undefined
}

export function startSession(call: Call): Session {
  const machine = {...currentMachine(), env: restoreEnvironment(process.env)}
  const output = lazy(openTerminalOutput)
  let hasWritten = false
  let opened: Terminal | undefined
  /** In some line editors the cursor is still at the end of the typed line. */
  const beginWriting = (): void => {
    if (!hasWritten && call.flags.includes('newline') && output() !== undefined) writeToTerminal(output()!, '\n')
    hasWritten = true
  }
  const say = (text: string): void => {
    beginWriting()
    if (output() === undefined) attempt(() => fs.writeSync(2, `${text}\n`))
    else writeToTerminal(output()!, `${text}\n`)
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
    opened = openTerminal()
    if (opened) beginWriting()
    // bash wipes the line before it calls, so the question would have nothing to be compared with.
    if (opened && call.event === 'check' && call.shell.hook.clearsLine)
      say(style.dim(`You typed ${showLine(call.line)}`))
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
    offered: [],
    say,
    style,
    terminal,
  }
}
