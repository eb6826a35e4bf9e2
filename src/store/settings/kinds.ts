/** How a setting's value is read from YAML or from text. `read` gives nothing for a wrong value. */
export interface Kind<T> {
  expected: string
  read: (value: unknown) => T | undefined
}

const SWITCHES: Record<string, boolean> = {
  0: false,
  1: true,
  false: false,
  no: false,
  off: false,
  on: true,
  true: true,
  yes: true,
}

export const switchKind: Kind<boolean> = {
  expected: 'true or false',
  read: (value) =>
    Object.hasOwn(SWITCHES, toText(value).toLowerCase()) ? SWITCHES[toText(value).toLowerCase()] : undefined,
}

export const textKind: Kind<string> = {
  expected: 'text',
  read: (value) => (typeof value === 'string' ? value.trim() : undefined),
}

export const listKind: Kind<string[]> = {
  expected: 'a list, or items with commas between them',
  read(value) {
    const items: unknown = typeof value === 'string' ? value.replace(/^\s*\[(.*)\]\s*$/, '$1').split(',') : value
    if (!Array.isArray(items) || items.some((item) => typeof item === 'object')) return undefined
    return items.map(toText).filter(Boolean)
  },
}

export const prioritiesKind: Kind<Record<string, number>> = {
  expected: 'rule names with numbers, such as git-push-upstream=100',
  read(value) {
    const isMap = typeof value === 'object' && value !== null && !Array.isArray(value)
    const pairs = isMap ? Object.entries(value) : listKind.read(value)?.map((item) => item.split(/\s*[=:]\s*/))
    const entries = pairs?.map(([name, number]): [string, number] => [String(name), toNumber(number)])
    return entries?.every(([, number]) => Number.isFinite(number)) ? Object.fromEntries(entries) : undefined
  },
}

export function numberKind(least: number, most: number, isWhole = false): Kind<number> {
  return {
    expected: `a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`,
    read(value) {
      const number = toNumber(value)
      return number >= least && number <= most && (!isWhole || Number.isInteger(number)) ? number : undefined
    },
  }
}

export function choiceKind<T extends string>(...choices: T[]): Kind<T> {
  return {
    expected: `one of ${choices.join(', ')}`,
    read: (value) => choices.find((choice) => choice === toText(value).toLowerCase()),
  }
}

function toText(value: unknown): string {
  return ['boolean', 'number', 'string'].includes(typeof value) ? String(value).trim() : ''
}

function toNumber(value: unknown): number {
  return toText(value) === '' ? NaN : Number(toText(value))
}
