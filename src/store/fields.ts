import {describeUnknown} from '../scoring/resolve.js'
import {describeError, UserError} from '../support/errors.js'
import {type Kind, switchKind} from './settings/kinds.js'
import {isRecord} from './yaml.js'

/** An error whose message already starts with its file and line. */
class PlacedError extends UserError {}

/** Reads the keys of a mapping in a user's file. Every complaint names file, line and cause. */
export class Fields {
  private readonly spellings = new Map<string, string>()
  private readonly values: Record<string, unknown>

  constructor(
    value: unknown,
    known: string[],
    readonly placeOf: (...keys: (number | string)[]) => string,
  ) {
    if (!isRecord(value))
      throw new PlacedError(`${placeOf()}: expected a mapping with keys such as ${known.slice(0, 3).join(', ')}`)
    this.values = value
    for (const name of Object.keys(value)) {
      const key = name.trim().toLowerCase().replaceAll('-', '_')
      if (!known.includes(key)) throw new PlacedError(`${placeOf(name)}: ${describeUnknown('key', name, known)}`)
      this.spellings.set(key, name)
    }
  }

  raw(key: string): unknown {
    return this.values[this.spellings.get(key) ?? key] ?? undefined
  }

  /** Those of the keys that the mapping has, with their values. */
  pick(keys: string[]): Record<string, unknown> {
    return Object.fromEntries(keys.filter((key) => this.spellings.has(key)).map((key) => [key, this.raw(key)]))
  }

  /** A child's own way to name its place. */
  below(key: string, index: number): Fields['placeOf'] {
    return (...keys) => this.placeOf(this.spellings.get(key) ?? key, index, ...keys)
  }

  /** One item or a list of them, each through `read`. */
  list<T>(key: string, read: (item: unknown, index: number) => T): T[] {
    return [this.raw(key) ?? []].flat().map((item, index) => placed(this.below(key, index)(), () => read(item, index)))
  }

  texts<T = string>(key: string, read: (text: string) => T = (text) => text as T): T[] {
    return this.list(key, (item) => {
      if (typeof item === 'object' || item === '')
        throw new UserError(`${key} must be text; put quotes around text that starts with {, [ or !`)
      return read(`${item as string}`)
    })
  }

  /** A text that must be there. */
  text<T = string>(key: string, read?: (text: string) => T): T {
    return this.required(key, this.texts(key, read))[0]
  }

  required<T>(key: string, items: T[]): [T, ...T[]] {
    if (items.length === 0) throw new PlacedError(`${this.placeOf()}: "${key}" is missing`)
    return items as [T, ...T[]]
  }

  value<T>(key: string, kind: Kind<T>): T | undefined {
    const raw = this.raw(key)
    const value = raw === undefined ? undefined : kind.read(raw)
    if (raw !== undefined && value === undefined) {
      throw new PlacedError(
        `${this.placeOf(this.spellings.get(key) ?? key)}: ${key} must be ${kind.expected}, not ${JSON.stringify(raw)}`,
      )
    }
    return value
  }

  flag(key: string): boolean | undefined {
    return this.value(key, switchKind)
  }
}

/** Runs `read`, and puts the place before the message of any error that lacks one. */
export function placed<T>(place: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof PlacedError ? error : new PlacedError(`${place}: ${describeError(error)}`)
  }
}

/** The items that `read` accepts; the message of each that it refuses goes to `problems`. */
export function readEach<Item, T>(
  items: Item[],
  problems: string[],
  read: (item: Item, index: number) => T | T[],
): T[] {
  return items.flatMap((item, index) => {
    try {
      return read(item, index)
    } catch (error) {
      problems.push(describeError(error))
      return []
    }
  })
}
