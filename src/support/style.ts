import codes from 'ansi-styles'

export type ColorChoice = 'always' | 'auto' | 'never'

export type Style = Record<'bold' | 'changed' | 'command' | 'danger' | 'dim', (text: string) => string>

/** The few text styles in use. Libraries that also detect colour support load Node's streams to do so, which is slow. */
export function createStyle(choice: ColorChoice, env: NodeJS.ProcessEnv, isTerminal: boolean): Style {
  const isOn = choice === 'always' || (choice === 'auto' && isTerminal && !env.NO_COLOR && env.TERM !== 'dumb')
  const paint =
    (...styles: {close: string; open: string}[]) =>
    (text: string): string =>
      isOn && text ? styles.reduce((inner, {close, open}) => open + inner + close, text) : text
  const {bold, dim, green, red, underline} = codes
  return {
    bold: paint(bold),
    changed: paint(underline),
    command: paint(green, bold),
    danger: paint(red, bold),
    dim: paint(dim),
  }
}
