import {execFile} from 'node:child_process'
import fs from 'node:fs'
import {promisify} from 'node:util'
import {expect} from 'chai'
import fc from 'fast-check'
import {profileFormats, shells} from '../../dist/shells/index.js'
import {listAliases, removeAlias, saveAlias} from '../../dist/store/profile/aliases.js'
import {installInit, removeInit} from '../../dist/store/profile/setup.js'
import {SEED} from '../helpers/engine.js'
import {BIN, Sandbox} from '../helpers/sandbox.js'

const {bash, pwsh} = shells
const ENCODERS = {
  bom: (text) => Buffer.from(`\ufeff${text}`),
  legacy: (text) => Buffer.from(text, 'latin1'),
  utf8: (text) => Buffer.from(text),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
}
const add = (sandbox, ...args) => sandbox.cli('alias', 'add', 'gs', 'git status', '--shell', 'bash', ...args)

describe('a profile', () => {
  it('gets its bytes back after any adding and removing, in any encoding', async () => {
    const sandbox = new Sandbox()
    const text = fc
      .array(fc.constantFrom('a', ' ', '#', 'é', '\xff', '\n', '\r\n', '\r', '>>> corrector'), {maxLength: 12})
      .map((parts) => parts.join(''))
    const order = fc.shuffledSubarray(['init', 'one', 'two'], {minLength: 3})
    const property = async (content, encoding, shell, adding, removing) => {
      const file = shell.profile(sandbox.machine)
      const bytes = content === null ? undefined : ENCODERS[encoding](content)
      fs.rmSync(file, {force: true})
      if (bytes) sandbox.write(file, bytes)
      for (const name of adding)
        await (name === 'init'
          ? installInit('code', file, shell, sandbox.machine)
          : saveAlias({command: 'git "é"', name}, shell, sandbox.machine))
      expect(fs.readFileSync(file).subarray(0, bytes?.length ?? 0)).to.deep.equal(bytes ?? Buffer.alloc(0))
      expect(listAliases(shell, sandbox.machine).map(({command}) => command)).to.deep.equal(['git "é"', 'git "é"'])
      for (const name of removing)
        await (name === 'init' ? removeInit(file, shell, sandbox.machine) : removeAlias(name, shell, sandbox.machine))
      expect(fs.existsSync(file) ? fs.readFileSync(file) : undefined).to.deep.equal(bytes)
    }
    await fc.assert(
      fc.asyncProperty(
        fc.option(text),
        fc.constantFrom(...Object.keys(ENCODERS)),
        fc.constantFrom(bash, pwsh),
        order,
        order,
        property,
      ),
      {...SEED, numRuns: 150},
    )
  })

  it('gets its block in its own encoding and line ends, once, on lines of its own', () => {
    const sandbox = new Sandbox()
    const file = sandbox.write(pwsh.profile(sandbox.machine), ENCODERS.utf16le('# é\r\nlast'))
    for (const time of [1, 2]) expect(sandbox.cli('setup', '--shell', 'powershell', '--yes').status, time).to.equal(0)
    expect(fs.readFileSync(file, 'utf16le')).to.match(
      /^\ufeff# é\r\nlast\r\n# >>> corrector init v1[^\n]*\r\n[^\n]+\r\n# <<< corrector init <<<\r\n$/,
    )
  })

  it('keeps its mode, owner and symbolic links, even one that points at nothing yet', () => {
    const sandbox = new Sandbox()
    const real = sandbox.write('~/dotfiles/bashrc', 'mine\n')
    fs.symlinkSync('dotfiles/bashrc', sandbox.path('~/.bashrc'))
    fs.symlinkSync('dotfiles/zshrc', sandbox.path('~/.zshrc'))
    fs.chmodSync(real, 0o640)
    const {uid = process.getuid()} = sandbox.unprivileged()
    expect(add(sandbox, '--shell', 'zsh').status).to.equal(0)
    expect([fs.statSync(real).mode & 0o777, fs.statSync(real).uid]).to.deep.equal([0o640, uid])
    expect(fs.readdirSync(sandbox.path('~/dotfiles'))).to.deep.equal(['bashrc', 'zshrc'])
    for (const name of ['bashrc', 'zshrc'])
      expect(sandbox.read(`~/dotfiles/${name}`)).to.include("alias gs='git status'")
  })

  const untouchable = {
    'a block of a newer corrector': [
      '# >>> corrector aliases v2 >>>\n# <<< corrector aliases <<<\n',
      /newer corrector/,
    ],
    'a block that never ends': ['x\n# >>> corrector aliases v1 >>>\nalias a=b\n', /damaged: line 2/],
    'a signature': ['x\n# SIG # Begin signature block\n', /signed/],
    'no write permission': ['x\n', /read-only/, 0o444],
  }
  for (const [what, [content, cause, mode]] of Object.entries(untouchable)) {
    it(`is left alone with ${what}, and the line to add is printed`, () => {
      const sandbox = new Sandbox()
      fs.chmodSync(sandbox.write('~/.bashrc', content), mode ?? 0o644)
      for (const [{status, stderr}, line] of [
        [add(sandbox), "alias gs='git status'"],
        [sandbox.cli('setup', '--shell', 'bash', '--yes'), 'init.bash'],
      ]) {
        expect(stderr).to.match(cause).and.include('by hand').and.include(line)
        expect([status, sandbox.read('~/.bashrc')]).to.deep.equal([1, content])
      }
    })
  }

  it('loses nothing to 20 writers at once', async () => {
    const sandbox = new Sandbox()
    sandbox.write('~/.bashrc', 'mine\n')
    const names = Array.from({length: 20}, (_, index) => `name${index}`)
    await Promise.all(
      names.map((name) =>
        promisify(execFile)(process.execPath, [BIN, 'alias', 'add', name, 'git', '--shell', 'bash'], {
          env: sandbox.env,
        }),
      ),
    )
    expect(listAliases(bash, sandbox.machine).map(({name}) => name)).to.have.members(names)
    expect(fs.readdirSync(sandbox.home)).to.deep.equal(['.bashrc'])
  })

  it('is the file that the shell really reads', () => {
    const sandbox = new Sandbox()
    const find = (name, env, platform = 'linux') =>
      profileFormats
        .find((format) => format.name === name)
        .profile({...sandbox.machine, env: {...sandbox.env, ...env}, platform})
        .replace(sandbox.home, '~')
    expect(find('zsh', {ZDOTDIR: '/z'})).to.equal('/z/.zshrc')
    sandbox.write('~/.zshenv', 'ZDOTDIR=~/zsh')
    expect(find('zsh')).to.equal('~/zsh/.zshrc')
    expect(['fish', 'nu', 'pwsh'].map((name) => find(name, {XDG_CONFIG_HOME: '/x'}))).to.deep.equal([
      '/x/fish/config.fish',
      '/x/nushell/config.nu',
      '/x/powershell/Microsoft.PowerShell_profile.ps1',
    ])
    sandbox.write('~/.cshrc')
    expect([find('tcsh'), find('ksh', {ENV: '$HOME/.env'}), find('ksh', {ENV: 'production'})]).to.deep.equal([
      '~/.cshrc',
      '~/.env',
      '~/.kshrc',
    ])
    expect([find('bash', {}, 'darwin'), find('nu', {}, 'darwin')]).to.deep.equal([
      '~/.bash_profile',
      '~/Library/Application Support/nushell/config.nu',
    ])
    const redirected = 'D:\\OneDrive\\Documentos é\\PowerShell\\profile.ps1'
    sandbox.program(
      'pwsh',
      `echo 'corrector|RemoteSigned|FullLanguage||${[...redirected].map((char) => char.charCodeAt(0)).join(' ')}'`,
    )
    expect(find('pwsh', {USERPROFILE: sandbox.home}, 'win32')).to.equal(redirected)
  })
})
