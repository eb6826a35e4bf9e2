import {expect} from 'chai'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, initCode, nodeStarts, openShell, PROMPT, SETUPS, SHELLS} from '../helpers/terminal.js'

const VSCODE = `${ROOT}/.tools/vscode/shellIntegration`

/** Per shell: a prompt with a row above it, and lines that list the history and trace what runs. */
const OWN = {
  bash: {
    history: 'history',
    lines: ['echo one two', 'echo "$_"', 'false | true', 'echo "${PIPESTATUS[*]}"', 'set -a', ':', 'set +a'],
    tall: `PS1='above\\n'$PS1`,
    trace: 'set -x',
  },
  fish: {
    history: 'history | cat',
    lines: ['false | true', 'echo $pipestatus'],
    tall: `function fish_prompt; echo above; echo -n '${PROMPT} '; end`,
    trace: 'set fish_trace 1',
  },
  nu: {history: 'history | get command | to text', tall: `$env.PROMPT_COMMAND = "above\\nready"`},
  pwsh: {
    history: '(Get-History).CommandLine',
    lines: ['$?', '$Error.Count'],
    tall: `function prompt { "above\`n${PROMPT} " }`,
    trace: 'Set-PSDebug -Trace 1',
  },
  tcsh: {history: 'history -h', tall: `set prompt = 'above\\n${PROMPT} '`},
  zsh: {
    history: 'history',
    lines: ['echo one two', 'echo "$_"', 'false | true', 'echo $pipestatus', 'set -a', ':', 'set +a'],
    tall: `PS1=$'above\\n'$PS1`,
    trace: 'set -x',
  },
}

/** Set-ups that are loaded after corrector, as terminals do it. */
const SET_UPS = {
  bash: {
    'DEBUG and ERR traps': `trap 'echo "$BASH_COMMAND" >>~/trapped' DEBUG ERR; PROMPT_COMMAND='history -a'`,
    'bash-preexec': `. ${ROOT}/.tools/bash-preexec.sh; preexec() { printf '\\e]133;C;%s\\a' "$1"; }; precmd() { printf '\\e]133;D;%s\\a' $?; }`,
    'VS Code': `. ${VSCODE}-bash.sh`,
    'VS Code, where it cannot trust the history': `HISTCONTROL=ignoreboth; . ${VSCODE}-bash.sh`,
  },
  fish: {'VS Code': `set TERM_PROGRAM vscode; source ${VSCODE}.fish`},
  pwsh: {'VS Code': `. ${VSCODE}.ps1`},
  tcsh: {printexitvalue: 'set printexitvalue'},
  zsh: {'VS Code': `. ${VSCODE}-rc.zsh`},
}

describe('a correct line, with and without corrector', () => {
  afterEach(closeTerminals)

  for (const shell of SHELLS) {
    for (const [name, code] of Object.entries({'a two-line prompt': OWN[shell].tall, ...SET_UPS[shell]})) {
      it(`leaves the same screen, marks, status, history and environment in ${shell} with ${name}`, async () => {
        const [on, off] = await Promise.all([true, false].map((isOn) => observe(shell, code, isOn)))
        for (const [what, seen] of Object.entries(on)) expect(seen, what).to.deep.equal(off[what])
        expect(on.screen.join()).to.include('TOKEN').and.include('status=3')
        if (name.startsWith('VS Code')) expect(on.marks.join()).to.include('633;E;sh -c')
      })
    }
  }
})

/** Types the lines, and gives all that a user or a terminal could see of them. */
async function observe(shell, code, isOn) {
  const {history, lines = [], trace} = OWN[shell]
  const {profile, prompt, status} = SETUPS[shell]
  const sandbox = new Sandbox().programs('git')
  sandbox.write(profile, `${prompt}\n${isOn ? initCode(sandbox, shell) : ''}\n${code}\n`)
  // Few rows, so that most of it ends up in the scrollback.
  const terminal = await openShell(shell, sandbox, {spawn: {rows: 12}})
  sandbox.write('~/trapped')
  const typed = [
    'git status',
    `sh -c 'exit 3'`,
    status,
    ...lines,
    'printf TOKEN',
    '',
    `sh -c 'env | sort >env'`,
    history,
  ]
  // A neighbour's own trace shows paths and process ids.
  const traced = trace && code === OWN[shell].tall ? [trace, 'git log', ''] : []
  for (const line of [...typed, ...traced]) await enter(terminal, line)
  expect(nodeStarts(sandbox)).to.deep.equal([])
  const plain = (text) => text.replaceAll(sandbox.top, '')
  return {
    environment: plain(sandbox.read('env')).split('\n'),
    // How often a prompt is drawn depends on timing, so only the marks around commands are compared.
    marks: plain(terminal.raw).match(/(?<=\x1b\])[16]33;[CDE][^\x07\x1b]*/g) ?? [],
    // tcsh lists the time of each entry.
    screen: plain(terminal.textFrom(0))
      .replaceAll(/^#\+\d+$/gm, '')
      .split('\n'),
    trapped: plain(sandbox.read('~/trapped')).split('\n'),
  }
}

/** Output without a final newline leaves the prompt in the middle of a row. */
async function enter(terminal, line) {
  await terminal.enter(line)
  const isNew = () => !terminal.promptNumber || terminal.promptNumber !== terminal.typedAt
  await terminal.waitUntil(
    () => terminal.row > terminal.from && terminal.line.endsWith(PROMPT) && isNew(),
    'the next prompt',
  )
}
