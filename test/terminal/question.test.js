import fs from 'node:fs'
import {expect} from 'chai'
import {closeResidents, coldCalls, RESIDENT_SHELLS, startResidentShell} from '../helpers/resident.js'
import {BIN, Sandbox} from '../helpers/sandbox.js'
import {
  closeTerminals,
  KEYS,
  nodeStarts,
  openShell,
  PROMPT,
  SHELLS,
  startShell,
  Terminal,
  writeProfile,
} from '../helpers/terminal.js'

describe('the question', () => {
  afterEach(closeTerminals)

  testQuestion(startShell, SHELLS)

  it('still corrects with a read-only home, and says what was not saved', async () => {
    const sandbox = new Sandbox().programs('git')
    writeProfile(sandbox, 'zsh')
    const user = sandbox.unprivileged()
    fs.chmodSync(sandbox.home, 0o555)
    const terminal = await openShell('zsh', sandbox, {spawn: user})
    await terminal.ask('gti status')
    expect(await terminal.answer('a', 'ran:git[status]'))
      .to.include('permission denied')
      .and.include("alias gti='git'")
    expect(await terminal.run('gti log')).to.equal('ran:git[log]')
    fs.chmodSync(sandbox.home, 0o755)
  })

  it('asks before setup changes a profile', async () => {
    const sandbox = new Sandbox()
    for (const [key, exists] of [
      [KEYS.enter, false],
      ['y', true],
    ]) {
      const terminal = new Terminal(process.execPath, [BIN, 'setup', '--shell', 'zsh'], sandbox)
      await terminal.waitFor('[y/N]')
      terminal.press(key)
      await terminal.exited
      expect(sandbox.exists('~/.zshrc')).to.equal(exists)
    }
  })
})

describe('the question from the resident process', () => {
  const sandboxes = []
  afterEach(() => {
    const cold = sandboxes.splice(0).flatMap(coldCalls)
    closeResidents()
    expect(cold, 'the calls that started Node').to.deep.equal([])
  })

  testQuestion(async (shell, {sandbox = new Sandbox().programs('git'), ...options} = {}) => {
    sandbox.env.XDG_RUNTIME_DIR = sandbox.write('../run/')
    sandboxes.push(sandbox)
    return startResidentShell(shell, {...options, sandbox})
  }, RESIDENT_SHELLS)
})

describe('a hint after a command', () => {
  afterEach(closeTerminals)

  for (const shell of SHELLS) {
    it(`shows in ${shell} once the setting is on, without holding the prompt`, async () => {
      const sandbox = new Sandbox().programs('tar')
      sandbox.cli('config', 'set', 'hint_after_command', 'true')
      writeProfile(sandbox, shell)
      // Node waits for a file that is only made once the prompt is back.
      const node = sandbox
        .read('../node')
        .replace('exec ', `until [ -e '${sandbox.work}/go' ]; do sleep 0.05; done; exec `)
      sandbox.write('../node', node)
      const terminal = await openShell(shell, sandbox)
      await terminal.run('tar x')
      sandbox.write('go')
      expect(await terminal.waitFor('unpacks')).to.include('ran:tar[x]')
      await terminal.waitForPrompt()
      expect(nodeStarts(sandbox)).to.deep.equal(['hint'])
    })
  }
})

