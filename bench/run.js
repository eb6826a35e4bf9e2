// Measures corrector in real terminals and prints Markdown tables.
import os from 'node:os'
import {parseArgs} from 'node:util'
import {closeResidents} from '../test/helpers/resident.js'
import {SHELLS} from '../test/helpers/terminal.js'
import {measureMemory, measureResidentMemory} from './memory.js'
import {measureOverhead} from './overhead.js'
import {measureOthers, measureQuestions} from './questions.js'
import {makeWorld, SIZES} from './world.js'

const TABLES = {
  usual: () =>
    printQuestions('usual', `Time to the question, with ${SIZES.usual.title}`, ['command', 'subcommand', 'path']),
  large: () => printQuestions('large', `Time to the question, with ${SIZES.large.title}`, ['command', 'subcommand']),
  // Each by itself, or the change of the folder would slow the other too.
  async paths() {
    await printQuestions('large', 'A path search in a folder of 50,000 files', ['path'], 1)
    await printQuestions('large', 'The same search, when the folder has just changed', ['changedFolder'], 1)
  },
  overhead: printOverhead,
  others: printOthers,
  memory: printMemory,
  resident: printResidentMemory,
}
const HEADINGS = {
  changedFolder: '`f` after `cat` of a mistyped file',
  command: '`gti status`',
  path: '`f` after `cat` of a mistyped file',
  subcommand: '`f` after `git brnch`',
}
const USAGE = `Usage: npm run bench -- [--shell S]... [--table T]... [--rounds N] [--requests N]
Shells: ${SHELLS.join(', ')}
Tables: ${Object.keys(TABLES).join(', ')}`

const ms = (value) => `${value.toFixed(Math.abs(value) < 3 ? 2 : Math.abs(value) < 30 ? 1 : 0)} ms`
const ratio = (value, base) => `${ms(value)}, ${(value / base).toFixed(2)}×`
const worlds = {}
const getWorld = (size) => (worlds[size] ??= makeWorld(SIZES[size]))

// It adds some 40 ms to every start of Node, the empty script's too.
delete process.env.NODE_EXTRA_CA_CERTS

const {requests, rounds, shells, tables} = readOptions()
console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}; medians of ${rounds} rounds`,
)
try {
  for (const table of tables) await TABLES[table]()
} finally {
  closeResidents()
}

function readOptions() {
  const list = {multiple: true, type: 'string'}
  const options = {requests: {type: 'string'}, rounds: {type: 'string'}, shell: list, table: list}
  try {
    const {positionals, values} = parseArgs({allowPositionals: true, options})
    const choose = (kind, named, known) => {
      const wrong = named.find((name) => !known.includes(name))
      if (wrong !== undefined) throw new Error(`there is no ${kind} "${wrong}"`)
      return named.length > 0 ? named : known
    }
    const count = (flag, usual) => {
      if (!/^[1-9]\d*$/.test(values[flag] ?? usual)) throw new Error(`--${flag} must be a whole number above 0`)
      return Number(values[flag] ?? usual)
    }
    return {
      requests: count('requests', 10_000),
      rounds: count('rounds', process.env.BENCH_ROUNDS ?? 11),
      shells: choose('shell', [...positionals, ...(values.shell ?? [])], SHELLS),
      tables: choose('table', values.table ?? [], Object.keys(TABLES)),
    }
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`)
    process.exit(2)
  }
}

function printTable(title, head, rows) {
  console.log(`\n${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}

async function printQuestions(size, title, names, shellCount = shells.length) {
  const columns = names.flatMap((name) => [`${name} cold`, `${name} resident`])
  const rows = []
  for (const shell of shells.slice(0, shellCount)) {
    const times = await measureQuestions(shell, await getWorld(size), names, rounds)
    rows.push([shell, ms(times.empty), ...columns.map((each) => (times[each] ? ratio(times[each], times.empty) : '-'))])
  }
  printTable(title, ['Shell', 'Empty Node script', ...names.flatMap((name) => [HEADINGS[name], 'Resident'])], rows)
}

async function printOverhead() {
  const rows = []
  for (const shell of shells) {
    const {lines, start, starts} = await measureOverhead(shell, await getWorld('usual'), rounds)
    const added = `${ms(start.added)}, ${((100 * start.added) / start.plain).toFixed(1)}%`
    rows.push([shell, ms(start.plain), added, ms(lines.plain), ms(lines.piped), starts])
  }
  const added = ['the start', 'a plain line', 'a line with quotes and a pipe'].map((what) => `Added to ${what}`)
  printTable('Cost when all is well', ['Shell', 'Start without corrector', ...added, 'Node processes'], rows)
}

async function printOthers() {
  const times = await measureOthers(await getWorld('usual'), rounds)
  const show = (time) => (time ? ratio(time, times['Empty Node script']) : 'not on PATH')
  const rows = Object.entries(times).map(([name, time]) => [name, show(time)])
  printTable('Fixing `git brnch` in bash', ['Program', 'Time to its suggestion'], rows)
}

async function printMemory() {
  const rows = []
  for (const [size, {title}] of Object.entries(SIZES)) {
    const {empty, used} = measureMemory(await getWorld(size))
    rows.push([title, `${empty.toFixed(1)} MB`, `+${(used - empty).toFixed(1)} MB`])
  }
  printTable('Peak memory of a cold call', ['With', 'Empty Node script', 'corrector'], rows)
}

async function printResidentMemory() {
  // A new process, so that the count starts at none.
  closeResidents()
  const samples = await measureResidentMemory(await getWorld('usual'), requests)
  const rows = samples.map(({count, files, size}) => [count.toLocaleString('en'), `${size.toFixed(1)} MB`, files])
  printTable('The resident process', ['Requests', 'Memory', 'Open files'], rows)
}
