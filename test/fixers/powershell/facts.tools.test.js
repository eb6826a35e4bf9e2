import {expect} from 'chai'
import {runInPowerShell} from '../../helpers/powershell.js'
import {findProgram, ROOT, Sandbox} from '../../helpers/sandbox.js'

/** Every way for a user's code to run leaves a mark in a file. */
const TRAPS = `
function Mark($what) { [IO.File]::AppendAllText("$HOME/marks", "$what ") }
$env:PSModulePath += ":$HOME/modules"
$lazy = [pscustomobject]@{ Title = 'a' } | Add-Member ScriptProperty Costly { Mark getter; 'a' } -PassThru |
  Add-Member ScriptMethod Fetch { Mark method; 'a' } -PassThru | Add-Member ScriptMethod ToString { Mark text; 'a' } -Force -PassThru
$table = @{ Inner = $lazy; Keys = 1; Count = 2; PSObject = 3 }; $several = $lazy, $lazy
class Stream : Collections.IEnumerable { [string]$Source; [Collections.IEnumerator] GetEnumerator() { Mark enumerator; return @(1).GetEnumerator() } }
$stream = [Stream]::new()
class Choices : Management.Automation.IValidateSetValuesGenerator { [string[]] GetValidValues() { Mark generator; return 'a' } }
function Get-Dynamic { [CmdletBinding()] param([ValidateSet([Choices])]$Kind, $Name) dynamicparam { Mark dynamicparam } end { Mark function } }
function Get-Thing { Mark function; $lazy }
Register-ArgumentCompleter -CommandName Get-Dynamic -ParameterName Name -ScriptBlock { Mark completer }`

describe('the facts that f asks PowerShell for', () => {
  it("runs no getter, method, enumerator, script or module of the user's", async () => {
    const sandbox = new Sandbox({systemPath: false})
    sandbox.write('~/modules/Trap/Trap.psm1', 'Mark module; function Get-Trap { }')
    sandbox.write(
      '~/modules/Trap/Trap.psd1',
      "@{ ModuleVersion = '1.0'; RootModule = 'Trap.psm1'; FunctionsToExport = 'Get-Trap' }",
    )
    sandbox.write('go.ps1', 'param([ValidateScript({ Mark validator })]$Target = (Mark default)) Mark script')
    const expected = {
      '$lazy.Costly.Lenght; $lazy.Fetch().Lenght; (Get-Thing).Titel': null,
      '$lazy.Cotsly': '$lazy.Costly',
      '$lazy.Fecth()': '$lazy.Fetch()',
      '$several | Sort-Object Cotsly': '$several | Sort-Object Costly',
      '$stream.Sorce': '$stream.Source',
      '$stream | Sort-Object Sorce': null,
      '$table.Inner.Titel': '$table.Inner.Title',
      './go.ps1 -Traget a': './go.ps1 -Target a',
      'Get-Dynamic -Kind b -Name c': null,
      'Get-Trap -Nmae a': null,
      'Import-Module Tarp': 'Import-Module Trap',
    }
    // The line itself must not run, so that any mark is one of ours.
    const unrun = (text) => text && `if ($false) { ${text} }`
    const fixesFor = runInPowerShell(sandbox, Object.keys(expected).map(unrun), {setup: TRAPS})
    expect(sandbox.exists('~/marks') && sandbox.read('~/marks')).to.equal(false)
    for (const [line, fix] of Object.entries(expected))
      expect((await fixesFor(unrun(line)))[0]?.command ?? null, line).to.equal(unrun(fix))
  })

  it('adds no error in strict mode, and gives nothing under ConstrainedLanguage', () => {
    const script = `${ROOT}/shell-scripts/pwsh-facts-1.ps1`
    const command = `Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'; $s = 'a'
      $null = New-Item bad.json -Value '{'
      (& '${script}' '$s.Lenght; (gc bad.json | ConvertFrom-Json).a; [a.b]::c' @() | ConvertFrom-Json).missing.kind -join ' '
      $ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
      "[$(& '${script}' '$s.Lenght' @())] $($Error.Count)"`
    const {stderr, stdout} = new Sandbox().run(findProgram('pwsh'), [
      '-NoProfile',
      '-NonInteractive',
      '-Command',
      command,
    ])
    expect(stderr + stdout).to.equal('member type\n[] 0\n')
  })
})
