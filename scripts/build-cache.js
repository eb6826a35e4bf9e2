// Saves V8's compiled code for the parts of the hook bundle that usual requests need. Compiling all of it loads slower.
// It runs in a scratch folder, with a stand-in terminal that cancels every question.
import fs from 'node:fs'
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'
import {Readable} from 'node:stream'
import tty from 'node:tty'
import vm from 'node:vm'

/** A cache holds the code of its own calls and of those above, and a smaller one loads faster. bin/run.js picks one. */
const CACHES = {
  typing: [
    {event: 'check', line: 'gti sttaus -s', shell: 'zsh'},
    {event: 'missing', line: 'gti status', shell: 'bash'},
    {event: 'check', line: 'gti status', shell: 'fish'},
  ],
  fix: [
    {event: 'fix', line: 'git brnch x', shell: 'bash', status: '1'},
    {event: 'fix', line: 'cat ntoes.txt', shell: 'zsh', status: '1'},
    {event: 'fix', line: 'cd ntoes.txt', shell: 'bash', status: '1'},
  ],
  pwsh: [
    {event: 'check', line: 'gti status', shell: 'pwsh'},
    {event: 'fix', line: 'git brnch x', shell: 'pwsh', status: '1'},
    {event: 'fix', line: 'cat ntoes.txt', shell: 'pwsh', status: '1'},
  ],
}
const NAMES = '#alias\nll\tls -l\n#function\nf\n#builtin\ncd\n#variable\nHOME\n#recent\ngit status\n'

const dist = path.resolve(import.meta.dirname, '../dist')
const script = new vm.Script(fs.readFileSync(`${dist}/hook.cjs`, 'latin1'), {filename: 'hook.cjs'})
const bundle = {exports: {}}
script.runInThisContext()(bundle, createRequire(import.meta.url), dist)

for (const name of ['cat', 'git', 'notes.txt']) fs.writeFileSync(name, '', {mode: 0o755})
fs.writeFileSync('.bash_history', 'git status\n')
fs.mkdirSync('.git')
fs.writeFileSync('.git/HEAD', 'ref: refs/heads/main\n')
standInForShell()
for (const [name, calls] of Object.entries(CACHES)) {
  for (const {event, line, shell, status = ''} of calls) {
    Object.assign(process.env, {_CORRECTOR_LINE: line, _CORRECTOR_STATUS: status})
    await bundle.exports.main(['__hook', '1', event, shell])
  }
  fs.writeFileSync(`${dist}/hook-${name}-${process.versions.v8}.cache`, script.createCachedData())
}

function standInForShell() {
  const {openSync, readFileSync} = fs
  fs.openSync = (file, ...rest) => openSync(/^\/dev\/tty$|CON(?:IN|OUT)\$$/.test(file) ? os.devNull : file, ...rest)
  fs.readFileSync = (file, ...rest) => {
    if (file === 0) return NAMES
    // The not-found hook asks only in the foreground.
    return file === `/proc/${process.pid}/stat` ? '1 (node) R 1 1 1 1 1' : readFileSync(file, ...rest)
  }
  tty.ReadStream = class extends Readable {
    _read() {
      setImmediate(() => this.push('\x03'))
    }

    setRawMode() {
      return this
    }
  }
  process.exit = () => {}
}
