import {type Command, Config, Errors, flush, run} from '@oclif/core'
import {describeUnknown, resolveName} from '../scoring/resolve.js'
import {describeError, errorCode, UsageError, UserError} from '../support/errors.js'
import {packageRoot} from '../support/package.js'
import {printError} from '../support/print.js'
import {lendShellVariable} from './shell-variable.js'

/** Other names for subcommands, at any level. */
const ALIASES = {completions: 'completion', delete: 'remove', ls: 'list', rm: 'remove', teach: 'learn'}

/** Runs an oclif command. This is the one place that prints a command's error and sets the status. */
export async function main(args: string[]): Promise<void> {
  process.stdout.prependListener('error', endOnLostOutput)
  lendShellVariable()
  try {
    const config = await Config.load(packageRoot)
    const resolved = resolveCommand(args, config.commandIDs)
    await run(markLine(resolved, config.findCommand(resolved[0] ?? ''), process.platform), config)
    await flush()
  } catch (error) {
    const isFromParser = error instanceof Errors.CLIError
    const isExpected = isFromParser || error instanceof UserError || errorCode(error) !== undefined
    printError(isExpected ? describeError(error) : String((error as Error).stack ?? error))
    process.exitCode = isFromParser || error instanceof UsageError ? 2 : 1
  }
}

/**
 * Puts `--` before the line of a command that takes one. On Windows, npm's launcher is a PowerShell script, and those
 * never get the first `--`. Elsewhere our own flags may follow a line that has none of its own.
 */
export function markLine(args: string[], command: Command.Loadable | undefined, platform: NodeJS.Platform): string[] {
  if (!command?.args.line) return args
  let start = 1
  for (let word = args[start]; word?.startsWith('-') && word !== '--'; word = args[start])
    start += command.flags[word.slice(2)]?.type === 'option' ? 2 : 1
  const line = args.slice(start)
  const isForeign = (word: string): boolean =>
    /^-/.test(word) && !/^(?:-h|--help)$/.test(word) && !command.flags[word.slice(2).replace(/=.*/s, '')]
  const needsMark = platform === 'win32' || (line.some(isForeign) && !line.includes('--'))
  return needsMark && line.length > 0 && line[0] !== '--' ? args.toSpliced(start, 0, '--') : args
}

/** The arguments with the subcommand's words written out, by the resolver that serves every list of names. */
export function resolveCommand(args: string[], ids: string[]): string[] {
  if (args[0] === 'help') return [...resolveCommand(args.slice(1), ids), '--help']
  const path: string[] = []
  for (const word of args) {
    const prefix = path.map((name) => `${name}:`).join('')
    const names = [
      ...new Set(ids.filter((id) => id.startsWith(prefix)).map((id) => id.slice(prefix.length).replace(/:.*/, ''))),
    ]
    if (word.startsWith('-') || names.length === 0) break
    const resolution = resolveName(
      word,
      names,
      Object.fromEntries(Object.entries(ALIASES).filter(([, name]) => names.includes(name))),
    )
    if (!('name' in resolution))
      throw new UsageError(`${describeUnknown('command', word, names)} See: corrector ${[...path, '--help'].join(' ')}`)
    path.push(resolution.name)
  }
  const rest = args.slice(path.length)
  // What follows a project command's name is that command's own, `--help` included.
  const name = path[0] === 'run' ? rest.findIndex((word) => !word.startsWith('-') || word === '--') : -1
  return [...path, ...(name >= 0 && rest[name] !== '--' ? rest.toSpliced(name, 0, '--') : rest)]
}

/** It comes before oclif's listener, which would throw. A reader that has had enough, as `head`, is no fault. */
function endOnLostOutput(error: Error): never {
  if (errorCode(error) === 'EPIPE') process.exit()
  printError(`cannot write the output: ${describeError(error)}`)
  process.exit(1)
}
