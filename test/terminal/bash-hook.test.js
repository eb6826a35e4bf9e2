import fs from 'node:fs'
import {expect} from 'chai'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, nodeStarts, PROMPT, SETUPS, startShell} from '../helpers/terminal.js'

const STATUS = SETUPS.bash.status
const lastLine = async (terminal) => (await terminal.run('history 2')).split('\n')[0].replace(/^ *\d+ +/, '')

describe("bash's default, the not-found hook", () => {
  afterEach(closeTerminals)

  it('runs cd in the shell itself, in a chain, a loop and a pasted block', async () => {
    const terminal = await startShell('bash')
    terminal.sandbox.write('a/b/c/')
    await terminal.ask('echo once >>log; cdd a && pwd')
    expect(await terminal.answer('y')).to.match(/work\/a\nready>$/)
    expect(await terminal.run(STATUS)).to.equal('status=0')
    await terminal.ask('for each in b c; do cdd $each; touch here; done')
    await terminal.answer('a')
    expect(['a/b/here', 'a/b/c/here'].map((name) => terminal.sandbox.exists(name))).to.deep.equal([true, true])
    terminal.press('\x1b[200~pushdd ..\rtouch pasted\x1b[201~\r')
    await terminal.waitFor(/pushd \.\.\?.*help\)$/)
    await terminal.answer('y')
    expect([terminal.sandbox.exists('a/b/pasted'), terminal.sandbox.read('log')]).to.deep.equal([true, 'once\n'])
  })

  it('goes on as after a failure when the fix fails in the shell itself', async () => {
    const terminal = await startShell('bash', {before: 'prepare() { state=set; return 3; }'})
    await terminal.ask('cdd /qzx/wvk && echo wrong || echo "right $?"')
    expect(await terminal.answer('y')).to.match(/No such file or directory\nright 1\nready>$/)
    await terminal.ask('perpare && echo wrong; echo "$? $state"')
    expect(await terminal.answer('y')).to.match(/ y\n3 set\n+ready>$/)
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
  })

  it('follows the status of a failed function through groups and conditions, or says that the line ends', async () => {
    const terminal = await startShell('bash', {before: 'prepare() { return 3; }'})
    const outputs = {
      '! perpare && echo A': 'A',
      '{ perpare || echo A; }; echo B': 'A\nB',
      'for each in 1 2; do perpare; echo $each; done': '1\n2',
      'if perpare; then echo A; else echo B; fi; echo C': 'B\nC',
      'until perpare; do echo A; done; echo B':
        'corrector: the fix ended with status 3, so nothing after it in the line has run',
    }
    for (const [line, output] of Object.entries(outputs)) {
      await terminal.ask(line)
      expect(await terminal.answer('y'), line).to.match(new RegExp(` y\n${output}\n+ready>$`))
    }
    await terminal.ask('perpare; true')
    await terminal.answer('y')
    expect(await terminal.run(STATUS)).to.equal('status=0')
  })

  it('ends the line after a failed fix though SIGINT has a trap, and keeps that trap', async () => {
    const terminal = await startShell('bash', {before: "prepare() { return 3; }; trap 'echo trapped' INT"})
    await terminal.ask('perpare && echo wrong || echo right')
    expect(await terminal.answer('y')).to.match(/ y\nright\n+ready>$/)
    expect(await terminal.run('trap -p INT')).to.equal("trap -- 'echo trapped' SIGINT")
  })

  it('runs a fix in the shell itself where a pipe is no pipeline', async () => {
    const terminal = await startShell('bash', {before: 'prepare() { read -r state; }'})
    terminal.sandbox.write('inner/')
    const outputs = {
      'perpare <<<one; echo "<$state>"': '<one>',
      'echo two | perpare; echo "<$state>"': '<one>',
      'while raed each; do echo "<$each>"; done < <(echo a; echo b)': '<a>\n<b>',
      '{ cdd inner; touch here; } > >(cat); echo "<$(ls)>"': '<here>',
    }
    for (const [line, output] of Object.entries(outputs)) {
      await terminal.ask(line)
      expect(await terminal.answer('y'), line).to.include(` y\n${output}\n`)
    }
    expect(terminal.sandbox.exists('inner/here')).to.equal(true)
  })

  it('takes Yes for every round of a loop, unless the fix is destructive', async () => {
    const terminal = await startShell('bash', {sandbox: new Sandbox().programs('git shred')})
    await terminal.ask('for each in 1 2; do gti log $each; done')
    expect(await terminal.answer('y')).to.match(/ y\nran:git\[log]\[1]\nran:git\[log]\[2]\nready>$/)
    await terminal.ask('for each in 1 2; do shrde $each; done')
    terminal.press('y')
    await terminal.waitFor(/ran:shred\[1][^]*help\)$/)
    expect(await terminal.answer('n')).not.to.include('ran:shred[2]')
  })

  it('asks, and has f, where PROMPT_COMMAND is read-only', async () => {
    const terminal = await startShell('bash', {before: 'readonly PROMPT_COMMAND=:'})
    terminal.sandbox.write('inner/')
    await terminal.run('cd innre')
    await terminal.ask('f')
    await terminal.answer('n')
    await terminal.ask('cdd inner; pwd')
    expect(await terminal.answer('y')).to.match(/inner\nready>$/)
  })

  it('shows variables and patterns as typed, and runs a substitution once', async () => {
    const terminal = await startShell('bash', {before: 'TOKEN=secret'})
    terminal.sandbox.write('a.txt')
    expect(await terminal.ask('gti add "$TOKEN" *.txt')).to.include('Did you mean git add "$TOKEN" *.txt?')
    await terminal.answer('y', 'ran:git[add][secret][a.txt]')
    await terminal.ask('gti add "$(echo run >>log; echo a.txt)"')
    await terminal.answer('y', 'ran:git[add][a.txt]')
    expect(terminal.sandbox.read('log')).to.equal('run\n')
    expect(await lastLine(terminal)).to.equal('git add "$(echo run >>log; echo a.txt)"')
  })

  it("puts the whole mended line in the typo's place in the history, but not a line that it skips", async () => {
    const terminal = await startShell('bash', {before: 'HISTCONTROL=ignorespace'})
    await terminal.ask('echo  gti;  gti sttaus  >out &&  grpe status out')
    terminal.press('y')
    await terminal.waitFor(/grep status out\?.*help\)$/)
    await terminal.answer('y', 'ran:git[status]')
    await terminal.ask(' gti log')
    await terminal.answer('y', 'ran:git[log]')
    expect(await terminal.run('history')).to.match(
      /^ +1 {2}echo {2}gti; {2}git status {2}>out && {2}grep status out\n +2 {2}history$/,
    )
  })

  it('saves the fix too where each line is saved at once', async () => {
    const terminal = await startShell('bash', {before: "PROMPT_COMMAND='history -a'"})
    await terminal.ask('gti log')
    await terminal.answer('y', 'ran:git[log]')
    await terminal.run(':')
    expect(terminal.sandbox.read('~/.bash_history')).to.equal('gti log\ngit log\n:\n')
  })

  it('asks once in a loop on No, and ends the whole line on Ctrl-C', async () => {
    const terminal = await startShell('bash')
    await terminal.ask('for each in 1 2; do gti status; done')
    expect((await terminal.answer('n')).match(/\[Y\]es|not found/g)).to.deep.equal(['[Y]es', 'not found', 'not found'])
    await terminal.ask('gti status; touch after')
    await terminal.answer(KEYS.ctrlC)
    expect(terminal.sandbox.exists('after')).to.equal(false)
    expect(
      fs.readdirSync(terminal.sandbox.path('~/.cache/corrector')).filter((name) => /^bash-|^question/.test(name)),
    ).to.deep.equal([])
  })

  it('asks at the next prompt about a word after sudo, and about a path', async () => {
    const sandbox = new Sandbox().programs('git').program('sudo', 'command -v "$1" >/dev/null || exit 1; exec "$@"')
    fs.writeFileSync(sandbox.path('deploy.sh'), 'echo deployed', {mode: 0o755})
    const terminal = await startShell('bash', {sandbox})
    await terminal.run('sudo false')
    expect(nodeStarts(sandbox)).to.deep.equal([])
    expect(await terminal.ask('sudo gti status')).to.include('Did you mean sudo git status?')
    await terminal.answer('y', 'ran:git[status]')
    await terminal.ask('./depoly.sh')
    await terminal.answer('y', 'deployed')
  })

  it('ends the shell for a mistyped exit', async () => {
    const terminal = await startShell('bash')
    await terminal.ask('exut 4')
    terminal.press('y')
    expect((await terminal.exited).exitCode).to.equal(4)
  })

  it('lets a PROMPT_COMMAND that is exported later reach child shells', async () => {
    const terminal = await startShell('bash', {after: 'export PROMPT_COMMAND="echo \\$? >>~/seen; $PROMPT_COMMAND"'})
    expect(await terminal.run(`bash --norc -uc 'rm ~/seen; false; eval "$PROMPT_COMMAND"; cat ~/seen'`)).to.equal('1')
    await terminal.run('bash')
    await terminal.run('git psuh; (exit 1)')
    expect(await terminal.ask('f')).to.include('git push')
  })

  it('tells VS Code of a fix that the prompt runs', async () => {
    const terminal = await startShell('bash', {after: `. ${ROOT}/.tools/vscode/shellIntegration-bash.sh`})
    await terminal.ask('env gti log')
    await terminal.answer('y', 'ran:git[log]')
    await terminal.ask('gti diff')
    await terminal.answer('y', 'ran:git[diff]')
    await terminal.run('true')
    const marks = terminal.raw.match(/(?<=633;)(?:E;[^;]*|D;\d+)/g)
    expect(marks).to.deep.equal([
      'E;env gti log',
      'D;127',
      'E;env git log',
      'D;0',
      'E;gti diff',
      'D;0',
      'E;true',
      'D;0',
    ])
  })

  it('leaves Enter alone under ble.sh, even with --check', async () => {
    const before = 'BLE_VERSION=0.4; blehook() { :; }; ble-bind() { echo "$*" >>~/bound; }'
    const terminal = await startShell('bash', {before, init: {check: true}})
    expect(await terminal.run('bind -s; bind -X')).to.equal('')
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    expect(terminal.sandbox.read('~/bound')).to.include('-x M-i')
  })
})

