import type {Context} from '../context/types.js'
import {applyEdits} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import type {SecondRun} from '../safety/second-run.js'
import {shells} from '../shells/index.js'
import {importModule} from '../support/lazy.js'
import {LIMITS} from '../support/limits.js'
import {killTree} from '../support/run-program.js'
import {stripEscapes} from '../support/text.js'
import {showLine} from './question/index.js'
import type {Terminal} from './question/terminal.js'

/** A daemon that it started may hold the pipe for ever, so its output is awaited only this long after its end. */
const LAST_OUTPUT_MS = 300

/**
 * Runs a step for its output, in English and without input, and shows that output. Only ever after the user said yes to
 * that. Nothing when they end it with Ctrl-C.
 */
export async function runAgain(
  {line, onlyReads}: SecondRun,
  context: Context,
  terminal: Terminal,
): Promise<string | undefined> {
  const {commands, cwd, env, isWindowsPowerShell, platform, settings, shell} = context
  const {execa} = await importModule<typeof import('execa')>('execa')
  const name = isWindowsPowerShell ? 'powershell' : shell
  const program = env._CORRECTOR_SHELL ?? commands.locate(name) ?? name
  const child = execa(program, shells[shell].runArguments(expandAliases(line, context)), {
    all: true,
    buffer: false,
    cwd,
    detached: platform !== 'win32',
    env: inEnglish(env),
    extendEnv: false,
    reject: false,
    stdin: 'ignore',
  })
  let output = ''
  child.all.setEncoding('utf8').on('data', (chunk: string) => {
    terminal.write(showLine(stripEscapes(chunk).replaceAll('\t', '    ')))
    output += chunk
    if (output.length > LIMITS.outputSize)
      output = output.slice(0, LIMITS.outputSize / 2) + output.slice(-LIMITS.outputSize / 2)
  })
  const stopReading = (): void => {
    for (const stream of [child.stdout, child.stderr]) stream.destroy()
  }
  const kill = (): void => void (child.pid && killTree(child.pid))
  const timeUp = (): void => {
    context.warn(
      `the second run was stopped after ${settings.time_limit} s; to allow more, raise the setting time_limit`,
    )
    kill()
  }
  // Anything else could be left half done, so only the user ends it.
  const timer = onlyReads ? setTimeout(timeUp, settings.time_limit * 1000) : undefined
  child.once('exit', () => setTimeout(stopReading, LAST_OUTPUT_MS).unref())
  const ended = new AbortController()
  const interrupts = countInterrupts(terminal, ended.signal, (count) => {
    // The first lets it clean up, as at the prompt.
    if (count > 1 || platform === 'win32') kill()
    else if (child.pid) interrupt(child.pid)
  })
  const {code} = await child
  ended.abort()
  clearTimeout(timer)
  if (onlyReads) kill()
  if (code === 'ENOENT') context.warn(`cannot run it again: ${name} is not on PATH`)
  if (output && !output.endsWith('\n')) terminal.write('\n')
  return (await interrupts) > 0 ? undefined : output
}

/** The terminal is in raw mode, where Ctrl-C is a key. One that has gone counts as the same. */
async function countInterrupts(
  terminal: Terminal,
  ended: AbortSignal,
  onEach: (count: number) => void,
): Promise<number> {
  for (let count = 0; ;) {
    const keys = await terminal.read(ended)
    if (ended.aborted) return count
    if (keys === undefined || keys.includes('\x03')) onEach(++count)
    if (keys === undefined) return count
  }
}

function interrupt(group: number): void {
  try {
    process.kill(-group, 'SIGINT')
  } catch {
    // It has ended by itself.
  }
}

/** Messages become English, and the character set stays. */
function inEnglish(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = {LANGUAGE: 'en', LC_ALL: undefined, LC_CTYPE: env.LC_ALL ?? env.LC_CTYPE, LC_MESSAGES: 'C'}
  return {...env, ...locale, DOTNET_CLI_UI_LANGUAGE: 'en', NO_COLOR: '1'}
}

/** The new shell reads no profile, so it gets the aliases written out. */
function expandAliases(line: string, {commands, shell}: Context): string {
  const edits = parseLine(line, shell).commands.flatMap(({words: [head]}) => {
    const text = head && commands.aliasOf(head.raw)
    return text ? {...head, text} : []
  })
  return applyEdits(line, edits)
}
