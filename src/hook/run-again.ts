import type {Context} from '../context/types.js'
import {applyEdits} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import {shells} from '../shells/index.js'
import {importModule} from '../support/lazy.js'
import {LIMITS} from '../support/limits.js'
import {killTree} from '../support/run-program.js'

/** Runs a line for its output: in English, without input, and not for long. Only ever after the user said yes to that. */
export async function runAgain(line: string, context: Context): Promise<string> {
  const {commands, cwd, env, isWindowsPowerShell, platform, settings, shell} = context
  const {execa} = await importModule<typeof import('execa')>('execa')
  const name = isWindowsPowerShell ? 'powershell' : shell
  // Messages become English, and the character set stays.
  const english = {
    DOTNET_CLI_UI_LANGUAGE: 'en',
    LANGUAGE: 'en',
    LC_ALL: undefined,
    LC_CTYPE: env.LC_ALL ?? env.LC_CTYPE,
    LC_MESSAGES: 'C',
  }
  const child = execa(
    env._CORRECTOR_SHELL ?? commands.locate(name) ?? name,
    shells[shell].runArguments(expandAliases(line, context)),
    {
      all: true,
      buffer: false,
      cwd,
      detached: platform !== 'win32',
      env: {...env, ...english, NO_COLOR: '1'},
      extendEnv: false,
      reject: false,
      stdin: 'ignore',
    },
  )
  let output = ''
  const stop = (): void => {
    if (child.pid) killTree(child.pid)
    // A daemon that escaped may still hold the pipe.
    for (const stream of [child.stdout, child.stderr]) stream.destroy()
  }
  child.all.setEncoding('utf8').on('data', (chunk: string) => {
    output += chunk
    if (output.length > LIMITS.outputSize)
      output = output.slice(0, LIMITS.outputSize / 2) + output.slice(-LIMITS.outputSize / 2)
  })
  const timer = setTimeout(() => {
    context.warn(
      `the second run was stopped after ${settings.time_limit} s; to allow more, raise the setting time_limit`,
    )
    stop()
  }, settings.time_limit * 1000)
  const {code} = await child
  if (code === 'ENOENT') context.warn(`cannot run it again: ${name} is not on PATH`)
  clearTimeout(timer)
  stop()
  return output
}

/** The new shell reads no profile, so it gets the aliases written out. */
function expandAliases(line: string, {commands, shell}: Context): string {
  const edits = parseLine(line, shell).commands.flatMap(({words: [head]}) => {
    const text = head && commands.aliasOf(head.raw)
    return text ? {...head, text} : []
  })
  return applyEdits(line, edits)
}