/** What holds for the question whichever process asks it. */
function testQuestion(start, shells) {
  it('moves through the suggestions in place, even when they wrap', async () => {
    const terminal = await start('zsh', {sandbox: new Sandbox().programs('zebra1x zebra2x'), spawn: {cols: 40}})
    await terminal.ask('zebrax 日本語日本語')
    terminal.press(KEYS.down)
    const text = await terminal.waitFor(/\(2 of 2\)[^]*help\)/)
    expect(text.match(/Did you mean \w+/g)).to.deep.equal(['Did you mean zebra2x'])
    expect(text).to.include(`${PROMPT} zebrax`)
    await terminal.answer('y', 'ran:zebra2x')
    // The choice has taught the order.
    expect(await terminal.ask('zebrax')).to.include('Did you mean zebra2x?')
    await terminal.answer('y', 'ran:zebra2x')
    expect(await terminal.ask('zebrax')).to.include('(accepted 2 times)')
  })

  it('puts pasted text at the cursor, and runs what the screen shows', async () => {
    const terminal = await start('zsh')
    await terminal.ask('gti status')
    terminal.press('e')
    await terminal.waitFor('Edit: git status')
    terminal.press('\x1b[D'.repeat(6))
    await terminal.waitUntil(() => terminal.beforeCursor === 'Edit: git ', 'the cursor')
    terminal.press('-C dír ')
    await terminal.waitFor('Edit: git -C dír status')
    // A line end in a paste is not Enter, whether the terminal marks the paste or not.
    terminal.press('\x1b[200~one\rtwo \r\x1b[201~')
    await terminal.waitFor('Edit: git -C dír one two status')
    terminal.press('three\rfour \r')
    await terminal.waitFor('Edit: git -C dír one two three four status')
    await terminal.answer(KEYS.enter, 'ran:git[-C][dír][one][two][three][four][status]')
  })

  it('underlines the words that changed', async () => {
    const terminal = await start('zsh')
    await terminal.ask('gti -C . sttaus --short')
    const row = terminal.screen.buffer.active.getLine(terminal.row)
    const marked = [...terminal.line].map((char, at) => (row.getCell(at).isUnderline() ? char : ' '))
    expect(marked.join('').trim().split(/ +/)).to.deep.equal(['git', 'status'])
  })

  it('shows only the changed lines of a pasted block, and runs them all', async () => {
    const terminal = await start('zsh')
    terminal.press('\x1b[200~echo first$((1))\rgti status\recho last$((2))\x1b[201~')
    await terminal.waitFor('echo last')
    terminal.press(KEYS.enter)
    expect(await terminal.waitFor('? help)')).to.match(/\nDid you mean git status\? {2}\(line 2 of 3\)/)
    await terminal.answer('y', /first1\nran:git\[status\]\nlast2/)
  })

  it('wraps between words at 40 columns', async () => {
    const terminal = await start('zsh', {spawn: {cols: 40}})
    terminal.press('gti commit --message considerable --signoff --no-verify\r')
    const text = await terminal.waitFor('? help)')
    expect(text.slice(text.indexOf('Did')).split('\n')).to.deep.equal([
      'Did you mean git commit --message',
      'considerable --signoff --no-verify?',
      '[Y]es  [A]lways  [N]o',
      '(e edit, ? help)',
    ])
    terminal.press('?')
    const help = await terminal.waitFor(/gti again\nDid[^]*help\)/)
    expect(help.match(/Did you mean/g)).to.have.length(1)
    expect(help).to.include('\n  c         teach the right command\n            for gti\n')
  })

  it('says what a destructive fix puts at stake', async () => {
    const terminal = await start('zsh')
    for (const name of ['notes.txt', 'archive/notes.txt']) terminal.sandbox.write(name, name)
    expect(await terminal.ask('mvv notes.txt archive')).to.match(
      /\(destructive: overwrites archive\/notes.txt.*; needs y\)/,
    )
  })

  it('lists its keys on ?', async () => {
    const terminal = await start('bash')
    await terminal.ask('gti status')
    terminal.press('?')
    expect(await terminal.waitFor(/never ask about gti again\nDid you mean.*help\)/)).to.include(
      'teach the right command',
    )
    expect(await terminal.answer('n')).not.to.include('ran:git')
  })

  for (const shell of shells) {
    it(`lets the fix be edited first, in ${shell}`, async () => {
      const terminal = await start(shell)
      await terminal.ask('gti status')
      terminal.press('e')
      await terminal.waitFor('Edit: git status')
      terminal.press(' -s')
      await terminal.waitFor('Edit: git status -s')
      await terminal.answer(KEYS.enter, 'ran:git[status][-s]')
    })

    it(`marks a destructive fix, and Enter does not run it, in ${shell}`, async () => {
      const terminal = await start(shell, {sandbox: new Sandbox().programs('shred')})
      expect(await terminal.ask('shrde -u build'))
        .to.include('destructive')
        .and.not.include('[A]lways')
      terminal.press(KEYS.enter)
      await terminal.waitFor(/Enter does not run[^]*help\)/)
      expect(await terminal.answer('y', 'ran:shred[-u][build]')).to.match(/help\) y\n/)
    })
  }

  for (const [first, second] of [
    ['bash', 'pwsh'],
    ['pwsh', 'fish'],
    ['nu', 'zsh'],
    ['tcsh', 'nu'],
  ].filter((pair) => pair.every((shell) => shells.includes(shell)))) {
    it(`learns a correction with c in ${first}, and offers it in ${second}`, async () => {
      const sandbox = new Sandbox().programs('git gutter')
      const terminal = await start(first, {sandbox})
      await terminal.ask('gut status')
      terminal.press('c')
      await terminal.waitFor('The right command for gut:')
      terminal.press('nonesuch\r')
      await terminal.waitFor(/no command "nonesuch"\nThe right command for gut:/)
      terminal.press('gutter\r')
      await terminal.waitFor(/Did you mean gutter status\?.*help\)/)
      await terminal.answer('y', 'ran:gutter[status]')
      const other = await start(second, {sandbox})
      expect(await other.ask('gut log')).to.include('Did you mean gutter log?')
    })
  }

  it('never asks again after v, until the word is forgotten', async () => {
    const terminal = await start('zsh')
    await terminal.ask('gti status')
    await terminal.answer('v', 'command not found')
    expect(await terminal.run('gti log')).to.equal('zsh: command not found: gti')
    terminal.sandbox.cli('forget', 'gti')
    expect(await terminal.ask('gti log')).to.include('git log')
  })

  it('stores only the corrected words, in private files', async () => {
    const terminal = await start('bash')
    await terminal.ask('gti psuh https://user:hunter2@example.com')
    await terminal.answer('y', 'ran:git')
    const stored = terminal.sandbox.sh('cat $(find ~/.local ~/.cache -type f 2>/dev/null)')
    expect(stored).to.include('"gti","git"').and.include('"psuh","push"').and.not.include('hunter2')
    expect(fs.statSync(terminal.sandbox.path('~/.local/share/corrector/history.json')).mode & 0o777).to.equal(0o600)
  })

  it('honours NO_COLOR', async () => {
    const sandbox = new Sandbox().programs('git')
    for (const [value, isColoured] of [
      ['', true],
      ['1', false],
    ]) {
      sandbox.env.NO_COLOR = value
      const terminal = await start('bash', {sandbox})
      await terminal.ask('gti status')
      expect(terminal.raw.includes('Did you mean git status?')).to.equal(!isColoured)
    }
  })

  it('shows a name with escape codes as text, and runs nothing in it', async () => {
    const terminal = await start('bash')
    terminal.sandbox.write('report $(touch owned)\x1b]0;x\x07.txt', 'inside\n')
    await terminal.run(`cat 'report $(touch owned)]0;x.txt'`)
    await terminal.ask('f')
    await terminal.answer('y', 'inside')
    expect(terminal.raw).not.to.include('\x1b]0;x')
    expect(terminal.sandbox.exists('owned')).to.equal(false)
  })

  it('just runs a line that is past the limits', async () => {
    const terminal = await start('zsh', {spawn: {cols: 400}})
    expect(await terminal.run(`gti ${'$(echo '.repeat(40)}${')'.repeat(40)}`)).not.to.include('corrector')
  })
}
