import fs from 'node:fs'
import path from 'node:path'
import pty from '@lydell/node-pty'
import xterm from '@xterm/headless'
import {expect} from 'chai'
import {shells} from '../../dist/shells/index.js'
import {DEFAULT_INIT, renderInit} from '../../dist/shells/init.js'
import {findProgram, ROOT, Sandbox} from './sandbox.js'

export const SHELLS = ['bash', 'zsh', 'fish', 'nu', 'tcsh', 'pwsh']
export const KEYS = {
  altI: '\x1bi',
  ctrlC: '\x03',
  ctrlU: '\x15',
  down: '\x1b[B',
  enter: '\r',
  escape: '\x1b',
  up: '\x1b[A',
}
export const PROMPT = 'ready>'
export const NOT_FOUND = /not found|not recognized|Unknown command/i

const WAIT_MS = 40_000
const PRESS_AGAIN_MS = 3000
/** bash and fish draw the prompt again before they run a line, so each new one has its number in this escape code. */
const NUMBER_CODE = 7700

/** Per shell: its profile, a plain prompt, and how to print the last status. */
export const SETUPS = {
  bash: {
    args: [],
    profile: '~/.bashrc',
    prompt: `__prompts=0; PS1='\\[\\e]${NUMBER_CODE};$((++__prompts))\\a\\]${PROMPT} '`,
    status: 'echo "status=$?"',
  },
  fish: {
    args: [],
    profile: '~/.config/fish/config.fish',
    prompt: `set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo -n '${PROMPT} '; end
function __number_prompt -e fish_prompt; set -g __prompts (math 0$__prompts + 1); printf '\\e]${NUMBER_CODE};%s\\a' $__prompts; end`,
    status: 'echo "status=$status"',
  },
  nu: {
    args: [],
    profile: '~/.config/nushell/config.nu',
    prompt: `$env.config.show_banner = false; $env.config.show_hints = false; $env.PROMPT_COMMAND = 'ready'; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '> '`,
    status: 'print $"status=($env.LAST_EXIT_CODE)"',
  },
  pwsh: {
    args: ['-NoLogo'],
    profile: '~/.config/powershell/Microsoft.PowerShell_profile.ps1',
    prompt: `function prompt { '${PROMPT} ' }; if (Get-Module PSReadLine) { Set-PSReadLineOption -PredictionSource None }`,
    status: '"status=$LASTEXITCODE"',
  },
  tcsh: {args: [], profile: '~/.tcshrc', prompt: `set prompt = '${PROMPT} '`, status: 'echo "status=$status"'},
  zsh: {args: [], profile: '~/.zshrc', prompt: `PS1='${PROMPT} '; HISTSIZE=100`, status: 'echo "status=$?"'},
}

const open = new Set()

export function closeTerminals() {
  for (const terminal of open) terminal.close()
}

/**
 * Init code that reaches Node through a counting wrapper and the package through a link,
 * so that a test can count starts, and remove either.
 */
export function initCode(sandbox, shell, options = {}) {
  const [node, root] = [path.join(sandbox.top, 'node'), path.join(sandbox.top, 'package')]
  if (!fs.existsSync(root)) {
    fs.symlinkSync(ROOT, root)
    fs.writeFileSync(node, `#!/bin/sh\necho "$4" >>'${sandbox.top}/starts'\nexec '${process.execPath}' "$@"\n`, {
      mode: 0o755,
    })
  }
  const code = renderInit(shells[shell], {...DEFAULT_INIT, ...options})
  return code.replaceAll(`'${process.execPath}'`, `'${node}'`).replaceAll(`'${ROOT}/`, `'${root}/`)
}

/** The events for which Node was started. */
export function nodeStarts(sandbox) {
  return sandbox.exists('../starts') ? sandbox.read('../starts').trim().split('\n') : []
}

export function writeProfile(sandbox, shell, {after = '', before = '', init} = {}) {
  sandbox.write(
    SETUPS[shell].profile,
    `${SETUPS[shell].prompt}\n${before}\n${initCode(sandbox, shell, init)}${after}\n`,
  )
}

/** A real shell with corrector on, at its first prompt. */
export async function startShell(shell, {sandbox = new Sandbox().programs('git'), ...options} = {}) {
  writeProfile(sandbox, shell, options)
  return openShell(shell, sandbox, options)
}

/** A real shell whose profile `corrector setup` has edited. */
export async function setUpShell(shell, sandbox) {
  sandbox.write(SETUPS[shell].profile, SETUPS[shell].prompt)
  expect(sandbox.cli('setup', '--shell', shell, '--yes').status).to.equal(0)
  return openShell(shell, sandbox)
}

export async function openShell(shell, sandbox, {args = SETUPS[shell].args, program = shell, spawn = {}} = {}) {
  // Without this folder fish starts a long job that reads every manual page.
  if (shell === 'fish' && !spawn.uid)
    fs.mkdirSync(path.join(sandbox.home, '.local/share/fish/generated_completions'), {recursive: true})
  const terminal = new Terminal(findProgram(program), args, sandbox, spawn)
  terminal.shell = shell
  await terminal.waitForPrompt()
  return terminal
}

