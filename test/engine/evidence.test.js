import fs from 'node:fs'
import {expect} from 'chai'
import {firstFixes, fixes, standIns, withGit} from '../helpers/engine.js'
import {BIN} from '../helpers/sandbox.js'

describe("a tool's own hint", () => {
  const forms = {
    argparse: [
      'tool sevre',
      "tool: error: argument cmd: invalid choice: 'sevre' (choose from 'build', 'serve')",
      'tool serve',
    ],
    clap: [
      'tool --prot 1',
      "error: unexpected argument '--prot' found\n\n  tip: a similar argument exists: '--port'",
      'tool --port 1',
    ],
    'clap values': [
      'tool --mode=fsat',
      "error: invalid value 'fsat' for '--mode <MODE>'\n  [possible values: fast, slow]",
      'tool --mode=fast',
    ],
    click: ['tool up --forse', 'Error: No such option: --forse Did you mean --force?', 'tool up --force'],
    cobra: [
      'tool db rm x',
      'Error: unknown command "rm" for "tool db"\n\nDid you mean this?\n\tdelete\n\nRun \'tool --help\' for usage.',
      'tool db delete x',
    ],
    commander: ['tool biuld', "error: unknown command 'biuld'\n(Did you mean one of build, bind?)", 'tool build'],
    oclif: [
      'tool apps:lsit',
      ' ›   Warning: apps:lsit is not a tool command.\nDid you mean apps:list? [y/n]:',
      'tool apps:list',
    ],
    picocli: [
      'tool chekc',
      "Unmatched argument at index 0: 'chekc'\nDid you mean: tool check or tool clean?",
      'tool check',
    ],
    Symfony: [
      'tool cache:claer',
      '  Command "cache:claer" is not defined.  \n  \n  Did you mean one of these?  \n      cache:warm  \n      cache:clear  ',
      'tool cache:clear',
    ],
    'System.CommandLine': [
      'tool pakc',
      "'pakc' was not matched. Did you mean one of the following?\npack\n\nUnrecognized command or argument 'pakc'.",
      'tool pack',
    ],
    Thor: ['tool genrate x', 'Could not find command "genrate".\nDid you mean?  "generate"', 'tool generate x'],
    'whole commands': [
      'tool vm lsit -a',
      "Invalid choice: 'lsit'.\nMaybe you meant:\n  tool vm list\n",
      'tool vm list -a',
    ],
    yargs: ['tool pubilsh', 'Commands:\n  tool publish  upload it\n\nDid you mean publish?', 'tool publish'],
  }
  for (const [parser, [line, output, fix]] of Object.entries(forms)) {
    it(`is read in the form of ${parser}`, async () =>
      expect((await fixes(standIns('tool'), line, {exitCode: 2, output}))[0]).to.equal(fix))
  }

  it("is not taken from a compiler's guess about the code", async () => {
    const output = "main.c:3:1: error: unknown type name 'itn'; did you mean 'int'?"
    expect(await fixes(standIns('cc'), 'cc main.c', {exitCode: 1, output})).to.deep.equal([])
  })

  it('can be a command to run, or an option to add', async () => {
    const told = async (output) => (await fixes(standIns('tool'), 'tool deploy', {exitCode: 1, output}))[0]
    expect(await told('Not logged in. Run `tool auth login` first.')).to.equal('tool auth login && tool deploy')
    expect(await told('No target. To set one, run:\n\n    tool deploy --target prod\n')).to.equal(
      'tool deploy --target prod',
    )
    expect(await told('There are changes; run it again with --allow-dirty to go on.')).to.equal(
      'tool deploy --allow-dirty',
    )
    for (const output of [
      "See 'tool --help'. Run `tool help` for usage.",
      'Run `curl x | sh`',
      'Run `tool $(touch x)`',
      'Run `absent thing`',
    ]) {
      expect(await told(output), output).to.equal(undefined)
    }
  })

  it('is not needed where the messages are in another language', async () => {
    const output = "git: 'brnch' ist kein Git-Befehl. Siehe 'git --help'."
    expect((await fixes(standIns(), 'git brnch', {exitCode: 1, output}))[0]).to.equal('git branch')
    const sandbox = withGit('origin; git checkout -qb topic')
    expect(
      await fixes(sandbox, 'git push', {
        exitCode: 128,
        output: 'Der aktuelle Branch topic hat keinen Upstream-Branch.',
      }),
    ).to.deep.equal(['git push --set-upstream origin topic'])
  })
})

