import {type Habit, list, type Use} from './options.js'

const transfer = (cmdlet: string): Habit => ({
  options: 'rRfavp',
  write: ({has, operands}) =>
    operands.length > 1 &&
    (has('fav') || operands.length > 2 || (has('rR') && cmdlet === 'Move-Item')) && [
      cmdlet,
      has('rRa') && cmdlet === 'Copy-Item' && '-Recurse',
      has('fa') && '-Force',
      list(operands.slice(0, -1)),
      operands.at(-1),
      has('v') && '-Verbose',
    ],
})

/** By the cmdlet that the Unix name is an alias for. What PowerShell takes as it stands, such as `rm -r`, is left. */
export const UNIX_OPTIONS: Record<string, Habit> = {
  'copy-item': transfer('Copy-Item'),
  'get-childitem': {
    options: 'laAhRtrS1Fd',
    write: (use) =>
      use.has('d')
        ? use.operands.join(' ') === '*/' && ['Get-ChildItem -Directory']
        : use.has('laAtS1') && listFolder(use),
  },
  'get-location': {options: 'LP', write: ({has, operands}) => has('LP') && operands.length === 0 && ['Get-Location']},
  'get-process': {
    options: 'efAaux',
    write: ({has, operands}) =>
      (operands.length === 0 ? has('efAaux') : /^(?:aux?w*|ax)$/.test(operands.join(' '))) && ['Get-Process'],
  },
  // On Windows this is a function, which makes the parents too.
  mkdir: {options: 'p', write: ({operands}) => operands.length > 1 && ['mkdir', list(operands)]},
  'move-item': transfer('Move-Item'),
  'remove-item': {
    options: 'rRfvi',
    write: ({has, operands}) =>
      operands.length > 0 &&
      (has('fi') || (has('rR') && operands.length > 1)) && [
        'Remove-Item',
        has('rR') && '-Recurse',
        has('f') && '-Force',
        has('i') && '-Confirm',
        list(operands),
        has('v') && '-Verbose',
      ],
  },
  'sort-object': {
    options: 'rnu',
    write: ({has, isPiped, operands}) =>
      (has('rn') || !isPiped) &&
      operands.length === (isPiped ? 0 : 1) && [
        !isPiped && `Get-Content ${list(operands)} |`,
        'Sort-Object',
        has('n') && '{ [double]$_ }',
        has('r') && '-Descending',
        has('u') && '-Unique',
      ],
  },
  'stop-process': {
    options: '9',
    write: ({has, operands}) => has('9') && operands.length > 0 && ['Stop-Process -Force -Id', list(operands)],
  },
}

export function listFolder({has, operands}: Use): (false | string)[] {
  const order = has('t') ? 'LastWriteTime' : has('S') && 'Length'
  return [
    'Get-ChildItem',
    has('aA') && '-Force',
    has('R') && '-Recurse',
    has('1') && !order && '-Name',
    list(operands),
    order && `| Sort-Object ${order}${has('r') ? '' : ' -Descending'}`,
  ]
}
