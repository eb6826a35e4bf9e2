import fs from 'node:fs'
import {expect} from 'chai'
import {shells} from '../../dist/shells/index.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, initCode, KEYS, nodeStarts, openShell, SETUPS, startShell} from '../helpers/terminal.js'

const VS_CODE = {
  // Later versions keep the editor in a table.
  'a stand-in for a later one': `$global:__VSCodeState = @{ OriginalPSConsoleHostReadLine = $function:PSConsoleHostReadLine }
    function global:PSConsoleHostReadLine {
      $typed = $global:__VSCodeState.OriginalPSConsoleHostReadLine.Invoke(); [Console]::Write("\`e]633;E;$typed\`a"); $typed
    }`,
  'its own script': `. '${ROOT}/.tools/vscode/shellIntegration.ps1'`,
}

describe('pwsh beside its neighbours', () => {
  afterEach(closeTerminals)

  for (const [version, code] of Object.entries(VS_CODE)) {
    it(`tells VS Code the line that runs, with ${version}`, async () => {
      const terminal = await startShell('pwsh', {after: code})
      terminal.sandbox.write('Documents/')
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      await terminal.run('cd Documnets')
      await terminal.ask('f')
      await terminal.answer('y', 'ready> cd Documents')
      await terminal.run('git log')
      const told = [...terminal.raw.matchAll(/\x1b\]633;E;([^;\x07]*)/g)].map(([, line]) => line)
      expect(told).to.deep.equal(['git status', 'cd Documnets', 'f', 'cd Documents', 'git log'])
    })
  }

  it('starts no Node for a command behind a probe or in a branch that is not taken', async () => {
    const terminal = await startShell('pwsh')
    for (const line of [
      'if (Get-Command gti -ErrorAction Ignore) { gti status } else { git status }',
      '$name = "gti"; if (gcm $name -ea 0) { gti status } else { git status }',
      '(gcm gti -ea 0) ? (gti status) : (git status)',
      'if (-not (gcm gti -ea 0)) { git status; return }; gti status',
      'switch (1) { 1 { git status } 2 { gti status } }',
    ])
      expect(await terminal.run(line), line).to.equal('ran:git[status]')
    expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
    await terminal.ask('if (1) { gti status }')
    await terminal.answer('y', 'ran:git[status]')
    expect(await terminal.ask('if (0) { gitt }; gti log')).to.include('Did you mean if (0) { gitt }; git log?')
  })

  it("adds nothing to a trace, and hides none of the user's variables from their key handlers", async () => {
    const handler =
      'Set-PSReadLineKeyHandler Ctrl+g { [Microsoft.PowerShell.PSConsoleReadLine]::Insert("$state-$run-$line") }'
    const terminal = await startShell('pwsh', {
      before: `Set-StrictMode -Version Latest; $state = $run = $line = 7; ${handler}`,
    })
    await terminal.run('Set-PSDebug -Trace 1')
    const trace = await terminal.run('env git status; if (0) { gti }')
    expect(trace)
      .to.include('>>>> env git status')
      .and.not.match(/corrector|\$state|\$module|\$line/)
    await terminal.run('Set-PSDebug -Off')
    terminal.press('\x07')
    await terminal.waitFor('ready> 7-7-7')
  })

  it('lets f see the failed line after an empty line, Ctrl-C, and f under another name', async () => {
    const terminal = await startShell('pwsh', {after: 'Set-Alias oops f'})
    terminal.sandbox.write('Documents/')
    await terminal.run('cd Documnets')
    await terminal.run('')
    await terminal.abandon('half')
    for (const name of ['oops', 'oops', 'f']) {
      expect(await terminal.ask(name)).to.include('cd Documents')
      await terminal.answer('n')
    }
  })

  it("gives f this shell's history, though none is saved", async () => {
    const sandbox = new Sandbox().program('ship', '[ "$1" = harbour ]')
    const terminal = await startShell('pwsh', {before: 'Set-PSReadLineOption -HistorySaveStyle SaveNothing', sandbox})
    for (const line of ['ship harbour now', 'ship harbour now', 'ship harbuor now']) await terminal.run(line)
    expect(await terminal.ask('f')).to.include('ship harbour now')
  })

  it('runs no dynamicparam block to learn of parameters', async () => {
    const before = 'function ship { [CmdletBinding()] param($Port) dynamicparam { $global:runs++ } end {} }'
    const terminal = await startShell('pwsh', {before})
    await terminal.ask('gti status; ship -Port 1')
    await terminal.answer(KEYS.ctrlC)
    expect(await terminal.run('[int]$runs')).to.equal('0')
  })

  it('works when a function loads the init code, twice, under strict mode', async () => {
    const sandbox = new Sandbox().programs('git')
    const file = sandbox.write('init.ps1', initCode(sandbox, 'pwsh'))
    const load = `Set-StrictMode -Version Latest; function load { . '${file}' }; load; load`
    sandbox.write(SETUPS.pwsh.profile, `${SETUPS.pwsh.prompt}\n${load}\n${shells.pwsh.loadLine(`${file}.gone`)}`)
    const terminal = await openShell('pwsh', sandbox)
    expect(terminal.textFrom(0)).to.equal('ready>')
    await terminal.ask('gti sttaus')
    await terminal.answer('y', 'ran:git[status]')
    expect(await terminal.run('f')).to.include('succeeded')
  })

  it('prints no error when the language is constrained after the init code', async () => {
    const terminal = await startShell('pwsh', {
      after: "$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'",
    })
    expect(terminal.textFrom(0)).to.equal('ready>')
    expect(await terminal.run('git status; $Error.Count')).to.equal('ran:git[status]\n0')
  })

  it('finds the package again through PATH when a new Node has moved it', async () => {
    const sandbox = new Sandbox().programs('git')
    fs.symlinkSync(`${ROOT}/bin/run.js`, `${sandbox.bin}/corrector`)
    const terminal = await startShell('pwsh', {after: `[IO.File]::Delete('${sandbox.top}/package')`, sandbox})
    expect(sandbox.exists('../package')).to.equal(false)
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
  })
})
