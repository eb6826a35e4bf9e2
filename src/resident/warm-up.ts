import fs from 'node:fs'
import path from 'node:path'
import {setImmediate} from 'node:timers/promises'
import {answer} from '../hook/answer.js'
import {ownHost} from '../hook/host.js'
import {readCall} from '../hook/protocol.js'

const CALLS = [
  {event: 'check', line: 'gti sttaus -s', status: ''},
  {event: 'fix', line: 'git brnch x', status: '1'},
  {event: 'fix', line: 'cat ntoes.txt', status: '1'},
]

/** Runs usual calls in a scratch home and with no terminal, so that the first real one finds the code compiled. */
export async function warmUp(folder: string, rounds: number): Promise<void> {
  const home = path.join(folder, 'warm-up')
  fs.mkdirSync(home)
  for (const name of ['cat', 'git', 'notes.txt']) fs.writeFileSync(path.join(home, name), '', {mode: 0o700})
  for (const name of ['node:string_decoder', 'node:tty']) process.getBuiltinModule(name)
  const places = {HOME: home, PATH: `${home}:/usr/bin`, XDG_CONFIG_DIRS: home, XDG_DATA_DIRS: home}
  const device = {input: '', output: '/dev/null'}
  for (let round = 0; round < rounds; round++) {
    for (const {event, line, status} of CALLS) {
      const env = {...places, _CORRECTOR_LINE: line, _CORRECTOR_STATUS: status}
      // A shell that rings meanwhile comes first.
      await setImmediate()
      await answer(readCall(['1', event, 'bash'], env, ''), {...ownHost(), cwd: home, device, env})
    }
  }
  fs.rmSync(home, {force: true, recursive: true})
}
