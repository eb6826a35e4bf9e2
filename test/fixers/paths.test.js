import fs from 'node:fs'
import {expect} from 'chai'
import {PATH_BUDGET} from '../../dist/scoring/weights.js'
import {contextFor, fixes, silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

describe('a path', () => {
  it('is found below, above and at home', () =>
    expectFirst(world({files: 'lib/report.py ../shared/notes.md ~/Videos/ ~/.inputrc ~/my~dir/ web/app/views/'}), {
      'cat inputrc': 'cat ~/.inputrc',
      'cat shared/notes.md': 'cat ../shared/notes.md',
      'cd Vidoes': 'cd ~/Videos',
      'cd web/views': 'cd web/app/views',
      'cat lib/old/report.py': 'cat lib/report.py',
      'cat reprot.py': 'cat lib/report.py',
      'cd views': 'cd web/app/views',
      'ls Videos': 'ls ~/Videos',
      'ls my~dir': "ls ~/'my~dir'",
      'ls work/lib': 'ls lib',
      'python3 report.py -v': 'python3 lib/report.py -v',
    }))

  it('has its starting marks and separators mended', () =>
    expectFirst(world({files: 'out/logs/today.log *bin/start ~/.ssh/config ../other/'}), {
      './git status': 'git status',
      './start': './bin/start',
      'cat out logs/today.log': 'cat out/logs/today.log',
      'cat ~./ssh/config': 'cat ~/.ssh/config',
      'bin/ start': 'bin/start',
      'cd ,,': 'cd ..',
      'cd . .': 'cd ..',
      'cd ../out': 'cd out',
      'cd ..other': 'cd ../other',
      'cd out logs': 'cd out/logs',
      'cd out\\logs': 'cd out/logs',
      'cd usr/lib': 'cd /usr/lib',
      'ls /out': 'ls out',
    }))

  it('is completed from its start or a part, before any folder is made', async () => {
    const box = world({files: 'invoices/ index.txt my-garden-plan/ photos/ phone/ CHANGES.md'})
    await expectFirst(box, {
      'cat CHA': 'cat CHANGES.md',
      'cat index.': 'cat index.txt',
      'cat index.txt.txt': 'cat index.txt',
      'cd photos.git': 'cd photos',
      'cd garden': 'cd my-garden-plan',
      'cd in': 'cd invoices',
      'cd zebra': 'mkdir -p zebra && cd zebra',
    })
    expect((await fixes(box, 'cd ph', {exitCode: 1})).slice(0, 2)).to.eql(['cd phone', 'cd photos'])
  })

  it('is left alone when its name is everywhere, is only in generated folders, or the line has not run', async () => {
    const box = world({files: 'a/mod.rs b/mod.rs c/mod.rs d/mod.rs node_modules/only.js a/one.txt ~/.env'})
    await expectFirst(box, silent(['cat mod.rs', 'cat only.js', 'source .env']))
    await expectFirst(box, silent(['cat one.txt']), {exitCode: undefined})
  })

  it('is found among the tracked files at any depth', () =>
    expectFirst(withGit('repo; mkdir -p a/b/c/d/e; touch a/b/c/d/e/Deep.java; git add a'), {
      'cat Deep.java': 'cat a/b/c/d/e/Deep.java',
      'cd e': 'cd a/b/c/d/e',
    }))

  it('is found among the folders that zoxide and z know', () => {
    const box = world({files: '~/far/away/Atlas/ ~/far/away/birch/'})
    const name = Buffer.from(box.path('~/far/away/Atlas'))
    const head = Buffer.alloc(20)
    for (const [at, value] of Object.entries({0: 3, 4: 1, 12: name.length})) head.writeUInt32LE(value, Number(at))
    box.write('~/.local/share/zoxide/db.zo', Buffer.concat([head, name, Buffer.alloc(16)]))
    box.write('~/.z', `${box.path('~/far/away')}|12|1700000000\n`)
    return expectFirst(box, {'cd atlas': `cd ${name}`, 'cd birch': `cd ${box.path('~/far/away/birch')}`})
  })

  it('is searched for within the budget in a large folder', () => {
    const box = world()
    for (let count = 0; count < PATH_BUDGET.entries + 500; count++) fs.mkdirSync(box.path(`d${count}`))
    const {readSync} = fs.Dir.prototype
    let reads = 0
    fs.Dir.prototype.readSync = function () {
      reads++
      return readSync.call(this)
    }
    try {
      expect(contextFor(box).places.below()).to.have.length(PATH_BUDGET.folders)
    } finally {
      fs.Dir.prototype.readSync = readSync
    }
    expect(reads).to.be.within(1, PATH_BUDGET.entries)
  })
})

describe('an editor that has ended well', () => {
  it('is offered the near file, unless the typed one was made', () =>
    expectFirst(
      world({files: '~/.tmux.conf backup.sh src/parser.c draft.md drafts.md docs/'}),
      {
        'nano backup.dh': 'nano backup.sh',
        'nano docs': 'cd docs',
        'vim +3 parser.c': 'vim +3 src/parser.c',
        'vim draft.md': null,
        'vim fresh.md': null,
        'vim src/parser.h': null,
        'vim ~/.tmux.cnof': 'vim ~/.tmux.conf',
      },
      {exitCode: 0},
    ))
})

describe('the command for a file or folder', () => {
  it('is added or replaced', () => {
    const box = world({files: 'todo.txt scan.pdf logs/app.log ~/.profile ~/a.zip Pictures/', programs: 'xdg-open scp'})
    box.env.EDITOR = 'vim'
    return expectFirst(box, {
      Pictuers: 'cd Pictures',
      'cd logs/app.log': 'cat logs/app.log',
      'cd todo.txt': 'vim todo.txt',
      'cp todo.txt': null,
      'cp ~/a.zip': 'cp ~/a.zip .',
      'pictures/': 'cd Pictures/',
      'scan.pdf': 'xdg-open scan.pdf',
      'scp box:a.txt': 'scp box:a.txt .',
      'sudo ~/.profile': 'sudo vim ~/.profile',
      'todo.txt less': 'less todo.txt',
    })
  })
})
