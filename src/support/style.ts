export type ColorChoice = 'always' | 'auto' | 'never'

export type Style = Record<'bold' | 'command' | 'danger' | 'dim', (text: string) => string>

/** The few text styles in use. `util.styleText` differs between the supported Node versions and is slow to load. */
export function createStyle(choice: ColorChoice, env: NodeJS.ProcessEnv, isTerminal: boolean): Style {
  const isOn = choice === 'always' || (choice === 'auto' && isTerminal && !env.NO_COLOR && env.TERM !== 'dumb')
  const paint = (code: string) => (text: string) => (isOn && text ? `\x1b[${code}m${text}\x1b[0m` : text)
  return {bold: paint('1'), command: paint('1;32'), danger: paint('1;31'), dim: paint('2')}
}
