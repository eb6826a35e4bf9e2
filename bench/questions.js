import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {shells} from '../dist/shells/index.js'
import {DEFAULT_INIT, renderInit} from '../dist/shells/init.js'
import {startResident} from '../test/helpers/resident.js'
import {KEYS} from '../test/helpers/terminal.js'
import {medians, openWith, timeLine} from './timing.js'

/** What is timed: the line itself, or `f` after it. */
export const CASES = {
  changedFolder: {before: (sandbox) => fs.utimesSync(sandbox.work, new Date(), new Date()), fails: 'cat ntoes.txt'},
  command: {line: 'gti status'},
  path: {fails: 'cat ntoes.txt'},
  subcommand: {fails: 'git brnch'},
}

/** Enter to question, cold and resident, beside an empty script that the same shell starts, all in turn. */
export async function measureQuestions(shell, sandbox, names, rounds) {
  const terminals = await openBoth(shell, sandbox)
  const measures = {empty: () => timeEmpty(terminals.cold)}
  for (const name of names) {
    const {before, fails, line = 'f'} = CASES[name]
    for (const [mode, terminal] of Object.entries(terminals)) {
      measures[`${name} ${mode}`] = async () => {
        if (fails) await terminal.run(fails)
        before?.(sandbox)
        return timeQuestion(terminal, line)
      }
    }
  }
  const times = await medians(rounds, measures)
  for (const terminal of Object.values(terminals)) terminal.close()
  return times
}

/** The other correctors, each through its own alias. One that is not installed has no time. */
export async function measureOthers(sandbox, rounds) {
  const find = (name) => spawnSync('sh', ['-c', `command -v ${name}`], {encoding: 'utf8'}).stdout.trim()
  const [thefuck, payRespects] = ['thefuck', 'pay-respects'].map(find)
  for (const file of [thefuck, payRespects].filter((each) => each && !each.startsWith('/usr/')))
    fs.symlinkSync(file, `${sandbox.bin}/${file.split('/').at(-1)}`)
  const {cold, resident} = await openBoth('bash', sandbox)
  const aliases = [
    thefuck && 'eval "$(thefuck --alias tf)"',
    payRespects && 'eval "$(pay-respects bash --alias pr --nocnf)"',
  ]
  const other = await openWith('bash', sandbox, aliases.join('\n'))
  const fixWith = (terminal, alias) => async () => {
    await terminal.run('git brnch')
    const time = await timeLine(terminal, alias, 'branch')
    // They print the suggestion before they read keys.
    await setTimeout(100)
    await terminal.answer(KEYS.ctrlC)
    return time
  }
  const absent = () => undefined
  const times = await medians(rounds, {
    'Empty Node script': () => timeEmpty(cold),
    'corrector, cold': fixWith(cold, 'f'),
    'corrector, resident': fixWith(resident, 'f'),
    thefuck: thefuck ? fixWith(other, 'tf') : absent,
    'pay-respects': payRespects ? fixWith(other, 'pr') : absent,
  })
  for (const terminal of [cold, resident, other]) terminal.close()
  return times
}

async function openBoth(shell, sandbox) {
  await startResident(sandbox)
  const open = (resident) => openWith(shell, sandbox, renderInit(shells[shell], {...DEFAULT_INIT, resident}))
  const cold = await open(false)
  return shells[shell].hasResident?.(process.platform) ? {cold, resident: await open(true)} : {cold}
}

async function timeQuestion(terminal, line) {
  const time = await timeLine(terminal, line, '? help)')
  await terminal.waitFor(/help\)$/m)
  await terminal.answer(KEYS.ctrlC)
  return time
}

async function timeEmpty(terminal) {
  const time = await timeLine(terminal, `${process.execPath} empty.js`, 'finished')
  await terminal.waitForPrompt()
  return time
}
