import path from 'node:path'
import {configHome, homeFolder, type Machine} from '../../support/machine.js'
import {readTextOrNone} from '../../support/read.js'

/** The user's and the repository's settings by key, such as `remote.origin.url`. Conditional includes all count. */
export function readGitConfig(machine: Machine, gitFolder?: string): Map<string, string> {
  const home = homeFolder(machine)
  const settings = new Map<string, string>()
  const read = (file: string, depth: number): void => {
    let section = ''
    for (const line of readTextOrNone(file)?.split('\n') ?? []) {
      const header = /^\s*\[([\w.-]+)(?:\s+"(.*)")?\]/.exec(line)
      if (header) section = (header[1] ?? '').toLowerCase() + (header[2] === undefined ? '' : `.${header[2]}`)
      const [, key, text = ''] = /^\s*([\w-]+)\s*=\s*(.*)/.exec(line) ?? []
      if (!key) continue
      const value = text.trim().replace(/^"(.*)"$/, '$1')
      settings.set(`${section}.${key.toLowerCase()}`, value)
      if (section.startsWith('include') && depth < 2)
        read(
          path.resolve(
            path.dirname(file),
            value.replace(/^~/, () => home),
          ),
          depth + 1,
        )
    }
  }
  const own = machine.env.GIT_CONFIG_GLOBAL ?? path.join(home, '.gitconfig')
  for (const file of ['/etc/gitconfig', path.join(configHome(machine), 'git', 'config'), own]) read(file, 0)
  if (gitFolder) read(path.join(gitFolder, 'config'), 0)
  return settings
}

/** The middle parts of keys such as `remote.NAME.url`. */
export function matchKeys(settings: Map<string, string>, pattern: RegExp): string[] {
  return [...settings.keys()].flatMap((key) => pattern.exec(key)?.[1] ?? [])
}
