import {expect} from 'chai'
import {findProgram, ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, nodeStarts, openShell, PROMPT, SETUPS, startShell} from '../helpers/terminal.js'

const FZF = `${ROOT}/.tools/fzf/usr/share/doc/fzf/examples`

/** Each is a set-up that people load, and a check that it still does its own job. */
const NEIGHBOURS = {
  bash: {
    'bash-completion': [
      '. /usr/share/bash-completion/bash_completion',
      (terminal) => completes(terminal, 'grep --recurs', 'grep --recursive'),
    ],
    'bash-preexec': [
      `. ${ROOT}/.tools/bash-preexec.sh; preexec() { echo "$1" >>~/seen; }; precmd() { echo "done $?" >>~/seen; }`,
      recordsLines,
    ],
    direnv: ['eval "$(direnv hook bash)"', loadsEnvrc],
    fzf: [`. ${FZF}/key-bindings.bash`, searchesHistory],
    'hostile aliases': [
      'alias type=false printf=false eval=false history=false bind=false compgen=false exec=false; set -o noclobber; shopt -s extglob nullglob nocasematch',
    ],
    'vi mode': ['set -o vi', editsInViMode],
    zoxide: ['eval "$(zoxide init bash)"', jumps],
  },
  fish: {
    "a user's Enter binding": [
      'function mine; commandline >>~/seen; commandline -f execute; end; bind \\r mine',
      recordsEnter,
    ],
    direnv: ['direnv hook fish | source', loadsEnvrc],
    fzf: [`source ${FZF}/key-bindings.fish; fzf_key_bindings`, searchesHistory],
    'vi mode': [
      "fish_vi_key_bindings; function fish_mode_prompt; test $fish_bind_mode = insert; or echo -n '[N] '; end",
      // fish moves the cursor to colour the line too, so only its prompt tells the mode.
      (terminal) => editsInViMode(terminal, () => terminal.line.startsWith('[N]')),
    ],
    zoxide: ['zoxide init fish | source', jumps],
  },
  nu: {
    "a user's hooks": [
      '$env.config.hooks.pre_execution ++= [{|| (commandline) + "\\n" | save -a ~/seen }]',
      recordsEnter,
    ],
    'vi mode': [
      `$env.config.edit_mode = 'vi'; $env.PROMPT_INDICATOR_VI_INSERT = '> '; $env.PROMPT_INDICATOR_VI_NORMAL = '> '`,
    ],
  },
  pwsh: {
    "a user's Enter binding": [
      `Set-PSReadLineKeyHandler Enter { $l = $c = $null; [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref]$l, [ref]$c); $l >> ~/seen; [Microsoft.PowerShell.PSConsoleReadLine]::AcceptLine() }`,
      recordsEnter,
    ],
    'Import-Module PSReadLine and vi mode': ['Import-Module PSReadLine; Set-PSReadLineOption -EditMode Vi'],
    'Set-StrictMode': [
      "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'",
      async (terminal) => expect(await terminal.run('@($Error -notmatch "Documnets").Count')).to.equal('0'),
    ],
  },
  tcsh: {'vi mode and noclobber': ['bindkey -v; set noclobber']},
  zsh: {
    "a user's Enter binding": [
      "mine() { print -r -- $BUFFER >>~/seen; zle accept-line }; zle -N mine; bindkey '^M' mine; zle-line-finish() { : }; zle -N zle-line-finish",
      recordsEnter,
    ],
    direnv: ['eval "$(direnv hook zsh)"', loadsEnvrc],
    fzf: [`. ${FZF}/key-bindings.zsh`, searchesHistory],
    'unusual options': ['setopt ksharrays shwordsplit nounset rcquotes noclobber extendedglob autocd warncreateglobal'],
    'vi mode': ['bindkey -v', editsInViMode],
    zoxide: ['eval "$(zoxide init zsh)"', jumps],
    'zsh-autosuggestions': ['. /usr/share/zsh-autosuggestions/zsh-autosuggestions.zsh', suggestsFromHistory],
    'zsh-syntax-highlighting': [
      '. /usr/share/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh',
      (terminal) => expect(terminal.raw).to.include('\x1b[32m'),
    ],
  },
}

