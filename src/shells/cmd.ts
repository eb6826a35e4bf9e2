import path from 'node:path'
import {configFolder} from '../support/machine.js'
import {words} from '../support/text.js'
import type {ProfileFormat} from './types.js'

/** cmd.exe has no profile; its aliases go to a doskey macro file. */
export const cmd: ProfileFormat = {
  checkAlias: ({command, name}) =>
    /[^ -~]/.test(name + command) ? 'doskey files have no encoding, so use ASCII' : undefined,
  commands: words(
    'assoc call cd chdir cls copy date del dir echo erase exit md mkdir move path pause popd pushd rd ren rmdir set start time title type ver',
  ),
  // doskey has no comments: this defines a macro named `;`.
  comment: ';=',
  defineAlias: ({command, name}) => `${name}=${command.replaceAll('$', '$$$$')} $*`,
  ignoresCase: true,
  isLoadedByHand: true,
  keywords: ['else', 'for', 'if', 'rem'],
  name: 'cmd',
  otherNames: ['doskey'],
  profile: (machine) => path.join(configFolder(machine), 'aliases.doskey'),
  readAlias(line) {
    const [, name, command] = /^([^=;]+)=(.*) \$\*$/.exec(line) ?? []
    return name && command ? {command: command.replaceAll('$$', '$'), name} : undefined
  },
  readsCrlf: true,
  sourceCommand: (file) => `doskey /macrofile="${file}"`,
}
