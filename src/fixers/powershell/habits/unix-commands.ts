import {meaningsOf} from '../names.js'
import {type Habit, list, unquote, type Use} from './options.js'
import {TEXT_TOOLS} from './text-tools.js'
import {listFolder} from './unix-options.js'

/** The same words after another name. */
const renamed = (name: string, least = 1, options = ''): Habit => ({
  options,
  write: ({operands}) => operands.length >= least && [name, list(operands)],
})
/** A command without operands. */
const plain = (text: string, options = ''): Habit => ({options, write: ({operands}) => operands.length === 0 && [text]})
/** Another program for the same job, if it is there. */
export const program = (...names: string[]): Habit => ({
  options: 'a',
  write({context, operands}) {
    const name = names.find((each) => context.commands.describe(each.replace(/ .*/, '')))
    return name !== undefined && [name, ...operands]
  },
})
/** A PowerShell script runs by itself. */
const runScript: Habit = {
  write: ({operands: [file = '', ...rest]}) =>
    /^[\w.\\/-]+\.ps1$/i.test(file) && [file.replace(/^(?![\\/]|\.\.?[\\/])/, './'), ...rest],
}
const SERVICE_VERBS = meaningsOf('status=Get start=Start stop=Stop restart=Restart')
const hash = (algorithm: string): Habit => renamed(`Get-FileHash -Algorithm ${algorithm}`)

/** Programs that Windows lacks. */
export const UNIX_COMMANDS: Record<string, Habit> = {
  ...TEXT_TOOLS,
  bash: runScript,
  basename: {write: ({operands}) => operands.length === 1 && ['Split-Path -Leaf', ...operands]},
  count: {write: ({isPiped, operands}) => isPiped && operands.length === 0 && ['Measure-Object']},
  df: plain('Get-PSDrive -PSProvider FileSystem', 'hH'),
  dig: program('Resolve-DnsName', 'nslookup'),
  dirname: renamed('Split-Path -Parent'),
  du: {
    options: 'sh',
    write: ({has, operands}) =>
      has('s') &&
      operands.length < 2 &&
      !operands[0]?.includes('*') && ['Get-ChildItem -Recurse -File', ...operands, '| Measure-Object Length -Sum'],
  },
  env: plain('Get-ChildItem Env:'),
  exists: renamed('Test-Path'),
  find: {options: 'N:T:D:', write: find},
  htop: plain('Get-Process | Sort-Object CPU -Descending | Select-Object -First 20'),
  ifconfig: program('ipconfig'),
  ip: {
    write: (use) =>
      /^a(?:ddr(?:ess)?)?(?: show)?$/.test(use.operands.join(' ')) && program('ipconfig').write({...use, operands: []}),
  },
  killall: renamed('Stop-Process -Name', 1, '9'),
  la: {write: ({operands}) => ['Get-ChildItem -Force', list(operands)]},
  less: {
    write: ({isPiped, operands}) =>
      operands.length === (isPiped ? 0 : 1) && [!isPiped && `Get-Content ${list(operands)} |`, 'Out-Host -Paging'],
  },
  ll: {options: 'laAhRtrS', write: listFolder},
  ln: {
    options: 's',
    write: ({has, operands: [target, link, ...more]}) =>
      link !== undefined &&
      more.length === 0 && [
        `New-Item -ItemType ${has('s') ? 'SymbolicLink' : 'HardLink'} -Path ${link} -Target ${target}`,
      ],
  },
  lsof: {options: 'i:nP', write: listPort},
  md5sum: hash('MD5'),
  mktemp: plain('New-TemporaryFile'),
  nano: program('notepad'),
  nproc: plain('[Environment]::ProcessorCount'),
  open: renamed('Invoke-Item'),
  pbcopy: plain('Set-Clipboard'),
  pbpaste: plain('Get-Clipboard'),
  pgrep: renamed('Get-Process -Name'),
  pkill: renamed('Stop-Process -Name', 1, '9'),
  printenv: {write: ({operands: [name]}) => [name ? /^\w+$/.test(name) && `$env:${name}` : 'Get-ChildItem Env:']},
  readlink: {
    options: 'f',
    write: ({has, operands}) => has('f') && operands.length > 0 && ['Resolve-Path', list(operands)],
  },
  realpath: renamed('Resolve-Path'),
  seq: {write: ({operands}) => /^\d+(?: \d+)?$/.test(operands.join(' ')) && [['1', ...operands].slice(-2).join('..')]},
  sh: runScript,
  sha1sum: hash('SHA1'),
  sha256sum: hash('SHA256'),
  sha512sum: hash('SHA512'),
  shasum: {options: 'a:', write: (use) => hash(`SHA${use.value('a') ?? 1}`).write(use)},
  source: {write: source},
  ss: {
    options: 'tlnpa',
    write: (use) => use.context.platform === 'win32' && ['Get-NetTCPConnection', use.has('l') && '-State Listen'],
  },
  stat: renamed('Get-Item'),
  systemctl: {
    write: ({context, operands: [verb = '', ...names]}) =>
      context.platform === 'win32' &&
      names.length > 0 &&
      SERVICE_VERBS(verb).length > 0 && [`${SERVICE_VERBS(verb)[0]}-Service`, list(names)],
  },
  top: plain('Get-Process | Sort-Object CPU -Descending | Select-Object -First 20'),
  touch: {write: touch},
  traceroute: program('tracert'),
  uname: plain('[Environment]::OSVersion', 'asr'),
  unset: {
    write: ({operands}) =>
      /^\w+$/.test(operands.join('')) && [operands.map((name) => `$env:${name} = $null`).join('; ')],
  },
  uptime: program('Get-Uptime'),
  uuidgen: plain('New-Guid'),
  vi: program('vim', 'nvim', 'notepad'),
  vim: program('nvim', 'notepad'),
  unzip: {
    options: 'd:q',
    write: ({operands, value}) =>
      operands.length === 1 && ['Expand-Archive', ...operands, '-DestinationPath', value('d') ?? '.'],
  },
  wget: {options: 'qO:', write: download},
  whereis: renamed('Get-Command -All'),
  which: {
    options: 'a',
    write: ({has, operands}) => operands.length > 0 && ['Get-Command', has('a') && '-All', list(operands)],
  },
  'xdg-open': renamed('Invoke-Item'),
  zip: {
    options: 'rq',
    write: ({operands: [archive, ...files]}) =>
      files.length > 0 && ['Compress-Archive', list(files), '-DestinationPath', archive],
  },
}

