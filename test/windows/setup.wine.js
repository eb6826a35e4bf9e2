import {expect} from 'chai'
import {closeTerminals} from '../helpers/terminal.js'
import {HOME, PROFILE, startWindows} from './helpers/machine.js'

const DOCUMENTS = `${HOME}\\Documents`
const INIT_FILE = `${HOME}\\AppData\\Local\\corrector\\data\\init.ps1`
const POLICY_FILE = `${DOCUMENTS}\\PowerShell\\powershell.config.json`
const DESKTOP_PROFILE = 'WindowsPowerShell\\Microsoft.PowerShell_profile.ps1'

describe('setup and doctor on Windows', () => {
  let windows

  before(async () => (windows = await startWindows()))
  beforeEach(() => windows.remove(PROFILE, INIT_FILE))
  afterEach(() => {
    closeTerminals()
    windows.remove(POLICY_FILE)
  })

  it('changes nothing under the Restricted policy, and names the command that mends it', () => {
    windows.write(POLICY_FILE, '{"Microsoft.PowerShell:ExecutionPolicy": "Restricted"}')
    // New shells will not have the calling one's Bypass.
    const env = {PSExecutionPolicyPreference: 'Bypass'}
    for (const args of [
      ['setup', '--yes'],
      ['alias', 'add', 'nv', 'node'],
    ]) {
      const {status, stderr, stdout} = windows.cli(args, {env})
      expect([status, stdout]).to.deep.equal([1, ''])
      expect(stderr).to.include('Set-ExecutionPolicy -Scope CurrentUser RemoteSigned')
    }
    expect([PROFILE, INIT_FILE].filter((file) => windows.exists(file))).to.deep.equal([])
  })

  it('starts without an error under constrained language', async () => {
    windows.setUp()
    const constrain = "$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'\n"
    windows.write(PROFILE, constrain + windows.read(PROFILE))
    const terminal = await windows.openPowerShell()
    const state = '"$($ExecutionContext.SessionState.LanguageMode) with $($Error.Count) errors"'
    expect(await terminal.run(state)).to.include('ConstrainedLanguage with 0 errors')
  })

  it('knows 5.1 and its profile where Documents has another name', () => {
    const documents = `${HOME}\\OneDrive\\Dokumente`
    const env = {PSModulePath: `${documents}\\WindowsPowerShell\\Modules;C:\\Program Files\\WindowsPowerShell\\Modules`}
    // Wine's powershell.exe is a stub.
    expect(windows.cli(['setup', '--yes'], {env: {...env, SHELL: '/bin/bash'}}).stdout).to.include('gave no answer')
    expect([`${documents}\\${DESKTOP_PROFILE}`, PROFILE].map((file) => windows.exists(file))).to.deep.equal([
      true,
      false,
    ])
  })

  it('sets up both PowerShells, and keeps the init file until the last is removed', () => {
    const existing = () => [PROFILE, `${DOCUMENTS}\\${DESKTOP_PROFILE}`, INIT_FILE].map((file) => windows.exists(file))
    windows.cli(['setup', '--yes', '--powershell', 'both'])
    expect(existing()).to.deep.equal([true, true, true])
    windows.cli(['setup', '--remove', '--powershell', '5.1'])
    expect(existing()).to.deep.equal([true, false, true])
    windows.cli(['setup', '--remove', '--powershell', '7'])
    expect(existing()).to.deep.equal([false, false, false])
  })

  it('sets up bash when Git Bash itself has called', () => {
    const env = {_: '/c/node/node', MSYSTEM: 'MINGW64', SHELL: 'C:\\Git\\usr\\bin\\bash.exe'}
    expect(windows.cli(['setup', '--yes'], {env}).stdout).to.include('is on in new bash shells')
  })

  it('does not call a PowerShell that gave no answer ok', () => {
    const findings = JSON.parse(windows.cli(['doctor', '--shell', 'pwsh', '--json']).stdout)
    const policies = findings.filter(({check}) => check === 'execution policy')
    expect(policies.map(({level, message}) => `${level}: ${message}`)).to.deep.equal([
      'ok: PowerShell 7 has RemoteSigned',
      'note: powershell.exe gave no answer',
    ])
  })
})
