import {findExact} from '../names.js'
import {type Habit, list, unquote, type Use} from './options.js'
import {program} from './unix-commands.js'

const ATTRIBUTES: Record<string, string> = {'': '-Force', '-d': '-File', d: '-Directory', h: '-Hidden'}
const ORDERS: Record<string, string> = {d: 'LastWriteTime', e: 'Extension', n: 'Name', s: 'Length'}

const removeFolder: Habit = {
  options: 'sq',
  write: ({has, operands}) =>
    has('sq') &&
    operands.length > 0 && ['Remove-Item', has('s') && '-Recurse', has('s') && has('q') && '-Force', list(operands)],
}
const removeFiles: Habit = {options: 'fqsp', write: deleteFiles}
const where: Habit = {
  options: 'r',
  write({has, isPiped, operands}) {
    const [folder, name, ...more] = operands
    if (isPiped || !folder) return undefined
    if (has('r'))
      return more.length === 0 && name !== undefined && ['Get-ChildItem', folder, '-Recurse -File -Filter', name]
    return operands.every((each) => /^[\w.-]+$/.test(each)) && ['Get-Command', list(operands)]
  },
}
/** PowerShell's `diff` would compare the two names, and its `fc` is Format-Custom. */
const compareFiles: Habit = {
  write: ({context, operands}) =>
    operands.length === 2 &&
    operands.every((name) => context.files.kind(unquote(name)) === 'file') && [
      'Compare-Object',
      ...operands.map((name) => `(Get-Content ${name})`),
    ],
}
const transfer = (cmdlet: string): Habit => ({
  options: 'yvb',
  write: ({has, operands}) => has('yvb') && operands.length === 2 && [cmdlet, has('y') && '-Force', ...operands],
})

/** cmd's own commands, whose names PowerShell has as aliases that take no switches. */
export const CMD_ALIASES: Record<string, Habit> = {
  cd: {options: 'd', write: ({has, operands}) => has('d') && operands.length === 1 && ['cd', ...operands]},
  copy: transfer('Copy-Item'),
  del: removeFiles,
  diff: compareFiles,
  dir: {options: 'sbaowp', write: listFolder},
  erase: removeFiles,
  fc: compareFiles,
  move: transfer('Move-Item'),
  rd: removeFolder,
  rmdir: removeFolder,
  set: {
    write: ({context, operands: [name, ...more]}) =>
      name === undefined
        ? ['Get-ChildItem Env:']
        : more.length === 0 && findExact(name, Object.keys(context.env)) !== undefined && [`$env:${name}`],
  },
  type: {
    write: ({context: {commands, files}, operands: [name = '', ...more]}) =>
      more.length === 0 &&
      !files.kind(name) &&
      /^[\w-]+$/.test(name) &&
      commands.describe(name) && ['Get-Command', name],
  },
  where,
}

/** Commands of cmd that PowerShell lacks, and Windows programs on other systems. */
export const CMD_COMMANDS: Record<string, Habit> = {
  call: {
    write: ({operands: [file, ...rest]}) =>
      /\.(?:bat|cmd)$/i.test(file ?? '') && [file?.replace(/^(?=[^\\/]+$)/, '.\\'), ...rest],
  },
  clip: {write: ({isPiped, operands}) => isPiped && operands.length === 0 && ['Set-Clipboard']},
  findstr: {
    options: 'isnv',
    write: ({has, operands: [text, ...files]}) =>
      // With spaces findstr looks for any of the words.
      /^\S+$/.test(text ?? '') &&
      (has('s')
        ? ['Get-ChildItem -Recurse -File', list(files), '| Select-String', has('v') && '-NotMatch', text]
        : ['Select-String', has('v') && '-NotMatch', text, list(files)]),
  },
  ipconfig: program('ifconfig', 'ip address'),
  mklink: {
    options: 'djh',
    write({has, operands: [link, target]}) {
      const kind = has('j') ? 'Junction' : has('h') ? 'HardLink' : 'SymbolicLink'
      return target !== undefined && [`New-Item -ItemType ${kind} -Path ${link} -Target ${target}`]
    },
  },
  path: {write: ({operands}) => operands.length === 0 && ['$env:PATH']},
  taskkill: {
    options: 'fip',
    write: ({has, operands}) =>
      has('ip') &&
      operands.length === 1 && [
        'Stop-Process',
        has('f') && '-Force',
        has('p') ? '-Id' : '-Name',
        list(operands).replace(/\.exe$/i, ''),
      ],
  },
  tasklist: {write: ({operands}) => operands.length === 0 && ['Get-Process']},
  title: {
    write: ({operands}) =>
      /^[\w .-]+$/.test(operands.join(' ')) && [`$Host.UI.RawUI.WindowTitle = '${operands.join(' ')}'`],
  },
  tracert: program('traceroute'),
  ver: {write: ({operands}) => operands.length === 0 && ['[Environment]::OSVersion']},
  'where.exe': where,
  xcopy: {
    options: 'seiyh',
    write: ({has, operands}) =>
      operands.length === 2 && ['Copy-Item', has('se') && '-Recurse', has('y') && '-Force', ...operands],
  },
}

function listFolder({has, operands, value}: Use): ReturnType<Habit['write']> {
  const attribute = ATTRIBUTES[value('a') ?? 'none']
  const order = ORDERS[value('o')?.replace('-', '') || 'n']
  if (!has('sbaowp') || (has('a') && !attribute) || !order) return undefined
  return [
    'Get-ChildItem',
    has('s') && '-Recurse',
    has('b') && !has('o') && '-Name',
    attribute,
    list(operands),
    has('o') && `| Sort-Object ${order}${value('o')?.startsWith('-') ? ' -Descending' : ''}`,
    has('b') && has('o') && '| ForEach-Object Name',
    has('w') && !has('b') && '| Format-Wide',
  ]
}

/** `del` takes the files out of a folder, where Remove-Item would take the folder. */
function deleteFiles({context, has, operands}: Use): ReturnType<Habit['write']> {
  const [first = ''] = operands
  const isFolder = (name: string): boolean => context.files.kind(unquote(name)) === 'folder'
  if (!has('fqsp') || !first || operands.some(isFolder)) return undefined
  const remove = ['Remove-Item', has('f') && '-Force', has('p') && '-Confirm']
  if (has('s'))
    return (
      operands.length === 1 && !/[\\/]/.test(first) && ['Get-ChildItem -Recurse -File -Filter', first, '|', ...remove]
    )
  const takesFolders = operands.some((name) => /\*(?:\.\*)?$/.test(unquote(name)))
  return takesFolders ? ['Get-ChildItem -File', list(operands), '|', ...remove] : [...remove, list(operands)]
}
