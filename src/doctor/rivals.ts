import {spawnSync} from 'node:child_process'
import type {ShellName} from '../line/types.js'
import {INIT_MARK} from '../shells/init.js'
import type {Shell} from '../shells/types.js'
import type {Machine} from '../support/machine.js'
import {readTextOrNone} from '../support/read.js'
import {type Finding, note, ok, problem} from './finding.js'

interface Rival {
  finding: typeof note
  /** Asked only once the line is found. */
  isHarmful?: (machine: Machine) => boolean
  /** It does harm only after the init code. */
  isLate?: boolean
  mend: string
  pattern: RegExp
  shells?: ShellName[]
  what: string
}

const LOAD_LAST = 'move it above the lines that load corrector'

/** Lines of the user's own profile that compete with corrector. They are read, not run. */
export function checkRivals(shell: Shell, profile: string, code: string, machine: Machine): Finding[] {
  const own = new Set(code.split('\n'))
  const files = [profile, ...(shell.keysFile ? [shell.keysFile(machine)] : [])]
  const findings = files.flatMap((file) => {
    const lines = readTextOrNone(file)?.split('\n') ?? []
    const loadedAt = lines.findLastIndex((line) => line.includes(INIT_MARK) || line.includes('>>> corrector init'))
    return listRivals(code).flatMap(({finding, isHarmful = () => true, isLate, mend, pattern, shells, what}) => {
      const index = lines.findLastIndex(
        (line) => !own.has(line) && !/^\s*#|__corrector/.test(line) && pattern.test(line),
      )
      const isDue = index >= 0 && (!shells || shells.includes(shell.name)) && (!isLate || index > loadedAt)
      return isDue && isHarmful(machine) ? finding('rivals', `${file}:${index + 1} ${what}`, mend) : []
    })
  })
  return findings.length > 0 ? findings : [ok('rivals', 'no competing handler or key binding in the profile')]
}

function listRivals(code: string): Rival[] {
  const name = /(?:corrector: (?=\S+ is already a command)|\b(?:type -[tq]|whence) ')([\w-]+)/.exec(code)?.[1]
  const letter = /'(?:\\e|alt-|\^\[|Alt\+|alt char_)([a-z])'/.exec(code)?.[1]
  const checksOnEnter = /__corrector_enter |__corrector_ways='check/.test(code)
  const rivals: (Rival | undefined | false | '')[] = [
    {
      finding: problem,
      mend: 'remove that line; corrector does the same job',
      pattern: /thefuck|pay-respects/,
      what: 'loads another corrector',
    },
    {
      finding: problem,
      mend: 'remove that line, or you are asked twice',
      pattern: /^\s*set\s+correct\s*=/,
      shells: ['tcsh'],
      what: "turns on the shell's own correction",
    },
    {
      finding: note,
      mend: 'nothing to do: zsh asks only where corrector has not',
      pattern: /^\s*(?:setopt\s.*\bcorrect|ENABLE_CORRECTION=.?true)/i,
      shells: ['zsh'],
      what: "turns on the shell's own correction",
    },
    checksOnEnter && {
      finding: note,
      mend: 'nothing to do: the not-found hook asks',
      pattern: /\bble\.sh\b/,
      shells: ['bash'],
      what: 'loads ble.sh, under which there is no check on Enter',
    },
    {
      finding: note,
      mend: 'nothing to do: it runs when you answer No',
      pattern: /command_not_found/,
      what: 'sets a competing not-found handler',
    },
    {
      finding: problem,
      isLate: true,
      mend: LOAD_LAST,
      pattern: /CommandNotFoundAction\s*=/i,
      shells: ['pwsh'],
      what: "replaces corrector's not-found handler",
    },
    {
      finding: problem,
      isHarmful: hasOldBash,
      isLate: true,
      mend: LOAD_LAST,
      pattern: /^\s*(?:export\s+)?PROMPT_COMMAND=(?!.*PROMPT_COMMAND)/,
      shells: ['bash'],
      what: "replaces corrector's prompt hook in a bash before 5.1",
    },
    {
      finding: problem,
      isLate: true,
      mend: LOAD_LAST,
      pattern: /^\s*alias\s+precmd\s/,
      shells: ['tcsh'],
      what: "replaces corrector's precmd handler",
    },
    {
      finding: problem,
      isLate: true,
      mend: LOAD_LAST,
      pattern: /^\s*\$env\.config(?:\.hooks(?:\.pre_\w+)?)?\s*=\s*[[{]/,
      shells: ['nu'],
      what: "may replace corrector's hooks",
    },
    checksOnEnter && {
      finding: note,
      mend: 'end that binding with \\C-j to get the check back',
      pattern: /^\s*(?:bind\b.*)?(?:"\\(?:C-m|r)"|RET(?:URN)?|Control-m)\s*:/i,
      shells: ['bash'],
      what: 'binds Enter, so only the not-found hook asks',
    },
    name && {
      finding: problem,
      mend: 'choose another name with corrector setup --fix-name NAME',
      pattern: new RegExp(
        `^\\s*(?:(?:alias|function|def|abbr(?: -a| --add)?|(?:Set|New)-Alias(?: -Name)?)\\s+${name}(?![\\w-])|${name}\\s*\\(\\))`,
        'i',
      ),
      what: `defines ${name} too`,
    },
    letter && {
      finding: problem,
      mend: 'choose another key with corrector setup --fix-key alt-LETTER',
      pattern: new RegExp(
        `(?:^\\s*"?|(?:bind|KeyHandler).*)(?:\\\\e|\\^\\[|M-|Meta-|[aA]lt[-+])${letter}\\b|\\balt\\b.*char_${letter}\\b`,
      ),
      what: 'binds the fix key',
    },
  ]
  return rivals.filter((rival) => typeof rival === 'object')
}

function hasOldBash({env}: Machine): boolean {
  const {stdout} = spawnSync('bash', ['--version'], {encoding: 'utf8', env, timeout: 5000})
  return /^GNU bash, \S+ (?:[34]\.|5\.0)/.test(stdout ?? '')
}
