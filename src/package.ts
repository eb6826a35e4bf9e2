import path from 'node:path'

/** The package's folder. This file and the bundles are all built directly into dist/. */
export const packageRoot: string = path.dirname(import.meta.dirname)

export function packagePath(...parts: string[]): string {
  return path.join(packageRoot, ...parts)
}
