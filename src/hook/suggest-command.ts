import fs from 'node:fs'
import type {Request} from '../analysis/types.js'
import {createContext} from '../context/index.js'
import {findSuggestions} from '../engine/suggest.js'
import {describeUnknown} from '../scoring/resolve.js'
import {detectShell} from '../shells/detect.js'
import {findShell} from '../shells/index.js'
import {describeError, UsageError} from '../support/errors.js'
import {LIMITS} from '../support/limits.js'
import {currentMachine} from '../support/machine.js'
import {printError, printOut} from '../support/print.js'
import {decodeText, readSlice, statOrNone} from '../support/read.js'
import {showLine} from './question/index.js'

export interface LineOptions {
  'exit-code'?: string
  json?: boolean
  'output-file'?: string
  shell?: string
}

const VALUE_FLAGS = ['exit-code', 'output-file', 'shell'] as const

/** `corrector suggest`, without oclif, because other programs call it for every line. Returns the status. */
export async function runSuggest(args: string[]): Promise<number> {
  const {options, words} = parseArguments(args)
  const advice: string[] = []
  const suggestions = await findSuggestions({...toRequest(words, options), advise: (text) => advice.push(text)})
  if (suggestions.length === 0 && advice[0]) printError(advice[0])
  const rows = suggestions.map(({command, destructive, reason, rule}) => ({command, rule, reason, destructive}))
  printOut(options.json ? `${JSON.stringify(rows)}\n` : rows.map(({command}) => `${showLine(command)}\n`).join(''))
  return rows.length > 0 ? 0 : 1
}

/** The request that the flags of `suggest` and `explain` describe. */
export function toRequest(words: string[], options: LineOptions): Request {
  if (words.length === 0) throw new UsageError('expected a line after --, as in: corrector suggest -- gti status')
  const status = options['exit-code']
  if (status !== undefined && !/^-?\d+$/.test(status))
    throw new UsageError(`--exit-code must be a whole number, not "${status}"`)
  const machine = currentMachine()
  const shell = options.shell === undefined ? detectShell(machine) : findShell(options.shell)
  const file = options['output-file']
  return {
    context: createContext({machine, shell: shell.name, warn: printError}),
    // Output means that the line has run.
    exitCode: status === undefined ? (file === undefined ? undefined : 1) : Number(status),
    line: words.join(' '),
    output: file === undefined ? undefined : readOutput(file),
  }
}

function parseArguments(args: string[]): {options: LineOptions; words: string[]} {
  const options: LineOptions = {}
  let at = 0
  for (let word = args[at]; word?.startsWith('-') && word !== '--'; word = args[++at]) {
    const [, name = '', joined] = /^-*([^=]*)(?:=(.*))?/s.exec(word) ?? []
    const flag = VALUE_FLAGS.find((known) => known === name)
    if (name === 'json') options.json = true
    else if (!flag)
      throw new UsageError(
        describeUnknown(
          'flag',
          `--${name}`,
          [...VALUE_FLAGS, 'json'].map((known) => `--${known}`),
        ),
      )
    else if ((options[flag] = joined ?? args[++at] ?? '--') === '--') throw new UsageError(`--${flag} needs a value`)
  }
  return {options, words: args.slice(args[at] === '--' ? at + 1 : at)}
}

function readOutput(file: string): string {
  try {
    if ((statOrNone(file)?.size ?? 0) <= LIMITS.outputSize)
      return decodeText(file === '-' || !statOrNone(file)?.isFile() ? readStream(file) : fs.readFileSync(file))
    const half = LIMITS.outputSize / 2
    return decodeText(Buffer.concat([0, -half].flatMap((from) => readSlice(file, from, half) ?? [])))
  } catch (error) {
    throw new UsageError(`cannot read the output file: ${describeError(error)}`)
  }
}

/** A pipe may never end, so only its start is read. */
function readStream(file: string): Buffer {
  const descriptor = file === '-' ? 0 : fs.openSync(file, 'r')
  const bytes = Buffer.alloc(LIMITS.fileSize)
  let size = 0
  for (let count = 1; count > 0 && size < bytes.length; size += count)
    count = fs.readSync(descriptor, bytes, size, bytes.length - size, null)
  return bytes.subarray(0, size)
}
