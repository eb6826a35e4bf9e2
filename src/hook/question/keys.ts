import type {Terminal} from './terminal.js'

export type Key = 'cancel' | 'down' | 'enter' | 'escape' | 'up' | (string & {})

const NAMED: Record<string, Key> = {
  '\x03': 'cancel',
  '\x04': 'escape',
  '\t': 'down',
  '\n': 'enter',
  '\r': 'enter',
  '\x1b': 'escape',
  '\x1b[A': 'up',
  '\x1b[B': 'down',
  '\x1bOA': 'up',
  '\x1bOB': 'down',
  '\x0e': 'down',
  '\x10': 'up',
}

/** Yields single keys. Pasted text yields nothing: it is not an answer. */
export async function* readKeys(terminal: Terminal): AsyncGenerator<Key, never> {
  for (;;) {
    const burst = await terminal.read()
    yield* burst === undefined ? ['cancel'] : toKeys(burst)
  }
}

export function toKeys(burst: string): Key[] {
  if (burst.includes('\x03')) return ['cancel']
  const tokens = burst.match(/\x1b(?:\[[\d;]*[~A-Za-z]|O[A-Z])|\r\n|[^]/gu) ?? []
  const keys = tokens.map(
    (token) => NAMED[token === '\r\n' ? '\r' : token] ?? fromKittyCode(token) ?? token.toLowerCase(),
  )
  const answers = keys.filter((key) => key !== 'up' && key !== 'down')
  // Some people press Enter after their letter.
  if (answers.length === 2 && answers[0] !== 'enter' && keys.at(-1) === 'enter') return keys.slice(0, -1)
  return answers.length > 1 ? [] : keys
}

/** fish 4 can leave the terminal reporting keys as codes. */
function fromKittyCode(token: string): Key | undefined {
  return {'\x1b[13u': 'enter', '\x1b[27u': 'escape', '\x1b[99;5u': 'cancel'}[token]
}
