import fs from 'node:fs'
import {GUARDS, PROVIDERS, PROVIDING_ARGUMENTS} from '../line/providers.js'
import {quoteAscii} from '../line/quote.js'
import {WRAPPERS} from '../line/wrappers.js'
import {UsageError} from '../support/errors.js'
import {LIMITS} from '../support/limits.js'
import {packagePath} from '../support/package.js'
import {hashText} from '../support/text.js'
import type {Shell} from './types.js'

export interface InitOptions {
  /** Check a line before it runs; in tcsh, after. If absent, the shell's default. */
  check?: boolean
  fix: boolean
  /** A key that is named is bound even where it is in use; the default one is not. */
  fixKey?: string
  fixName: string
  /** The shell's not-found hook. */
  hook: boolean
  key: boolean
  /** Ask a resident process before starting Node. */
  resident: boolean
}

export const DEFAULT_INIT: InitOptions = {
  fix: true,
  fixName: 'f',
  hook: true,
  key: true,
  resident: false,
}

export const DEFAULT_KEY = 'alt-i'

/** Every copy of the init code holds this, in whatever file it was pasted. */
export const INIT_MARK = 'corrector init, protocol 1'

/** Ctrl with these is Enter, Tab, Backspace, a signal or flow control. */
const RESERVED_CTRL = 'cdhijmqsz'

const OPTION_NOTE =
  'on macOS the fix key needs a terminal that sends Option as Alt ("Use Option as Meta key"); or pass --fix-key ctrl-g'

/** The shell's init code: static, ASCII only, and without the comments of its source. */
export function renderInit(shell: Shell, options: InitOptions = DEFAULT_INIT): string {
  const ways = listWays(shell, options)
  const values = listValues(shell, options, ways)
  const body = readSource(shell)
    .replaceAll(/^ *#if (\w+)\n([^]*?)^ *#end\n/gm, (_, name: string, code: string) =>
      ways.includes(name) ? code : '',
    )
    .replaceAll(/^ *(?:#.*)?\n/gm, '')
    .replaceAll(/__([A-Z][A-Z_]*[A-Z])__/g, (placeholder, name: string) => values[name] ?? placeholder)
  // The first line is empty in case the profile lacks a final newline.
  return `\n${shell.remark?.(initHeader(shell)) ?? `# ${initHeader(shell)}`}\n${body}`
}

/** What the user asked for and will not get, to be said beside the init code. */
export function listInitNotes(shell: Shell, options: InitOptions, platform: NodeJS.Platform): string[] {
  const place = platform === 'win32' ? `${shell.name} on Windows` : shell.name
  const notes: string[] = []
  if (options.resident && !shell.hasResident?.(platform)) notes.push(`--resident has no effect in ${place}`)
  if (platform === 'darwin' && options.key && /^alt/i.test(options.fixKey ?? DEFAULT_KEY)) notes.push(OPTION_NOTE)
  return notes
}

/** The first line's text, which tells init code of this release from older copies. */
export function initHeader(shell: Shell): string {
  return `${INIT_MARK}, edition ${hashText(readSource(shell) + JSON.stringify(listWords()))}`
}

function readSource({scriptExtension}: Shell): string {
  return fs.readFileSync(packagePath('shell-scripts', `init.${scriptExtension}`), 'utf8')
}

/** The parts that are turned on, by the names that the scripts use. */
function listWays(shell: Shell, {check, fix, fixKey, hook, key, resident}: InitOptions): string[] {
  const ways = {
    // Without the hook, only the check is left to ask.
    check: check ?? !(shell.hook.checksOnRequest && hook),
    chosen: key && fixKey !== undefined,
    fix,
    hook,
    key,
    resident: resident && shell.hasResident?.(process.platform),
  }
  return Object.entries(ways).flatMap(([name, isOn]) => (isOn ? name : []))
}

/** What the shells' own filters need to know of commands. */
function listWords(): Record<'Guards' | 'Providers' | 'Providing' | 'Stops' | 'Values' | 'Wrappers', string> {
  const flags = (kind: 'stopFlags' | 'valueFlags'): string =>
    [...WRAPPERS].flatMap(([wrapper, each]) => each[kind]?.map((flag) => wrapper + flag) ?? []).join(' ')
  return {
    Guards: GUARDS.join(' '),
    Providers: PROVIDERS.join(' '),
    Providing: PROVIDING_ARGUMENTS.join(' '),
    Stops: flags('stopFlags'),
    Values: flags('valueFlags'),
    Wrappers: [...WRAPPERS.keys()].join(' '),
  }
}

function listValues(
  shell: Shell,
  {fixKey = DEFAULT_KEY, fixName}: InitOptions,
  ways: string[],
): Record<string, string> {
  const {name, scriptExtension} = shell
  const quote = (text: string): string => quoteAscii(text, name)
  if (!/^[A-Za-z_][\w-]*$/.test(fixName) || shell.keywords.includes(fixName)) {
    throw new UsageError(`"${fixName}" cannot name the fix command: use ASCII letters, digits, _ and -, and no keyword`)
  }
  const words = listWords()
  // With a space at each end, a list can be searched for ` word `.
  const list = (...items: string[]): string => quote(` ${items.join(' ')} `)
  const table = Object.entries(words).map(([title, items]) => `${title} = ${list(items)}`)
  const spelledKey = spellKey(shell, fixKey)
  return {
    BARE_FIX_NAME: fixName,
    CHECKS: ways.includes('check') ? '1' : '0',
    FIX_NAME: quote(fixName),
    FOLDER: quote(packagePath('shell-scripts', `${name}-1`)),
    GONE: quote('corrector: its files or its Node.js have moved; install it again and run: corrector setup'),
    KEY: quote(ways.includes('key') ? spelledKey : ''),
    KEY_IS_CHOSEN: ways.includes('chosen') ? '1' : '0',
    LAST_WORDS: list(words.Providers, words.Guards),
    LINE_LIMIT: String(LIMITS.lineLength),
    LISTS: `@{ ${table.join('; ')} }`,
    NODE: quote(process.execPath),
    PROVIDING_ARGUMENTS: list(words.Providing),
    RESIDENT: quote(ways.includes('resident') ? packagePath('shell-scripts', `resident-1.${scriptExtension}`) : ''),
    RUNTIME: quote(packagePath('shell-scripts', `${name}-1.${scriptExtension}`)),
    SCRIPT: quote(packagePath('bin', 'run.js')),
    STOP_FLAGS: list(words.Stops),
    TAKEN: quote(
      `corrector: ${fixName} is already a command here, and stays so; choose another name with --fix-name, or pass --no-fix`,
    ),
    VALUE_FLAGS: list(words.Values),
    WAYS: quote(ways.join(' ')),
    WRAPPERS: list(words.Wrappers),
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
