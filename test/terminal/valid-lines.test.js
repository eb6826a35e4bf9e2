import fs from 'node:fs'
import {expect} from 'chai'
import {listInitNotes} from '../../dist/shells/init.js'
import {shells} from '../../dist/shells/index.js'
import {BIN, Sandbox} from '../helpers/sandbox.js'
import {
  closeTerminals,
  KEYS,
  nodeStarts,
  NOT_FOUND,
  openShell,
  PROMPT,
  startShell,
  writeProfile,
} from '../helpers/terminal.js'

const POSIX = [
  'command -v gti && gti status',
  'type gti >/dev/null 2>&1 && gti',
  'if [[ -d /qzx ]]; then gti; else true; fi',
  '[ -d /qzx ] && gti',
  'true || gti',
  'later() { gti; }',
]

/** Per shell: a profile, and lines in which `gti` does not run or a word that is no command is right. */
const VALID = {
  bash: ['', POSIX],
  fish: [
    "abbr -a dots --regex 'up\\d' echo; set CDPATH . $PWD/far",
    [
      'command -q gti; and gti',
      'type -q gti && gti',
      'if false; gti; end',
      'true; or gti',
      'up2',
      'echo http://host/a=1&gti',
      'cd R&D',
      'project/',
    ],
  ],
  nu: [
    '',
    [
      'try { gti } catch { 1 }',
      'def later [] { gti }',
      'if (which gti | is-not-empty) { gti }',
      'let later = {|| gti }',
    ],
  ],
  tcsh: ['', ['which gti >& /dev/null && gti', 'if (-X gti) gti', 'true || gti']],
  zsh: [
    'setopt autocd cdablevars; hash -d gitt=$PWD/far; grpe=$PWD/far/project',
    [...POSIX, '(( $+commands[gti] )) && gti', 'gitt', 'grpe'],
  ],
}

describe('a valid line', () => {
  afterEach(closeTerminals)

  for (const [shell, [before, lines]] of Object.entries(VALID)) {
    it(`starts no Node in ${shell} for a command that is not run, or a word that the shell takes`, async () => {
      const sandbox = new Sandbox().programs('git')
      for (const folder of ['R&D/', 'far/project/']) sandbox.write(folder)
      const terminal = await startShell(shell, {before, init: {check: true}, sandbox})
      for (const line of lines) {
        expect(await terminal.run(line), line).not.to.match(NOT_FOUND)
        expect(nodeStarts(sandbox), line).to.deep.equal([])
      }
    })
  }

  it('keeps a probed command when another word of the line is mended', async () => {
    const terminal = await startShell('zsh')
    expect(await terminal.ask('gti log; (( $+commands[grpe] )) && grpe')).to.include(
      'git log; (( $+commands[grpe] )) && grpe?',
    )
  })
})

describe('keys and questions that others own', () => {
  afterEach(closeTerminals)

  for (const option of ['correct', 'correctall']) {
    it(`asks no second question with zsh's ${option} on, and leaves that on`, async () => {
      const terminal = await startShell('zsh', {before: `setopt ${option}`})
      await terminal.ask('gti status')
      expect(await terminal.answer('n', NOT_FOUND)).not.to.include('nyae')
      expect(await terminal.run('print ${(M)$(setopt):#correct*}')).to.equal(option)
    })
  }

  it("checks in fish after the prompt's own file has bound Enter, as tide's does", async () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write(
      '~/.config/fish/functions/fish_prompt.fish',
      `function fish_prompt; echo -n '${PROMPT} '; end
      function transient; commandline >>~/seen; commandline -f repaint execute; end; bind \\r transient`,
    )
    writeProfile(sandbox, 'fish')
    const profile = '~/.config/fish/config.fish'
    sandbox.write(profile, sandbox.read(profile).replace(/function fish_prompt;.*/, ''))
    const terminal = await openShell('fish', sandbox)
    await terminal.ask('gti status')
    await terminal.answer('y', 'ran:git[status]')
    expect(sandbox.read('~/seen')).to.equal('git status\n')
  })

  it('checks in fish after Enter is bound again, and after a change to vi keys', async () => {
    const terminal = await startShell('fish', {before: 'function fish_mode_prompt; end'})
    for (const line of ['fish_vi_key_bindings', 'bind -M insert \\r execute']) {
      await terminal.run(line)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
    }
  })

  for (const shell of ['bash', 'zsh', 'fish', 'nu', 'tcsh']) {
    it(`binds a key that the user names in ${shell}, though it has a meaning there`, async () => {
      const terminal = await startShell(shell, {init: {fixKey: 'ctrl-g'}})
      await terminal.type('gti psuh')
      terminal.press('\x07')
      await terminal.waitUntil(() => terminal.line === `${PROMPT} git push`, 'the fixed line')
    })
  }

  const bound = {bash: `bind '"\\ei": "mine"'`, fish: 'bind \\ei "commandline -i mine"', zsh: `bindkey -s '\\ei' mine`}
  for (const [shell, before] of Object.entries(bound)) {
    it(`leaves the default key to a user who has bound it in ${shell}`, async () => {
      const terminal = await startShell(shell, {before})
      terminal.press(KEYS.altI)
      await terminal.waitUntil(() => terminal.line === `${PROMPT} mine`, "the user's own binding")
    })
  }

  for (const [shell, before] of Object.entries({bash: 'TERM=dumb', tcsh: 'bindkey -v'})) {
    it(`says why a named key is not bound in ${shell} after ${before}`, async () => {
      const terminal = await startShell(shell, {before, init: {fixKey: 'ctrl-g'}})
      expect(terminal.textFrom(0)).to.match(/^corrector: the fix key is not bound: it needs .*\nready>$/)
    })
  }

  it('says on macOS that Option is not Alt', () => {
    expect(listInitNotes(shells.zsh, {key: true}, 'darwin').join()).to.include('Option')
    expect(listInitNotes(shells.zsh, {fixKey: 'ctrl-g', key: true}, 'darwin')).to.deep.equal([])
  })
})

describe('after an upgrade of Node has moved the package', () => {
  afterEach(closeTerminals)

  for (const shell of ['bash', 'zsh', 'fish', 'nu', 'tcsh']) {
    it(`finds it through PATH in ${shell}`, async () => {
      const sandbox = new Sandbox().programs('git')
      writeProfile(sandbox, shell)
      for (const name of ['../node', '../package']) fs.rmSync(sandbox.path(name))
      fs.symlinkSync(BIN, `${sandbox.bin}/corrector`)
      const terminal = await openShell(shell, sandbox)
      expect(terminal.textFrom(0)).to.equal(PROMPT)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
    })
  }

  for (const shell of ['bash', 'zsh']) {
    it(`finds it from a ${shell} that was already open`, async () => {
      const terminal = await startShell(shell)
      await terminal.run('git log; : ${#commands[@]}')
      for (const name of ['../node', '../package']) fs.rmSync(terminal.sandbox.path(name))
      fs.symlinkSync(BIN, `${terminal.sandbox.bin}/corrector`)
      await terminal.ask('gti status')
      await terminal.answer('y', 'ran:git[status]')
    })
  }
})