for (const [shell, neighbours] of Object.entries(NEIGHBOURS)) {
  describe(`beside other set-ups in ${shell}`, () => {
    afterEach(closeTerminals)

    for (const [name, [code, check]] of Object.entries(neighbours)) {
      for (const order of ['before', 'after']) {
        it(`works with ${name} loaded ${order} it`, async () => {
          const terminal = await startShell(shell, {[order]: code})
          expect(terminal.textFrom(0)).to.equal(PROMPT)
          terminal.sandbox.write('Documents/')
          await terminal.ask('gti sttaus')
          await terminal.answer('y', 'ran:git[status]')
          await terminal.run('cd Documnets')
          await terminal.ask('f')
          await terminal.answer('y', ['fish', 'nu', 'pwsh'].includes(shell) && `${PROMPT} cd Documents\n`)
          await terminal.run('touch here')
          expect(terminal.sandbox.exists('Documents/here')).to.equal(true)
          expect(nodeStarts(terminal.sandbox)).to.deep.equal([
            {bash: 'missing', tcsh: 'after'}[shell] ?? 'check',
            'fix',
          ])
          await check?.(terminal)
        })
      }
    }
  })
}

describe('beside strict and unusual settings', () => {
  afterEach(closeTerminals)

  for (const shell of ['bash', 'zsh']) {
    for (const order of ['before', 'after']) {
      it(`survives set -eu ${order} it in ${shell}`, async () => {
        const terminal = await startShell(shell, {[order]: 'set -eu'})
        expect(await terminal.run('f')).to.include('no previous command')
        await terminal.ask('gti status')
        await terminal.answer('a', 'ran:git[status]')
        await terminal.type('git psuh')
        terminal.press(KEYS.altI)
        await terminal.waitUntil(() => terminal.line === `${PROMPT} git push`, 'the fixed line')
        await terminal.answer(KEYS.enter, 'ran:git[push]')
        expect(await terminal.run('f')).to.include('succeeded')
        expect(await terminal.run('[ -t 2 ] && echo terminal')).to.equal('terminal')
      })
    }
  }

  const report = 'echo "saw $? ${PIPESTATUS[*]}" >>~/seen'
  const prompts = {
    'a string that ends in ;': {before: `PROMPT_COMMAND='${report}; history -a;'`},
    'an array': {before: `PROMPT_COMMAND=('history -a' '${report}')`},
    'an element added later': {after: `PROMPT_COMMAND+=('${report}')`},
    'an exported string': {before: `export PROMPT_COMMAND='${report};'`},
    'one assigned later': {after: `PROMPT_COMMAND='${report}'`},
  }
  for (const [name, options] of Object.entries(prompts)) {
    it(`leaves $? and PIPESTATUS to bash's PROMPT_COMMAND as ${name}`, async () => {
      const terminal = await startShell('bash', options)
      await terminal.run('false | true')
      await terminal.run('true | false')
      expect(terminal.sandbox.read('~/seen')).to.match(/saw 0 1 0\nsaw 1 0 1\n$/)
      expect(await terminal.run('bash --norc -ic "eval \\"\\$PROMPT_COMMAND\\""')).to.equal('')
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
    })
  }

  it("keeps bash's $_, BASH_REMATCH, continuation lines and here-documents under --check", async () => {
    const terminal = await startShell('bash', {init: {check: true}})
    await terminal.run('[[ abc =~ (b) ]]; echo one two')
    expect(await terminal.run('echo "$_ ${BASH_REMATCH[1]}"')).to.equal('two b')
    await terminal.enter('cat <<END')
    await terminal.waitFor(/^>$/m)
    terminal.press('gti status\rEND\r')
    await terminal.waitFor(/END\ngti status\nready>/)
    expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
  })

  for (const order of ['before', 'after']) {
    it(`leaves a user's Enter binding in bash, made ${order} it, and asks from the hook`, async () => {
      const code = `bind -x '"\\C-xm":echo "$READLINE_LINE" >>~/seen'; bind '"\\C-xa":accept-line'; bind '"\\C-m":"\\C-xm\\C-xa"'`
      const terminal = await startShell('bash', {init: {check: true}, [order]: code})
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      await terminal.run('ls Nowhere; cd /ect')
      expect(await terminal.ask('f')).to.include('cd /etc')
      expect(terminal.sandbox.read('~/seen')).to.include('gti status')
    })
  }

  it("chains tcsh's own precmd, and works through eval", async () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write('init', sandbox.cli('init', 'tcsh').stdout)
    sandbox.write(
      SETUPS.tcsh.profile,
      `${SETUPS.tcsh.prompt}\nalias precmd 'echo $status >> ~/seen'\neval "\`cat init\`"\n`,
    )
    const terminal = await openShell('tcsh', sandbox)
    await terminal.run("sh -c 'exit 5'")
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    expect(sandbox.read('~/seen')).to.match(/5\n1\n$/)
  })

  for (const [shell, before] of [
    ['bash', ''],
    ['zsh', '. /etc/zsh_command_not_found'],
    ['fish', ''],
  ]) {
    it(`still prints the package hint of Debian's command-not-found in ${shell}`, async () => {
      findProgram('apt')
      const terminal = await startShell(shell, {before})
      await terminal.enter('ncdu')
      // fish's handler is not visible from outside, so corrector offers the install first.
      if (shell === 'fish') await terminal.waitFor(/install ncdu.*help\)/).then(() => terminal.press('n'))
      expect(await terminal.waitFor(/can be installed with:\n.*apt install ncdu/)).to.include(
        "Command 'ncdu' not found",
      )
    })
  }
})

