import path from 'node:path'
import {quoteAscii, quoteText} from '../line/quote.js'
import {attempt} from '../support/errors.js'
import {configHome, homeFolder, type Machine} from '../support/machine.js'
import {asciiJson, words} from '../support/text.js'
import {checkBody} from './common.js'
import {chooseEdition, findEditionProfile, PROFILE_NAME} from './pwsh-editions.js'
import type {Alias, Shell} from './types.js'

const CMDLETS = words(`
  Add-Content Add-Member Add-Type Clear-Content Clear-History Clear-Host Clear-Item Compare-Object Compress-Archive
  ConvertFrom-Csv ConvertFrom-Json ConvertTo-Csv ConvertTo-Html ConvertTo-Json Copy-Item Expand-Archive Export-Csv
  ForEach-Object Format-Hex Format-List Format-Table Format-Wide Get-Alias Get-ChildItem Get-Clipboard Get-Command
  Get-Content Get-Credential Get-Date Get-Error Get-ExecutionPolicy Get-FileHash Get-Help Get-History Get-Host Get-Item
  Get-ItemProperty Get-Job Get-Location Get-Member Get-Module Get-Process Get-PSDrive Get-Random Get-Service Get-Unique
  Get-Variable Group-Object Import-Csv Import-Module Install-Module Invoke-Command Invoke-Expression Invoke-History
  Invoke-Item Invoke-RestMethod Invoke-WebRequest Join-Path Measure-Command Measure-Object Move-Item New-Alias New-Item
  New-Object Out-File Out-Host Out-Null Out-String Pop-Location Push-Location Read-Host Receive-Job Remove-Item
  Remove-Job Remove-Module Remove-Variable Rename-Item Resolve-Path Restart-Computer Restart-Service Select-Object
  Select-String Set-Alias Set-Clipboard Set-Content Set-ExecutionPolicy Set-Item Set-ItemProperty Set-Location
  Set-StrictMode Set-Variable Sort-Object Split-Path Start-Job Start-Process Start-Service Start-Sleep Stop-Computer
  Stop-Job Stop-Process Stop-Service Tee-Object Test-Connection Test-Path Update-Help Wait-Job Where-Object Write-Error
  Write-Host Write-Output Write-Warning`)

const ALIASES = words(`
  % ? . cd cd.. cd\\ cd~ chdir clear cls copy del dir echo erase fl foreach ft gal gc gci gcm gi gl gm gps group gv h help history
  icm iex ii ipmo irm iwr md measure mi mkdir move ni popd pushd pwd r rd ren ri sal select set si sl sls sv type where`)

/** The aliases that PowerShell has on Windows alone, where no program has these names. */
const WINDOWS_ALIASES = words('cat compare cp diff kill ls man mount mv ps rm rmdir sleep sort start tee write')

/** On Windows, functions that change the drive. */
const DRIVES = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:`)

export const pwsh: Shell = {
  builtins: [...CMDLETS, ...ALIASES],
  checkAlias: ({command}) => checkBody(command, 'pwsh'),
  comment: '#',
  discard: '> /dev/null',
  environmentPrefix: '\\$[Ee]nv:',
  hasCmdlets: true,
  hasResident: (platform) => platform !== 'win32',
  followsPath: true,
  hook: {drawsAtFixedRows: true, notFound: 'name', reply: 'json'},
  // `date` runs `Get-Date`, and `build` runs `build.ps1`.
  impliedNames: (name) => (/[-.]/.test(name) ? [] : [`Get-${name}`, `${name}.ps1`]),
  makeFolders: (platform) => (platform === 'win32' ? 'mkdir -Force' : undefined),
  readsBom: true,
  readsUtf16: true,
  windowsBuiltins: [...WINDOWS_ALIASES, ...DRIVES],
  defineAlias,
  historyFile(machine) {
    const {env, platform} = machine
    const data = env.XDG_DATA_HOME || path.join(homeFolder(machine), '.local', 'share')
    const folder =
      platform === 'win32'
        ? path.join(env.APPDATA ?? '', 'Microsoft', 'Windows', 'PowerShell')
        : path.join(data, 'powershell')
    return path.join(folder, 'PSReadLine', 'ConsoleHost_history.txt')
  },
  ignoresCase: true,
  keywords: words(
    'break catch class continue do else elseif enum exit filter finally for function if param return switch throw trap try until using while',
  ),
  // A test for the file would need a .NET call or a module. Both are slow at the start, and constrained language has no such call.
  loadLine: (file) => `try { . ${quoteAscii(file, 'pwsh')} } catch [Management.Automation.CommandNotFoundException] {}`,
  name: 'pwsh',
  otherNames: ['powershell'],
  profile: findProfile,
  readAlias(line) {
    const plain = /^Set-Alias -Name '([^']+)' -Value '([^']+)'/.exec(line)?.slice(1)
    const [name, command] =
      plain ?? attempt(() => JSON.parse(line.slice(line.lastIndexOf(' # [') + 3)) as string[]) ?? []
    return typeof name === 'string' && typeof command === 'string' ? {command, name} : undefined
  },
  readHistory: (text) => text.split(/\r?\n/).filter(Boolean),
  readsCrlf: true,
  runArguments: (line) => [
    '-NoProfile',
    '-NonInteractive',
    '-OutputFormat',
    'Text',
    '-EncodedCommand',
    Buffer.from(line, 'utf16le').toString('base64'),
  ],
  scriptExtension: 'ps1',
  sourceCommand: (file) => `. ${quoteText(file, 'pwsh')}`,
  spellKey: (modifier, letter) => `${modifier === 'alt' ? 'Alt' : 'Ctrl'}+${letter}`,
}

/** An alias holds a name only, so a command with arguments becomes a function. Its text is parsed when it is called. */
function defineAlias({command, name}: Alias): string {
  const quote = (text: string): string => quoteAscii(text, 'pwsh')
  const [head = ''] = command.split(' ')
  const callsItself = head.toLowerCase() === name.toLowerCase()
  if (/^[\w.+-]+ [\w.+-]+$/.test(`${name} ${command}`) && !callsItself) {
    return `Set-Alias -Name ${quote(name)} -Value ${quote(command)} -Scope Global -Option AllScope -Force`
  }
  const real = `& @(Get-Command ${quote(head)} -CommandType Application, Cmdlet, ExternalScript)[0]`
  const call = `${callsItself ? real + command.slice(head.length) : command} @args`
  const body = `if ($MyInvocation.ExpectingInput) { $input | ${call} } else { ${call} }`
  const unhide = `if ($ExecutionContext.InvokeCommand.GetCommand(${quote(name)}, 'Alias')) { Remove-Item ${quote(`alias:${name}`)} -Force }`
  // The comment lets `alias list` read it back; `#` is escaped so that the comment's start stays unique.
  const record = asciiJson([name, command]).replaceAll('#', '\\u0023')
  return `${unhide}; Set-Item ${quote(`function:global:${name}`)} ${quote(body)} # ${record}`
}

function findProfile(machine: Machine): string {
  const {env, platform} = machine
  // A running PowerShell tells the hook its own $PROFILE.
  if (env._CORRECTOR_PROFILE) return env._CORRECTOR_PROFILE
  return platform === 'win32'
    ? findEditionProfile(chooseEdition(machine), machine)
    : path.join(configHome(machine), 'powershell', PROFILE_NAME)
}
