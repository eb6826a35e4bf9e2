import {expect} from 'chai'
import {closeTerminals, KEYS} from '../helpers/terminal.js'
import {Console, PACKAGE, PROFILE, startWindows} from './helpers/machine.js'

describe('PowerShell on a Windows console', () => {
  let windows
  let terminal

  before(async () => {
    windows = await startWindows()
    windows.setUp()
    terminal = await windows.openPowerShell()
  })
  after(closeTerminals)

  it('asks about an unknown command, runs the fix, and keeps it for Always', async () => {
    expect(await terminal.ask('ndoe --version')).to.include('Did you mean node --version?')
    await terminal.answer('a', /^v20\.\d+/m)
    expect(await terminal.run('ndoe -p 6*7')).to.match(/^42/m)
    expect(windows.read(PROFILE)).to.include("Set-Alias -Name 'ndoe'")
  })

  it('takes no key that was typed before the question for its answer', async () => {
    windows.write('precious.txt')
    await terminal.enter('Remove-Itme precious.txt')
    // The line break shows that the editor has let go, so the key waits in the console and not in the editor.
    await terminal.waitUntil(() => terminal.row > terminal.from, 'the end of the line')
    terminal.press('y')
    expect(await terminal.waitFor('? help)')).to.include('Typed ahead and not run: y')
    await terminal.answer('n', 'recognized')
    expect(windows.exists('precious.txt')).to.equal(true)
  })

  it('asks about a mistyped script on Enter, and not about a right one', async () => {
    windows.write('greet.ps1', '"hello " + 7')
    expect(await terminal.ask('.\\geret.ps1')).to.include('Did you mean .\\greet.ps1?')
    await terminal.answer(KEYS.enter, 'hello 7')
    // Wine may draw the output over the echo, so each phrase is looked for by itself.
    const text = await terminal.run('.\\greet; cd\\; "in " + $PWD + "!"; cd \\work')
    expect(text).to.include('hello 7').and.to.include('in C:\\!')
  })

  it('mends the previous line with f', async () => {
    windows.write('Reports\\')
    await terminal.run('cd .\\Reprots')
    await terminal.ask('f')
    await terminal.acceptFix()
    expect(await terminal.run('"in " + $PWD; cd ..')).to.include('in C:\\work\\Reports')
  })

  it('mends a line that does not parse, and the Unix options of an alias', async () => {
    for (const [line, fix] of [
      ['if (1 == 1) { 2 }', 'if (1 -eq 1) { 2 }'],
      ['ls -la', 'Get-ChildItem -Force'],
      ['mkdir -p one two', 'mkdir one, two'],
    ]) {
      await terminal.run(line)
      expect(await terminal.ask('f')).to.include(fix)
      await terminal.acceptFix()
    }
    expect(['one', 'two'].map((name) => windows.exists(name))).to.deep.equal([true, true])
  })

  it('offers no chmod for a script that fails', async () => {
    windows.write('broken.ps1', 'exit 126')
    await terminal.run('.\\broken.ps1')
    expect(await terminal.run('f')).to.include('no fix found')
  })

  it("gets a line through npm's launcher, which swallows --", async () => {
    expect(await terminal.run('corrector explain -- git comit -m x')).to.include('Suggestions')
    expect(await terminal.run('corrector hint --json -- tar -h; "status " + $LASTEXITCODE')).to.match(
      /^\[[^]*status [01]/m,
    )
    expect(await terminal.run('corrector suggest --shell pwsh -- ndoe -h')).to.match(/^node -h/m)
  })

  it('shows the letters of an error that are not ASCII', async () => {
    expect(await terminal.run('corrector init "z$([char]0xfc)rich"')).to.include('"zürich"')
  })

  it('sets up PowerShell though SHELL is inherited from Git Bash', async () => {
    windows.write('inherit.ps1', '$env:SHELL = "/usr/bin/bash"; $env:MSYSTEM = "MINGW64"; $env:_ = "/c/pwsh/pwsh"')
    expect(await terminal.run('.\\inherit; corrector setup --yes')).to.include('is on in new PowerShell 7 shells')
  })

  it('saves an alias while another handle has the profile open', async () => {
    // The handle is let go only when the new content stands ready, and the first rename has had time to fail.
    const hold = `$held = [IO.File]::Open($PROFILE, 'Open', 'Read', 'Read')
      $add = Start-Process node '${PACKAGE}\\bin\\run.js alias add nv node --shell pwsh' -NoNewWindow -PassThru
      while (-not ($add.HasExited -or (Test-Path "$PROFILE.corrector-new"))) { Start-Sleep -Milliseconds 20 }
      "waited " + -not $add.WaitForExit(500); $held.Close(); $add.WaitForExit()`
    windows.write('hold.ps1', hold)
    expect(await terminal.run('.\\hold.ps1')).to.include('waited True')
    expect(windows.read(PROFILE)).to.include("Set-Alias -Name 'nv'")
  })
})

describe('a call from Git Bash', () => {
  afterEach(closeTerminals)

  /** Node on a console starts the hook as bash would, and says when it has ended. */
  async function callHook(stderr) {
    const windows = await startWindows()
    const options = `{env: {...process.env, _CORRECTOR_LINE: 'ndoe -v'}, input: '', stdio: ['pipe', 'pipe', '${stderr}']}`
    const args = JSON.stringify([`${PACKAGE}\\bin\\run.js`, '__hook', '1', 'check', 'bash'])
    const call = `child_process.spawnSync(process.execPath, ${args}, ${options}).stdout.toString().split(/\\s/)[0]`
    windows.write('call.js', `const child_process = require('child_process'); console.log('\\nreply: ' + ${call})`)
    return new Console(['node', 'call.js'], windows)
  }

  it('asks when one of its streams is the console', async () => {
    const terminal = await callHook('inherit')
    await terminal.waitFor('? help)')
    terminal.press('y')
    await terminal.waitFor('reply: run')
  })

  it('does not wait on a console that may be hidden', async () => {
    const terminal = await callHook('ignore')
    expect(await terminal.waitFor('reply: keep')).not.to.include('Did you mean')
  })
})
