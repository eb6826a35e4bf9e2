import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, startShell} from '../helpers/terminal.js'

describe("mistakes in PowerShell's language, in a terminal", () => {
  let terminal

  before(async () => {
    const sandbox = new Sandbox().program('serve', 'echo "mode:$MODE"').programs('uname')
    sandbox.write('notes.txt', 'one\ntwo\nthree\n')
    sandbox.write('build/out.js')
    sandbox.write('compile.ps1', `param([ValidateSet('Debug', 'Release')]$Config) "built:$Config"`)
    terminal = await startShell('pwsh', {sandbox})
    await terminal.run("$name = 'ada'")
  })

  after(closeTerminals)

  const afterFailure = {
    'a ValidateSet value': ['./compile.ps1 -Config Relase', './compile.ps1 -Config Release', 'built:Release'],
    'a method': ['$name.ToUper()', '$name.ToUpper()', 'ADA'],
    'a property, although the line succeeded': ['"n:" + $name.Lenght', '"n:" + $name.Length', 'n:3'],
    'a piped property': ['gi *.txt | select -Exp Nmae', 'gi *.txt | select -Exp Name', /^notes\.txt$/m],
    'a property without $_, which is no mistyped command': [
      "gi *.txt | where { Name -like 'n*' } | % BaseName",
      "where { $_.Name -like 'n*' }",
      /^notes$/m,
    ],
    'a property that stands alone in a block': ['gi *.txt | % { Name }', '% { $_.Name }', /^notes\.txt$/m],
    'a type': ["[Sytem.IO.Path]::Combine('a', 'b')", "[System.IO.Path]::Combine('a', 'b')", 'a/b'],
    'a variable': ["$nmae.Replace('d', 'v')", "$name.Replace('d', 'v')", 'ava'],
    'a parameter by its meaning': ['gc notes.txt -Lines 2', 'gc notes.txt -TotalCount 2', /^two$/m],
    'an input redirection, which does not parse': ['cat < notes.txt', 'Get-Content notes.txt', /^three$/m],
    'an operator, and runs all of a line that did not parse': [
      '$n = 4; if ($n != 5) { $n * 11 }',
      '$n = 4; if ($n -ne 5) { $n * 11 }',
      /^44$/m,
    ],
  }
  for (const [kind, [typed, fix, result]] of Object.entries(afterFailure)) {
    it(`mends ${kind}`, async () => {
      await terminal.run(typed)
      expect(await terminal.ask('f')).to.include(fix)
      await terminal.answer(KEYS.enter, result)
    })
  }

  it('asks before the line runs where the mistake is an unknown command', async () => {
    expect(await terminal.ask('List-Location')).to.include('Did you mean Get-Location?')
    await terminal.answer('y', '----')
    expect(await terminal.ask('MODE=test serve')).to.include("$env:MODE = 'test'; serve")
    await terminal.answer('y', 'mode:test')
  })

  it("says cmd's rd in PowerShell, and waits for y since it deletes", async () => {
    await terminal.run('rd /s /q build')
    expect(await terminal.ask('f')).to.include('Remove-Item -Recurse -Force build')
    expect(terminal.sandbox.exists('build')).to.equal(true)
    await terminal.answer('y')
    await terminal.run("'done'")
    expect(terminal.sandbox.exists('build')).to.equal(false)
  })
})
