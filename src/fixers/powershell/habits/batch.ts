import {quoteText} from '../../../line/quote.js'
import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, END, pattern, type Rewrite, START} from '../syntax/rewrite.js'
import {unquote} from './options.js'

const CMD = {reason: "that is cmd's way to say it", rule: 'habit-cmd'}
const BODY = String.raw`(?<body>[a-z.][^;{}()&|]*?)${END}`

const REWRITES: Rewrite[] = [
  {
    ...CMD,
    pattern: pattern`${START}if\s+(?<not>not\s+)?exist\s+(?<path>[^\s;]+)\s+${BODY}`,
    write: ({groups: {body, not, path}}) =>
      `if (${not ? `-not (Test-Path ${path})` : `Test-Path ${path}`}) { ${body} }`,
  },
  {
    ...CMD,
    pattern: pattern`${START}for\s+%%?(?<name>[a-z])\s+in\s+\((?<files>[\w./\\-]*\*[\w.*]*)\)\s+do\s+@?${BODY}`,
    write: ({groups: {body = '', files, name}}) =>
      body.includes('%~')
        ? undefined
        : `foreach ($${name} in Get-ChildItem ${files} -File) { ${body.replaceAll(new RegExp(`%%?${name}\\b`, 'g'), `$$${name}`)} }`,
  },
  {
    ...CMD,
    pattern: pattern`${START}set\s+/p\s+(?<name>\w+)=(?<prompt>[^;&|]*?)${END}`,
    write: ({groups: {name, prompt = ''}}) => `$env:${name} = ${ask(prompt)}`,
  },
  {
    ...CMD,
    pattern: pattern`${START}set\s+/a\s+(?<name>\w+)\s*=\s*(?<sum>\d[\d\s+*()-]*?)${END}`,
    write: ({groups: {name, sum}}) => `$env:${name} = ${sum}`,
  },
  {
    ...CMD,
    pattern: pattern`${START}set\s+(?<pair>"\x01+"|\w+=[\w.:\\-]+(?: [\w.:\\()-]+)+)${END}`,
    write({groups: {pair = ''}}) {
      const [, name, value = ''] = /^(\w+)=([^%$]*)$/.exec(unquote(pair)) ?? []
      return name && `$env:${name} = ${quoteText(value, 'pwsh')}`
    },
  },
  {
    ...CMD,
    pattern: pattern`${START}(?:ren|rename)\s+\*\.(?<from>\w+)\s+\*\.(?<to>\w+)${END}`,
    write: ({groups: {from, to}}) => `Get-ChildItem *.${from} -File | Rename-Item -NewName { $_.BaseName + '.${to}' }`,
  },
  {
    ...CMD,
    pattern: pattern`${START}echo\.${END}`,
    write: () => "echo ''",
  },
  {
    pattern: pattern`${START}read\s+(?:-r\s+)?(?:-p\s+(?<prompt>['"]\x01+['"])\s+)?(?<name>[a-z_]\w*)${END}`,
    reason: 'that is its name in PowerShell',
    rule: 'habit-unix-commands',
    write: ({groups: {name = '', prompt = ''}}, {context: {commands, files}}) =>
      commands.describe('read') || files.kind(name) ? undefined : `$${name} = ${ask(prompt)}`,
  },
]

/** Statements of batch files and shell scripts, typed at the prompt. */
export function fixBatch(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

/** Read-Host adds a colon of its own. */
function ask(prompt: string): string {
  const text = unquote(prompt).replace(/:?\s*$/, '')
  return text ? `Read-Host ${quoteText(text, 'pwsh')}` : 'Read-Host'
}
