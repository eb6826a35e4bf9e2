import fs from 'node:fs'
import {startResident} from '../test/helpers/resident.js'
import {BIN, findProgram, ROOT} from '../test/helpers/sandbox.js'
import {KEYS, Terminal} from '../test/helpers/terminal.js'

/** bash's own client in a loop: a question, `f`, and twice the fix key, each with a line that is new. */
const CLIENT = `source "$1/shell-scripts/resident-1.bash"
__corrector_program=("$2" "$3")
__corrector_names() { printf '#builtin\\n'; compgen -b; }
for ((at = 0; at < $4; at += 4)); do
  __corrector_resident_call check "gti status $at" '' && __corrector_resident_call fix "git brnch x$at" 1 f &&
    __corrector_resident_call key "gi$at status" '' && __corrector_resident_call key "cat ntoes.txt $at" '' || exit 1
done`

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
  // The caches are warm, whichever tables came before.
  for (const args of requests) sandbox.cli('suggest', '--shell', 'bash', ...args)
  return {
    empty: peak('empty.js'),
    used: Math.max(...requests.map((args) => peak(BIN, 'suggest', '--shell', 'bash', ...args))),
  }
}

/** The resident process's size in MB and its open files, at its start and after each fifth of the requests. */
export async function measureResidentMemory(sandbox, requests) {
  const pid = await startResident(sandbox)
  const read = (count) => ({
    count,
    files: fs.readdirSync(`/proc/${pid}/fd`).length,
    size: Number(/VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'latin1'))[1]) / 1024,
  })
  const samples = [read(0)]
  for (let part = 1; part <= 5; part++) {
    const args = ['-c', CLIENT, 'bash', ROOT, process.execPath, BIN, String(requests / 5)]
    const terminal = new Terminal(findProgram('bash'), args, sandbox)
    terminal.process.onData((chunk) => chunk.includes('? help)') && terminal.press(KEYS.ctrlC))
    if ((await terminal.exited).exitCode !== 0) throw new Error('the resident process left a request unanswered')
    samples.push(read((part * requests) / 5))
  }
  return samples
}
