import {confirm} from '../hook/question/index.js'
import {openTerminal} from '../hook/question/terminal.js'

/** Asks a question whose default is No. Without a person to ask, there is no answer. */
export async function askYesNo(question: string): Promise<boolean | undefined> {
  const terminal = process.stdin.isTTY ? openTerminal() : undefined
  try {
    return terminal && (await confirm(question, terminal))
  } finally {
    terminal?.close()
  }
}