async function completes(terminal, typed, completed) {
  await terminal.type(typed)
  terminal.press('\t')
  await terminal.waitUntil(() => terminal.line === `${PROMPT} ${completed}`, completed)
}

function recordsLines({sandbox}) {
  expect(sandbox.read('~/seen')).to.match(/gti sttaus\ndone 0\ncd Documnets\ndone 1\n[^]*touch here\ndone 0\n$/)
}

function recordsEnter({sandbox}) {
  expect(sandbox.read('~/seen')).to.include('touch here')
}

async function loadsEnvrc(terminal) {
  terminal.sandbox.write('Documents/.envrc', 'export FROM_DIRENV=yes')
  await terminal.run('direnv allow')
  expect(await terminal.run('echo $FROM_DIRENV')).to.equal('yes')
}

async function searchesHistory(terminal) {
  terminal.press('\x12')
  await terminal.waitUntil(() => /\d+\/\d+/.test(terminal.textFrom(0)), "fzf's list")
  terminal.press("'status")
  await terminal.waitUntil(() => /\b1\/\d+/.test(terminal.textFrom(0)), 'one match')
  terminal.press(KEYS.enter)
  await terminal.waitUntil(() => terminal.line === `${PROMPT} git status`, 'the corrected line from the history')
}

async function editsInViMode(terminal, isInCommandMode = () => terminal.beforeCursor.endsWith('gti log')) {
  await terminal.type('gti logg')
  terminal.press(KEYS.escape)
  await terminal.waitUntil(isInCommandMode, 'command mode')
  terminal.press('x')
  await terminal.waitUntil(() => terminal.line.endsWith('gti log'), 'the deletion')
  terminal.press(KEYS.enter)
  await terminal.waitFor(/help\)$/m)
  await terminal.answer('y', 'ran:git[log]')
}

async function jumps(terminal) {
  await terminal.run('cd /')
  await terminal.run('z Docu')
  expect(await terminal.run('pwd')).to.match(/Documents$/)
}

async function suggestsFromHistory(terminal) {
  await terminal.type('git s')
  await terminal.waitUntil(() => terminal.line === `${PROMPT} git status`, 'the suggestion')
}
