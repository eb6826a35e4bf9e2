import path from 'node:path'
import {quoteAscii, quoteText, quoteWord} from '../line/quote.js'
import {homeFolder} from '../support/machine.js'
import {words} from '../support/text.js'
import {checkBody, readSpacedAlias} from './common.js'
import type {Shell} from './types.js'

export const fish: Shell = {
  builtins: words(`
    . : [ abbr alias argparse bg bind block builtin cd cdh command commandline complete contains count dirh dirs disown
    echo emit eval exec exit export false fg fish_add_path fish_config funced funcsave functions help history isatty jobs
    la ll math nextd open path popd prevd printf psub pushd pwd random read realpath set set_color source status string
    test trap true type ulimit umask vared wait`),
  // fish's `alias` evaluates the command as a function's body.
  checkAlias: ({command}) => checkBody(command, 'fish'),
  comment: '#',
  discard: '> /dev/null',
  environmentPrefix: '\\$\\{?',
  followsPath: true,
  hook: {reply: 'lines'},
  readsBom: true,
  translations: [
    {from: /`([^`]+)`/g, to: '($1)'},
    {from: /\$\?/g, to: '$status'},
    {from: /\$\{(\w+)\}/g, to: '{$$$1}'},
  ],
  defineAlias: ({command, name}) => `alias ${name} ${quoteText(command, 'fish')}`,
  historyFile: (machine) =>
    path.join(machine.env.XDG_DATA_HOME || path.join(homeFolder(machine), '.local', 'share'), 'fish', 'fish_history'),
  keywords: words('and begin break case continue else end for function if not or return switch time while'),
  loadLine: (file) => `if test -r ${quoteAscii(file, 'fish')}; source ${quoteAscii(file, 'fish')}; end`,
  name: 'fish',
  otherNames: [],
  profile: (machine) =>
    path.join(machine.env.XDG_CONFIG_HOME || path.join(homeFolder(machine), '.config'), 'fish', 'config.fish'),
  readAlias: (line) => readSpacedAlias(line, 'fish'),
  readHistory: (text) =>
    (text.match(/(?<=^- cmd: ).*/gm) ?? []).map((line) =>
      line.replaceAll(/\\([\\n])/g, (_, char) => (char === 'n' ? '\n' : '\\')),
    ),
  runArguments: (line) => ['--no-config', '-c', line],
  scriptExtension: 'fish',
  sourceCommand: (file) => `source ${quoteWord(file, 'fish')}`,
  spellKey: (modifier, letter) => `${modifier}-${letter}`,
  writeHistory: (line) => `- cmd: ${line.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}`,
}
