import {expect} from 'chai'
import {markLine} from '../../dist/cli/main.js'
import {detectAmong} from '../../dist/shells/detect.js'
import {shells} from '../../dist/shells/index.js'
import {askEdition, EDITIONS, findCallingEdition, findObstacle} from '../../dist/shells/pwsh-editions.js'
import {Sandbox} from '../helpers/sandbox.js'

const SYSTEM = 'C:\\Program Files\\WindowsPowerShell\\Modules;C:\\Windows\\system32\\WindowsPowerShell\\v1.0\\Modules'
const DESKTOP = `D:\\OneDrive\\文档\\WindowsPowerShell\\Modules;${SYSTEM}`
const CORE = `D:\\OneDrive\\文档\\PowerShell\\Modules;c:\\program files\\powershell\\7\\Modules;${DESKTOP}`
const windows = (env) => ({cwd: '/', env, isRoot: false, platform: 'win32'})

describe('the command line on Windows', () => {
  it('knows the calling PowerShell by its modules', () => {
    const versions = [CORE, DESKTOP, SYSTEM].map((PSMODULEPATH) => findCallingEdition(windows({PSMODULEPATH}))?.version)
    expect(versions).to.deep.equal(['7', '5.1', undefined])
  })

  it('believes SHELL only when Git Bash has called', () => {
    const detect = (env) => detectAmong(Object.values(shells), windows({SHELL: 'bash.exe', ...env}), () => {}).name
    expect(detect({})).to.equal('pwsh')
    expect(detect({_: '/c/bin/code', MSYSTEM: 'MINGW64', PSModulePath: CORE})).to.equal('pwsh')
    expect(detect({_: '/c/bin/corrector', MSYSTEM: 'MINGW64', PSModulePath: CORE})).to.equal('bash')
    expect(detect({_: '/c/bin/make', MSYSTEM: 'MINGW64', PSModulePath: SYSTEM})).to.equal('bash')
  })

  it('asks 5.1 without the modules of 7, which it cannot load', () => {
    const answer = '[ -z "$PSModulePath" ] && echo "corrector|Restricted|FullLanguage||67 58"'
    const {env} = new Sandbox().program('powershell', answer)
    const machine = {...windows({...env, PSModulePath: CORE, USERPROFILE: env.HOME}), platform: 'linux'}
    expect(askEdition(EDITIONS[1], machine)).to.include({policy: 'Restricted', profile: 'C:'})
  })

  it('advises Set-ExecutionPolicy only where that would help', () => {
    const mend = (policy, scope) => findObstacle(EDITIONS[0], {policy, scope})?.mend
    expect(mend('RemoteSigned', '')).to.equal(undefined)
    expect(mend('Restricted', '')).to.match(/^Set-ExecutionPolicy/)
    expect(mend('AllSigned', 'MachinePolicy')).to.include('group policy')
    expect(mend('Restricted', 'Process')).to.include('without -ExecutionPolicy')
  })

  it('puts back the -- that a launcher has swallowed', () => {
    const command = {args: {line: {}}, flags: {json: {type: 'boolean'}, shell: {type: 'option'}}}
    const mark = (text, platform) => markLine(text.split(' '), command, platform).join(' ')
    expect(mark('explain --shell nu git co -- --json', 'win32')).to.equal('explain --shell nu -- git co -- --json')
    expect(mark('explain -- git -h', 'win32')).to.equal('explain -- git -h')
    expect(mark('explain git comit -m x', 'linux')).to.equal('explain -- git comit -m x')
    expect(mark('explain gti status --json', 'linux')).to.equal('explain gti status --json')
  })
})
