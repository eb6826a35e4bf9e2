import {shells} from '../dist/shells/index.js'
import {renderInit} from '../dist/shells/init.js'
import {findProgram} from '../test/helpers/sandbox.js'
import {nodeStarts, openShell, SETUPS, Terminal, writeProfile} from '../test/helpers/terminal.js'
import {arrival, medians, openWith, timeLine} from './timing.js'

/** What the init code adds to the shell's start, up to the prompt, and to a correct line, up to the next prompt. */
export async function measureOverhead(shell, sandbox, rounds) {
  const code = {on: renderInit(shells[shell]), plain: ''}
  const start = (name) => async () => {
    sandbox.write(SETUPS[shell].profile, `${SETUPS[shell].prompt}\n${code[name]}`)
    const began = performance.now()
    const terminal = new Terminal(findProgram(shell), SETUPS[shell].args, sandbox)
    const time = (await arrival(terminal, 'ready')) - began
    await terminal.waitForPrompt()
    terminal.close()
    return time
  }
  const starts = await medians(rounds * 2, {on: start('on'), plain: start('plain')})
  const terminals = {on: await openWith(shell, sandbox, code.on), plain: await openWith(shell, sandbox, code.plain)}
  const line = 'echo "FINISHED; or" not | tr A-Z a-z'
  const added = async (typed, expected) => {
    const run = (terminal) => () => timeLine(terminal, typed, expected).finally(() => terminal.waitForPrompt())
    const {on, plain} = await medians(rounds * 4, {on: run(terminals.on), plain: run(terminals.plain)})
    return on - plain
  }
  const lines = {plain: await added('expr 1234 + 4321', /5555[^]*ready/), piped: await added(line, /finished[^]*ready/)}
  writeProfile(sandbox, shell)
  const counted = await openShell(shell, sandbox)
  await counted.run(line)
  for (const terminal of [counted, ...Object.values(terminals)]) terminal.close()
  return {
    lines,
    start: {added: starts.on - starts.plain, plain: starts.plain},
    starts: nodeStarts(sandbox).length,
  }
}
