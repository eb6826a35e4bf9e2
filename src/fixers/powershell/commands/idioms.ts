import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, END, pattern, type Rewrite, START} from '../syntax/rewrite.js'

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
]

/** Single cmdlets that people often call in a way of their own. */
export function fixIdioms(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}
