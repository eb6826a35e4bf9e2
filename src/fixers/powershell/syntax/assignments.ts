import {findNearCommands} from '../../../analysis/near/commands.js'
import {quoteText} from '../../../line/quote.js'
import {wordDistance} from '../../../scoring/similar.js'
import {FURTHEST} from '../../../scoring/weights.js'
import type {Mistake, Reading} from '../reading.js'
import {findInEnvironment} from '../variables.js'
import {applyRewrites, END, findOpener, type Found, pattern, type Rewrite, splitAtCommas, START} from './rewrite.js'

const VALUE = String.raw`(?:\$\([^()]*\)|[^\s;|&(){}])*`
const PAIRS = String.raw`(?:[a-z_]\w*=${VALUE}\s+)*[a-z_]\w*=${VALUE}`
const OWN_WAY = 'this shell sets variables in its own way'

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`${START}(?<verb>set|setenv|export)\s+(?<name>path)=(?<value>%path%;[^\s&|]+)${END}`,
    reason: OWN_WAY,
    rule: 'habit-export',
    write: ({groups: {value = ''}}, reading) => `$env:PATH = ${toValue(value, reading)}`,
  },
  {
    pattern: pattern`${START}(?<verb>export|set|env)\s+(?<pairs>${PAIRS})(?:(?<rest>\s+(?=[\w.]))|(?<then>\s*&&\s*))?`,
    reason: OWN_WAY,
    rule: 'habit-export',
    write(found, reading) {
      const {rest, verb = ''} = found.groups
      const isProgram = reading.context.commands.describe(verb)?.kind === 'program'
      return isProgram || Boolean(rest) !== (verb === 'env') ? undefined : toEnvironment(found, reading)
    },
  },
  {
    pattern: pattern`${START}(?<pairs>${PAIRS})(?<rest>\s+(?=[a-z.]))`,
    reason: 'a variable cannot be set for one command; this sets it for the session',
    write: (found, reading) => (isInTable(found, reading) ? undefined : toEnvironment(found, reading)),
  },
  {
    pattern: pattern`${START}(?:(?:var|let|const|local)\s+\$?|(?<environment>env:))?(?<name>[a-z_]\w*)(?<sign>\s*=(?![=>])\s*)(?<word>[^\s;|&(){}]+${END})?`,
    reason: 'a variable has a $ where it is set, too',
    write(found, reading) {
      const {environment, name = '', sign, word} = found.groups
      const isCommand = found.text.startsWith(`${name} `) && reading.context.commands.describe(name)?.kind === 'program'
      const isInChain = isChained(found.start, reading) || /^\s*(?:&&|\|\|)/.test(reading.code.slice(found.end))
      if (isInTable(found, reading) || isInChain || (isCommand && reading.exitCode === 0)) return undefined
      const isUsed = new RegExp(`\\$${name}\\b`).test(reading.line)
      const isOuter = environment !== undefined || (sign === '=' && /^[A-Z][A-Z\d_]+$/.test(name) && !isUsed)
      // In `name=value` a shell's user means text, even where a command has that name.
      const isKept =
        !word ||
        (!isOuter &&
          isValue(word, reading) &&
          !(sign === '=' && /^[a-z]+$/.test(word) && !/^(?:true|false)$/.test(word)))
      return `$${isOuter ? 'env:' : ''}${name} = ${isKept ? (word ?? '') : toValue(word, reading)}`
    },
  },
  {
    pattern: pattern`(?<=${START}\$[\w:]+\s*\+?=\s*)[a-z/~][\w./\\:-]*${END}`,
    reason: 'a bare word after = is run as a command',
    write({start, text}, reading) {
      if (/^(?:true|false|null|none|nil)$/i.test(text)) return `$${text.toLowerCase().replace(/^n.*/, 'null')}`
      // A mistyped command is likelier than text, except for the environment, a name or a path.
      const isText =
        /\$env:\w+\s*\+?=\s*$/i.test(reading.code.slice(0, start)) || isName(text, reading) || isData(text, reading)
      return isText && !isValue(text, reading) ? quoteText(text, 'pwsh') : undefined
    },
  },
  {
    pattern: pattern`(?<=${START}\$[\w:]+\s*=\s*)[a-z]+(?: [a-z]+)+${END}`,
    reason: 'a bare word after = is run as a command',
    write: ({text}, reading) => (isName(text.replace(/ .*/, ''), reading) ? quoteText(text, 'pwsh') : undefined),
  },
  {
    pattern: pattern`(?<=${START}\$env:\w+\s*\+=\s*)[:;](?:[a-z]:|~)?[\\/][\w.\\/-]*$`,
    reason: 'text needs quotes',
    write: ({text}) => quoteText(text, 'pwsh'),
  },
  {
    pattern: pattern`(?<=^\s*|\b(?:echo|Write-Host|Write-Output)\s+)env:(?=\w+${END})`,
    reason: 'the environment is $env:NAME',
    write: ({text}) => `$${text}`,
  },
  {
    pattern: pattern`(?<=@\{(?:[^{}]*[;,])?\s*(?:\w+|['"]\x01+['"])\s*)=>`,
    reason: 'a hashtable is written @{ key = value; key = value }',
    write: () => '=',
  },
  {
    pattern: pattern`\$env\.(?=[a-z_])`,
    reason: 'the environment is $env:NAME',
    write: (found, reading) => (isUnset(found, reading) ? '$env:' : undefined),
  },
  {
    pattern: pattern`(?<=(?:^|[=;(])\s*)@?\[(?<items>\s*(?:(?:[\d'"$]|-\d)[^[\]]*)?)\](?!\s*[\w$:([])`,
    reason: 'a list is written @( )',
    write: ({groups: {items}}) => `@(${items})`,
  },
  {
    pattern: pattern`(?:@|(?<==\s*|object\]))\{(?<pairs>\s*(?:\w+|['"]\x01+['"])\s*[:=][^{}]*)\}`,
    reason: 'a hashtable is written @{ key = value; key = value }',
    write({end, start, text}, reading) {
      const from = start + text.indexOf('{') + 1
      const pairs = splitAtCommas({end: end - 1, start: from}, reading).map((pair) =>
        /^(\w+|"[^"]*"|'[^']*')\s*([:=])\s*(.+)/.exec(pair),
      )
      const isRight = text.startsWith('@') && pairs.length === 1 && pairs[0]?.[2] === '='
      if (isRight || pairs.includes(null) || /\w:[\\/]/.test(reading.code.slice(from, end))) return undefined
      return `@{${pairs.map((pair) => `${pair?.[1]} = ${pair?.[3]?.replace(/^(?=(?:true|false|null)$)/, '$$')}`).join('; ')}}`
    },
  },
  {
    pattern: pattern`\$env(?:::(?<name>\w+)|[[{(](?<key>\w+|['"]\x01+['"])[\]})])`,
    reason: 'the environment is $env:NAME',
    write: ({groups: {key = '', name = key.replaceAll(/['"]/g, '')}}, {code, facts}) =>
      /^\w+$/.test(name) && !Object.hasOwn(facts.variables, 'env') && !/\$env\s*=/i.test(code)
        ? `$env:${name}`
        : undefined,
  },
  {
    pattern: pattern`${START}(?<type>int|string|bool|double|float)\s+\$?(?<name>[a-z]\w*)(?=\s*=[^=])`,
    reason: 'a type stands in [ ]',
    write: ({groups: {name, type = ''}}, {context}) =>
      context.commands.describe(type) ? undefined : `[${type}]$${name}`,
  },
]

/** Variables, lists and tables as other shells and languages write them. */
export function fixAssignments(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

function toEnvironment({groups: {pairs = '', rest, then}, start, text}: Found, reading: Reading): string {
  const from = start + text.indexOf(pairs)
  const found = reading.code.slice(from, from + pairs.length).matchAll(new RegExp(`(\\w+)=(${VALUE})`, 'g'))
  const statements = [...found].map(({1: name = '', 2: value = '', index}) => {
    const at = from + index + name.length + 1
    return `$env:${name} = ${toValue(reading.line.slice(at, at + value.length), reading)}`
  })
  const goesOn = Boolean(rest ?? then)
  // An assignment cannot follow `&&`, and a `;` there would run the command even after a failure.
  if (isChained(start, reading)) return `$(${statements.join('; ')})${goesOn ? ' && ' : ''}`
  return statements.join('; ') + (goesOn ? '; ' : '')
}

/** A word of sh or cmd as a PowerShell string, in which their variables are the environment's. */
function toValue(word: string, reading: Reading): string {
  if (/^'[^']*'$|^\$\(.*\)$/.test(word)) return word
  const text = word.replace(/^"(.*)"$/, '$1').replace(/^~(?=\/|$)/, '$$HOME')
  if (!/\$[\w{(]|%\w+%/.test(text)) return quoteText(text.replaceAll(/^'|'$/g, ''), 'pwsh')
  const expanded = text.replaceAll(
    /\$(?!env:)\{?(\w+)\}?|%(\w+)%/gi,
    (typed, bare?: string, cmd?: string, at?: number) => {
      const name = cmd ?? (/^(?:HOME|PWD)$/.test(bare ?? '') ? undefined : findInEnvironment(bare ?? '', reading))
      const full = name ? `env:${name}` : bare
      return /[\w:?]/.test(text.charAt((at ?? 0) + typed.length)) ? `\${${full}}` : `$${full}`
    },
  )
  const isPathList = reading.context.platform === 'win32' && /\$\{?env:path\b/i.test(expanded)
  return `"${(isPathList ? expanded.replaceAll(/(?<!env|\b[a-z]):/gi, ';') : expanded).replaceAll('"', '`"')}"`
}

/** Whether PowerShell can read the word after `=` as it stands. */
function isValue(word: string, {context}: Reading): boolean {
  // `test` is a program, though never the one that is meant here.
  const isCommand = word.length > 2 && word !== 'test' && context.commands.describe(word) !== undefined
  return isCommand || /^(?:[$'"@[]|-?\d[\d.,]*(?:[kmg]b)?$|(?:true|false|null)$)/i.test(word)
}

/** A word such as `Oslo` or `hello`, which is no command and no likely slip for one. */
function isName(word: string, {context}: Reading): boolean {
  const lower = word.toLowerCase()
  if (!/^(?!(?:Get|Set|New|Read|Test)$)[A-Za-z][a-z]+$/.test(word) || context.commands.describe(word)) return false
  const isSlip = findNearCommands(lower, context).some(({name}) => wordDistance(lower, name) <= FURTHEST.knownProgram)
  return !isSlip && !context.tools.isProgram(lower)
}

/** A folder, or a file that is no program. */
function isData(word: string, {context: {files}}: Reading): boolean {
  const kind = files.kind(word)
  return kind === 'folder' || (kind === 'file' && !files.can(word, 'run') && !/[\\/]/.test(word))
}

function isChained(start: number, {code}: Reading): boolean {
  return /(?:&&|\|\|)$/.test(code.slice(0, start).trimEnd())
}

/** In a hashtable, an enum or an attribute, `name = value` is right. */
function isInTable({start}: Found, {code}: Reading): boolean {
  const opener = findOpener(code, start)
  return (
    opener >= 0 &&
    (code[opener] !== '{' || /(?:@|=\s*|object\]|\b(?:enum|class)\s+\w+\s*)$/i.test(code.slice(0, opener)))
  )
}

function isUnset({start}: Found, {code, facts}: Reading): boolean {
  if (facts.line && facts.syntax.length === 0) return facts.missing.some((gap) => gap.start === start)
  return !/\$env\s*=/i.test(code)
}
