import {execFile} from 'node:child_process'
import fs from 'node:fs'
import {promisify} from 'node:util'
import {expect} from 'chai'
import {answer} from '../helpers/engine.js'
import {readAnswers, recordAnswers} from '../../dist/store/answers.js'
import {readLearned} from '../../dist/store/learned.js'
import {cacheFolder, configFolder, dataFolder} from '../../dist/support/machine.js'
import {BIN, ROOT, Sandbox} from '../helpers/sandbox.js'

const LEARNED = '~/.local/share/corrector/learned.json'

/** Makes the process kill itself in its Nth call that changes the disk; a write gets half done. */
const KILLER = `const fs = require('fs'); let calls = 0
for (const name of ['mkdirSync', 'writeFileSync', 'chmodSync', 'renameSync', 'rmSync', 'rmdir']) {
  const real = fs[name]
  fs[name] = (...args) => {
    if (++calls !== Number(process.env.KILL_AT)) return real(...args)
    if (name === 'writeFileSync') real(args[0], Buffer.from(args[1]).subarray(0, 20))
    process.kill(process.pid, 'SIGKILL')
  }
}`

describe('stored files', () => {
  const writes = {
    'learned data': [LEARNED, ['learn', 'newer', 'ls'], ['learn', 'older', 'ls']],
    'a profile': [
      '~/.bashrc',
      ['alias', 'add', 'newer', 'ls', '--shell', 'bash'],
      ['alias', 'add', 'older', 'ls', '--shell', 'bash'],
    ],
  }
  for (const [what, [file, command, earlier]] of Object.entries(writes)) {
    it(`keep ${what} whole through a kill at any point of a write`, () => {
      const sandbox = new Sandbox()
      sandbox.cli(...earlier)
      const before = sandbox.read(file)
      const seen = new Set()
      let step = 0
      for (let signal = 'SIGKILL'; signal;) {
        sandbox.write(file, before)
        signal = sandbox.run(process.execPath, ['-r', sandbox.write('killer.cjs', KILLER), BIN, ...command], {
          env: {KILL_AT: String(++step)},
        }).signal
        seen.add(sandbox.read(file))
        // The next writer takes over a lock once it is old.
        if (sandbox.exists(`${file}.corrector-lock`)) fs.utimesSync(sandbox.path(`${file}.corrector-lock`), 0, 0)
      }
      expect(step).to.be.above(5)
      expect([...seen]).to.deep.equal([before, sandbox.read(file)])
      expect(sandbox.read(file)).to.include('older').and.include('newer')
    })

    it(`keep ${what} whole when the disk fills up`, () => {
      const sandbox = new Sandbox()
      sandbox.cli(...earlier)
      const before = sandbox.read(file).replace('older', 'older'.padEnd(2000, 'r'))
      sandbox.write(file, before)
      // A limit on file size cuts a write short as a full disk does, but also sends a signal.
      const {status, stderr} = sandbox.run('bash', [
        '-c',
        'ulimit -f 1; exec "$@"',
        '-',
        process.execPath,
        '-r',
        sandbox.write('deaf.cjs', "process.on('SIGXFSZ', () => {})"),
        BIN,
        ...command,
      ])
      expect(stderr).to.include('cannot write')
      expect([status, sandbox.read(file), sandbox.exists(`${file}.corrector-new`)]).to.deep.equal([1, before, false])
    })
  }

  it('lose no answer to many shells at once, and stay bounded', async () => {
    const sandbox = new Sandbox()
    const row = (typo) => answer({fix: 'git', typo})
    await recordAnswers(
      Array.from({length: 10_000}, () => row('old')),
      sandbox.machine,
    )
    const code = (index) =>
      `import('${ROOT}/dist/store/answers.js').then((store) => store.recordAnswers([${JSON.stringify(row(`new${index}`))}], process))`
    await Promise.all(
      Array.from({length: 12}, (_, index) =>
        promisify(execFile)(process.execPath, ['-e', code(index)], {env: sandbox.env}),
      ),
    )
    const answers = readAnswers(sandbox.machine, expect.fail)
    expect([answers.length, answers.filter(({typo}) => typo !== 'old').length]).to.deep.equal([10_000, 12])
  })

  it('are set aside with a message when damaged, and corrections go on', () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write(LEARNED, '{"version":1,"lessons":[{"ty')
    const suggested = sandbox.cli('suggest', '--shell', 'bash', '--', 'gti')
    expect([suggested.stdout.split('\n')[0], /damaged/.test(suggested.stderr)]).to.deep.equal(['git', true])
    const [aside] = /\S+damaged-\d+/.exec(sandbox.cli('learn', 'gut', 'git').stderr)
    expect(fs.readFileSync(aside, 'utf8')).to.equal('{"version":1,"lessons":[{"ty')
    expect(readLearned(sandbox.machine).lessons).to.deep.equal([{fix: 'git', typo: 'gut'}])
  })

  it('are left alone when a newer corrector wrote them', () => {
    const sandbox = new Sandbox()
    for (const [file, content, command] of [
      [LEARNED, '{"version":2}', ['learn', 'gut', 'ls']],
      ['~/.config/corrector/config.yaml', 'version: 2\n', ['history', 'off']],
    ]) {
      sandbox.write(file, content)
      const {status, stderr} = sandbox.cli(...command)
      expect([status, /newer corrector/.test(stderr), sandbox.read(file)]).to.deep.equal([1, true, content])
    }
  })

  it('of format version 1 open whole', () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write(
      LEARNED,
      '{"version":1,"lessons":[{"fix":"git log","typo":"lg","isAutomatic":true}],"silenced":["gti"]}\n',
    )
    sandbox.write(
      '~/.local/share/corrector/history.json',
      '{"version":1,"answers":[[0,"zsh","command","gut","git",true,true]]}\n',
    )
    sandbox.write(
      '~/.bashrc',
      "x\n# >>> corrector aliases v1 (added newline) >>>\nalias gs='git status'\n# <<< corrector aliases <<<\n",
    )
    const json = (...args) => JSON.parse(sandbox.cli(...args, '--json').stdout)
    expect(json('learn')).to.deep.equal([
      {command: 'git log', kind: 'always', typo: 'lg'},
      {command: null, kind: 'silenced', typo: 'gti'},
    ])
    expect(json('history')).to.deep.equal([
      {accepted: true, correction: 'git', rule: 'command', shell: 'zsh', time: '1970-01-01T00:00:00.000Z', typo: 'gut'},
    ])
    sandbox.cli('alias', 'remove', 'gs', '--shell', 'bash')
    expect(sandbox.read('~/.bashrc')).to.equal('x')
  })

  it("live in the platform's usual folders", () => {
    const folders = (platform, env) => [configFolder, dataFolder, cacheFolder].map((find) => find({env, platform}))
    expect(folders('linux', {HOME: '/h', XDG_DATA_HOME: 'relative'})).to.deep.equal([
      '/h/.config/corrector',
      '/h/.local/share/corrector',
      '/h/.cache/corrector',
    ])
    expect(folders('darwin', {HOME: '/h'})).to.deep.equal([
      '/h/.config/corrector',
      '/h/Library/Application Support/corrector',
      '/h/Library/Caches/corrector',
    ])
    expect(folders('win32', {APPDATA: '/r', LOCALAPPDATA: '/l', USERPROFILE: '/h'})).to.deep.equal([
      '/r/corrector',
      '/l/corrector/data',
      '/l/corrector/cache',
    ])
  })
})

