// Saves V8's compiled code for the parts of the hook bundle that usual requests need. Compiling all of it loads slower.
// It runs in a scratch folder, with a stand-in terminal that cancels every question.
import fs from 'node:fs'
import {createRequire} from 'node:module'
import os from 'node:os'
import path from 'node:path'
import {Readable} from 'node:stream'
import tty from 'node:tty'
import vm from 'node:vm'

const FAILURES = ['git brnch x', 'cat ntoes.txt', 'cd ntoes.txt']
const fixesIn = (shell) => FAILURES.map((line) => ({event: 'fix', line, shell, status: '1'}))

/** A smaller cache loads faster, so each holds the code of its own calls only. bin/run.js picks one. */
const CACHES = [
  {bundle: 'hook', calls: [{event: 'check', line: 'gti status', shell: 'pwsh'}], kind: 'typing'},
  {bundle: 'hook', calls: fixesIn('pwsh'), kind: 'fix'},
  {
    bundle: 'hook-plain',
    calls: [
      {event: 'check', line: 'gti sttaus -s', shell: 'zsh'},
      {event: 'missing', line: 'gti status', shell: 'bash'},
      {event: 'check', line: 'gti status', shell: 'fish'},
    ],
    kind: 'typing',
  },
  {bundle: 'hook-plain', calls: [...fixesIn('bash'), ...fixesIn('zsh')], kind: 'fix'},
]
const NAMES = '#alias\nll\tls -l\n#function\nf\n#builtin\ncd\n#variable\nHOME\n#recent\ngit status\n'

const dist = path.resolve(import.meta.dirname, '../dist')
for (const name of ['cat', 'git', 'notes.txt']) fs.writeFileSync(name, '', {mode: 0o755})
fs.writeFileSync('.bash_history', 'git status\n')
fs.mkdirSync('.git')
fs.writeFileSync('.git/HEAD', 'ref: refs/heads/main\n')
standInForShell()
for (const {bundle: file, calls, kind} of CACHES) {
  // Under the same name, V8 would hand back the script that it has already compiled.
  const script = new vm.Script(fs.readFileSync(`${dist}/${file}.cjs`, 'latin1'), {filename: `${file}-${kind}.cjs`})
  const bundle = {exports: {}}
  script.runInThisContext()(bundle, createRequire(import.meta.url), dist)
  for (const {event, line, shell, status = ''} of calls) {
    Object.assign(process.env, {_CORRECTOR_LINE: line, _CORRECTOR_STATUS: status})
    await bundle.exports.main(['__hook', '1', event, shell], Buffer.alloc(2 ** 20))
  }
  fs.writeFileSync(`${dist}/${file}-${kind}-${process.versions.v8}.cache`, script.createCachedData())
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