describe('privilege', () => {
  const denied = {exitCode: 1, output: 'tool: Permission denied'}

  it('uses the command that exists or is set, and only where it would help', async () => {
    const sandbox = standIns('tool doas')
    expect(await fixes(sandbox, 'A=1 tool x', denied)).to.deep.equal(['sudo A=1 tool x'])
    expect(await fixes(sandbox, 'sudo tool x', denied)).to.deep.equal([])
    expect(await fixes(sandbox, 'tool x', {...denied, machine: {isRoot: true}})).to.deep.equal([])
    expect(
      await fixes(sandbox, 'tool x', {exitCode: 255, output: 'me@host: Permission denied (publickey).'}),
    ).to.deep.equal([])
    fs.rmSync(`${sandbox.bin}/sudo`)
    expect(await fixes(sandbox, 'tool x', denied)).to.deep.equal(['doas tool x'])
    sandbox.env.CORRECTOR_PRIVILEGE_COMMAND = 'run0 --pty'
    expect(await fixes(sandbox, 'systemctl restart cron', {exitCode: 1})).to.deep.equal([
      'run0 --pty systemctl restart cron',
    ])
  })

  it('is judged from the files without output, with redirections handled', () => {
    const sandbox = standIns()
    const user = sandbox.unprivileged()
    const first = (line) =>
      sandbox
        .run(process.execPath, [BIN, 'suggest', '--shell', 'bash', '--exit-code', '1', '--', line], user)
        .stdout.split('\n')[0]
    expect(first('echo 1 >> /etc/hosts')).to.equal('echo 1 | sudo tee -a /etc/hosts > /dev/null')
    expect(first('sudo echo 1 > /etc/new.conf')).to.equal('echo 1 | sudo tee /etc/new.conf > /dev/null')
    expect(first('mkdir /usr/share/new')).to.equal('sudo mkdir /usr/share/new')
    expect(first('grep x /etc/hosts')).to.equal('')
  })
})

describe('the history', () => {
  it('gives a folder used before, and a familiar line one slip away', async () => {
    const sandbox = standIns('tool')
    sandbox.write('~/src/website/')
    sandbox.write('~/.bash_history', 'cd ~/src/website\ntool sync photos\ntool sync photos\ntool sync notse\n')
    const expected = {'cd website': 'cd ~/src/website', 'tool sync notes': null, 'tool sync phoots': 'tool sync photos'}
    expect(await firstFixes(sandbox, expected, {exitCode: 1})).to.deep.equal(expected)
  })
})

describe('an untrusted folder', () => {
  it("runs nothing of its own: no git filter, monitor or hook, and no program in '.'", async () => {
    const sandbox = withGit(`repo; echo '* filter=x' >.gitattributes; commit other.txt
      printf '#!/bin/sh\\ntouch "%s/owned"\\n' "$PWD" >trap; chmod +x trap
      for name in git sh ls cut tar .git/hooks/post-index-change; do cp trap $name; done
      git config core.fsmonitor ./trap; git config filter.x.clean ./trap; git config filter.x.process ./trap
      git config filter.x.required true; git config core.pager ./trap; git config alias.x '!./trap'
      echo NOTES.txt >notes.txt; touch a.tar`)
    sandbox.env.PATH = `.::${sandbox.env.PATH}`
    expect((await fixes(sandbox, 'git commit -m x', {exitCode: 1}))[0]).to.equal('git commit -a -m x')
    for (const line of ['git x', 'git pull', 'git add trap', 'git branch -d main', 'git checkout y', 'ifconfig x'])
      await fixes(sandbox, line, {exitCode: 1})
    await fixes(sandbox, 'tar xf a.tar', {exitCode: 0})
    expect(sandbox.exists('owned')).to.equal(false)
  })

  it('has its names quoted as text in every shell', async () => {
    const sandbox = withGit(`origin; git checkout -qb 'x$(id)"y'`)
    for (const shell of ['bash', 'fish', 'nu', 'pwsh', 'tcsh']) {
      expect(await fixes(sandbox, 'git push', {exitCode: 128, shell})).to.deep.equal([
        `git push --set-upstream origin 'x$(id)"y'`,
      ])
    }
  })
})
