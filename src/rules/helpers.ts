import {applyEdits, respell} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import {quoteWord} from '../line/quote.js'
import {findSimilar} from '../scoring/similar.js'
import type {RuleCommand, RuleHelpers} from './types.js'

/** The names near a word, nearest first. */
export function closest(word: string, names: string[]): string[] {
  return findSimilar(word, names).map(({name}) => name)
}

/** Joins commands with `&&`. corrector rewrites that for the shells that lack it. */
export function and(...commands: string[]): string {
  return commands.join(' && ')
}

/** The command with its first argument equal to `from` replaced, and every other byte kept. */
export function replaceArgument(
  {script, shell}: Pick<RuleCommand, 'script' | 'shell'>,
  from: string,
  to: string,
): string {
  const word = parseLine(script, shell)
    .commands[0]?.words.slice(1)
    .find(({value}) => value === from)
  return word ? applyEdits(script, [respell(word, to, shell)]) : script
}

export function createHelpers(command: RuleCommand): RuleHelpers {
  return {
    and,
    closest,
    quote: (text) => quoteWord(text, command.shell),
    replaceArgument: (from, to) => replaceArgument(command, from, to),
  }
}
