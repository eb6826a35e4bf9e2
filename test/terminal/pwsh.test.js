import fs from 'node:fs'
import {expect} from 'chai'
import {findProgram, ROOT, Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, initCode, KEYS, nodeStarts, startShell, Terminal, writeProfile} from '../helpers/terminal.js'

describe('pwsh', () => {
  afterEach(closeTerminals)

  const ways = {
    'CommandNotFoundAction alone': {init: {check: false}},
    'no PSReadLine': {after: 'Remove-Module PSReadLine'},
    PSReadLine: {},
  }
  for (const [way, options] of Object.entries(ways)) {
    it(`keeps objects, $? and $LASTEXITCODE with ${way}`, async () => {
      const terminal = await startShell('pwsh', {
        ...options,
        sandbox: new Sandbox().programs('git').program('deploy', 'exit 7'),
      })
      await terminal.run('sh -c "exit 3"')
      await terminal.ask('$top = 3, 1, 2 | Sort-Objetc -Descending; "$($top[0].GetType().Name) $top $LASTEXITCODE"')
      await terminal.answer('y', 'Int32 3 2 1 3')
      await terminal.ask('depoly')
      await terminal.answer('y')
      expect(await terminal.run('"$? $LASTEXITCODE $($Error.Count)"')).to.equal('False 7 0')
      await terminal.ask('1..3 | % { gti "a $_" }')
      expect((await terminal.answer('y', 'ran:git[a 3]')).match(/\[Y\]es/g)).to.have.length(1)
      await terminal.ask('gitstatus -s')
      await terminal.answer('a', 'ran:git[status][-s]')
      expect(await terminal.run('gitstatus')).to.equal('ran:git[status]')
    })

    it(`asks once, and never about get-gti or ./gti, with ${way}`, async () => {
      const terminal = await startShell('pwsh', options)
      await terminal.ask('gti status')
      expect((await terminal.answer('n', 'not recognized')).match(/Did you mean .*?\?/g)).to.deep.equal([
        'Did you mean git status?',
      ])
      await terminal.ask('gti status; New-Item after')
      await terminal.answer(KEYS.ctrlC)
      expect(terminal.sandbox.exists('after')).to.equal(false)
    })
  }

  it('has f without PSReadLine too', async () => {
    const terminal = await startShell('pwsh', {after: 'Remove-Module PSReadLine'})
    terminal.sandbox.write('Documents/')
    await terminal.run('cd Documnets')
    await terminal.ask('f')
    await terminal.answer('y')
    expect(await terminal.run('(Get-History).CommandLine[-1] + "$PWD"')).to.match(/^cd Documents.*Documents$/)
  })

  it('is silent for probes, functions and scripts', async () => {
    const terminal = await startShell('pwsh', {before: 'function inner { gti }'})
    terminal.sandbox.write('script.ps1', 'gti status')
    for (const line of [
      'Get-Command gitversion, gti -ErrorAction SilentlyContinue',
      'try { gti } catch { "caught" }',
      'inner',
      './script.ps1',
    ])
      await terminal.run(line)
    const script = new Terminal(findProgram('pwsh'), ['-Command', 'gti status'], terminal.sandbox)
    await script.waitFor('not recognized')
    expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
  })

  it('prefers git to gi, and knows functions, initials and parameters', async () => {
    const terminal = await startShell('pwsh', {
      before: 'function Publish-Site { [CmdletBinding()] param($Target) "to $Target" }',
    })
    const expectations = {
      'Get-ChildIten -Recruse': 'Get-ChildItem -Recurse',
      'export MODE=dev': "$env:MODE = 'dev'",
      gitt: 'git',
      'Pubilsh-Site': 'Publish-Site',
      'sc a.txt hi': 'Set-Content a.txt hi',
    }
    for (const [typed, meant] of Object.entries(expectations)) {
      expect(await terminal.ask(typed)).to.include(`Did you mean ${meant}?`)
      await terminal.answer(KEYS.ctrlC)
    }
    await terminal.run('Publish-Site -Tagret prod')
    await terminal.ask('f')
    await terminal.answer('y', 'to prod')
  })

  it('gives f the error record', async () => {
    const before = `function ship($what) { if ($what -ne 'launch') { throw "unknown command '$what'. Did you mean 'launch'?" }; 'launched' }`
    const terminal = await startShell('pwsh', {before})
    await terminal.run('ship lanuch')
    expect(await terminal.ask('f')).to.include('ship launch   ship suggests launch')
  })

  it('does not tell f that a line with a parse error succeeded', async () => {
    const terminal = await startShell('pwsh')
    await terminal.run('git status')
    await terminal.run('1 + ) 2')
    expect(await terminal.run('f')).to.equal('corrector: no fix found for: 1 + ) 2')
  })

  it('chains an earlier CommandNotFoundAction', async () => {
    const before = `$ExecutionContext.InvokeCommand.CommandNotFoundAction = { if ($args[0] -eq 'gti') { $args[1].CommandScriptBlock = { 'theirs' } } }`
    const terminal = await startShell('pwsh', {before})
    await terminal.ask('gti status')
    await terminal.answer('n', 'theirs')
  })

  it('has scripts that keep to the syntax of 5.1', () => {
    const sandbox = new Sandbox()
    writeProfile(sandbox, 'pwsh')
    const parts = fs
      .readdirSync(`${ROOT}/shell-scripts`)
      .filter((name) => name.endsWith('-1.ps1'))
      .map((name) => fs.readFileSync(`${ROOT}/shell-scripts/${name}`, 'utf8'))
    sandbox.write('all.ps1', [initCode(sandbox, 'pwsh'), ...parts.map((text) => `{\n${text}}`)].join('\n'))
    const check = `$tokens = $errors = $null; $null = [Management.Automation.Language.Parser]::ParseFile("$PWD/all.ps1", [ref]$tokens, [ref]$errors)
      "$($errors.Count) $($tokens.Count -gt 1000) " + @($tokens | Where-Object Kind -match '^(AndAnd|OrOr|Question.*|Clean)$').Count`
    expect(sandbox.run(findProgram('pwsh'), ['-NoProfile', '-Command', check]).stdout.trim()).to.equal('0 True 0')
  })
})
