import fs from 'node:fs'
import {expect} from 'chai'
import {silent} from '../helpers/engine.js'
import {HOME, startWindows} from './helpers/machine.js'

describe('paths on Windows', () => {
  let windows

  before(async () => {
    windows = await startWindows()
    windows.write('C:\\list-fixes.mjs', fs.readFileSync(`${import.meta.dirname}/helpers/list-fixes.js`))
    const folders = ['src\\lib\\', `${HOME}\\Projects\\`, '\\\\nas\\share\\Photos\\', 'C:\\Git\\etc\\profiles\\']
    for (const name of [...folders, 'build.cmd', 'deploy.ps1', 'script.ps1', 'notes.txt', 'readme']) windows.write(name)
  })

  function listFixes(lines, {env, ...request} = {}) {
    const input = JSON.stringify({exitCode: 1, lines, shell: 'pwsh', ...request})
    const {stderr, stdout} = windows.node(['C:\\list-fixes.mjs'], {env, input})
    expect(stderr).to.equal('')
    return JSON.parse(stdout)
  }

  function expectFirstFixes(expected, options) {
    const all = Object.entries(listFixes(Object.keys(expected), options))
    expect(Object.fromEntries(all.map(([line, [first = null]]) => [line, first]))).to.deep.equal(expected)
  }

  it('mends a name after a drive, a share, a variable or either separator', () => {
    expectFirstFixes({
      'cd $env:USERPROFILE\\Porjects': 'cd $env:USERPROFILE\\Projects',
      'cd $Env:UserProfile/Porjects': 'cd $Env:UserProfile/Projects',
      'cd $HOME\\Porjects': 'cd $HOME\\Projects',
      'cd .\\scr/lbi': 'cd .\\src/lib',
      'cd \\\\nas\\share\\Phtoos': 'cd \\\\nas\\share\\Photos',
      'cd \\wrok': 'cd \\work',
      'cd ~\\Porjects': 'cd ~\\Projects',
      'cd C:/wrok\\src\\': 'cd C:/work\\src\\',
      'cd C:\\Program Files': "cd 'C:\\Program Files'",
      'Get-Content ..\\work\\ntoes.txt': 'Get-Content ..\\work\\notes.txt',
      ...silent(['cd\\', 'cd C:\\WORK\\Src', 'C:']),
    })
  })

  it('finds the programs in the working folder by their endings', () => {
    expectFirstFixes(
      {
        '.\\biuld': '.\\build',
        '.\\biuld.cmd release': '.\\build.cmd release',
        '.\\scrpit.ps1': '.\\script.ps1',
        build: '.\\build',
        'deploy -Fast': '.\\deploy -Fast',
        'script.ps1': '.\\script.ps1',
        ...silent(['.\\build', '.\\deploy', 'readme']),
      },
      {exitCode: undefined},
    )
  })

  it("translates cmd's variables and Git Bash's drives, and makes no folder of either", () => {
    expect(listFixes(['cd %USERPROFILE%', 'cd %UserProfile%\\Projects', 'cd /c/work/src'])).to.deep.equal({
      'cd /c/work/src': ['cd C:\\work\\src'],
      'cd %USERPROFILE%': ['cd $env:USERPROFILE'],
      'cd %UserProfile%\\Projects': ['cd $env:UserProfile\\Projects'],
    })
  })

  it("reads Git Bash's own paths", () => {
    expectFirstFixes(
      {
        'cd /c/wrok/src': 'cd /c/work/src',
        'cd /etc/porfiles': 'cd /etc/profiles',
        'cd C:\\work\\src': 'cd C:/work/src',
        'cd src\\lib': 'cd src/lib',
        ...silent(['cd /c/work']),
      },
      {env: {WINEPATH: 'C:\\Git\\usr\\bin;C:\\node'}, shell: 'bash'},
    )
  })

  it('elevates with gsudo where it is on PATH, and else only advises', () => {
    const suggest = () =>
      windows.cli(['suggest', '--output-file', '-', '--', 'net start spooler'], {input: 'System error 5 has occurred.'})
    expect(suggest())
      .to.include({status: 1, stdout: ''})
      .and.have.property('stderr')
      .that.includes('Run as administrator')
    windows.write('C:\\bin\\gsudo.exe')
    expect(suggest().stdout).to.equal('gsudo net start spooler\n')
  })
})
