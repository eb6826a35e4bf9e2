import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {expect} from 'chai'
import {readListing} from '../../dist/context/listing.js'
import {findInstall, lookUpDebian} from '../../dist/context/packages/index.js'
import {findSlowFolders, indexSlowFolders, listSlowFolders} from '../../dist/context/commands/slow-folders.js'
import {openDatabase} from '../../dist/context/packages/sqlite.js'
import {contextFor, fixes, standIns} from '../helpers/engine.js'
import {findProgram} from '../helpers/sandbox.js'

/** Puts a folder first on PATH, and makes Node run the code `onTouch` before each look at a `file`. */
function addWatchedFolder(sandbox, folder, {onStart = '', onTouch}) {
  const preload = `const fs = require('fs')
    ${onStart}
    for (const name of ['existsSync', 'statSync', 'readdirSync', 'lstatSync']) {
      const real = fs[name]
      fs[name] = (file, ...rest) => {
        ${onTouch}
        return real(file, ...rest)
      }
    }`
  Object.assign(sandbox.env, {
    NODE_OPTIONS: `-r ${sandbox.write('watch.cjs', preload)}`,
    PATH: `${folder}:${sandbox.env.PATH}`,
  })
}

describe('PATH', () => {
  it('has large folders cached until they change', () => {
    const sandbox = standIns()
    for (let index = 0; index < 600; index++) sandbox.write(`file${index}`)
    const read = (ctimeMs) =>
      readListing(sandbox.work, {...fs.statSync(sandbox.work), ctimeMs, mtimeMs: 0}, sandbox.machine)
    read(1)
    sandbox.write('newcomer')
    expect([read(1).includes('newcomer'), read(2).includes('newcomer')]).to.deep.equal([false, true])
  })

  it("takes WSL's Windows drives and network mounts for slow", () => {
    const table = '/dev/sda / ext4 rw 0 0\nhost:/x /srv/my\\040tools nfs4 rw 0 0\nC:\\ /win 9p rw 0 0\n'
    const folders = ['/usr/bin', '/mnt/c/Windows', '/mnt/data/bin', '/srv/my tools/bin', '/win/bin', '/windows']
    expect(findSlowFolders(folders, table)).to.deep.equal(['/mnt/c/Windows', '/srv/my tools/bin', '/win/bin'])
  })

  it('knows the programs of a slow folder without reading it again', () => {
    const sandbox = standIns()
    const folder = sandbox.path('drive')
    for (const name of ['clip.exe', 'a.dll']) sandbox.write(`drive/${name}`)
    indexSlowFolders([folder], sandbox.machine)
    fs.rmSync(folder, {recursive: true})
    expect(listSlowFolders([folder], sandbox.machine)).to.deep.equal(['clip.exe'])
  })

  it('offers clip.exe from a Windows drive, which only the background process touches', () => {
    const sandbox = standIns()
    const drive = sandbox.path('drive')
    sandbox.write('drive/clip.exe')
    const mounts = `const read = fs.readFileSync
      fs.readFileSync = (file, ...rest) => file === '/proc/self/mounts' ? 'C: ${drive} 9p rw 0 0\\n' : read(file, ...rest)`
    const report = `if (String(file).startsWith('${drive}') && !process.argv.includes('__index')) console.error('touched')`
    indexSlowFolders([drive], sandbox.machine)
    addWatchedFolder(sandbox, drive, {onStart: mounts, onTouch: report})
    expect(sandbox.cli('suggest', '--shell', 'bash', '--', 'cilp.exe')).to.include({stderr: '', stdout: 'clip.exe\n'})
  })

  it('gives an answer while a folder on it hangs', () => {
    const sandbox = standIns()
    // Any touch of the folder blocks, as on a dead server. The hanging process ends when the test does.
    const hang = `while (String(file).startsWith('/mnt/c/') && !fs.existsSync('${sandbox.work}/released') && fs.existsSync('${sandbox.work}')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)`
    addWatchedFolder(sandbox, '/mnt/c/Windows', {onTouch: hang})
    expect(sandbox.cli('suggest', '--shell', 'bash', '--', 'gti').stdout).to.match(/^git\n/)
    sandbox.write('released')
  })

  it('gives no candidates from a skipped folder, whose programs are still known', async () => {
    const sandbox = standIns('zebra')
    sandbox.env.CORRECTOR_SKIP_PATH = sandbox.top
    expect([await fixes(sandbox, 'zebar'), contextFor(sandbox).commands.describe('zebra')]).to.deep.equal([
      [],
      {kind: 'program'},
    ])
  })
})

describe('package indexes', () => {
  it("are read from Debian's real one", () => {
    const find = (program) => lookUpDebian(program, '/var/lib/command-not-found/commands.db')
    expect(['ncdu', 'rg', 'no-such-program'].map(find)).to.deep.equal(['ncdu', 'ripgrep', undefined])
    // Several packages have each of these.
    expect(['joe', 'sendmail'].map(find)).to.deep.equal(['joe', undefined])
  })

  it('give every row of a SQLite file of several levels, and nothing from a damaged one', () => {
    const sandbox = standIns()
    const file = sandbox.write('~/.nix-defexpr/channels/nixos/programs.sqlite')
    const script = `import sqlite3, sys
db = sqlite3.connect(sys.argv[1]); db.execute('pragma page_size=512')
db.execute('create table Programs(name text, system text, package text, primary key(name, system, package))')
db.executemany('insert into Programs values(?, ?, ?)', [(f'p{i}', 'x', f'k{i}') for i in range(3000)]); db.commit()`
    execFileSync(findProgram('python3'), ['-c', script, file])
    const database = openDatabase(file)
    for (let index = 0; index < 3000; index += 7) {
      expect(database.findRow('Programs', database.findInIndex('Programs', `p${index}`)[0].at(-1))).to.deep.equal([
        `p${index}`,
        'x',
        `k${index}`,
      ])
    }
    expect(
      findInstall('p42', sandbox.machine, contextFor(sandbox.programs('nix-env')).commands).command.at(-1),
    ).to.equal('k42')
    fs.truncateSync(file, 700)
    expect(openDatabase(file).findInIndex('Programs', 'p42')).to.eql([])
  })

  it("are read from Homebrew's, Scoop's and pkgfile's layouts", () => {
    const find = (sandbox) => findInstall('zork', sandbox.machine, contextFor(sandbox).commands)?.command.join(' ')
    const [brew, scoop] = [standIns('brew'), standIns('scoop')]
    brew.write('~/.cache/Homebrew/api/internal/executables.txt', 'other(1.0):zorkmid\ngames(2.1):adventure zork\n')
    scoop.write('~/scoop/buckets/main/bucket/zork.json')
    expect([brew, scoop, standIns('pacman').program('pkgfile', 'echo extra/games')].map(find)).to.deep.equal([
      'brew install games',
      'scoop install zork',
      'pacman -S games',
    ])
  })
})
