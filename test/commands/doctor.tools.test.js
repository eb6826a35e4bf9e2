import fs from 'node:fs'
import {expect} from 'chai'
import {checkShell} from '../../dist/doctor/shell.js'
import {shells} from '../../dist/shells/index.js'
import {renderInit} from '../../dist/shells/init.js'
import {installInit} from '../../dist/store/profile/setup.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

async function healthy(name) {
  const sandbox = new Sandbox()
  const shell = shells[name]
  const profile = shell.profile(sandbox.machine)
  await installInit(renderInit(shell), profile, shell, sandbox.machine)
  const init = sandbox.path(`~/.local/share/corrector/init.${shell.scriptExtension}`)
  const edit = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')))
  return {append: (text) => fs.appendFileSync(profile, `${text}\n`), edit, init, profile, sandbox}
}

const FAULTS = {
  'a damaged block': ['zsh', ({edit, profile}) => edit(profile, (text) => text.replace(/# <<<.*/, '')), /damaged/],
  'a missing init file': ['fish', ({init}) => fs.rmSync(init), /file is missing/],
  'a moved corrector': [
    'nu',
    ({edit, init}) => edit(init, (text) => text.replaceAll(ROOT, '/gone')),
    /corrector: .*\/gone\/bin\/run.js/,
  ],
  'a Node that has gone': [
    'tcsh',
    ({edit, init, sandbox}) => {
      edit(init, (text) => text.replace(process.execPath, '/gone/node'))
      sandbox.env.PATH = sandbox.bin
    },
    /Node.js: .*\/gone\/node/,
  ],
  'a profile without init': ['bash', ({profile}) => fs.writeFileSync(profile, ''), /does not load corrector/],
  'a rival corrector': ['bash', ({append}) => append('eval "$(thefuck --alias)"'), /:4 loads another corrector/],
  'a rival f': ['zsh', ({append}) => append("alias f='find .'"), /defines f too/],
  'a rival handler': [
    'pwsh',
    ({append}) => append('$ExecutionContext.InvokeCommand.CommandNotFoundAction = {}'),
    /not-found handler/,
  ],
  'a rival key binding': ['fish', ({append}) => append('bind \\ei something'), /binds the fix key/],
  'a UTF-16 profile': [
    'bash',
    ({edit, profile}) => edit(profile, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')),
    /is UTF-16/,
  ],
  'a wrong hint': ['bash', ({sandbox}) => sandbox.write('~/.config/corrector/hints/a', ':x y\nz'), /hints\/a:1/],
  'a wrong rule': [
    'bash',
    ({sandbox}) => sandbox.write('~/.config/corrector/rules/a.yaml', 'rules:\n- name: a'),
    /a.yaml:2/,
  ],
  'a wrong setting': [
    'bash',
    ({sandbox}) => sandbox.write('~/.config/corrector/config.yaml', 'colr: never'),
    /Did you mean color/,
  ],
  'CRLF line ends': ['zsh', ({edit, profile}) => edit(profile, (text) => text.replaceAll('\n', '\r\n')), /CRLF/],
  'damaged learned data': [
    'bash',
    ({sandbox}) => sandbox.write('~/.local/share/corrector/learned.json', '{'),
    /damaged/,
  ],
  'mixed encodings': ['pwsh', ({profile}) => fs.appendFileSync(profile, 'more', 'utf16le'), /mixes UTF-16/],
  'outdated init code': [
    'pwsh',
    ({edit, init}) => edit(init, (text) => text.replace(/edition \w+/, 'edition 0')),
    /outdated/,
  ],
}

describe('doctor', () => {
  it('finds no problem in a fresh set-up of each shell, pasted or saved', async () => {
    for (const [name, shell] of Object.entries(shells)) {
      const {profile, sandbox} = await healthy(name)
      const levels = () => checkShell(shell, true, sandbox.machine).filter(({level}) => level !== 'ok')
      expect(levels(), name).to.deep.equal([])
      fs.writeFileSync(profile, renderInit(shell))
      expect(levels(), name).to.deep.equal([])
    }
  })

  it('names the path of a Node that has gone, in each shell', async () => {
    for (const [name, shell] of Object.entries(shells)) {
      const {edit, init, sandbox} = await healthy(name)
      edit(init, (text) => text.replace(process.execPath, '/gone, a/node'))
      expect(checkShell(shell, true, sandbox.machine).find(({check}) => check === 'Node.js').message, name).to.include(
        'at /gone, a/node, where',
      )
    }
  })

  it('finds no problem after an upgrade of Node has moved it, and corrector with it', async () => {
    for (const [name, shell] of Object.entries(shells)) {
      const {edit, init, sandbox} = await healthy(name)
      edit(init, (text) => text.replace(process.execPath, '/old/node').replaceAll(ROOT, '/old/corrector'))
      fs.symlinkSync(`${ROOT}/bin/run.js`, `${sandbox.bin}/corrector`)
      const findings = checkShell(shell, true, sandbox.machine)
      expect(
        findings.filter(({level}) => level !== 'ok'),
        name,
      ).to.deep.equal([])
    }
  })

  it('names the old bash code that takes over Enter', async () => {
    const {profile, sandbox} = await healthy('bash')
    fs.writeFileSync(profile, `# corrector init, protocol 1, edition 0\nbind -x '"\\e[9991~":__corrector_enter "$_"'\n`)
    expect(checkShell(shells.bash, true, sandbox.machine)[0].message).to.include(
      'outdated init code, which takes over Enter',
    )
  })

  it('names a later PROMPT_COMMAND= only for a bash in which it removes the hook', async () => {
    const {append, sandbox} = await healthy('bash')
    append("PROMPT_COMMAND='history -a'")
    const levels = ['3.2.57', '5.0.17', '5.1.16'].map((version) => {
      sandbox.program('bash', `echo 'GNU bash, version ${version}(1)-release'`)
      return checkShell(shells.bash, true, sandbox.machine).find(({check}) => check === 'rivals').level
    })
    expect(levels).to.deep.equal(['problem', 'problem', 'ok'])
  })

  it('checks each installed shell, and says where error text can come from', async () => {
    const {sandbox} = await healthy('bash')
    sandbox.programs('tmux nu').env.TMUX = 'x'
    const {status, stdout} = sandbox.run('bash', [
      '-c',
      '"$@"; exit',
      '-',
      process.execPath,
      `${ROOT}/bin/run.js`,
      'doctor',
    ])
    expect(stdout)
      .to.match(/^bash\n +ok +init/)
      .and.match(/^nu\n +note +init.*\n +To mend: corrector setup --shell nu/m)
      .and.include('f reads it from tmux')
    expect(status).to.equal(0)
  })

  for (const [fault, [shell, plant, message]] of Object.entries(FAULTS)) {
    it(`finds ${fault}, and says how to mend it`, async () => {
      const world = await healthy(shell)
      plant(world)
      const {status, stdout} = world.sandbox.cli('doctor', '--shell', shell, '--json')
      const problems = JSON.parse(stdout).filter(({level}) => level === 'problem')
      expect(problems.map(({check, message: text}) => `${check}: ${text}`).join('\n')).to.match(message)
      expect([status, problems.every(({mend}) => mend)]).to.deep.equal([1, true])
    })
  }

  it('finds an execution policy that runs no profile on Windows', () => {
    const sandbox = new Sandbox().program(
      'powershell',
      'case "$*" in *Get-ExecutionPolicy*) echo "corrector|Restricted|FullLanguage||112" ;; *) exit 1 ;; esac',
    )
    const machine = {...sandbox.machine, env: {...sandbox.env, USERPROFILE: sandbox.home}, platform: 'win32'}
    expect(checkShell(shells.pwsh, false, machine).find(({check}) => check === 'execution policy')).to.include({
      level: 'problem',
      mend: 'Set-ExecutionPolicy -Scope CurrentUser RemoteSigned',
    })
  })
})
