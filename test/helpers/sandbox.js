import {execFileSync, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const ROOT = path.resolve(import.meta.dirname, '../..')
export const BIN = path.join(ROOT, 'bin/run.js')

const TOOLS = [`${ROOT}/.tools/pwsh`, `${ROOT}/.tools/nu/bin`]
const SYSTEM_PATH = [path.dirname(process.execPath), '/usr/local/bin', '/usr/bin', '/bin']
const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-test-')))
fs.chmodSync(top, 0o755)
process.on('exit', () => fs.rmSync(top, {force: true, maxRetries: 5, recursive: true}))

/** The path of a program that the tests need. A missing one fails the test: nothing is skipped. */
export function findProgram(name) {
  const found = [...TOOLS, ...process.env.PATH.split(':')]
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file))
  if (!found) throw new Error(`${name} is not installed; run: npm run test:all`)
  return found
}

/** A scratch home, working folder and folder of stand-in programs. */
export class Sandbox {
  constructor({home = 'home', systemPath = true} = {}) {
    this.top = fs.mkdtempSync(path.join(top, 's'))
    this.home = path.join(this.top, home)
    this.work = path.join(this.top, 'work')
    this.bin = path.join(this.top, 'bin')
    for (const folder of [this.home, this.work, this.bin]) fs.mkdirSync(folder)
    this.env = {
      DOTNET_ROOT: process.env.DOTNET_ROOT,
      GIT_AUTHOR_EMAIL: 'me@example.com',
      GIT_AUTHOR_NAME: 'me',
      GIT_COMMITTER_EMAIL: 'me@example.com',
      GIT_COMMITTER_NAME: 'me',
      GIT_PAGER: 'cat',
      HOME: this.home,
      LANG: 'C.UTF-8',
      PATH: [this.bin, ...(systemPath ? SYSTEM_PATH : [])].join(':'),
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
      TERM: 'xterm-256color',
      XDG_CONFIG_DIRS: path.join(this.top, 'etc'),
      XDG_DATA_DIRS: path.join(this.top, 'share'),
    }
    if (!this.env.DOTNET_ROOT) delete this.env.DOTNET_ROOT
  }

  get machine() {
    return {cwd: this.work, env: this.env, isRoot: false, platform: 'linux'}
  }

  /** `~/x` is in the home; any other relative path is in the working folder. */
  path(name) {
    return name.startsWith('~/') ? path.join(this.home, name.slice(2)) : path.resolve(this.work, name)
  }

  write(name, content = '') {
    const file = this.path(name)
    fs.mkdirSync(name.endsWith('/') ? file : path.dirname(file), {recursive: true})
    if (!name.endsWith('/')) fs.writeFileSync(file, content)
    return file
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  exists(name) {
    return fs.existsSync(this.path(name))
  }

  /** A stand-in. By default it prints its name and each argument in brackets. */
  program(name, body = `printf 'ran:%s' '${name}'; for each; do printf '[%s]' "$each"; done; echo`) {
    fs.writeFileSync(path.join(this.bin, name), `#!/bin/sh\n${body}\n`, {mode: 0o755})
    return this
  }

  programs(names) {
    for (const name of names.split(' ')) this.program(name)
    return this
  }

  /** Runs set-up code, with the functions that rule examples have. */
  sh(script) {
    const args = ['-ec', `. "$0"; ${script}`, `${ROOT}/shell-scripts/example-setup.sh`]
    const env = {...this.env, PATH: SYSTEM_PATH.join(':')}
    return execFileSync('/bin/sh', args, {cwd: this.work, encoding: 'utf8', env, stdio: 'pipe'})
  }

  run(file, args, options = {}) {
    return spawnSync(file, args, {cwd: this.work, encoding: 'utf8', ...options, env: {...this.env, ...options.env}})
  }

  cli(...args) {
    return this.run(this.node ?? process.execPath, [this.entry ?? BIN, ...args])
  }

  /** Gives the sandbox to an unprivileged user, where the tests run as root. */
  unprivileged() {
    if (process.getuid() !== 0) return {}
    execFileSync('chown', ['-R', '65534:65534', this.top])
    return {gid: 65_534, uid: 65_534}
  }
}
