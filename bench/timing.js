import {setTimeout} from 'node:timers/promises'
import {KEYS, openShell, PROMPT, SETUPS} from '../test/helpers/terminal.js'

const WARM_UP = 3

/** A shell at its first prompt, with this code in its profile. */
export function openWith(shell, sandbox, code) {
  sandbox.write(SETUPS[shell].profile, `${SETUPS[shell].prompt}\n${code}`)
  return openShell(shell, sandbox)
}

/** Milliseconds from Enter to the expected output. */
export async function timeLine(terminal, line, expected) {
  await terminal.type(line)
  await terminal.waitUntil(() => terminal.line === `${PROMPT} ${line}`, 'the line')
  // The editor finishes colouring the line first.
  await setTimeout(15)
  const arrived = arrival(terminal, expected)
  const began = performance.now()
  terminal.press(KEYS.enter)
  const time = (await arrived) - began
  await terminal.waitUntil(() => terminal.row > terminal.from || terminal.line.includes('help)'), 'the output')
  return time
}

/** When the bytes come, before the screen is drawn from them. */
export function arrival(terminal, expected) {
  let text = ''
  return new Promise((resolve) => {
    const listener = terminal.process.onData((chunk) => {
      text += chunk
      if (!(typeof expected === 'string' ? text.includes(expected) : expected.test(text))) return
      listener.dispose()
      resolve(performance.now())
    })
  })
}

/** Takes the measures in turn, so that a change in the machine's load hits them alike. */
export async function medians(rounds, measures) {
  const samples = Object.fromEntries(Object.keys(measures).map((name) => [name, []]))
  for (let round = -Math.min(WARM_UP, rounds); round < rounds; round++) {
    for (const [name, measure] of Object.entries(measures)) {
      const value = await measure()
      if (round >= 0) samples[name].push(value)
    }
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, values]) => [name, values.sort((a, b) => a - b)[values.length >> 1]]),
  )
}
