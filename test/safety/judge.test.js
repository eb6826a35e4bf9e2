import fs from 'node:fs'
import {expect} from 'chai'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {planSecondRun} from '../../dist/safety/second-run.js'
import {silence} from '../../dist/store/learned.js'
import {contextFor, fixes, standIns, suggestions, withGit} from '../helpers/engine.js'
import {BIN} from '../helpers/sandbox.js'

const FAILED = {exitCode: 1}

/** A line's fixes, each with its stakes in brackets. */
async function offered(sandbox, line, {exitCode, lastRunAt, output, runsRest, ...options} = {}) {
  const found = await findSuggestions({
    context: contextFor(sandbox, options),
    exitCode,
    lastRunAt,
    line,
    output,
    runsRest,
  })
  return found.map(({command, destructive, stakes}) => (destructive ? `${command} [${stakes.join('; ')}]` : command))
}

async function expectFirst(sandbox, expected, options) {
  const got = {}
  for (const line of Object.keys(expected)) got[line] = (await offered(sandbox, line, options))[0] ?? null
  expect(got).to.deep.equal(expected)
}

function withRules(sandbox, ...rules) {
  const named = rules.map((rule, index) => ({commands: ['*'], name: `mine-${index}`, priority: 1, ...rule}))
  sandbox.write('~/.config/corrector/rules/mine.yaml', JSON.stringify({rules: named}))
  return sandbox
}

