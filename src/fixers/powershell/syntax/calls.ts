import {findExact} from '../names.js'
import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, BALANCED, END, type Found, pattern, type Rewrite, splitAtCommas, START} from './rewrite.js'

const CMDLET = String.raw`[a-z]+-[a-z]+`
const COMMAND_START = String.raw`(?<=(?:^|[;{(|=\n]|&&)\s{0,9})`
const STATIC_TYPES = ['Math', 'DateTime', 'Guid', 'String', 'Environment', 'Console', 'Convert', 'Regex', 'TimeSpan']
const OPERATOR =
  /^(?:[-+*/%?]{0,2}=|[-+*/%,.?<>!]+$|[+*,<>{[(]|\d?>|-[\d$]|-[ci]?(?:eq|ne|g[te]|l[te]|(?:not)?(?:like|match|contains|in)|replace|split|join|f|is|isnot|as|b?and|b?x?or|sh[lr])\b)/i
const BRACKETS = 'a command in an expression needs ( )'

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`${START}(?<first>(?:\.{1,2}|[a-z]:)?[\\/][\w.\\/-]+)(?: [\w.\\/-]+)*? [\w.-]*[\\/][\w.\\/-]+?(?:\.(?:exe|cmd|bat|ps1|sh))?(?=\s|$)`,
    reason: 'a path with spaces needs quotes, and then &',
    write: ({groups: {first = ''}, text}, {context: {files}}) =>
      !files.kind(first) && files.kind(text) === 'file' ? `& '${text}'` : undefined,
  },
  {
    pattern: pattern`\bGet-Date\s+-(?<method>Add(?:Days|Hours|Minutes|Months|Years))\s+(?<count>-?\d+)(?=\s*(?:$|[;|)]))`,
    reason: 'that is a method of the date',
    write: ({groups: {count, method}}) => `(Get-Date).${method}(${count})`,
  },
  {
    pattern: pattern`${START}(?<program>['"]\x01+['"]|\$[\w:]+(?:[\\/][^\s;|]+)?)(?=[ \t]+(?<next>[^\s;|&)}]+)|${END})`,
    reason: 'a quoted or computed command needs &',
    write: (found, reading) => (isProgram(found, reading) ? `& ${found.text}` : undefined),
  },
  {
    pattern: pattern`${START}(?:print|console\.log|(?:System\.out\.)?println|puts|WriteLine)\s*\((?<text>${BALANCED})\)${END}`,
    reason: 'that is its name in PowerShell',
    write: ({groups: {text = ''}, text: typed}, {context}) =>
      context.commands.describe(/^\w+/.exec(typed)?.[0] ?? '')?.kind === 'function'
        ? undefined
        : `Write-Output ${asArgument(text)}`,
  },
  {
    // Windows and Debian have a print of their own, for files.
    pattern: pattern`${START}(?:print|puts)(?=\s+(?<text>\$\w+|['"]\x01+['"])${END})`,
    reason: 'that is its name in PowerShell',
    write: ({groups: {text = ''}, text: name}, {context: {commands, files}, exitCode}) =>
      exitCode === 0 || commands.describe(name)?.kind === 'function' || files.kind(text.slice(1, -1))
        ? undefined
        : 'Write-Output',
  },
  {
    pattern: pattern`${COMMAND_START}(?<name>[a-z.][\w./\\-]*)\s?\((?<list>${BALANCED})\)(?<dot>\.(?=\w))?`,
    reason: 'a command takes its arguments with spaces, not in brackets',
    write: fixCall,
  },
  {
    pattern: pattern`(?<=(?:^|[;{=\n])\s{0,9})[$a-z][^;(){}=]*\|\s*${CMDLET}(?=\.[a-z]\w+${END})`,
    reason: BRACKETS,
    write: ({text}, {context}) => (context.commands.describe(text.replace(/.*\|\s*/s, '')) ? `(${text})` : undefined),
  },
  {
    pattern: pattern`${COMMAND_START}(?<!\|\s*)(?<name>${CMDLET}|gci|dir|pwd|gps)\s?(?=\.[a-z]\w+(?:$|[\s(.;|)]))`,
    reason: BRACKETS,
    write({end, groups: {name = ''}, text}, {code, context, exitCode}) {
      const isMember =
        text === name
          ? !/^\.(?:ps1|exe|cmd|bat|sh|py|js)\b/i.test(code.slice(end))
          : exitCode && /^\.(?:Count|Length)\b/.test(code.slice(end))
      const word = /^[\w.-]+/.exec(code.slice(end - text.length))?.[0] ?? ''
      return isMember && !context.files.kind(word) && context.commands.describe(name) ? `(${name})` : undefined
    },
  },
  {
    pattern: pattern`(?<=(?:^|[(;{=]|\s-(?:and|or))\s*(?:-not\s+|!\s*)|\s-(?:and|or)\s+(?=Test-))${CMDLET}(?:\s+(?!-(?:and|or)\b)[^\s(){};|]+)*`,
    reason: BRACKETS,
    write: ({text}) => `(${text})`,
  },
  {
    pattern: pattern`(?<=\b(?:if|elseif|while)\s*\(\s*)(?!Where-)${CMDLET}(?:\s+[^\s(){};|]+)*?(?=\s+-(?:and|or|eq|ne|gt|lt|ge|le)\s)`,
    reason: BRACKETS,
    write: ({text}) => `(${text})`,
  },
  {
    pattern: pattern`${COMMAND_START}(?<type>System(?:\.\w+)+?|\w+)(?:::|\.)(?=\w+(?:\(|$|\s*[;|)]))`,
    reason: 'a type stands in [ ], and its members follow ::',
    write({end, groups: {type = ''}, text}, {code, context}) {
      const known = /^System\./i.test(type) ? type : findExact(type, STATIC_TYPES)
      const word = text + (/^\w+/.exec(code.slice(end))?.[0] ?? '')
      const isFile =
        /\.(?:ps1|exe|cmd|bat|sh|py|js|txt)$/i.test(word) || context.files.kind(word) || context.commands.describe(word)
      return known && !isFile ? `[${known}]::` : undefined
    },
  },
  {
    pattern: pattern`(?<=(?:^|[\s(=])\[[\w.]+\]):(?=[a-z])`,
    reason: "a type's own members follow ::",
    write: ({start}, {code}) => (/(?:^|[(=;{])\s*\[[\w.]+\]$/.test(code.slice(0, start)) ? '::' : undefined),
  },
  {
    pattern: pattern`(?<==\s*)new(?=\s+[a-z][\w.]+${END})`,
    reason: 'an object is made with New-Object',
    write: (_, {context}) => (context.commands.describe('new') ? undefined : 'New-Object'),
  },
  {pattern: pattern`(?<=\$\w+)->(?=[a-z])`, reason: 'a member follows a dot', write: () => '.'},
  {
    pattern: pattern`(?<==\s*)new\s+(?<type>[a-z][\w.]+)(?=\()`,
    reason: 'an object is made with ::new',
    write: ({groups: {type}}) => `[${type}]::new`,
  },
]

/** Commands that are called like methods, and the reverse. */
export function fixCalls(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

/** A string at the start of a line is only printed, or does not parse if words follow. */
function isProgram({groups: {next, program = ''}, start}: Found, {code, context, facts}: Reading): boolean {
  const name = program.replace(/^['"]|['"]$/g, '')
  const isTable = /(?:@|\bswitch\b.*)\{[^}]*$/i.test(code.slice(0, start))
  if (isTable || OPERATOR.test(next ?? '')) return false
  if (name.startsWith('$') && !/[\\/]/.test(name)) {
    const holdsCommand = facts.missing.some((gap) => gap.kind === 'command' && gap.start === start)
    return /^--[a-z]/.test(next ?? '') || (holdsCommand && /^(?![!=]=|(?:and|or|eq|ne)$)./.test(next ?? ''))
  }
  const runs =
    /\.(?:exe|cmd|bat|ps1|sh)$/i.test(name) || (context.platform !== 'win32' && context.files.can(name, 'run'))
  if (next) return runs || /[\\/]/.test(name) || context.commands.describe(name) !== undefined
  return code.trim().length === program.length && runs && /[\\/]/.test(name) && context.files.kind(name) === 'file'
}

function fixCall({end, groups: {dot = '', list = '', name = ''}}: Found, reading: Reading): string | undefined {
  const {commands} = reading.facts
  const kind = reading.context.commands.describe(name)?.kind
  const signature = Object.hasOwn(commands, name.toLowerCase()) ? commands[name.toLowerCase()] : undefined
  if (kind === 'keyword' || !(signature ?? kind) || /^(?:foreach|where)$/i.test(name)) return undefined
  if (list.trim() === '') return dot ? `(${name}).` : name
  if (/^\s*-[a-z]{2}/i.test(list) && !/^\s*-(?:not|join|split|bnot)\b/i.test(list) && !dot)
    return `${name} ${list.replaceAll(/,(?=\s*-[a-z])/gi, '').trim()}`
  const close = end - dot.length - 1
  const items = splitAtCommas({end: close, start: close - list.length}, reading)
  const byPosition =
    signature?.parameters.filter(({position}) => position >= 0).sort((a, b) => a.position - b.position) ?? []
  const takesList = signature?.kind === 'cmdlet' ? !reading.exitCode : byPosition[0]?.type.endsWith('[]')
  const isOnlyArgument = /^\s*(?:$|[;|)}])/.test(reading.code.slice(end)) || dot
  if (items.length < 2 || items.length > byPosition.length || takesList || !isOnlyArgument) return undefined
  const call = `${name} ${items.map(asArgument).join(' ')}`
  return dot ? `(${call}).` : call
}

/** An expression as one argument of a command. */
function asArgument(text: string): string {
  return /^(?:[\w$.:]+|'[^']*'|"[^"]*")$/.test(text.trim()) ? text.trim() : `(${text.trim()})`
}
