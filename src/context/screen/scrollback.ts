import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../../support/errors.js'
import {loadBuiltin} from '../../support/lazy.js'
import {runProgram} from '../../support/run-program.js'
import {sleep} from '../../support/sleep.js'
import type {Context} from '../types.js'
import {cutOutput} from './cut-output.js'

/** Runs the terminal's own program; gives its output, or nothing when it fails. */
type Run = (...args: string[]) => string | undefined

interface Source {
  isHere: (env: NodeJS.ProcessEnv) => unknown
  name: string
  program: string
  read: (run: Run, env: NodeJS.ProcessEnv) => string | undefined
}

const LINES = 1000
const TIME_MS = 1500

/** Multiplexers come first: inside one, the outer terminal's text has their panes and borders in it. */
const SOURCES: Source[] = [
  {
    isHere: (env) => env.TMUX,
    name: 'tmux',
    program: 'tmux',
    read: (run, env) =>
      run('capture-pane', '-p', '-J', '-S', `-${LINES}`, ...(env.TMUX_PANE ? ['-t', env.TMUX_PANE] : [])),
  },
  {
    isHere: (env) => env.STY,
    name: 'screen',
    program: 'screen',
    read: (run, env) =>
      throughFile((file) => run('-S', env.STY ?? '', '-p', env.WINDOW ?? '0', '-X', 'hardcopy', '-h', file)),
  },
  {
    isHere: (env) => env.ZELLIJ,
    name: 'zellij',
    program: 'zellij',
    read: (run) =>
      throughFile(
        (file) =>
          run('action', 'dump-screen', '--full', file) ?? run('action', 'dump-screen', '--full', '--path', file),
      ),
  },
  {
    isHere: (env) => env.KITTY_WINDOW_ID,
    name: 'kitty',
    program: 'kitty',
    read: (run, env) => run('@', 'get-text', '--extent', 'all', '--match', `id:${env.KITTY_WINDOW_ID}`),
  },
  {
    isHere: (env) => env.WEZTERM_PANE,
    name: 'WezTerm',
    program: 'wezterm',
    read: (run, env) => run('cli', 'get-text', '--pane-id', env.WEZTERM_PANE ?? '', '--start-line', `-${LINES}`),
  },
  {
    isHere: (env) => env.TERM_PROGRAM === 'iTerm.app',
    name: 'iTerm2',
    program: 'osascript',
    read: (run) => run('-e', 'tell application "iTerm2" to tell current session of current window to get contents'),
  },
]

/** The terminals and multiplexers here whose text can be read. */
export function findTextSources({commands, env}: Context): Source[] {
  return SOURCES.filter(({isHere, program}) => isHere(env) && commands.locate(program))
}

/** What the line printed, from text that is already on the screen. `trigger` is the name of `f`. */
export function readScrollback(
  line: string,
  trigger: string,
  context: Context,
  columns: () => number,
): string | undefined {
  const {commands, env} = context
  for (const {program, read} of findTextSources(context)) {
    const run: Run = (...args) => {
      const {output, status} = runProgram(commands.locate(program) ?? '', args, {
        env,
        needsTerminal: program === 'kitty',
        timeout: TIME_MS,
      })
      return status === 0 ? output : undefined
    }
    const text = attempt(() => read(run, env))
    const output =
      text === undefined
        ? undefined
        : cutOutput(text, line, trigger, ['screen', 'wezterm'].includes(program) ? columns() : undefined)
    if (output !== undefined) return output
  }
  return undefined
}

/** Some can only write a file, and do so after their command has returned. */
function throughFile(dump: (file: string) => string | undefined): string | undefined {
  const folder = fs.mkdtempSync(path.join(loadBuiltin('node:os').tmpdir(), 'corrector-'))
  const file = path.join(folder, 'screen')
  try {
    if (dump(file) === undefined) return undefined
    let text = ''
    for (const deadline = Date.now() + TIME_MS; Date.now() < deadline; sleep(5)) {
      const now = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''
      if (now && now === text) return text
      text = now
    }
    return undefined
  } finally {
    fs.rmSync(folder, {force: true, recursive: true})
  }
}
