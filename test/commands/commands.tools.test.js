import fs from 'node:fs'
import {expect} from 'chai'
import {recordAnswers} from '../../dist/store/answers.js'
import {answer, standIns} from '../helpers/engine.js'
import {BIN, ROOT, Sandbox} from '../helpers/sandbox.js'

const json = (sandbox, ...args) => readJson(sandbox.cli(...args, '--json'))
const row = (typo, fix, isAccepted = true, time = 1) => answer({fix, isAccepted, shell: 'bash', time, typo})

function readJson({error, signal, status, stderr, stdout}) {
  expect(stdout, `the output, after ${error ?? signal ?? status}: ${stderr}`).to.match(/^[[{]/)
  return JSON.parse(stdout)
}

describe('corrector', () => {
  it('resolves its own subcommands by alias and prefix, and suggests for a typo', () => {
    const sandbox = new Sandbox()
    expect(sandbox.cli('conf', 'ls').stdout).to.include('time_limit')
    expect(sandbox.cli('alais', 'list')).to.include({
      status: 2,
      stderr: 'corrector: unknown command "alais". Did you mean alias? See: corrector --help\n',
    })
    expect(sandbox.cli('s').stderr).to.include('could mean setup, stats or suggest')
    expect(sandbox.cli('history', '--jsno')).to.include({
      status: 2,
      stderr: 'corrector: unknown flag "--jsno". Did you mean --json?\n',
    })
  })

  it('works without SHELL for a user whom the system does not list', () => {
    const sandbox = new Sandbox()
    const unlisted = sandbox.write('unlisted.cjs', "require('node:os').userInfo = () => { throw new Error('ENOENT') }")
    const run = (...args) => sandbox.run(process.execPath, ['-r', unlisted, BIN, ...args])
    expect(run('init', 'bash')).to.include({status: 0, stdout: sandbox.cli('init', 'bash').stdout})
    sandbox.write('.ok', 'show: env\n')
    expect(run('run', 'show').stdout).to.include('HOME=').and.not.include('not-set')
  })

  it('names the cause when its output cannot be written', () => {
    const {status, stderr} = new Sandbox().run('sh', [
      '-c',
      '"$@" >/dev/full',
      'sh',
      process.execPath,
      BIN,
      'init',
      'bash',
    ])
    expect(status).to.equal(1)
    expect(stderr).to.match(/^corrector: cannot write the output: .*no space left.*\n$/)
  })

  it('has examples in the help of every command, and generated docs that are current', () => {
    const {commands} = JSON.parse(fs.readFileSync(`${ROOT}/oclif.manifest.json`, 'utf8'))
    expect(Object.values(commands).filter(({examples}) => !examples?.length)).to.deep.equal([])
    expect(new Sandbox().cli('suggest', '--help').stdout).to.include('EXAMPLES')
    expect(new Sandbox().run(process.execPath, [`${ROOT}/scripts/docs.js`, '--check'])).to.include({
      status: 0,
      stderr: '',
    })
  })
})

describe('init', () => {
  it('prints ASCII, and leaves out each way in on request', () => {
    const sandbox = new Sandbox()
    const init = (...args) => sandbox.cli('init', ...args).stdout
    for (const shell of ['bash', 'zsh', 'fish', 'nushell', 'csh', 'powershell'])
      expect(init(shell), shell)
        .to.match(/^[\n -~]{500,}$/)
        .and.not.match(/__[A-Z_]+__/)
    const ways = {
      '--check': 'check fix hook key',
      '--no-check': 'fix hook key',
      '--no-fix': 'hook key',
      '--no-hook': 'check fix key',
      '--no-key': 'fix hook',
    }
    for (const [flag, left] of Object.entries(ways)) expect(init('bash', flag)).to.include(`_ways='${left}'`)
    expect(init('fish', '--fix-key', 'ctrl-g')).to.include("__corrector_settings 'f' 'ctrl-g'")
  })

  it('refuses a wrong shell, name or key with the cause', () => {
    const errors = [['bsah'], ['bash', '--fix-name', 'a;b'], ['bash', '--fix-key', 'ctrl-m']].map((args) =>
      new Sandbox().cli('init', ...args),
    )
    expect(errors.map(({status, stdout}) => [status, stdout])).to.deep.equal([
      [2, ''],
      [2, ''],
      [2, ''],
    ])
    expect(errors.map(({stderr}) => stderr).join()).to.match(
      /Did you mean bash\?[^]*"a;b" cannot name[^]*"ctrl-m" cannot be/,
    )
  })
})

describe('suggest and explain', () => {
  it('print the JSON and the statuses of the design, and never run the line', () => {
    const sandbox = standIns().program('tool', '/usr/bin/touch ran')
    const suggest = (...args) => sandbox.cli('suggest', '--shell', 'bash', ...args)
    expect(JSON.parse(suggest('--json', '--', 'gti', 'status').stdout)[0]).to.deep.equal({
      command: 'git status',
      destructive: false,
      reason: 'gti is not a command',
      rule: 'command',
    })
    expect(suggest('--json', '--exit-code=1', '--', 'tool --help')).to.include({status: 1, stdout: '[]\n'})
    expect(
      suggest(
        '--output-file',
        sandbox.write('out', '\x1b[31munknown command x, did you mean y?\x1b[0m'),
        '--',
        'tool x',
      ),
    ).to.include({status: 0, stdout: 'tool y\n'})
    const wrong = [
      [],
      ['--exit-code', 'x', '--', 'a'],
      ['--output-file', 'absent', '--', 'a'],
      ['--shel', 'a'],
      ['--', 'a'.repeat(20_000)],
      ['--', '$('.repeat(40)],
    ].map((args) => suggest(...args))
    expect(wrong.map(({status, stderr}) => [status, stderr.split('\n').length])).to.deep.equal(wrong.map(() => [2, 2]))
    expect(sandbox.exists('ran')).to.equal(false)
  })

  it('show candidates, scores and the verdict of each rule', () => {
    const sandbox = standIns()
    const {candidates, rules} = readJson(sandbox.cli('explain', '--json', '--exit-code', '1', '--', 'mkdir a/b; gti'))
    expect(candidates[0]).to.include({name: 'git', word: 'gti'}).and.have.property('score')
    expect(rules).to.deep.include({applies: true, name: 'mkdir-parents', why: 'a parent folder is missing'})
    expect(sandbox.cli('explain', '--exit-code', '1', '--', 'mkdir -p a').stdout).to.match(
      /no +mkdir-parents +!flag\(-p, --parents\) does not hold/,
    )
  })
})

describe('alias', () => {
  it('adds, lists and removes for every shell, ksh and cmd.exe', () => {
    const sandbox = standIns()
    expect(sandbox.cli('alias', 'add', 'glg', 'git log $x', '--shell', 'bash', '--shell', 'cmd').status).to.equal(0)
    expect(sandbox.read('~/.config/corrector/aliases.doskey')).to.include('\nglg=git log $$x $*\n')
    sandbox.cli('alias', 'add', 'glg', 'git log', '--shell', 'all')
    const listed = json(sandbox, 'alias', 'list', '--shell', 'all')
    expect(listed).to.deep.equal(
      'bash zsh fish nu tcsh pwsh ksh cmd'.split(' ').map((shell) => ({command: 'git log', name: 'glg', shell})),
    )
    expect(sandbox.cli('alias', 'remove', 'gl', '--shell', 'all').stderr).to.include('Did you mean glg?')
    sandbox.cli('alias', 'remove', 'glg', '--shell', 'all')
    expect(sandbox.sh('find ~ -type f')).to.equal('')
  })

  it('refuses what would hide a command, is no name, or would break out of its definition', () => {
    const sandbox = standIns()
    const refused = [
      ['git', 'ls', 'bash', /--force/],
      ['gci', 'ls', 'all', /--force/],
      ['a;b', 'ls', 'zsh', /not a valid/],
      ['if', 'ls', 'zsh', /keyword/],
      ['x', 'a\nb', 'bash', /one line/],
      ['x', 'a; end; b', 'fish', /closes a block/],
      ['x', 'a }; b', 'nu', /closes a block/],
      ['x', 'a "', 'pwsh', /not closed/],
    ]
    for (const [name, command, shell, cause] of refused) {
      const {status, stderr} = sandbox.cli('alias', 'add', name, command, '--shell', shell)
      expect([status, cause.test(stderr)], stderr).to.deep.equal([2, true])
    }
    expect(fs.readdirSync(sandbox.home)).to.deep.equal([])
  })

  it('proposes aliases for frequent typos, and free names for long commands', async () => {
    const sandbox = standIns('dcu')
    await recordAnswers(
      [row('gti', 'git'), row('gti', 'git'), row('once', 'ls'), row('rn', 'rm'), row('rn', 'rm')],
      sandbox.machine,
    )
    sandbox.write(
      '~/.local/share/fish/fish_history',
      '- cmd: docker compose up\n  when: 1\n- cmd: ls\n- cmd: dokcer images\n'.repeat(7),
    )
    expect(json(sandbox, 'alias', 'suggest', '--shell', 'fish').map(({line}) => line)).to.deep.equal([
      "alias gti 'git'",
      "alias dcup 'docker compose up'",
    ])
  })
})

describe('learning', () => {
  it('accepts only a command that exists, and forgets one typo or all', () => {
    const sandbox = standIns()
    expect(sandbox.cli('learn', 'gut', 'nonesuch')).to.include({
      status: 2,
      stderr: 'corrector: there is no command "nonesuch"\n',
    })
    for (const typo of ['gut', 'got']) sandbox.cli('learn', typo, 'git')
    expect(sandbox.cli('forget', 'gtu').stderr).to.include('Did you mean gut')
    sandbox.cli('forget', 'gut')
    sandbox.cli('cache', 'clear')
    expect(json(sandbox, 'learn').map(({typo}) => typo)).to.deep.equal(['got'])
    expect(sandbox.cli('forget').status).to.equal(2)
    sandbox.cli('forget', '--all')
    expect(json(sandbox, 'learn')).to.deep.equal([])
  })

  it('charts the history, and clears it', async () => {
    const sandbox = standIns()
    await recordAnswers(
      [row('gti', 'git', true, 1), row('gti', 'git', true, 2), row('sl', 'ls', false, 3)],
      sandbox.machine,
    )
    expect(sandbox.cli('stats').stdout).to.match(
      /2 accepted, 1 refused\n\nTypos\n {2}gti {2}█{20} 2\n {2}sl {3}█{10} 1\n\nCorrections\n {2}git/,
    )
    expect(sandbox.cli('history', '--limit', '1').stdout).to.match(/^[^\n]*refused +sl → ls\n$/)
    sandbox.cli('history', 'clear')
    expect(json(sandbox, 'history')).to.deep.equal([])
  })

  it('records nothing while history is off, says so, and still applies what was taught', () => {
    const sandbox = standIns()
    const fix = () =>
      sandbox.run(process.execPath, [`${ROOT}/bin/run.js`, '__hook', '1', 'fix', 'bash', 'f', '-y'], {
        detached: true,
        env: {_CORRECTOR_LINE: 'zz'},
      }).stdout
    sandbox.cli('history', 'off')
    for (const args of [['learn', 'zz', 'git'], ['history'], ['stats']])
      expect(sandbox.cli(...args).stderr).to.include('history is off')
    expect([fix().endsWith('git'), json(sandbox, 'history')]).to.deep.equal([true, []])
    sandbox.cli('history', 'on')
    expect([fix().endsWith('git'), json(sandbox, 'history').length]).to.deep.equal([true, 1])
  })
})

describe('config', () => {
  it('sets a key and keeps comments; the environment wins', () => {
    const sandbox = standIns()
    const file = sandbox.write(sandbox.cli('config', 'path').stdout.trim(), '# mine\nTime-Limit: 9 # slow\n')
    sandbox.cli('config', 'set', 'time_limit', '5')
    sandbox.cli('config', 'set', 'priorities', 'cd-create=5')
    expect(fs.readFileSync(file, 'utf8')).to.equal('# mine\nTime-Limit: 5 # slow\npriorities:\n  cd-create: 5\n')
    expect(json(sandbox, 'rules', 'list').find(({name}) => name === 'cd-create')).to.include({
      enabled: true,
      priority: 5,
    })
    sandbox.env.CORRECTOR_TIME_LIMIT = '7'
    expect(json(sandbox, 'config', 'list').find(({key}) => key === 'time_limit')).to.include({
      source: 'environment',
      value: 7,
    })
  })

  it('names the cause of a wrong key, value, rule or file, and loses nothing', () => {
    const sandbox = standIns()
    expect(sandbox.cli('config', 'get', 'colour').stderr).to.include('Did you mean color?')
    expect(sandbox.cli('config', 'set', 'similarity', '2').stderr).to.include('a number from 0 to 1, not "2"')
    expect(sandbox.cli('config', 'set', 'disable_rules', 'cd-craete').stderr).to.include('Did you mean cd-create?')
    const file = sandbox.write('~/.config/corrector/config.yaml', 'confirm: true\nsimilarty: 1\ncolor: [')
    expect(sandbox.cli('config', 'set', 'confirm', 'false').stderr).to.match(/config.yaml:3: /)
    expect(fs.readFileSync(file, 'utf8')).to.match(/color: \[$/)
    sandbox.write(file, 'similarty: 1\nsimilarity: 1\n')
    expect(sandbox.cli('suggest', '--shell', 'bash', '--', 'dxckxr').stderr).to.match(
      /config.yaml:1: unknown setting "similarty". Did you mean similarity\?/,
    )
  })
})

describe('rules test', () => {
  it("passes the guide's rule, and says why an example fails", () => {
    const sandbox = new Sandbox()
    const [, rule] = /```yaml\n([^]*?)```/.exec(fs.readFileSync(`${ROOT}/docs/rules.md`, 'utf8'))
    expect(sandbox.cli('rules', 'test', sandbox.write('a.yaml', rule))).to.include({
      status: 0,
      stdout: '2 passed, 0 failed\n',
    })
    const {status, stdout} = sandbox.cli(
      'rules',
      'test',
      sandbox.write(
        'b.yaml',
        'rules:\n- {name: b, commands: x, when: length(9), suggest: y, examples: [{line: x, fix: y}]}',
      ),
    )
    expect([status, /b.yaml:2[^]*because length\(9\) does not hold/.test(stdout)]).to.deep.equal([1, true])
  })
})

describe('run', () => {
  const project = () => {
    const sandbox = new Sandbox().programs('tool npm')
    sandbox.write(
      '.ok',
      '# Daily\nbuild: tool one # why\nbundle: tool "$2" two\ntool three; exit 9\nbuild: tool four\n9lives: tool five\n',
    )
    sandbox.write('package.json', '{"scripts": {"test": "x", "test:unit": "y"}}')
    sandbox.write('Makefile', 'X := $(shell touch listed)\n.PHONY: install\ninstall:\n\t@echo made $(A)\n%.o: %.c\n')
    return sandbox
  }

  it('lists numbered commands without running any', () => {
    const sandbox = project()
    expect(json(sandbox, 'run').map(({name, number}) => `${number} ${name}`)).to.deep.equal([
      '1 build',
      '2 bundle',
      '3 null',
      '4 null',
      '5 null',
      '6 test',
      '7 test:unit',
      '8 install',
    ])
    expect(sandbox.cli('run').stdout).to.match(/^Daily\n +1 +build +tool one/)
    expect(sandbox.exists('listed')).to.equal(false)
  })

  it('runs by name, prefix or number, passes arguments as they are, and returns the status', () => {
    const run = (...args) => project().cli('run', ...args)
    expect(run('build', '--help', '--', '$(id) x').stdout).to.equal('ran:tool[one][--help][--][$(id) x]\n')
    expect(
      [run('bun', 'a', 'b'), run('4'), run('test', '-w'), run('inst', 'A=1')].map(({stdout}) => stdout.trim()),
    ).to.deep.equal(['ran:tool[b][two]', 'ran:tool[four]', 'ran:npm[run][test][--][-w]', 'made 1'])
    expect(run('3').status).to.equal(9)
  })

  it('runs nothing for an ambiguous prefix, a misspelling or a wrong number', () => {
    for (const [name, message] of [
      ['bu', 'could mean build or bundle'],
      ['biuld', 'Did you mean build'],
      ['0', 'no command number 0'],
    ]) {
      const {status, stderr, stdout} = project().cli('run', name)
      expect([status, stdout, stderr.includes(message)], stderr).to.deep.equal([1, '', true])
    }
  })
})
