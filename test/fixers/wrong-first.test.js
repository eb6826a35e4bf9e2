import {expect} from 'chai'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor, silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

describe('a near command', () => {
  const box = () => world({files: 'web/ notes.txt plot.py', programs: 'vi apt pip su kill last stat poweroff ps sh'})
  const missing = {exitCode: 127}

  it('is the one that can use the arguments', () =>
    expectFirst(
      box(),
      {
        'cd../..': 'cd ../..',
        'cd/web': 'cd web',
        'ci notes.txt': 'vi notes.txt',
        'kill-9 77': 'kill -9 77',
        'ls*.txt': 'ls *.txt',
        'power off': 'poweroff',
        'py3 plot.py': 'python3 plot.py',
        'pyt plot.py': 'python3 plot.py',
        'su-': 'su -',
        'vm notes.txt': 'vim notes.txt',
        'vm notes.txt old.txt': 'mv notes.txt old.txt',
      },
      missing,
    ))

  it("replaces a real program's name only where the arguments are plainly its own", async () => {
    await expectFirst(box(), {'pup install rich': 'pip install rich', 'vd web': 'cd web'}, missing)
    await expectFirst(world({programs: 'nvm reboot'}), silent(['pup', 'R', 'root', 'rvm install 3', 'vd']), missing)
  })

  it('is not made of a plain word, and no chance namesake is installed', () =>
    expectFirst(
      box(),
      {...silent(['list', 'show tables', 'start', 'q', 'nr']), vite: 'npm install -g vite && vite'},
      missing,
    ))

  it('is never a source file', () =>
    expectFirst(world({files: 'queue.c docs/queue.tex'}), silent(['./queue']), missing))
})

describe('a folder that is not there', () => {
  const box = () => world({files: 'Pictures/ week1/ web/'})

  it('is looked for before it is made', () =>
    expectFirst(box(), {
      'cd ../,,': 'cd ../..',
      'cd ../wbe': 'cd web',
      'cd pics': 'cd Pictures',
      'cd web.': 'cd web',
      'cd web/ls': 'cd web/',
      'cd week01': 'cd week1',
      'cd week2': 'mkdir -p week2 && cd week2',
    }))

  it('is looked for after a mended command too', () => expectFirst(box(), {'cdd Pic': 'cd Pictures'}, {exitCode: 127}))

  it('is not made where the user may not write', async () => {
    const context = contextFor(box())
    // The tests may run as root, for whom nothing is closed.
    context.files.can = (name) => !['/', 'web'].includes(name)
    const count = async (line) => (await findSuggestions({context, exitCode: 1, line})).length
    expect(await Promise.all(['cd web/other', 'cd /gone/other', 'cd week1/other'].map(count))).to.eql([0, 0, 1])
  })
})

describe('a likelier reading', () => {
  it('of a file comes first', () =>
    expectFirst(world({files: 'etc/hosts etc/host.conf go.ps1', programs: 'pwsh sh'}), {
      'cat etc/host': 'cat etc/hosts',
      'sh go.ps1': 'pwsh go.ps1',
    }))

  it("of a package manager's words comes first", async () => {
    const sandbox = world({files: 'requirements.txt', programs: 'apt apt-get install'})
    await expectFirst(sandbox, {
      'pip install r requirements.txt': 'pip install -r requirements.txt',
      'sudo apt get htop': 'sudo apt install htop',
      'sudo apt htop install': 'sudo apt install htop',
      'sudo apt install install htop': 'sudo apt install htop',
      'sudo apt install sudo apt install htop': 'sudo apt install htop',
    })
  })

  it("of git's words comes first", () =>
    expectFirst(withGit('git init -q; touch a; git add a; git remote add origin ../none'), {
      'git --global user.name Ann': 'git config --global user.name Ann',
      'cd git pull': 'git pull',
      'git add . git commit': null,
      'git commit -- amend': 'git commit --amend',
      'git commit -message "a b"': 'git commit --message "a b"',
      'git pull rebase': 'git pull --rebase',
      'git remote get origin': 'git remote get-url origin',
      'git user.name Ann': 'git config user.name Ann',
    }))
})