/** A program in a pseudo-terminal, and the screen that it draws. */
export class Terminal {
  constructor(file, args, sandbox, {cols = 140, rows = 50, ...options} = {}) {
    this.sandbox = sandbox
    this.raw = ''
    this.from = 0
    this.listeners = new Set()
    this.screen = new xterm.Terminal({allowProposedApi: true, cols, rows, scrollback: 5000})
    this.process = pty.spawn(file, args, {
      cols,
      cwd: sandbox.work,
      env: sandbox.env,
      name: sandbox.env.TERM,
      rows,
      ...options,
    })
    this.screen.parser.registerOscHandler(NUMBER_CODE, (number) => Boolean((this.promptNumber = number)))
    // Some line editors ask the terminal where the cursor is.
    this.screen.onData((reply) => this.process.write(reply))
    this.process.onData((chunk) => {
      this.raw += chunk
      if (process.env.TERMINAL_SLOW) this.drawing = this.drawSlowly(chunk, this.drawing)
      else this.draw(chunk)
    })
    this.exited = new Promise((resolve) => this.process.onExit(resolve))
    open.add(this)
  }

  draw(text, done) {
    this.screen.write(text, () => {
      this.listeners.forEach((listener) => listener())
      done?.()
    })
  }

  /** Lets a test act after every character, so that a wait which can end on a half-drawn screen always does. */
  async drawSlowly(chunk, earlier) {
    await earlier
    for (const char of chunk) await new Promise((resolve) => this.draw(char, () => setImmediate(resolve)))
  }

  get row() {
    return this.screen.buffer.active.baseY + this.screen.buffer.active.cursorY
  }

  /** The screen's text since the last line was entered, with wrapped rows joined. */
  get text() {
    return this.textFrom(this.from)
  }

  /** The row that the cursor is on. */
  get line() {
    return this.screen.buffer.active.getLine(this.row).translateToString(true).trimEnd()
  }

  /** That row up to the cursor, with any space before it. */
  get beforeCursor() {
    return this.screen.buffer.active.getLine(this.row).translateToString(false, 0, this.screen.buffer.active.cursorX)
  }

  /** Whether the cursor is at an empty prompt, other than the one at which the last line was typed. */
  get isAtNewPrompt() {
    return this.line === PROMPT && (!this.promptNumber || this.promptNumber !== this.typedAt)
  }

  textFrom(first) {
    const buffer = this.screen.buffer.active
    let text = ''
    for (let row = first; row < buffer.length; row++)
      text += (buffer.getLine(row).isWrapped ? '' : '\n') + buffer.getLine(row).translateToString(true)
    return text.replaceAll(/ +$/gm, '').trim()
  }

  press(keys) {
    this.process.write(keys)
  }

  /** Types text, and waits until the editor shows it. */
  async type(text) {
    this.from = this.row
    this.typedAt = this.promptNumber
    this.press(text)
    await this.waitUntil(() => this.text.includes(text.trim()), `the echo of ${text}`)
  }

  async enter(line) {
    await this.type(line)
    this.press(KEYS.enter)
  }

  /** Enters a line and waits for the next prompt. Returns what appeared after the line. */
  async run(line) {
    await this.enter(line)
    await this.waitUntil(() => this.row > this.from && this.isAtNewPrompt, 'the next prompt')
    return this.text.split('\n').slice(1, -1).join('\n')
  }

  /** Types text, and drops it with Ctrl-C. */
  async abandon(text) {
    await this.type(text)
    this.press(KEYS.ctrlC)
    // A line editor misses the signal if it comes after the echo and before the next read; a user would press again.
    const again = setInterval(() => this.line.includes(text) && this.press(KEYS.ctrlC), PRESS_AGAIN_MS)
    await this.waitUntil(() => this.line === PROMPT, 'an empty prompt').finally(() => clearInterval(again))
  }

  /** Enters a line and waits for the question. Returns the screen's text. */
  async ask(line) {
    await this.enter(line)
    return this.waitFor(/\? help\)$|\[y\/N\]$/m)
  }

  /** Presses a key at the question, and waits for `expected`, if any, and then for the prompt. */
  async answer(key, expected) {
    this.press(key)
    if (expected) await this.waitFor(expected)
    await this.waitForPrompt()
    return this.text
  }

  async waitFor(expected) {
    await this.waitUntil(
      () => (typeof expected === 'string' ? this.text.includes(expected) : expected.test(this.text)),
      String(expected),
    )
    return this.text
  }

  waitForPrompt() {
    return this.waitUntil(() => this.isAtNewPrompt, 'the prompt')
  }

  waitUntil(isDone, what) {
    return new Promise((resolve, reject) => {
      const finish = (error) => {
        clearTimeout(timer)
        this.listeners.delete(check)
        if (error) reject(error)
        else resolve()
      }
      const check = () => isDone() && finish()
      const limit = Number(process.env.TERMINAL_WAIT_MS ?? WAIT_MS)
      const timer = setTimeout(
        () => finish(new Error(`waited for ${what}; the screen shows:\n${this.textFrom(0)}`)),
        limit,
      )
      this.listeners.add(check)
      check()
    })
  }

  close() {
    open.delete(this)
    this.process.kill('SIGKILL')
    this.process.destroy()
  }
}
