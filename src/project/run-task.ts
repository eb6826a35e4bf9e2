import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {execa} from 'execa'
import which from 'which'
import {applyEdits} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import {quoteText} from '../line/quote.js'
import {shells} from '../shells/index.js'
import {UserError} from '../support/errors.js'
import type {Machine} from '../support/machine.js'
import type {Task} from './tasks.js'

const LOCK_FILES = {'bun.lock': 'bun', 'bun.lockb': 'bun', 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn'}

/** Runs a task in the terminal, and returns its status. */
export async function runTask(task: Task, args: string[], machine: Machine): Promise<number> {
  const [program = '', ...rest] = toCommand(task, args, machine)
  const file = await which(program, {nothrow: true, path: machine.env.PATH})
  if (!file) throw new UserError(`${program} is needed to run this command, and is not installed`)
  // Ctrl-C reaches the task too, which decides what it means.
  process.on('SIGINT', () => {})
  const {exitCode, signal} = await execa(file, rest, {cwd: machine.cwd, reject: false, stdio: 'inherit'})
  return signal ? 128 + os.constants.signals[signal] : (exitCode ?? 1)
}

export function toCommand({command, key, source}: Task, args: string[], {cwd, env, platform}: Machine): string[] {
  if (source === 'Makefile') return ['make', key ?? '', ...args]
  if (source === 'package.json') {
    const manager = Object.entries(LOCK_FILES).find(([name]) => fs.existsSync(path.join(cwd, name)))?.[1] ?? 'npm'
    return [
      manager,
      'run',
      key ?? '',
      ...(manager === 'npm' && args.length > 0 && args[0] !== '--' ? ['--'] : []),
      ...args,
    ]
  }
  if (platform === 'win32') {
    const line = appendTo(command, args.map((arg) => ` ${quoteText(arg, 'pwsh')}`).join(''), 'pwsh')
    return [
      'powershell',
      ...shells.pwsh
        .runArguments(`${line}\nif (-not $?) { exit [Math]::Max(1, [int]$LASTEXITCODE) }`)
        .filter((arg) => arg !== '-NonInteractive'),
    ]
  }
  // A line that places its arguments itself gets them only there.
  const line =
    args.length === 0 || /\$\{?[1-9@*]/.test(command.replaceAll(/'[^']*'/g, ''))
      ? command
      : appendTo(command, ' "$@"', 'bash')
  return [which.sync('bash', {nothrow: true, path: env.PATH}) ? 'bash' : 'sh', '-c', line, key ?? 'ok', ...args]
}

/** After the last command, and before any comment. */
function appendTo(line: string, text: string, shell: 'bash' | 'pwsh'): string {
  const end = parseLine(line, shell).commands.findLast(({isNested}) => !isNested)?.end
  return end === undefined ? line : applyEdits(line, [{end, start: end, text}])
}
