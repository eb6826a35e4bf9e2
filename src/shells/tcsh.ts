import fs from 'node:fs'
import path from 'node:path'
import {quoteAscii, quoteText, quoteWord} from '../line/quote.js'
import {homeFolder} from '../support/machine.js'
import {words} from '../support/text.js'
import {readSpacedAlias, readStampedHistory} from './common.js'
import type {Shell} from './types.js'

export const tcsh: Shell = {
  builtins: words(`
    : @ bg bindkey builtins cd chdir complete dirs echo eval exec exit fg glob hashstat history hup jobs kill limit
    login logout ls-F nice nohup notify onintr popd printenv pushd rehash repeat sched set setenv shift source stop
    suspend time umask uncomplete unhash unlimit unset unsetenv wait where which alias unalias`),
  checkAlias: ({name}) => (name === 'alias' || name === 'unalias' ? 'it reserves that name' : undefined),
  comment: '#',
  discard: '> /dev/null',
  environmentPrefix: '\\$\\{?',
  followsPath: true,
  hook: {givesUpLine: true, reply: 'folder'},
  unlistAlias: (text) => text.replace(/^\((.*)\)$/, '$1'),
  translations: [
    {from: / (>>?) ?(\S+) 2>&1/g, to: ' $1& $2'},
    {from: / 2>&1 ?\|/g, to: ' |&'},
    {from: /\$\(([^()]+)\)/g, to: '`$1`'},
  ],
  defineAlias: ({command, name}) => `alias ${name} ${quoteText(command, 'tcsh')}`,
  historyFile: (machine) => path.join(homeFolder(machine), '.history'),
  keywords: words('break breaksw case continue default else end endif endsw foreach goto if switch while'),
  loadLine: (file) => `if (-r ${quoteAscii(file, 'tcsh')}) source ${quoteAscii(file, 'tcsh')}`,
  name: 'tcsh',
  otherNames: ['csh'],
  profile(machine) {
    const [own, shared] = [path.join(homeFolder(machine), '.tcshrc'), path.join(homeFolder(machine), '.cshrc')]
    // A new .tcshrc would stop tcsh from reading .cshrc.
    return !fs.existsSync(own) && fs.existsSync(shared) ? shared : own
  },
  readAlias: (line) => readSpacedAlias(line, 'tcsh'),
  readHistory: readStampedHistory,
  // `eval` joins the lines, and would let a comment run to the end.
  remark: (text) => `: ${text};`,
  runArguments: (line) => ['-f', '-c', line],
  scriptExtension: 'tcsh',
  sourceCommand: (file) => `source ${quoteWord(file, 'tcsh')}`,
  spellKey: (modifier, letter) => (modifier === 'alt' ? `^[${letter}` : `^${letter.toUpperCase()}`),
}
