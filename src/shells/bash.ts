import path from 'node:path'
import {quoteAscii, quoteWord} from '../line/quote.js'
import {homeFolder} from '../support/machine.js'
import {readTextOrNone} from '../support/read.js'
import {words} from '../support/text.js'
import {definePosixAlias, POSIX_BUILTINS, POSIX_KEYWORDS, readPosixAlias, readStampedHistory} from './common.js'
import type {Shell} from './types.js'

export const bash: Shell = {
  builtins: [...POSIX_BUILTINS, ...words('bind caller compgen complete compopt help mapfile readarray shopt')],
  comment: '#',
  discard: '> /dev/null',
  environmentPrefix: '\\$\\{?',
  hasResident: (platform) => platform !== 'win32',
  followsPath: true,
  hook: {checksOnRequest: true, clearsLine: true, notFound: 'copy', reply: 'lines'},
  keysFile: (machine) => machine.env.INPUTRC ?? path.join(homeFolder(machine), '.inputrc'),
  loginProfile: '.bash_profile',
  defineAlias: definePosixAlias,
  historyFile: (machine) => machine.env.HISTFILE || path.join(homeFolder(machine), '.bash_history'),
  keywords: [...POSIX_KEYWORDS, 'coproc'],
  loadLine: (file) => `if [ -r ${quoteAscii(file, 'bash')} ]; then . ${quoteAscii(file, 'bash')}; fi`,
  name: 'bash',
  otherNames: [],
  profile(machine) {
    const inHome = (name: string): string => path.join(homeFolder(machine), name)
    if (machine.platform !== 'darwin') return inHome('.bashrc')
    // Terminals on macOS start login shells, which read .bashrc only where their own profile says so.
    const login = ['.bash_profile', '.bash_login', '.profile']
      .map(inHome)
      .find((file) => readTextOrNone(file) !== undefined)
    return login && readTextOrNone(login)?.includes('.bashrc') ? inHome('.bashrc') : (login ?? inHome('.bash_profile'))
  },
  readAlias: readPosixAlias,
  readHistory: readStampedHistory,
  runArguments: (line) => ['--noprofile', '--norc', '-c', line],
  scriptExtension: 'bash',
  sourceCommand: (file) => `source ${quoteWord(file, 'bash')}`,
  spellKey: (modifier, letter) => (modifier === 'alt' ? `\\e${letter}` : `\\C-${letter}`),
}