type Words = ReturnType<Habit['write']>

function listPort({context, value}: Use): Words {
  const [, port] = /^(?:tcp)?:(\d+)$/i.exec(value('i') ?? '') ?? []
  return port !== undefined && context.platform === 'win32' && [`Get-NetTCPConnection -LocalPort ${port}`]
}

function find({has, operands, value}: Use): Words {
  const kind = value('T')
  const depth = Number(value('D') ?? Infinity) - 1
  if (!has('NTD') || operands.length > 1 || (kind && !/^[fd]$/.test(kind)) || !(depth >= 0)) return undefined
  return [
    'Get-ChildItem',
    operands[0] !== '.' && operands[0],
    depth === Infinity ? '-Recurse' : `-Depth ${depth}`,
    kind && (kind === 'f' ? '-File' : '-Directory'),
    has('N') && `-Filter ${value('N')}`,
  ]
}

/** New-Item refuses a file that exists, and with -Force would empty it. */
function touch({context, operands}: Use): Words {
  const old = operands.filter((name) => context.files.kind(unquote(name)))
  if (old.length === 0) return operands.length > 0 && ['New-Item -ItemType File', list(operands)]
  return operands.length === 1 && [`(Get-Item ${list(old)}).LastWriteTime = Get-Date`]
}

function source({context, operands: [file, ...rest]}: Use): Words {
  if (!file) return undefined
  if (/^~\/\.(?:bashrc|zshrc|bash_profile|profile)$/.test(file)) return ['. $PROFILE']
  const [, folder] = /^(.*)[\\/](?:bin|Scripts)[\\/]activate$/i.exec(file) ?? []
  const scripts = folder
    ? ['bin', 'Scripts'].flatMap((part) => ['Activate', 'activate'].map((name) => `${folder}/${part}/${name}.ps1`))
    : []
  const script = scripts.find((name) => context.files.kind(name))
  return ['.', script ? script.replace(/^(?![~/]|\.\.?[\\/]|\w:)/, './') : file, ...rest]
}

function download({operands, value}: Use): Words {
  const [url = ''] = operands
  const name = value('O') ?? /\/\/.+\/([\w.-]+\.\w+)$/.exec(unquote(url))?.[1]
  return operands.length === 1 && name !== '-' && ['Invoke-WebRequest', url, name && `-OutFile ${name}`]
}
