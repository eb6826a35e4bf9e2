import type {ShellName} from './types.js'

/** What the scanner must know about a shell's grammar. */
export interface Dialect {
  /** Keywords that end a compound statement. */
  closers: string[]
  /** Stands before the name of an environment variable. */
  environment: string
  /** Escapes the next character outside quotes. */
  escape: string
  /** Matches a command position that holds an expression instead. */
  expression?: RegExp
  family: 'csh' | 'fish' | 'nu' | 'posix' | 'pwsh'
  /** `{ }` holds code and may start in the middle of a word. */
  hasBlocks: boolean
  /** A `cd` between `( )` ends at the `)`. */
  hasSubshells?: boolean
  /** Keywords whose remaining words are not a command. */
  headers: string[]
  /** A quoted part can be joined to the rest of a word, as in `~/'my files'`. */
  joinsQuotes: boolean
  /** Curly quotes are quotes. */
  readsCurlyQuotes?: boolean
  /** A pattern that matches no file is an error. */
  refusesUnmatched?: boolean
  /** Keywords that start a compound statement. */
  openers: string[]
  /** Keywords that a command follows. */
  prefixes: string[]
  redirect: RegExp
  /** Matches the left side of an assignment whose right side is a command. */
  storesResult?: RegExp
}

const posix: Dialect = {
  closers: ['fi', 'done', 'esac', '}'],
  environment: '$',
  escape: '\\',
  family: 'posix',
  joinsQuotes: true,
  hasBlocks: false,
  hasSubshells: true,
  headers: ['for', 'select', 'foreach', 'repeat'],
  openers: ['if', 'while', 'until', 'for', 'select', 'case', '{'],
  prefixes: ['if', 'then', 'elif', 'else', 'while', 'until', 'do', '!', '{', 'coproc'],
  redirect: /(?:\d{1,3}|\{\w+\})?(?:<<<|<<-?|<>|<&|>&|>>|>\||[<>](?!\())|&>>?/y,
}

const csh: Dialect = {
  ...posix,
  closers: ['endif', 'end', 'endsw'],
  family: 'csh',
  refusesUnmatched: true,
  headers: ['if', 'else', 'while', 'foreach', 'switch', 'case', 'default:', '@'],
  openers: [],
  prefixes: [],
  redirect: /<<?|>>?&?!?/y,
}

const fish: Dialect = {
  closers: ['end'],
  environment: '$',
  escape: '\\',
  family: 'fish',
  refusesUnmatched: true,
  joinsQuotes: true,
  hasBlocks: false,
  headers: ['for', 'switch', 'case'],
  openers: ['if', 'while', 'for', 'begin', 'switch', 'function'],
  prefixes: ['if', 'else', 'while', 'begin', 'and', 'or', 'not', '!'],
  redirect: /\d{0,3}(?:>>|>&|<&|>\?|<\?|[<>])|&>>?/y,
}

const nu: Dialect = {
  closers: [],
  environment: '$env.',
  escape: '',
  expression: /[$'"`([{-]|r#+'|\d[\d._]*(?:[a-z]{2,3})?(?![\w-])|(?:true|false|null|not)(?![\w-])/y,
  family: 'nu',
  joinsQuotes: false,
  hasBlocks: true,
  hasSubshells: true,
  headers: [],
  openers: [],
  prefixes: [],
  redirect: /(?:o|out|e|err)(?:\+(?:o|out|e|err))?>>?(?=[\s|])/y,
  storesResult: /(?:let|mut|const)\s+[\w-]+(?:\s*:\s*[\w<>]+)?\s+=\s+/y,
}

const pwsh: Dialect = {
  closers: [],
  environment: '$env:',
  escape: '`',
  expression: /[$'"([{@!,+\u2018-\u201e-]|\d[\d.]*(?:[kmgtp]b)?(?![\w-])/iy,
  family: 'pwsh',
  joinsQuotes: false,
  readsCurlyQuotes: true,
  hasBlocks: true,
  headers: (
    'if elseif else for foreach while do until switch try catch finally trap param begin process end ' +
    'return throw exit break continue using class enum data'
  ).split(' '),
  openers: [],
  prefixes: [],
  redirect: /[\d*]?>>?(?:&\d)?/y,
  storesResult: /(?:\[[\w.[\]]{1,80}\]\s*)?\$[\w:.]+\s*[-+*/?]{0,2}=\s*/y,
}

export const dialects: Record<ShellName, Dialect> = {
  bash: posix,
  fish,
  nu,
  pwsh,
  tcsh: csh,
  zsh: {...posix, redirect: new RegExp(`(?:${posix.redirect.source})(?:(?<=>)!)?`, 'y'), refusesUnmatched: true},
}