describe('a fix', () => {
  it('that loses or installs needs y, says why, and has no alias', async () => {
    const sandbox = standIns()
    sandbox.sh('mkdir archive; touch notes.txt archive/notes.txt')
    await expectFirst(
      sandbox,
      {
        'mv notes.txt archvie/': 'mv notes.txt archive/ [overwrites archive/notes.txt]',
        'nmp install six': 'npm install six [installs six]',
        'rm ntoes.txt': 'rm notes.txt [deletes notes.txt]',
      },
      FAILED,
    )
    expect((await suggestions(sandbox, 'rn -rf build'))[0]).to.deep.include({
      aliases: [],
      command: 'rm -rf build',
      destructive: true,
    })
  })

  it("that reaches out stays on Enter where that is the user's choice", async () => {
    const sandbox = withGit('origin; branch release; git checkout -qb topic')
    await expectFirst(
      sandbox,
      {
        'git psuh': 'git push',
        'git push': 'git push --set-upstream origin topic',
        'git push origin relaese': 'git push origin release [pushes to release]',
        'got push': 'git push',
        'gti push': 'git push',
      },
      {exitCode: 128},
    )
    expect(await offered(sandbox, 'git pusl', FAILED)).to.include('git push [pushes to topic]')
  })

  it('needs y where the mended step decides what a later push or deploy hits', async () => {
    const sandbox = withGit('origin; branch release; mkdir staging')
    await expectFirst(sandbox, {
      'cd stagign && git status': 'cd staging && git status',
      'cd stagign && kubectl apply -f .': 'cd staging && kubectl apply -f . [changes the cluster]',
      'git chekcout release && git push': 'git checkout release && git push',
      'git comit -m x && git push': 'git commit -m x && git push',
    })
    const line = 'git checkout relaese && git push'
    await expectFirst(sandbox, {[line]: 'git checkout release && git push [pushes to the current branch]'}, FAILED)
  })

  it("needs y for an added option that turns a tool's check off", async () => {
    const sandbox = standIns()
    sandbox.write('package.json', JSON.stringify({scripts: {test: 'jest'}}))
    const advised = async (line, advice) => (await offered(sandbox, line, {...FAILED, output: `error: ${advice}`}))[0]
    expect(await advised('cargo fix', 'to suppress this, pass `--allow-dirty`')).to.equal(
      'cargo fix --allow-dirty ["--allow-dirty" may override a safeguard]',
    )
    expect(await advised('npm test', 'run `npm test -- -u` to update them')).to.equal(
      'npm test -- -u [test rewrites the snapshots]',
    )
  })

  it('never moves a loss, a deploy or a connection to another thing, nor a read to a sibling', async () => {
    const sandbox = withGit('origin; branch feature-a; mkdir src logs; touch app.py main.c .env.example logs/x.log')
    sandbox.write('Makefile', 'deploy-prod:\n\t@true\nuninstall:\n\t@true\n')
    sandbox.write('~/.ssh/config', 'Host web-a\n')
    const lines = ['rm app.pyc', 'rm main', 'rm -r srv', 'rm -r git', 'rm x.log', 'git branch -D feature-b', 'cat .env']
    for (const line of [...lines, 'git push origin feature-b', 'make deploy-preprod', 'make install', 'ssh web-b ls']) {
      for (const output of [undefined, `${line.split(' ').at(-1)}: No such file or directory`])
        expect(await fixes(sandbox, line, {exitCode: 1, output}), line).to.deep.equal([])
    }
    expect(await fixes(sandbox, 'cat main', FAILED)).to.deep.equal(['cat main.c'])
  })

  it('takes no real word for a slip where that would lose or reach out, and stays in the folder that was named', async () => {
    const sandbox = standIns('tool')
    sandbox.sh('mkdir documents infra; touch prod.yaml form.js; echo "deploy:" >infra/Makefile')
    for (const line of ['kubectl delete -f pod.yaml', 'rm from.js', 'make deploy'])
      expect(await fixes(sandbox, line, FAILED), line).to.deep.equal([])
    expect((await fixes(sandbox, 'cd docu && rm *', FAILED)).join()).not.to.include('documents')
    for (const [typed, named] of [
      ['pull', 'push'],
      ['test', 'reset'],
      ['reply', 'deploy'],
    ]) {
      const output = `unknown command '${typed}'. Did you mean '${named}'?`
      expect(await fixes(sandbox, `tool ${typed}`, {exitCode: 1, output})).to.deep.equal([])
    }
    expect((await fixes(sandbox, 'sudo python setup.py install', FAILED))[0]).to.equal('sudo python3 setup.py install')
  })

  it('needs y to move or rewrite a file that was not named, and to drop the word that held a deploy back', async () => {
    const sandbox = withGit('origin; git checkout -qb topic; mkdir src; touch src/app.py')
    await expectFirst(
      sandbox,
      {
        'ls terraform apply': 'terraform apply [changes the infrastructure]',
        'git pull': 'git pull origin main [brings main into topic]',
        'mv app.py b.py': 'mv src/app.py b.py [changes src/app.py, which you did not name]',
        'mv ntoes.txt b.txt': 'mv notes.txt b.txt',
      },
      FAILED,
    )
  })

  it('may name another spelling of a task, or a key in another folder, on y', async () => {
    const sandbox = standIns('ok')
    sandbox.write('~/.ssh/id_rsa')
    const output = "'colour.reset' could not be found. Did you mean 'color.reset'?"
    expect((await offered(sandbox, 'ok colour.reset', {exitCode: 1, output}))[0]).to.match(/^ok color\.reset \[/)
    expect((await offered(sandbox, 'ssh -i id_rsa box', {exitCode: 255}))[0]).to.match(/\.ssh\/id_rsa box \[/)
  })

  it('adds no sudo for what another host or a container denied', async () => {
    const sudo = async (line, output) => (await fixes(standIns(), line, {exitCode: 1, output})).join().includes('sudo')
    for (const line of ['ssh box tool', 'docker exec web tool', 'kubectl exec web -- tool'])
      expect(await sudo(line, 'You must be root.'), line).to.equal(false)
    expect(await sudo('docker exec web tool', '/run/docker.sock: You must be root.')).to.equal(true)
  })

  it('may regroup or respell the words of a line that reaches out', async () => {
    const sandbox = withRules(standIns('tool'), {
      clues: 'exit(1)',
      errors: 'x',
      suggest: 'tool deploy',
      when: 'subcommand(deplyo)',
    })
    expect(await fixes(sandbox, 'tool deplyo', FAILED)).to.deep.equal(['tool deploy'])
    expect(await fixes(sandbox, 'ssh me@build:2222', {exitCode: 255})).to.deep.equal(['ssh -p 2222 me@build'])
  })

  it("from a user's rule passes the same stage", async () => {
    const sandbox = withRules(
      standIns('tool'),
      {suggest: 'rm -r cache && {{command}}', when: 'subcommand(a)'},
      {clues: 'exit(1)', errors: 'stale', suggest: 'git stash && {{command}}', when: 'subcommand(b)'},
      {clues: 'exit(1)', errors: 'stale', reason: 'it is stale', suggest: '{{command}} -v', when: 'subcommand(c)'},
      {suggest: 'rm old', when: 'equals({{command}}, rm new)'},
      {suggest: 'cd .. && {{command}}', when: 'equals({{command}}, rm up)'},
    )
    await expectFirst(
      sandbox,
      {'rm new': null, 'rm up': null, 'tool a': 'rm -r cache && tool a [deletes cache]', 'tool b': null},
      FAILED,
    )
    expect(await offered(sandbox, 'tool b', {exitCode: 1, output: 'stale'})).to.deep.equal([
      'git stash && tool b [stashes your edits]',
    ])
    const reasons = [undefined, 'stale'].map(
      async (output) => (await suggestions(sandbox, 'tool c', {exitCode: 1, output}))[0].reason,
    )
    expect(await Promise.all(reasons)).to.deep.equal(['a guess: it is stale', 'it is stale'])
  })

  it("that follows an unknown tool's advice repeats its warning, and help is no advice", async () => {
    const told = (output) => offered(standIns('tool'), 'tool go', {exitCode: 1, output})
    expect(await told('Run `tool restart-all` first. All data will be lost.')).to.deep.equal([
      'tool restart-all && tool go [the tool warns: "data will be lost"]',
    ])
    for (const advice of ['Run `tool unlock --all`', 'Pass --yes to go on', 'Run `git stash` first'])
      expect((await told(advice))[0], advice).to.match(/\]$/)
    expect(await told('Usage:\n  tool COMMAND\n\nTo begin, run `tool login me`.\nUse --fast to hurry.')).to.deep.equal(
      [],
    )
    expect(await told('usage: tool COMMAND\ntool: error: run `tool login me` first')).to.have.length(1)
  })

  it('installs no slip of a known package, and nothing that the project has', async () => {
    const sandbox = standIns()
    sandbox.sh('touch a.py helpers.py a.js utils.js; echo inhouse-lib >requirements.txt')
    const install = async (line, output) =>
      (await fixes(sandbox, line, {exitCode: 1, output})).filter((fix) => fix.includes('install'))
    const python = (name) => install('python3 a.py', `ModuleNotFoundError: No module named '${name}'`)
    for (const name of ['reqeusts', 'helpres', 'jsno', 'inhuose_lib', 'Tkinter', 'urllib2'])
      expect(await python(name), name).to.deep.equal([])
    for (const name of ['utils', 'exprses'])
      expect(await install('node a.js', `Cannot find module '${name}'`)).to.deep.equal([])
    expect(await python('requests')).to.have.length(1)
  })

  it('adds sudo where root is needed, and never to the tools of a project', async () => {
    const sandbox = standIns('pytest scp tool')
    const sudo = async (line, output) =>
      (await offered(sandbox, line, {exitCode: 1, output})).filter((fix) => fix.includes('sudo'))
    expect(await sudo('tool x', 'You must be root.')).to.deep.equal(['sudo tool x'])
    expect(await sudo('make install', 'You must be root.')).to.have.length(1)
    expect(await sudo('tool x', 'tool: Permission denied')).to.deep.equal(['sudo tool x [runs as root]'])
    sandbox.write('app.js')
    expect(await sudo('tool app.js', 'You must be root.')).to.deep.equal(['sudo tool app.js [runs as root]'])
    for (const line of ['scp app.js box:/srv', 'pytest', 'make', 'git status', 'npm test'])
      expect(await sudo(line, 'You must be root.')).to.deep.equal([])
    expect(await sudo('tool x', 'assert "ok" == "permission denied"')).to.deep.equal([])
    expect(await sudo('tool x', `tool: ${sandbox.write('mine')}: Permission denied`)).to.deep.equal([])
    sandbox.write('.git/')
    expect(await sudo('tool x', 'tool: Permission denied')).to.deep.equal([])
  })

  it("needs y for sudo on the user's own closed files, and not on root's", () => {
    const sandbox = standIns()
    sandbox.sh('touch secret kept; mkdir closed; chmod 0 secret; chmod a-w kept closed')
    const user = sandbox.unprivileged()
    const first = (line) => {
      const args = [BIN, 'suggest', '--json', '--shell', 'bash', '--exit-code', '1', '--', line]
      const [{command, destructive}] = JSON.parse(sandbox.run(process.execPath, args, user).stdout)
      return [command, destructive]
    }
    expect(['cat secret', 'touch closed/a', 'ls >>kept', 'mkdir /usr/share/new'].map(first)).to.deep.equal([
      ['sudo cat secret', true],
      ['sudo touch closed/a', true],
      ['ls | sudo tee -a kept > /dev/null', true],
      ['sudo mkdir /usr/share/new', false],
    ])
  })

  it('stays on Enter where cp asks by itself, unless corrector chose the file that it replaces', async () => {
    const sandbox = standIns()
    sandbox.sh('touch notes.txt old.txt')
    await expectFirst(sandbox, {'cp -i ntoes.txt old.txt': 'cp -i notes.txt old.txt'}, FAILED)
    sandbox.write('archive/notes.txt')
    await expectFirst(
      sandbox,
      {'cp -i notes.txt archvie/': 'cp -i notes.txt archive/ [overwrites archive/notes.txt]'},
      FAILED,
    )
  })

  it("may run a losing program from the project's virtualenv, on y", async () => {
    const sandbox = standIns()
    sandbox.sh('mkdir -p .venv/bin; touch .venv/pyvenv.cfg .venv/bin/tool; chmod +x .venv/bin/tool')
    await expectFirst(sandbox, {'tool reset': '.venv/bin/tool reset ["reset" may lose data]'}, {exitCode: 127})
  })

  it('takes the stronger option that a tool advises in the place of the typed one', async () => {
    const output = "error: not fully merged\nIf you are sure, run 'git branch -D topic'"
    const found = await offered(withGit('repo; branch topic'), 'git branch -d topic', {...FAILED, output})
    expect(found).to.deep.equal(['git branch -D topic [deletes the branch topic, merged or not]'])
  })

  it('may run the same script in another way', async () => {
    const sandbox = withRules(standIns('sh pwsh'), {
      suggest: './deploy.ps1',
      when: 'equals({{command}}, sh deploy.ps1)',
    })
    sandbox.write('deploy.ps1', 'git push')
    expect(await fixes(sandbox, 'sh deploy.ps1', FAILED)).to.include('./deploy.ps1')
  })

  it('is not offered for a silenced word, by a mechanism that is off, or as f itself', async () => {
    const sandbox = standIns('clear')
    expect(await fixes(sandbox, 'cls', {exitCode: 127})).to.include('clear')
    await silence('cls', sandbox.machine, expect.fail)
    expect(await fixes(sandbox, 'cls', {exitCode: 127})).to.deep.equal([])
    expect(await fixes(sandbox, 'echo $HOEM', {exitCode: 0})).to.deep.equal(['echo $HOME'])
    fs.writeFileSync(sandbox.write('~/.config/corrector/config.yaml'), 'disable_rules: [variable]')
    expect(await fixes(sandbox, 'echo $HOEM', {exitCode: 0})).to.deep.equal([])
    const context = contextFor(sandbox, {live: {aliases: {oops: 'f'}, names: {function: 'f'}}})
    for (const line of ['opos', 'ff']) {
      const found = await findSuggestions({context, exitCode: 127, line, ownName: 'f'})
      expect(found.filter(({command}) => /^(?:f|oops)$/.test(command))).to.deep.equal([])
    }
  })
})

describe('an earlier step of a chain', () => {
  const sandbox = standIns('check sh')
  const after = (line, facts) => offered(sandbox, line, {exitCode: 1, runsRest: true, ...facts})

  it('runs again, or is skipped, only on y while it may have failed', async () => {
    const both = ['check && git branch [runs check again]', 'git branch [skips check, which may have failed]']
    expect((await after('check && git brnch')).slice(0, 2)).to.deep.equal(both)
    expect((await after('echo a && check && git brnch', {output: 'check failed'})).slice(0, 2)).to.deep.equal(both)
    expect((await after('ls; check && gti branch', {exitCode: 127})).slice(0, 2)).to.deep.equal(both)
    expect((await offered(sandbox, 'check; git brnch', FAILED))[0]).to.equal('check; git branch [runs check again]')
  })

  it('stays when its own script may have printed the error, or the shell says that it ran last', async () => {
    sandbox.write('lint.sh', 'git brnch\n')
    const output = "git: 'brnch' is not a git command."
    expect((await after('sh lint.sh && git brnch', {output}))[0]).to.include('runs sh lint.sh again')
    expect((await after('check && git brnch', {lastRunAt: 0, output}))[0]).to.include('runs check again')
    expect((await after('check && git brnch', {lastRunAt: 9}))[0]).to.equal('git branch')
  })

  it('makes a guess of any cause in the steps that it may have held back', async () => {
    const diverged = withGit('origin; elsewhere theirs.txt; commit mine.txt; git fetch -q')
    expect(await fixes(diverged, 'git push', FAILED)).to.include('git pull --rebase && git push')
    expect(await fixes(diverged, 'false && git push', FAILED)).to.deep.equal([])
    expect((await fixes(sandbox, 'cd absent && echo x > a.txt', FAILED)).join()).not.to.include('mkdir -p .')
  })

  it('needs y inside a group or a pipeline, which runs again as a whole', async () => {
    expect((await after('(echo row >> log; git brnch)'))[0]).to.include('[runs echo row >> log again]')
    expect((await after('check | grpe x', {exitCode: 127}))[0]).to.equal('check | grep x [runs check again]')
    for (const [line, stake] of [
      ['cta $(check)', 'runs check again'],
      ['cta x | curl -d @- http://localhost/', 'runs curl -d @- http://localhost/ again'],
    ])
      expect((await after(line, {exitCode: 127}))[0], line).to.include(`[${stake}]`)
    sandbox.sh('echo a | tee first.txt second.txt >all')
    expect((await after('cat first.txt secnod.txt >>all'))[0]).to.include('[appends the other files a second time]')
    expect((await after('cat secnod.txt >>all'))[0]).to.equal('cat second.txt >>all')
    expect((await after('ls | grpe x', {exitCode: 127}))[0]).to.equal('ls | grep x')
  })

  it('is dropped on evidence that it succeeded, and its effects no longer count', async () => {
    sandbox.write('out/')
    const cases = [
      ['check && git brnch', {output: "git: 'brnch' is not a git command."}],
      ['rm x && gti branch', {exitCode: 127}],
      ['mkdir -p out && echo done && git brnch'],
      ['cd ../work && git brnch'],
      ['check; git brnch'],
    ]
    for (const [line, facts] of cases) expect((await after(line, facts))[0], line).to.equal('git branch')
  })
})

describe('a second run', () => {
  const sandbox = standIns('tool psql')
  sandbox.sh('echo x >f')
  const plan = (line, exitCode = 1) => planSecondRun({context: contextFor(sandbox), exitCode, line})

  it('is not offered where it cannot help', () => {
    const lines = [
      'false',
      'test -f x',
      'grep x f',
      'diff f f',
      'ls | grep x',
      'vim f',
      'cat absent',
      'python3 absent.py',
    ]
    expect([...lines, 'echo row >> f && grep x f'].filter((line) => plan(line))).to.deep.equal([])
    expect([0, 126, 127, 137].filter((status) => plan('tool', status))).to.deep.equal([])
  })

  it('is not offered where it can harm', () => {
    const reaching = [
      'curl -X POST http://localhost/',
      'npm publish',
      'terraform apply',
      'psql -c "select 1"',
      'ssh box ls',
      'gcloud compute instances create a',
    ]
    const others = [
      'git push',
      'rm x',
      'tool >> f',
      'tool > f',
      'sudo tool',
      'tool $UNEXPORTED/',
      'tool a && tool b',
      '(touch a; tool)',
      `node -e 'fs.rmSync("a")'`,
    ]
    expect([...reaching, ...others].filter((line) => plan(line))).to.deep.equal([])
  })

  it('holds only the failed step, and may be cut short only if it reads', () => {
    for (const line of ['echo row >> f && tool x', 'rm y; tool x', 'tool x && echo done'])
      expect(plan(line), line).to.deep.equal({line: 'tool x', onlyReads: false})
    expect(plan('sort --odd f')).to.deep.equal({line: 'sort --odd f', onlyReads: true})
  })
})
