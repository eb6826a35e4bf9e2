import type {Invocation} from '../../../line/invocation.js'
import {cmdletOf} from '../commands/signature.js'
import {meaningsOf} from '../names.js'
import {type Cause, isPiped, type Mistake, type Reading, replace} from '../reading.js'
import {applyRewrites, END, pattern, type Rewrite, START} from '../syntax/rewrite.js'
import {findInEnvironment} from '../variables.js'
import {CMD_ALIASES, CMD_COMMANDS} from './cmd.js'
import {type Habit, type Options, readCmdOptions, readUnixOptions, unquote} from './options.js'
import {UNIX_COMMANDS} from './unix-commands.js'
import {UNIX_OPTIONS} from './unix-options.js'

const CMD_VARIABLES = meaningsOf('cd=PWD errorlevel=LASTEXITCODE')
const CMD = {reason: "that is cmd's way to say it", rule: 'habit-cmd'}
const UNIX_COMMAND = {reason: 'that is its name in PowerShell', rule: 'habit-unix-commands'}
const UNIX_OPTION = {reason: 'PowerShell spells these options out', rule: 'habit-unix-options'}

const REWRITES: Rewrite[] = [
  {
    ...UNIX_OPTION,
    pattern: pattern`(?<=\b(?:Start-Sleep|sleep)\s+)(?<count>\d+)(?<unit>ms|s|m)\b`,
    write: ({groups: {count, unit}, start}, {code, context, exitCode}) => {
      const isProgram =
        /(?<!-)sleep\s+$/i.test(code.slice(0, start)) && context.commands.describe('sleep')?.kind === 'program'
      if (isProgram || exitCode === 0) return undefined
      return unit === 'ms' ? `-Milliseconds ${count}` : String(Number(count) * (unit === 'm' ? 60 : 1))
    },
  },
  {
    ...CMD,
    pattern: pattern`${START}(?:type\s+nul|echo\.|copy\s+nul)\s*>?\s*(?<file>[^\s;|>]+)${END}`,
    write: ({groups: {file}}) => `New-Item -ItemType File ${file}`,
  },
  {
    ...UNIX_COMMAND,
    pattern: pattern`${START}time\s+(?<command>[a-z.][^;{}]*?)${END}`,
    write: ({groups: {command}}, {context}) =>
      context.commands.describe('time') ? undefined : `Measure-Command { ${command} | Out-Default }`,
  },
  {
    ...UNIX_COMMAND,
    pattern: pattern`${START}(?:alias|Set-Alias|New-Alias)\s+(?<name>[\w-]+)\s*=\s*(?<body>[^\s;]+)${END}`,
    write({groups: {body = '', name}}) {
      const command = unquote(body)
      if (/[{}$#]/.test(command)) return undefined
      return command.includes(' ') ? `function ${name} { ${command} @args }` : `Set-Alias ${name} ${command}`
    },
  },
  {
    ...UNIX_OPTION,
    pattern: pattern`${START}curl(?=\s(?:[^;|]*\s)?-(?:-[a-z]|[a-z]{1,4}\b))`,
    reason: 'here curl is an alias for Invoke-WebRequest',
    write: (_, {context: {commands}, exitCode}) =>
      exitCode && commands.aliasOf('curl') && commands.locate('curl') ? 'curl.exe' : undefined,
  },
  {
    ...CMD,
    pattern: pattern`${START}sc(?=\s+(?:query|queryex|qc|start|stop|config|create|delete)\b)`,
    reason: 'here sc is an alias for Set-Content',
    write: (_, {context: {commands}}) => (commands.aliasOf('sc') && commands.locate('sc') ? 'sc.exe' : undefined),
  },
  {
    ...UNIX_OPTION,
    pattern: pattern`${START}history\s+-c${END}`,
    write: () => 'Clear-History',
  },
  {
    ...UNIX_COMMAND,
    pattern: pattern`(?<=\|\s*)xargs\s+(?<command>[a-z][^;|&<>(){}]*?)(?=\s*(?:$|[;|]))`,
    write: ({groups: {command}}, {context}) =>
      context.commands.describe('xargs') ? undefined : `ForEach-Object { ${command} $_ }`,
  },
]

/** Commands that are typed out of habit from cmd or a Unix shell. */
export function fixHabits(reading: Reading): Mistake[] {
  return [
    ...applyRewrites(REWRITES, reading),
    ...reading.invocations.map((invocation) => translate(invocation, reading)),
    ...fixPercentVariables(reading),
  ]
}

function translate(invocation: Invocation, reading: Reading): Mistake {
  const {args, command, head} = invocation
  const {context, exitCode} = reading
  if (head.isQuoted || command.words[0] !== head || args.some(({raw}) => /^,|(?<!^-[dF]),$/.test(raw))) return []
  const name = head.value.toLowerCase()
  const kind = context.commands.describe(head.value)?.kind
  const isAlias = kind === 'alias' || kind === 'builtin'
  // Windows has a find of its own, which searches text.
  const isMissing = !kind || (name === 'find' && context.platform === 'win32' && exitCode !== 0)
  const before = reading.invocations.findLast((other) => other.command.end <= command.start && !other.command.isNested)
  const source = before && isPiped(reading, invocation) ? sourceOf(before, reading) : ''
  const attempt = (habit: Habit | undefined, options: Options | undefined, cause: Cause): Mistake => {
    const words = habit && options && habit.write({...options, context, isPiped: isPiped(reading, invocation), source})
    const text = words ? words.filter(Boolean).join(' ') : ''
    const span = {end: args.at(-1)?.end ?? head.end, start: head.start}
    if (!text || command.redirects.some(({start}) => start < span.end)) return []
    // `which` for `Get-Command` is a corrected word, which Always can turn into an alias.
    const rest = reading.line.slice(head.end, span.end)
    const word = !kind && text.endsWith(rest) ? text.slice(0, text.length - rest.length) : ''
    const changes = /^\w[\w -]*$/.test(word) ? [{from: head.value, isCommand: true, to: word}] : []
    return [{...replace(span, text, cause), changes}]
  }
  const asCmd = (habit?: Habit): Mistake =>
    attempt(habit, habit && readCmdOptions(args, habit.options ?? '', context), CMD)
  const asUnix = (cause: Cause, habit?: Habit): Mistake =>
    attempt(habit, habit && readUnixOptions(args, habit.options ?? ''), cause)
  if (
    context.learned().silenced.includes(head.value) ||
    new RegExp(`function\\s+${name.replaceAll(/\W/g, '.')}\\b`, 'i').test(reading.code)
  )
    return []
  if (isMissing) return [...asUnix(UNIX_COMMAND, own(UNIX_COMMANDS, name)), ...asCmd(own(CMD_COMMANDS, name))]
  const ofCmd = isAlias || (name === 'rmdir' && exitCode) ? asCmd(own(CMD_ALIASES, name)) : []
  if (ofCmd.length > 0 || exitCode === 0 || kind === 'program') return ofCmd
  return asUnix(UNIX_OPTION, own(UNIX_OPTIONS, cmdletOf(invocation, context).toLowerCase()))
}

/** A missing `ll` or `env` is about to become Get-ChildItem too. */
function sourceOf(invocation: Invocation, {context}: Reading): string {
  const isListing =
    /^(?:ll|la|env|printenv)$/.test(invocation.program) && !context.commands.describe(invocation.program)
  return isListing ? 'Get-ChildItem' : cmdletOf(invocation, context)
}

/** `%NAME%`, where the environment has that name. A program may have its own use for the signs. */
function fixPercentVariables(reading: Reading): Mistake[] {
  const words = reading.invocations
    .flatMap(({args, head}) => (/^%\w+%$/.test(head.raw) ? [head] : args))
    .filter(({raw}) => /^"?[^'"$`({]*%\w+%[^'"$`]*"?$/.test(raw))
  return words.map((word) => {
    const text = word.raw.replaceAll(/%(\w+)%(?=(\w|:)?)/g, (typed, name: string, next?: string) => {
      const outer = findInEnvironment(name, reading)
      const isAsTyped = reading.context.platform === 'win32' && outer?.toLowerCase() === name.toLowerCase()
      const variable = CMD_VARIABLES(name)[0] ?? (outer && `env:${isAsTyped ? name : outer}`)
      return variable ? (next ? `\${${variable}}` : `$${variable}`) : typed
    })
    const needsQuotes = /^\$[\w:]+[.[]/.test(text)
    return text === word.raw ? [] : [replace(word, needsQuotes ? `"${text}"` : text, CMD)]
  })
}

function own(table: Record<string, Habit>, name: string): Habit | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined
}
