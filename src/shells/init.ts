import fs from 'node:fs'
import {PROVIDERS, PROVIDING_ARGUMENTS} from '../line/providers.js'
import {quoteAscii} from '../line/quote.js'
import {WRAPPERS} from '../line/wrappers.js'
import {UsageError} from '../support/errors.js'
import {LIMITS} from '../support/limits.js'
import {packagePath} from '../support/package.js'
import {hashText} from '../support/text.js'
import type {Shell} from './types.js'

export interface InitOptions {
  /** Check a line before it runs; in tcsh, after. */
  check: boolean
  fix: boolean
  fixKey: string
  fixName: string
  /** The shell's not-found hook. */
  hook: boolean
  key: boolean
  /** Ask a resident process before starting Node. */
  resident: boolean
}

export const DEFAULT_INIT: InitOptions = {
  check: true,
  fix: true,
  fixKey: 'alt-i',
  fixName: 'f',
  hook: true,
  key: true,
  resident: false,
}

/** Every copy of the init code holds this, in whatever file it was pasted. */
export const INIT_MARK = 'corrector init, protocol 1'

/** Ctrl with these is Enter, Tab, Backspace, a signal or flow control. */
const RESERVED_CTRL = 'cdhijmqsz'

/** The shell's init code: static, ASCII only, and without the comments of its source. */
export function renderInit(shell: Shell, wanted: InitOptions = DEFAULT_INIT): string {
  const options = {...wanted, resident: wanted.resident && Boolean(shell.hasResident?.(process.platform))}
  const values = listValues(shell, options)
  const body = readSource(shell)
    .replaceAll(/^ *#if (\w+)\n([^]*?)^ *#end\n/gm, (_, name: string, code: string) =>
      options[name as keyof InitOptions] ? code : '',
    )
    .replaceAll(/^ *(?:#.*)?\n/gm, '')
    .replaceAll(/__([A-Z][A-Z_]*[A-Z])__/g, (_, name: string) => values[name]!)
  // The first line is empty in case the profile lacks a final newline. `eval` in tcsh would let a comment run to the end.
  return `\n${shell.name === 'tcsh' ? `: ${initHeader(shell)};` : `# ${initHeader(shell)}`}\n${body}`
}

/** What the user asked for and will not get, to be said beside the init code. */
export function listInitNotes(shell: Shell, options: InitOptions, platform: NodeJS.Platform): string[] {
  const place = platform === 'win32' ? `${shell.name} on Windows` : shell.name
  return options.resident && !shell.hasResident?.(platform) ? [`--resident has no effect in ${place}`] : []
}

/** The first line's text, which tells init code of this release from older copies. */
export function initHeader(shell: Shell): string {
  return `${INIT_MARK}, edition ${hashText(readSource(shell) + JSON.stringify([...WRAPPERS, PROVIDERS, PROVIDING_ARGUMENTS]))}`
}

function readSource({scriptExtension}: Shell): string {
  return fs.readFileSync(packagePath('shell-scripts', `init.${scriptExtension}`), 'utf8')
}

function listValues(shell: Shell, {check, fixKey, fixName, hook, key, resident}: InitOptions): Record<string, string> {
  const {name} = shell
  const quote = (text: string): string => quoteAscii(text, name)
  if (!/^[A-Za-z_][\w-]*$/.test(fixName) || shell.keywords.includes(fixName)) {
    throw new UsageError(`"${fixName}" cannot name the fix command: use ASCII letters, digits, _ and -, and no keyword`)
  }
  const flags = (kind: 'stopFlags' | 'valueFlags'): string[] =>
    [...WRAPPERS].flatMap(([wrapper, each]) => each[kind]?.map((flag) => wrapper + flag) ?? [])
  const lists = {
    Providers: PROVIDERS,
    Providing: PROVIDING_ARGUMENTS,
    Stops: flags('stopFlags'),
    Values: flags('valueFlags'),
    Wrappers: [...WRAPPERS.keys()].filter((wrapper) => name !== 'nu' || wrapper !== 'watch'),
  }
  const list = (items: string[]): string => items.join(name === 'bash' || name === 'zsh' ? '|' : ' ')
  const table = (sign: string): string[] =>
    Object.entries(lists).map(([title, items]) => `${title}${sign} ' ${items.join(' ')} '`)
  const spelledKey = spellKey(shell, fixKey)
  return {
    BARE_FIX_NAME: fixName,
    CHECKS: check && (hook || name !== 'tcsh') ? '1' : '0',
    FIX_NAME: name === 'nu' || name === 'pwsh' ? quote(fixName) : fixName,
    GONE: quote('corrector: its files or its Node.js have moved; install it again and run: corrector setup'),
    KEY: quote(key ? spelledKey : ''),
    LINE_LIMIT: String(LIMITS.lineLength),
    LISTS: name === 'nu' ? `{${table(':').join(', ')}}` : `@{ ${table(' =').join('; ')} }`,
    NODE: quote(process.execPath),
    PROVIDERS: list(lists.Providers),
    PROVIDING_ARGUMENTS: list(lists.Providing),
    RESIDENT: quote(resident ? packagePath('shell-scripts', `resident-1.${shell.scriptExtension}`) : ''),
    RUNTIME: quote(packagePath('shell-scripts', name === 'tcsh' ? 'tcsh-1' : `${name}-1.${shell.scriptExtension}`)),
    SCRIPT: quote(packagePath('bin', 'run.js')),
    STOP_FLAGS: list(lists.Stops),
    TAKEN: quote(
      `corrector: ${fixName} is already a command here, and stays so; choose another name with --fix-name, or pass --no-fix`,
    ),
    VALUE_FLAGS: list(lists.Values),
    WRAPPERS: list(lists.Wrappers),
  }
}

function spellKey(shell: Shell, key: string): string {
  const [, modifier, letter] = /^(alt|ctrl)[-+]([a-z])$/.exec(key.toLowerCase()) ?? []
  if (!letter || (modifier === 'ctrl' && RESERVED_CTRL.includes(letter))) {
    throw new UsageError(
      `"${key}" cannot be the fix key: expected alt-LETTER, or ctrl-LETTER with none of ${[...RESERVED_CTRL].join(' ')}`,
    )
  }
  return shell.spellKey(modifier as 'alt' | 'ctrl', letter)
}
