import fs from 'node:fs'
import path from 'node:path'
import {quoteWord} from '../line/quote.js'
import {absoluteOrNone, homeFolder, type Machine} from '../support/machine.js'
import {readTextOrNone} from '../support/read.js'
import {runProgram} from '../support/run-program.js'
import {words} from '../support/text.js'
import {bash} from './bash.js'
import {definePosixAlias, POSIX_BUILTINS, POSIX_KEYWORDS, readPosixAlias} from './common.js'
import type {Shell} from './types.js'

export const zsh: Shell = {
  builtins: [
    ...POSIX_BUILTINS,
    ...words(`autoload bindkey bye chdir compdef disable emulate float functions integer limit noglob print pushln r
      rehash sched setopt unfunction unhash unlimit unsetopt vared whence where which zle zmodload zparseopts zstyle`),
  ],
  comment: '#',
  discard: '> /dev/null',
  environmentPrefix: '\\$\\{?',
  hasResident: (platform) => platform !== 'win32',
  followsPath: true,
  hook: {notFound: 'copy', reply: 'lines'},
  defineAlias: definePosixAlias,
  historyFile(machine) {
    const folder = machine.env.ZDOTDIR || homeFolder(machine)
    const usual = ['.zsh_history', '.histfile', '.zhistory'].map((name) => path.join(folder, name))
    return machine.env.HISTFILE || (usual.find((file) => fs.existsSync(file)) ?? path.join(folder, '.zsh_history'))
  },
  keywords: [...POSIX_KEYWORDS, ...words('coproc end foreach nocorrect repeat')],
  loadLine: bash.loadLine,
  name: 'zsh',
  otherNames: [],
  profile: (machine) => path.join(findDotFolder(machine), '.zshrc'),
  readAlias: readPosixAlias,
  readHistory: (text) =>
    text
      .replaceAll(/^: \d+:\d+;/gm, '')
      .split('\n')
      .filter(Boolean),
  runArguments: (line) => ['-f', '-c', line],
  scriptExtension: 'zsh',
  sourceCommand: (file) => `source ${quoteWord(file, 'zsh')}`,
  spellKey: (modifier, letter) => (modifier === 'alt' ? `\\e${letter}` : `^${letter}`),
}

/** ZDOTDIR is often set in ~/.zshenv without being exported, and then only zsh can tell. */
function findDotFolder(machine: Machine): string {
  const home = homeFolder(machine)
  if (machine.env.ZDOTDIR) return machine.env.ZDOTDIR
  if (!readTextOrNone(path.join(home, '.zshenv'))?.includes('ZDOTDIR')) return home
  const {output} = runProgram('zsh', ['-c', 'print; print -rn -- $ZDOTDIR'], {
    cwd: home,
    env: machine.env,
    timeout: 3000,
  })
  return absoluteOrNone(output.split('\n').at(-1)) ?? home
}
