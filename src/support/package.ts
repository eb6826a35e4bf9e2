import path from 'node:path'

/** The package's folder. The build gives the hook bundle this file's place too. */
export const packageRoot: string = path.resolve(import.meta.dirname, '../..')

export function packagePath(...parts: string[]): string {
  return path.join(packageRoot, ...parts)
}