describe('the start of bash', () => {
  afterEach(closeTerminals)
  // The system's own profile may define a handler, which has to be read in any case.
  const plain = 'unset -f command_not_found_handle'

  const own = {
    'bind -q yank': String.raw`bind '"\ei": yank'`,
    'bind -s': String.raw`bind '"\ei": "mine"'`,
    'bind -X': String.raw`bind -x '"\ei": mine'`,
    'trap -p URG': 'trap mine URG',
  }
  for (const [listing, after] of Object.entries(own)) {
    it(`keeps what the profile has set with ${after}, and prints none of it`, async () => {
      const terminal = await startShell('bash', {after, before: plain})
      expect(terminal.textFrom(0)).to.equal(PROMPT)
      expect(await terminal.run(listing)).to.match(/mine|"\\ei"/)
      expect(await terminal.run(`{ ${listing}; bind -X; } | grep -c corrector_on_key`)).to.equal(
        listing.startsWith('bind') ? '0' : '1',
      )
    })
  }

  it('leaves the shell its own cd in POSIX mode', async () => {
    const terminal = await startShell('bash', {before: 'set -o posix'})
    await terminal.ask('cdd /; echo "in $PWD"')
    await terminal.answer('y', /^in \/$/m)
  })

  it('starts no subshell where there is nothing to keep, and still asks', async () => {
    // Linux counts the page faults of the children that a process has waited for.
    const countFaults = 'read -ra stat </proc/$$/stat; faults+=" ${stat[10]}"'
    const terminal = await startShell('bash', {before: `${plain}; ${countFaults}`})
    expect(await terminal.run(`${countFaults}; echo $faults`)).to.match(/^(\d+) \1$/)
    await terminal.ask('cdd /')
    await terminal.answer('y')
    expect(await terminal.run('pwd')).to.equal('/')
  })
})
