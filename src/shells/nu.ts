import path from 'node:path'
import {parseLine} from '../line/parse.js'
import {quoteAscii, quoteText} from '../line/quote.js'
import {absoluteOrNone, configHome, homeFolder, type Machine} from '../support/machine.js'
import {words} from '../support/text.js'
import {checkBody} from './common.js'
import type {Shell} from './types.js'

export const nu: Shell = {
  builtins: words(`
    all ansi any append ast bits bytes cal cd char chunks clear collect columns commandline compact complete config cp
    date debug decode default describe detect do drop du each echo encode enumerate error every exec exit fill filter
    find first flatten format from generate get glob group-by hash headers help hide-env histogram history http ignore
    input insert inspect into is-empty is-not-empty items job join keybindings kill last length let-env lines load-env
    ls math merge metadata mkdir mktemp move mv open par-each parse path port prepend print ps pwd random reduce reject
    rename reverse rm roll rotate run-external save scope select seq shuffle skip sleep slice sort sort-by split start
    stor str sys table take tee term timeit to touch transpose ulimit uname uniq uniq-by update upsert url values version
    view watch where which whoami window with-env wrap zip`),
  checkAlias: ({command, name}) =>
    checkBody(command, 'nu') ??
    (!isSimple(command) && command.startsWith(`${name} `) ? `it would call itself; write ^${name}` : undefined),
  comment: '#',
  builtinsDiffer: true,
  discard: '| ignore',
  environmentPrefix: '\\$env\\.',
  followsPath: true,
  hook: {drawsAtFixedRows: true, reply: 'json'},
  makeFolders: () => 'mkdir',
  needsUtf8: true,
  parseCheck: ['--no-config-file', '-c', '$env._CORRECTOR_CODE | nu-check'],
  readsBom: true,
  translations: [
    {from: / > ?(\S+) 2>&1/g, to: ' o+e> $1'},
    {from: / 2>&1 ?\|/g, to: ' o+e>|'},
    {from: / 2> ?(?!&)/g, to: ' e> '},
    {from: /\$\(/g, to: '('},
  ],
  // After `alias`, a `;` or `|` would end the definition and run the rest as the shell starts.
  defineAlias: ({command, name}) =>
    isSimple(command) ? `alias ${name} = ${command}` : `def --env --wrapped ${name} [...rest] { ${command} ...$rest }`,
  historyFile: (machine) => path.join(findFolder(machine), 'history.txt'),
  keywords: words(`alias break const continue def else export export-env extern false for hide if let loop match module
    mut not null overlay plugin return source source-env true try use while`),
  // `source` of null does nothing, and a missing file would fail the whole profile.
  loadLine: (file) =>
    `source (if (${quoteAscii(file, 'nu')} | path exists) { ${quoteAscii(file, 'nu')} } else { null })`,
  name: 'nu',
  otherNames: ['nushell'],
  profile: (machine) => path.join(findFolder(machine), 'config.nu'),
  readAlias(line) {
    const match =
      /^alias (\S+) = (.+)$/.exec(line) ??
      /^def --env --wrapped (\S+) \[\.\.\.rest\] \{ (.+) \.\.\.\$rest \}$/.exec(line)
    const [, name, command] = match ?? []
    return name && command ? {command, name} : undefined
  },
  readHistory: (text) => text.split('\n').filter(Boolean),
  readsCrlf: true,
  runArguments: (line) => ['--no-config-file', '-c', line],
  scriptExtension: 'nu',
  sourceCommand: (file) => `source ${quoteText(file, 'nu')}`,
  spellKey: (modifier, letter) => `${modifier === 'alt' ? 'alt' : 'control'} char_${letter}`,
}

function isSimple(command: string): boolean {
  const [first] = parseLine(command, 'nu').commands
  return first?.start === 0 && first.end === command.length && first.redirects.length + first.assignments.length === 0
}

function findFolder(machine: Machine): string {
  const isMacDefault = machine.platform === 'darwin' && !absoluteOrNone(machine.env.XDG_CONFIG_HOME)
  return path.join(
    isMacDefault ? path.join(homeFolder(machine), 'Library', 'Application Support') : configHome(machine),
    'nushell',
  )
}
