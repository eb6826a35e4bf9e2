import {runIndexProcess} from '../context/commands/slow-folders.js'
import {type CompiledBundle, saveCodeCache} from '../store/code-cache.js'
import {describeError} from '../support/errors.js'
import {currentMachine} from '../support/machine.js'
import {printError, printOut} from '../support/print.js'
import {lendBuffer} from '../support/read.js'
import {answer} from './answer.js'
import {ownHost} from './host.js'
import {readCall} from './protocol.js'
import {runSuggest} from './suggest-command.js'

/** The entry point of the hook bundle. `spare` is the memory that the bundle was read through. */
export async function main([command, ...args]: string[], spare?: Buffer, compiled?: CompiledBundle): Promise<void> {
  lendBuffer(spare)
  const onOffered = compiled && ((): void => saveCodeCache(compiled))
  let status = 0
  try {
    if (command === 'suggest') status = await runSuggest(args)
    else if (command === '__index') runIndexProcess(args, currentMachine())
    else printOut(await answer(readCall(args, process.env), {...ownHost(), onOffered}))
  } catch (error) {
    printError(describeError(error))
    status = 2
  }
  // A timer that a user's rule left running must not hold the shell.
  process.exit(status)
}
