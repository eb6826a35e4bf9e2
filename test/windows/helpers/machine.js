import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {findProgram, ROOT, Sandbox} from '../../helpers/sandbox.js'
import {KEYS, PROMPT, Terminal} from '../../helpers/terminal.js'
import {CACHE, installWindows, runWineServer, WINE} from './install.js'

export const HOME = 'C:\\users\\ann'
export const PACKAGE = 'C:\\node\\node_modules\\corrector'
export const PROFILE = `${HOME}\\Documents\\PowerShell\\Microsoft.PowerShell_profile.ps1`

const STARTS = 3
const STARTED = 'C:\\node\\started'
/** Wine's console draws over its rows, and a prompt that ends its line keeps them readable. */
const PLAIN_PROMPT = `Set-PSReadLineOption -PredictionSource None; $n = 0; function prompt { "$((++$global:n))${PROMPT}\`n" }`

// Here and not in a hook, whose time limit a first download would pass.
installWindows()

let shared

/** One Windows for the whole run, since starting Wine takes seconds. */
export async function startWindows() {
  if (!shared) await (shared = new Windows()).writeShims()
  return shared
}

/** A scratch Windows under Wine, with Node, PowerShell 7, and corrector laid out as `npm install --global` does. */
class Windows {
  constructor() {
    this.sandbox = new Sandbox()
    this.prefix = path.join(this.sandbox.top, 'prefix')
    this.env = {
      // A first start under Wine can take longer than the usual limit.
      CORRECTOR_TIME_LIMIT: '60',
      // Without these two, and one processor, .NET dies under Wine with "Internal CLR error".
      DOTNET_EnableWriteXorExecute: '0',
      DOTNET_gcConcurrent: '0',
      DOTNET_EnableDiagnostics: '0',
      HOME: this.sandbox.home,
      LANG: 'C.UTF-8',
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
      USER: 'ann',
      WINEDEBUG: '-all',
      WINEPATH: 'C:\\bin;C:\\node;C:\\pwsh',
      WINEPREFIX: this.prefix,
    }
    this.layOut()
    process.prependListener('exit', () => runWineServer(this.prefix, '-k'))
    runWineServer(this.prefix, '-p120')
  }

  layOut() {
    const link = (from, to) => {
      fs.mkdirSync(path.dirname(to), {recursive: true})
      fs.symlinkSync(from, to)
    }
    for (const name of ['system.reg', 'user.reg', 'userdef.reg', '.update-timestamp'])
      fs.cpSync(path.join(CACHE, 'prefix', name), path.join(this.prefix, name))
    link('../drive_c', path.join(this.prefix, 'dosdevices/c:'))
    link(`${CACHE}/prefix/drive_c/windows`, this.path('C:\\windows'))
    link(`${CACHE}/node/node.exe`, this.path('C:\\node\\node.exe'))
    link(`${CACHE}/powershell/pwsh`, this.path('C:\\pwsh'))
    link(`${CACHE}/powershell/dotnet`, this.path('C:\\Program Files\\dotnet'))
    const {files} = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'))
    for (const name of [...files, 'package.json'])
      fs.cpSync(path.join(ROOT, name), this.path(`${PACKAGE}\\${name}`), {recursive: true})
    link(`${ROOT}/node_modules`, this.path(`${PACKAGE}\\node_modules`))
    for (const folder of ['Documents', 'Temp', 'AppData\\Local', 'AppData\\Roaming']) this.write(`${HOME}\\${folder}\\`)
    this.write('C:\\work\\')
    this.write(`${STARTED}.js`, `require('fs').writeFileSync(${JSON.stringify(STARTED)}, '')`)
    this.write(`${HOME}\\Documents\\PowerShell\\profile.ps1`, PLAIN_PROMPT)
  }

  /** Writes `corrector.ps1` and its siblings, with npm's own code. */
  writeShims() {
    const makeShims = createRequire(fs.realpathSync(findProgram('npm')))('cmd-shim')
    return makeShims(this.path(`${PACKAGE}\\bin\\run.js`), this.path('C:\\node\\corrector'))
  }

  /** Where Linux has a Windows path. A relative one is in C:\work. */
  path(name) {
    const full = path.win32.resolve('C:\\work', name)
    const below = full.startsWith('\\\\') ? `dosdevices/unc${full.slice(1)}` : `drive_c${full.slice(2)}`
    return path.join(this.prefix, below.replaceAll('\\', '/'))
  }

