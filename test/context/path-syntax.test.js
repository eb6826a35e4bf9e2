import {expect} from 'chai'
import {splitPath} from '../../dist/context/path-syntax.js'
import {firstFixes, silent, standIns} from '../helpers/engine.js'

describe('path syntax', () => {
  it('splits a Windows path at both separators, and keeps a drive or share whole', () => {
    const split = (typed) => {
      const {root, steps} = splitPath(typed, {platform: 'win32', shell: 'pwsh'})
      return [root, ...steps.map(({joint, name}) => name + joint)]
    }
    expect(split('C:\\a/b')).to.deep.equal(['C:\\', 'a/', 'b'])
    expect(split('\\\\nas\\share\\a\\')).to.deep.equal(['\\\\nas\\share\\', 'a\\', ''])
    expect(splitPath('a\\b', {platform: 'linux', shell: 'bash'}).steps).to.have.length(1)
  })

  it("reads PowerShell's backslashes, variables and script names on Unix too", async () => {
    const sandbox = standIns()
    for (const name of ['script.ps1', 'build.ps1', 'src/lib/', '~/Projects/', '~/My Files/']) sandbox.write(name)
    sandbox.env.PLACE = sandbox.home
    const expected = {
      '.\\biuld': '.\\build',
      '.\\scrpit.ps1 -x': '.\\script.ps1 -x',
      build: './build',
      'cd .\\scr/lbi': 'cd .\\src/lib',
      'cd $env:PLACE\\MyFiles': 'cd "$env:PLACE\\My Files"',
      'cd $env:PLACE\\Porjects': 'cd $env:PLACE\\Projects',
      'cd $HOME\\Porjects\\': 'cd $HOME\\Projects\\',
      'cd ~\\Porjects': 'cd ~\\Projects',
      ...silent(['.\\build', './script.ps1', 'cd\\', 'cd .\\src']),
    }
    expect(await firstFixes(sandbox, expected, {exitCode: 1, shell: 'pwsh'})).to.deep.equal(expected)
  })
})
