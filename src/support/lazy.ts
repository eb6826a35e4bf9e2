import {packagePath} from './package.js'

interface Libraries {
  'proper-lockfile': typeof import('proper-lockfile')
  'smol-toml': typeof import('smol-toml')
  'wrap-ansi': (text: string, columns: number, options: {hard: boolean}) => string
  yaml: typeof import('yaml')
}

/** Computes a value at its first use. */
export function lazy<T>(compute: () => T): () => T {
  let box: {value: T} | undefined
  return () => (box ??= {value: compute()}).value
}

/** Computes one value per key. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as T
  }
}

/** Loads a dependency only when it is needed: each costs more than a whole correction. */
export function loadLibrary<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return requireFromPackage(name) as Libraries[Name]
}

/** `import()`, which a bundle compiled from a code cache cannot call itself. */
export function importModule<T>(specifier: string): Promise<T> {
  return (requireFromPackage('./bin/import.js') as (specifier: string) => Promise<T>)(specifier)
}

/** Loads one of Node's modules late. child_process, crypto and tty each take milliseconds. */
export const loadBuiltin: typeof process.getBuiltinModule = (id: string): never => process.getBuiltinModule(id) as never

function requireFromPackage(name: string): unknown {
  return loadBuiltin('node:module').createRequire(packagePath('package.json'))(name)
}