  write(name, content = '') {
    return this.sandbox.write(this.path(name) + (name.endsWith('\\') ? '/' : ''), content)
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  exists(name) {
    return fs.existsSync(this.path(name))
  }

  remove(...names) {
    for (const name of names) fs.rmSync(this.path(name), {force: true, recursive: true})
  }

  /**
   * Runs Node without a console. Under Wine its streams can be files, but not Linux pipes.
   * It is tried again only if it died before any script had run.
   */
  node(args, {env, input = ''} = {}) {
    this.remove(STARTED)
    for (let start = 1; ; start++) {
      const files = ['in', 'out', 'err'].map((name) => this.sandbox.write(name, name === 'in' ? input : ''))
      const stdio = files.map((file) => fs.openSync(file, 'r+'))
      const options = {cwd: this.path('.'), env: {...this.env, ...env}, stdio, timeout: 150_000}
      const {signal, status} = spawnSync(...onOneProcessor('node', ['-r', `${STARTED}.js`, ...args]), options)
      stdio.forEach(fs.closeSync)
      const stderr = this.sandbox.read('err')
      if (this.exists(STARTED)) return {status: status ?? signal, stderr, stdout: this.sandbox.read('out')}
      if (start === STARTS) throw new Error(`Node did not start under Wine (${status ?? signal}): ${stderr}`)
    }
  }

  cli(args, options) {
    return this.node([`${PACKAGE}\\bin\\run.js`, ...args], options)
  }

  /** Turns corrector on in PowerShell 7's profile, which is made anew. */
  setUp() {
    this.remove(PROFILE)
    const {status, stderr} = this.cli(['setup', '--shell', 'pwsh', '--yes'])
    if (status !== 0) throw new Error(`setup ended with ${status}: ${stderr}`)
  }

  /** PowerShell on a console, at its first prompt. Only a start that dies is tried again. */
  async openPowerShell({args = [], env} = {}) {
    for (let start = 1; ; start++) {
      const terminal = new Console(['pwsh', '-NoLogo', ...args], this, env)
      const started = terminal.waitFor(PROMPT).then(() => true)
      if (await Promise.race([started, terminal.exited.then(() => false)])) return terminal
      started.catch(() => {})
      if (start === STARTS) throw new Error(`PowerShell did not start under Wine:\n${terminal.textFrom(0)}`)
    }
  }
}

/** A Windows console. Wine counts escape sequences as text, so tests wait for phrases and compare no screens. */
export class Console extends Terminal {
  constructor([program, ...args], windows, env) {
    const options = {cols: 250, cwd: windows.path('.'), env: {...windows.env, ...env}, name: 'xterm', rows: 300}
    // Wine leaves the terminal cooked until its first read, and would take an Enter before that for Ctrl-Enter.
    const raw = ['-c', 'PATH=/usr/bin:/bin stty raw -echo opost; exec "$@"', 'sh']
    super('/bin/sh', [...raw, ...onOneProcessor(program, args).flat()], windows.sandbox, options)
  }

  get prompts() {
    return Math.max(0, ...(this.textFrom(0).match(new RegExp(`\\d+(?=${PROMPT})`, 'g')) ?? []))
  }

  /** Wine garbles the editor's echo, so there is none to wait for. */
  async enter(line) {
    // A fix's output also ends in an empty row, before its prompt has come.
    if (this.promptsBefore !== undefined) await this.waitForPrompt()
    await this.waitUntil(() => this.row > 0 && this.line === '', 'the end of the prompt')
    this.promptsBefore = this.prompts
    this.from = this.row
    this.press(line + KEYS.enter)
  }

  /** Waits for a prompt after the line that was entered last. */
  waitForPrompt() {
    return this.waitUntil(() => this.prompts > this.promptsBefore, 'the next prompt')
  }

  async run(line) {
    await this.enter(line)
    await this.waitForPrompt()
    return this.text
  }

  /** After `f`, the fix runs at a prompt of its own. */
  async acceptFix() {
    await this.answer('y')
    this.promptsBefore += 1
    await this.waitForPrompt()
  }

  async ask(line) {
    await this.enter(line)
    return this.waitFor('? help)')
  }
}

function onOneProcessor(program, args) {
  const [processor] = /(?<=Cpus_allowed_list:\s*)\d+/.exec(fs.readFileSync('/proc/self/status', 'utf8'))
  return [findProgram('taskset'), ['--cpu-list', processor, WINE, program, ...args]]
}
