import {loadBuiltin} from './lazy.js'

export interface RunOptions {
  cwd?: string
  env: NodeJS.ProcessEnv
  /** The program talks to the terminal, so it stays in our session. */
  needsTerminal?: boolean
  timeout: number
}

export interface RunResult {
  output: string
  /** Null when the program could not start or ran out of time. */
  status: null | number
}

/** Runs a known program to read something from it: no shell, no input, a time limit. */
export function runProgram(file: string, args: string[], options: RunOptions): RunResult {
  // Its own process group, so that the time limit also ends its children.
  const group = {detached: process.platform !== 'win32' && !options.needsTerminal}
  const result = loadBuiltin('node:child_process').spawnSync(file, args, {
    ...options,
    ...group,
    encoding: 'utf8',
    killSignal: 'SIGKILL',
    maxBuffer: 8 * 1024 * 1024,
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  })
  if (result.error && result.pid) killTree(result.pid)
  return {output: result.error ? '' : result.stdout, status: result.error ? null : result.status}
}

/** Ends a process that was started in its own group, with all that it started. */
export function killTree(pid: number): void {
  if (process.platform === 'win32') {
    const taskkill = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\taskkill.exe`
    loadBuiltin('node:child_process').spawnSync(taskkill, ['/pid', String(pid), '/T', '/F'], {windowsHide: true})
    return
  }
  // Children that left the group are found through their parents, before those die.
  for (const target of [...listDescendants(pid), -pid]) {
    try {
      process.kill(target, 'SIGKILL')
    } catch {
      // It has ended by itself.
    }
  }
}

function listDescendants(pid: number): number[] {
  const fs = loadBuiltin('node:fs')
  try {
    const threads = fs.readdirSync(`/proc/${pid}/task`)
    const lists = threads.map((thread) => fs.readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8'))
    return (lists.join(' ').match(/\d+/g) ?? []).map(Number).flatMap((child) => [child, ...listDescendants(child)])
  } catch {
    return []
  }
}
