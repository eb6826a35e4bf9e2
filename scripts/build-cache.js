// Saves V8's compiled code for the parts of the hook bundle that usual requests need. Compiling all of it loads slower.
// It runs in a scratch folder, in a process that has no terminal to ask in.
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import vm from 'node:vm'

const dist = path.resolve(import.meta.dirname, '../dist')
const script = new vm.Script(fs.readFileSync(`${dist}/hook.cjs`, 'latin1'))
const bundle = {exports: {}}
script.runInThisContext()(bundle, createRequire(import.meta.url), dist)

fs.writeFileSync('notes.txt', '')
fs.writeFileSync('git', '', {mode: 0o755})
process.exit = () => {}
for (const [event, line, status] of [
  ['check', 'gti sttaus -s', ''],
  ['fix', 'git brnch x', '1'],
  ['fix', 'cd ntoes.txt', '1'],
]) {
  Object.assign(process.env, {_CORRECTOR_LINE: line, _CORRECTOR_STATUS: status})
  await bundle.exports.main(['__hook', '1', event, 'bash'])
}
fs.writeFileSync(`${dist}/hook-${process.versions.v8}.cache`, script.createCachedData())
