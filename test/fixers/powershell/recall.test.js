import {expect} from 'chai'
import {firstFixes, silent, standIns, suggestions} from '../../helpers/engine.js'

describe('PowerShell without a live shell', () => {
  const failed = {exitCode: 1, shell: 'pwsh'}
  let sandbox

  before(() => {
    sandbox = standIns()
    sandbox.write('x')
    sandbox.write(
      'deploy.ps1',
      `<# .SYNOPSIS (a) #>\n[CmdletBinding()]\nparam(\n  # Which one, if any\n  [Parameter(Mandatory = $true)][ValidateSet('Debug', "Release")]\n  [string]$Config = 'Debug',\n  [Alias('Quick')][switch]$SkipTests\n)`,
    )
  })

  it('knows the standard cmdlets, their aliases and the everyday types', async () => {
    const expected = {
      '$s.ToUper()': '$s.ToUpper()',
      '[Math]::Sqr(4)': '[Math]::Sqrt(4)',
      '[Sytem.IO.Path]::GetTempPath()': '[System.IO.Path]::GetTempPath()',
      'dir /s /b': 'Get-ChildItem -Recurse -Name',
      'gci | select -Top 5': 'gci | select -First 5',
      'Get-Content x -Lines 5': 'Get-Content x -TotalCount 5',
      'Get-Item x -ErrorAction Stpo': 'Get-Item x -ErrorAction Stop',
      'Get-Process | Select-Object -ExpandProperty Nmae': 'Get-Process | Select-Object -ExpandProperty Name',
      'if ($a == 1) { 1 }': 'if ($a -eq 1) { 1 }',
      'List-Process': 'Get-Process',
      'New-Item logs -ItemType Folder': 'New-Item logs -ItemType Directory',
      'Write-Host a -ForegroundColor Gren': 'Write-Host a -ForegroundColor Green',
    }
    expect(await firstFixes(sandbox, expected, failed)).to.deep.equal(expected)
  })

  it("reads a script's param block", async () => {
    const expected = {
      './deploy.ps1 -Config Relase': './deploy.ps1 -Config Release',
      './deploy.ps1 Debgu -SkipTset': './deploy.ps1 Debug -SkipTests',
    }
    expect(await firstFixes(sandbox, expected, failed)).to.deep.equal(expected)
  })

  it('doubts no name that only its short lists lack', async () => {
    const lines = [
      '$thing.Frobnicate()',
      '$thing.Nmae',
      '[Math]::BigMul(1, 2)',
      '[My.Own.Type]::new()',
      'Get-Process | Sort-Object PeakWorkingSet64',
      './deploy.ps1 -Quick -Verbose',
    ]
    expect(await firstFixes(sandbox, lines, failed)).to.deep.equal(silent(lines))
  })

  it('marks a fix that deletes, by a cmdlet or by a method', async () => {
    for (const line of ['rd /s /q build', 'del /s *.tmp', 'if ($old == 1) { $file.Delete() }'])
      expect((await suggestions(sandbox, line, failed))[0].destructive, line).to.equal(true)
  })

  it('leaves other shells their own syntax', async () => {
    const lines = ['NODE_ENV=test node x', 'cat < x']
    expect(await firstFixes(sandbox, lines, {exitCode: 1})).to.deep.equal(silent(lines))
  })

  it('offers nothing of a mechanism that is turned off', async () => {
    const other = standIns()
    other.env.CORRECTOR_DISABLE_RULES = 'powershell-*'
    expect(await firstFixes(other, ['$a == 1'], failed)).to.deep.equal(silent(['$a == 1']))
  })
})
