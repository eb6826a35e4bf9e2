import {parseLine} from '../line/parse.js'
import {quoteText} from '../line/quote.js'
import type {ShellName} from '../line/types.js'
import {words} from '../support/text.js'
import type {Alias} from './types.js'

export const POSIX_KEYWORDS = words('case do done elif else esac fi for function if in select then time until while')

export const POSIX_BUILTINS = words(`
  . : [ alias bg break builtin cd command continue declare dirs disown echo enable eval exec exit export false fc fg
  getopts hash history jobs kill let local logout popd printf pushd pwd read readonly return set shift source suspend
  test times trap true type typeset ulimit umask unalias unset wait`)

export function definePosixAlias({command, name}: Alias): string {
  return `alias ${name}=${quoteText(command, 'bash')}`
}

export function readPosixAlias(line: string): Alias | undefined {
  const [keyword, definition = ''] = readWords(line, 'bash')
  const [, name, command] = /^([^=]+)=(.*)$/.exec(definition) ?? []
  return keyword === 'alias' && name && command ? {command, name} : undefined
}

/** Reads `alias NAME COMMAND`. */
export function readSpacedAlias(line: string, shell: ShellName): Alias | undefined {
  const [keyword, name, ...rest] = readWords(line, shell)
  return keyword === 'alias' && name ? {command: rest.join(' '), name} : undefined
}

export function readWords(line: string, shell: ShellName): string[] {
  return parseLine(line, shell).commands[0]?.words.map(({value}) => value) ?? []
}

/** Why a command cannot be the body of a function that passes its arguments on, if so. */
export function checkBody(command: string, shell: ShellName): string | undefined {
  const probe = `${command} argument`
  const {commands, steps, unclosedAt} = parseLine(probe, shell)
  if (unclosedAt !== undefined) return 'a quote or bracket is not closed'
  const last = commands.find(({end}) => end === probe.length)
  if (!last || last.isNested || last.words.length < 2) return 'it must end with a command that can take arguments'
  const wrapped = shell === 'fish' ? `begin; ${probe}; end` : `do { ${probe} }`
  const isSealed =
    parseLine(wrapped, shell).commands.filter(({isNested}) => !isNested).length === (shell === 'nu' ? 1 : 0)
  const hasStrayCloser = steps.some(({start}) => /^(?:[)}\]]|end\b)/.test(probe.slice(start)))
  return isSealed && !hasStrayCloser ? undefined : 'it closes a block that it does not open'
}

/** Reads a history file in which lines that start with `#` and a number are time stamps. */
export function readStampedHistory(text: string): string[] {
  return text.split('\n').filter((line) => line && !/^#\+?\d+$/.test(line))
}
