import fs from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {shells} from '../dist/shells/index.js'
import {recordAnswers} from '../dist/store/answers.js'
import {answer} from '../test/helpers/engine.js'
import {Sandbox} from '../test/helpers/sandbox.js'

export const SIZES = {
  large: {
    answers: 10_000,
    commands: 30_000,
    files: 50_000,
    history: 100_000,
    title: '30,000 commands, 100,000 history lines, 10,000 corrections and 50,000 files',
  },
  usual: {answers: 0, commands: 3000, files: 20, history: 500, title: '3,000 commands'},
}

/** A sandbox of the given size. PATH has the system's programs, and made-up names up to the count. */
export async function makeWorld({answers, commands, files, history}) {
  const sandbox = new Sandbox()
  const word = wordMaker()
  sandbox.sh('repo')
  const real = new Set(sandbox.env.PATH.split(':').flatMap((folder) => fs.readdirSync(folder))).size
  for (let count = real; count < commands; count++)
    fs.writeFileSync(`${sandbox.bin}/${word()}${count % 2 ? `-${word()}` : count}`, '', {mode: 0o755})
  for (let count = 0; count < files; count++) sandbox.write(`${word()}_${count}.txt`)
  sandbox.write('empty.js', "require('fs').writeSync(1, 'finished\\n')")
  const lines = Array.from(
    {length: history},
    (_, index) => `${['git log', 'ls -l', 'cd', 'grep -r'][index % 4]} ${word()}`,
  )
  for (const shell of Object.values(shells)) {
    sandbox.write(
      shell.historyFile(sandbox.machine),
      `${lines.map((line) => (shell.name === 'fish' ? `- cmd: ${line}\n  when: 1` : line)).join('\n')}\n`,
    )
  }
  const rows = Array.from({length: answers}, (_, time) => answer({fix: word(), time, typo: word()}))
  if (answers > 0) await recordAnswers(rows, sandbox.machine, console.error)
  // A folder that has only just changed is never cached.
  await setTimeout(2100)
  return sandbox
}

/** The same pronounceable words on every run. */
function wordMaker() {
  let state = 1
  const next = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit
  return () => Array.from({length: 2 + next(3)}, () => 'bcdfghklmnprstvz'[next(16)] + 'aeiou'[next(5)]).join('')
}
