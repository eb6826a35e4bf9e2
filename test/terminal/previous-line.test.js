import fs from 'node:fs'
import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, KEYS, startShell} from '../helpers/terminal.js'

describe('the line that f sees', () => {
  afterEach(closeTerminals)

  const withFailingGit = () =>
    new Sandbox().program('git', 'case $1 in status | push) echo "ran:$1" ;; *) exit 1 ;; esac')

  for (const shell of ['bash', 'zsh', 'fish']) {
    it(`stays the same after Ctrl-C and an empty line in ${shell}`, async () => {
      const terminal = await startShell(shell, {sandbox: withFailingGit()})
      const interrupt = async () => {
        await terminal.abandon('half a line')
        await terminal.run('')
      }
      await terminal.run('git status')
      await interrupt()
      expect(await terminal.run('f')).to.include('succeeded')
      await terminal.run('git psuh')
      await interrupt()
      expect(await terminal.ask('f')).to.include('git push')
    })
  }

  const otherNames = {
    bash: 'oops() { f; }',
    fish: 'function oops; f; end',
    nu: '',
    zsh: 'alias oops=f',
  }
  for (const [shell, after] of Object.entries(otherNames)) {
    it(`is not its own under another name in ${shell}`, async () => {
      const terminal = await startShell(shell, {after, sandbox: withFailingGit()})
      // nushell has `f` only from its first prompt on.
      if (!after) await terminal.run('alias oops = f')
      await terminal.run('git psuh')
      for (const key of [KEYS.ctrlC, 'y']) {
        expect(await terminal.ask('oops')).to.match(/^git push /m)
        await terminal.answer(key, key === 'y' && 'ran:push')
      }
    })
  }

  const histories = {
    'erases copies': 'HISTCONTROL=ignoreboth:erasedups',
    'has a prompt hook': "HISTCONTROL=ignoreboth; PROMPT_COMMAND=': other'",
    'is shared': "HISTCONTROL=ignoreboth; PROMPT_COMMAND='history -a; history -c; history -r'",
    'skips lines': 'HISTCONTROL=ignoreboth',
  }
  for (const [name, before] of Object.entries(histories)) {
    it(`is never an older one in a bash whose history ${name}`, async () => {
      const terminal = await startShell('bash', {before, sandbox: withFailingGit()})
      for (const line of ['git psuh', ' git sttaus']) await terminal.run(line)
      expect(await terminal.run('f')).to.match(/^corrector: .*previous/)
      for (const line of ['git psuh', 'git psuh']) await terminal.run(line)
      fs.appendFileSync(terminal.sandbox.path('~/.bash_history'), 'git sttaus elsewhere\n')
      await terminal.run('')
      expect(await terminal.ask('f')).to.match(/^git push /m)
    })
  }

  const unsaved = {fish: "set fish_history ''", nu: '$env.config.history.file_format = "sqlite"'}
  for (const shell of ['bash', 'zsh', 'fish', 'nu', 'tcsh']) {
    it(`is mended from lines that ${shell} has not saved in its usual file`, async () => {
      const sandbox = new Sandbox().program('shipit', '[ "$2" = frankfurt ]')
      const terminal = await startShell(shell, {before: unsaved[shell], sandbox})
      for (const line of ['shipit to frankfurt', 'true', 'shipit to frankfurt', 'shipit to frankfrut'])
        await terminal.run(line)
      expect(await terminal.ask('f')).to.match(/^shipit to frankfurt /m)
    })
  }
})
