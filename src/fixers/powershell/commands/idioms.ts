import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, END, pattern, type Rewrite, START} from '../syntax/rewrite.js'

const COMMAND_START = String.raw`(?<=(?:^|[;{(=\n]|&&)\s{0,9})`
const COMMAND_END = String.raw`(?=\s*(?:$|[;|)}]))`

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`(?<=\b(?:(?:Get|Stop|Wait)-Process|gps|spps)\s+)-(?<name>Id|Name)(?=\s+['"]?(?<value>[\w\x01]+)['"]?(?:$|[\s;|)]))`,
    reason: '-Id takes a number, and -Name a name',
    rule: 'flag',
    write: ({groups: {value = ''}, text}, {exitCode}) => {
      const meant = /^\d+$/.test(value) ? '-Id' : '-Name'
      return exitCode && !value.startsWith('$') && meant.toLowerCase() !== text.toLowerCase() ? meant : undefined
    },
  },
  {
    pattern: pattern`(?<=\b(?:Start-Sleep|sleep)\s+)-(?<unit>min(?:ute)?s?|hours?)\s+(?<count>\d+)\b`,
    reason: 'Start-Sleep counts in seconds',
    rule: 'flag',
    write: ({groups: {count, unit = ''}}) => `-Seconds ${Number(count) * (/^h/i.test(unit) ? 3600 : 60)}`,
  },
  {
    pattern: pattern`(?<=\b(?:Get-ChildItem|gci|dir)\s[^;|{]*)(?<!\S)-Ext(?:ension)?\s+['"]?(?<ending>[*.\w\x01]+)['"]?`,
    reason: 'Get-ChildItem finds an ending with -Filter',
    rule: 'flag',
    write: ({groups: {ending = ''}}) =>
      /^\*?\.?\w+$/.test(ending) ? `-Filter *.${ending.replace(/^\*?\.?/, '')}` : undefined,
  },
  {
    pattern: pattern`(?<=\bGet-Random\s+)(?<least>\d+)\s+(?<most>\d+)${COMMAND_END}`,
    reason: 'Get-Random needs the names of its limits',
    write: ({groups: {least, most}}) => `-Minimum ${least} -Maximum ${most}`,
  },
  {
    pattern: pattern`\[(?:System\.)?Math\]::Random\(\)`,
    reason: 'random numbers come from a cmdlet',
    write: () => '(Get-Random -Maximum 1.0)',
  },
  {
    pattern: pattern`(?<=(?:^|[\s(;])(?<name>Get-Date|date)\s+)(?<format>\+%[\w%:/.-]+|\+['"]\x01+['"]|['"]\x01+['"])${COMMAND_END}`,
    reason: "Get-Date takes date's format after -UFormat",
    write({groups: {format = '', name = ''}}, {context, exitCode}) {
      const text = format.replaceAll(/['"]/g, '')
      const isCmdlet = exitCode && context.commands.describe(name)?.kind !== 'program'
      return isCmdlet && /^\+%[^$`]+$/.test(text) ? `-UFormat '${text.slice(1)}'` : undefined
    },
  },
  {
    pattern: pattern`${START}(?:Set-Alias|New-Alias|sal)\s+(?:-Name\s+)?(?<name>\w[\w-]*)\s+(?:-Value\s+)?['"](?<body>\x01+)['"]${END}`,
    reason: 'an alias cannot hold arguments, and a function can',
    write({groups: {body = '', name}}, {context}) {
      const [, head = ''] = /^([\w-]+) [^{}$#]+$/.exec(body) ?? []
      // The alias that the line has made would hide the function.
      const isLoop = head.toLowerCase() === name?.toLowerCase()
      return context.commands.describe(head) && !isLoop
        ? `Remove-Item Alias:${name} -ErrorAction Ignore; function ${name} { ${body} @args }`
        : undefined
    },
  },
  {
    pattern: pattern`(?<=\b(?:Set|New)-Variable\s+(?:-Name\s+)?\w+)\s+=(?=\s+\S)`,
    reason: 'a cmdlet takes its value without =',
    write: () => '',
  },
  {
    pattern: pattern`(?<=\bNew-Object\s+(?:-T\w*\s+)?[\w.]+)\(\)`,
    reason: 'New-Object takes no empty brackets',
    write: () => '',
  },
  {
    pattern: pattern`${COMMAND_START}(?:(?:ConvertFrom|Import|Read)-(?<format>Json)|ConvertFrom-Csv)\s+(?:-Path\s+)?(?<file>[\w.\\/-]+\.(?:json|csv))${COMMAND_END}`,
    reason: 'ConvertFrom takes text, and not the name of a file',
    write({groups: {file = '', format}, text}, {context: {commands, files}}) {
      if (files.kind(file) !== 'file' || commands.describe(text.replace(/\s.*/, ''))?.kind === 'function')
        return undefined
      return format ? `Get-Content ${file} -Raw | ConvertFrom-Json` : `Import-Csv ${file}`
    },
  },
  {
    pattern: pattern`${COMMAND_START}(?:Write-Output|echo|write)(?=\s[^;|{}]*(?<=\s)-(?:(?:Fore|Back)groundColor|NoNewline)\b)`,
    reason: 'that is a parameter of Write-Host',
    rule: 'flag',
    write: () => 'Write-Host',
  },
  {
    pattern: pattern`${START}echo\s+-e\s+['"](?<text>\x01+)['"]`,
    reason: 'a backtick escapes, not a backslash',
    write: ({groups: {text = ''}}) =>
      /["$`]/.test(text) ? undefined : `echo "${text.replaceAll(/\\(?=[nrt])/g, '`')}"`,
  },
  {
    pattern: pattern`(?<=\bGet-Date\s+-Format\s+)[\w:/.-]+(?: [Hhmsft:.]+)+${COMMAND_END}`,
    reason: 'text with spaces needs quotes',
    write: ({text}) => `'${text}'`,
  },
  {
    pattern: pattern`(?<=\s-(?:Index|InputObject)\s+)\d+\.\.\d+(?!\S)|(?<=\b(?:echo|Write-Output)\s+)\{\d+\.\.\d+\}`,
    reason: 'a range as an argument stands in ( )',
    write: ({text}) => `(${text.replaceAll(/[{}]/g, '')})`,
  },
  {
    pattern: pattern`(?<=\b(?:Get-ChildItem|gci|dir)\s+)(?:env|variable|function|alias|hklm|hkcu)${COMMAND_END}(?!.*\b(?:Remove-|Clear-|Set-|rm\b|del\b|ri\b))`,
    reason: "a drive's name ends in a colon",
    write: ({text}, {context, exitCode}) => (exitCode && !context.files.kind(text) ? `${text}:` : undefined),
  },
]

/** Single cmdlets that people often call in a way of their own. */
export function fixIdioms(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
