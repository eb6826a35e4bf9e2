import fs from 'node:fs'
import {expect} from 'chai'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, nodeStarts, startShell} from '../helpers/terminal.js'

/** As VS Code does after the profile: it keeps the editor, and reports each line that the editor returns. */
const wrapEditor = (holder) => `${holder} = $function:PSConsoleHostReadLine
function global:PSConsoleHostReadLine { $typed = ${holder}.Invoke(); [Console]::Write("\`e]633;E;$typed\`a"); $typed }`
const VS_CODE = {
  'a table': `$global:__VSCodeState = @{}; ${wrapEditor('$global:__VSCodeState.OriginalPSConsoleHostReadLine')}`,
  'a variable': wrapEditor('$__VSCodeOriginalPSConsoleHostReadLine'),
}

describe('pwsh beside its neighbours', () => {
  afterEach(closeTerminals)

  for (const [holder, code] of Object.entries(VS_CODE)) {
    it(`tells VS Code the line that runs, when it keeps the editor in ${holder}`, async () => {
      const terminal = await startShell('pwsh', {after: code})
      terminal.sandbox.write('Documents/')
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
      await terminal.run('cd Documnets')
      await terminal.ask('f')
      await terminal.answer('y', 'ready> cd Documents')
      await terminal.run('git log')
      const told = [...terminal.raw.matchAll(/\x1b\]633;E;(.*?)\x07/g)].map(([, line]) => line)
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
    await terminal.type('half')
    terminal.press(KEYS.ctrlC)
    await terminal.waitUntil(() => terminal.row > terminal.from && terminal.isAtNewPrompt, 'the next prompt')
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

  it('finds the package again through PATH when a new Node has moved it', async () => {
    const sandbox = new Sandbox().programs('git')
    fs.symlinkSync(`${ROOT}/bin/run.js`, `${sandbox.bin}/corrector`)
    const terminal = await startShell('pwsh', {after: `[IO.File]::Delete('${sandbox.top}/package')`, sandbox})
    expect(sandbox.exists('../package')).to.equal(false)
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
  })
})