describe('files as editors save them', () => {
  const FILES = {
    '.ok': '# Tools\n  hello :  echo é  \n',
    '~/.config/corrector/config.yaml': 'Hint-Level:  5  \nCOLOR: Never\n',
    '~/.config/corrector/hints/mine': '# mine\n:5 ^tool[[:space:]]  \nhint é\n',
    '~/.config/corrector/rules/MINE.YML': 'Rules:\n  - Name: mine \n    Commands: tool\n    Suggest: tool é  \n',
  }
  const forms = {
    'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  }
  const readAll = (encode) => {
    const sandbox = new Sandbox().programs('tool')
    for (const [name, text] of Object.entries(FILES)) sandbox.write(name, encode(text))
    return [
      ['run', 'hello'],
      ['hint', '--', 'tool x'],
      ['suggest', '--shell', 'bash', '--exit-code', '1', '--', 'tool'],
    ].map((args) => sandbox.cli(...args))
  }
  for (const [form, encode] of Object.entries(forms)) {
    it(`work with ${form}, other letter case and stray spaces`, () => {
      expect(readAll(encode).map(({stderr, stdout}) => stderr + stdout)).to.deep.equal(['é\n', 'hint é\n', 'tool é\n'])
    })
  }

  it('are refused with file, line and cause in a legacy code page', () => {
    const messages = readAll((text) => Buffer.from(text, 'latin1')).map(
      ({stderr}) => /[^/]+:\d: not valid UTF-8/.exec(stderr)?.[0],
    )
    expect(messages).to.deep.equal(['.ok:2', 'mine:3', 'MINE.YML:4'].map((place) => `${place}: not valid UTF-8`))
  })
})
