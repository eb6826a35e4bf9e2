// Measures corrector in real terminals and prints Markdown tables: npm run bench [-- SHELL...]
import os from 'node:os'
import {closeTerminals, SHELLS} from '../test/helpers/terminal.js'
import {measureMemory, measureOthers, measureOverhead, measureQuestions} from './measure.js'
import {makeWorld, SIZES} from './world.js'

// It adds some 40 ms to every start of Node, the empty script's too.
delete process.env.NODE_EXTRA_CA_CERTS

const shells = process.argv.length > 2 ? process.argv.slice(2) : SHELLS
const rounds = Number(process.env.BENCH_ROUNDS ?? 21)
const ms = (value) => `${value.toFixed(Math.abs(value) < 10 ? 2 : 0)} ms`
const ratio = (value, base) => `${ms(value)}, ${(value / base).toFixed(2)}×`

function printTable(title, head, rows) {
  console.log(`\n${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}

console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}; medians of ${rounds} rounds`,
)
const worlds = {large: await makeWorld(SIZES.large), usual: await makeWorld(SIZES.usual)}

for (const [name, world] of Object.entries(worlds)) {
  const rows = []
  for (const shell of shells) {
    const {empty, enter, fix, path} = await measureQuestions(shell, world, rounds)
    rows.push([shell, ms(empty), ratio(enter, empty), ratio(fix, empty), ratio(path, empty)])
  }
  printTable(
    `Time to the question, with ${SIZES[name].title}`,
    ['Shell', 'Empty Node script', '`gti status`', '`f` after `git brnch`', '`f` after `cat` of a mistyped file'],
    rows,
  )
}

const overheads = []
for (const shell of shells) {
  const {lines, start, starts} = await measureOverhead(shell, worlds.usual, rounds)
  overheads.push([
    shell,
    ms(start.plain),
    `${ms(start.added)}, ${((100 * start.added) / start.plain).toFixed(1)}%`,
    ms(lines.plain),
    ms(lines.piped),
    starts,
  ])
}
printTable(
  'Cost when all is well',
  [
    'Shell',
    'Start without corrector',
    'Added to the start',
    'Added to a plain line',
    'Added to a line with quotes and a pipe',
    'Node processes',
  ],
  overheads,
)

const memory = Object.entries(worlds).map(([name, world]) => {
  const {empty, used} = measureMemory(world)
  return [SIZES[name].title, `${empty.toFixed(1)} MB`, `+${(used - empty).toFixed(1)} MB`]
})
printTable('Peak memory', ['With', 'Empty Node script', 'corrector'], memory)

const others = await measureOthers(worlds.usual, rounds)
printTable(
  'Fixing `git brnch` in bash',
  ['Program', 'Time to its suggestion'],
  Object.entries(others).map(([name, time]) => [name, time ? ratio(time, others['Empty Node script']) : 'not on PATH']),
)
closeTerminals()
