import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {shells} from '../dist/shells/index.js'
import {renderInit} from '../dist/shells/init.js'
import {BIN, findProgram} from '../test/helpers/sandbox.js'
import {KEYS, nodeStarts, openShell, PROMPT, SETUPS, Terminal, writeProfile} from '../test/helpers/terminal.js'

const WARM_UP = 3

/** Enter to question, beside an empty script that the same shell starts, in turn. */
export async function measureQuestions(shell, sandbox, rounds) {
  const terminal = await openWith(shell, sandbox, renderInit(shells[shell]))
  const question = async (line) => {
    const time = await timeLine(terminal, line, '? help)')
    await terminal.waitFor(/help\)$/m)
    await terminal.answer(KEYS.ctrlC)
    return time
  }
  const afterFailure = (line) => terminal.run(line).then(() => question('f'))
  const times = await medians(rounds, {
    empty: () => timeLine(terminal, `${process.execPath} empty.js`, 'finished').finally(() => terminal.waitForPrompt()),
    enter: () => question('gti status'),
    fix: () => afterFailure('git brnch'),
    path: () => afterFailure('cat ntoes.txt'),
  })
  terminal.close()
  return times
}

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

/** Peak resident size in MB, by GNU time, of the heaviest of the measured requests. */
export function measureMemory(sandbox) {
  const peak = (...args) =>
    Number(/\d+$/.exec(sandbox.run(findProgram('time'), ['-f', '%M', process.execPath, ...args]).stderr.trim())[0]) /
    1024
  const requests = [
    ['--', 'gti status'],
    ['--exit-code', '1', '--', 'git brnch'],
    ['--exit-code', '1', '--', 'cat ntoes.txt'],
  ]
  return {
    empty: peak('empty.js'),
    used: Math.max(...requests.map((args) => peak(BIN, 'suggest', '--shell', 'bash', ...args))),
  }
}

/** The other correctors, each through its own alias. */
export async function measureOthers(sandbox, rounds) {
  const find = (name) => spawnSync('sh', ['-c', `command -v ${name}`], {encoding: 'utf8'}).stdout.trim()
  const [thefuck, payRespects] = ['thefuck', 'pay-respects'].map(find)
  for (const file of [thefuck, payRespects].filter((each) => each && !each.startsWith('/usr/')))
    fs.symlinkSync(file, `${sandbox.bin}/${file.split('/').at(-1)}`)
  const aliases = [
    thefuck && 'eval "$(thefuck --alias tf)"',
    payRespects && 'eval "$(pay-respects bash --alias pr --nocnf)"',
  ]
  const terminal = await openWith('bash', sandbox, [renderInit(shells.bash), ...aliases].join('\n'))
  const fixWith = (alias) => async () => {
    await terminal.run('git brnch')
    const time = await timeLine(terminal, alias, 'branch')
    await setTimeout(100)
    await terminal.answer(KEYS.ctrlC)
    return time
  }
  const empty = () =>
    timeLine(terminal, `${process.execPath} empty.js`, 'finished').finally(() => terminal.waitForPrompt())
  const absent = () => 0
  return medians(rounds, {
    'Empty Node script': empty,
    corrector: fixWith('f'),
    thefuck: thefuck ? fixWith('tf') : absent,
    'pay-respects': payRespects ? fixWith('pr') : absent,
  })
}

function openWith(shell, sandbox, code) {
  sandbox.write(SETUPS[shell].profile, `${SETUPS[shell].prompt}\n${code}`)
  return openShell(shell, sandbox)
}

async function timeLine(terminal, line, expected) {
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
function arrival(terminal, expected) {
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
async function medians(rounds, measures) {
  const samples = Object.fromEntries(Object.keys(measures).map((name) => [name, []]))
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measures)) {
      const value = await measure()
      if (round >= 0) samples[name].push(value)
    }
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, values]) => [name, values.sort((a, b) => a - b)[values.length >> 1]]),
  )
}
