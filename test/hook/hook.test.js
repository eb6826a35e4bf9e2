import {once} from 'node:events'
import {expect} from 'chai'
import {toKeys} from '../../dist/hook/question/keys.js'
import {restoreEnvironment} from '../../dist/hook/protocol.js'
import {runAgain} from '../../dist/hook/run-again.js'
import {contextFor, standIns} from '../helpers/engine.js'
import {isRunning, poll} from '../helpers/resident.js'
import {BIN, Sandbox} from '../helpers/sandbox.js'

const call = (sandbox, args, env, input = '') =>
  sandbox.run(process.execPath, [BIN, '__hook', ...args], {detached: true, env, input})

describe('the hook', () => {
  it('answers in protocol version 1, which pasted init code relies on', () => {
    const sandbox = standIns()
    const env = {_CORRECTOR_LINE: 'g psuh'}
    expect(call(sandbox, ['1', 'key', 'bash'], env, "#alias\nalias g='git'\n").stdout).to.equal('edit\n\ng push')
    expect(JSON.parse(call(sandbox, ['1', 'key', 'pwsh'], env, '#alias\ng\tgit').stdout)).to.deep.equal({
      action: 'edit',
      define: '',
      line: 'g push',
      renames: [],
      wrote: false,
    })
    expect(
      call(sandbox, ['1', 'fix', 'zsh', 'f', '--yes'], {_CORRECTOR_LINE: 'echo a && git psuh', _CORRECTOR_STATUS: '1'})
        .stdout,
    ).to.equal('run wrote\n\ngit push')
    expect(call(sandbox, ['2', 'key', 'bash'], env)).to.include({status: 2, stdout: ''})
  })

  it('asks nothing and runs nothing without a terminal', () => {
    expect(call(standIns(), ['1', 'check', 'bash'], {_CORRECTOR_LINE: 'gti status'}).stdout).to.equal('keep\n\n')
  })

  it('skips the question by the setting, except for a destructive fix, and logs no line', () => {
    const sandbox = standIns()
    const env = {_CORRECTOR_STATUS: '127', CORRECTOR_CONFIRM: 'false', CORRECTOR_DEBUG_LOG: '~/log'}
    const [plain, destructive] = ['gti secret', 'rn secret'].map((line) =>
      call(sandbox, ['1', 'fix', 'bash', 'f'], {...env, _CORRECTOR_LINE: line}),
    )
    expect([plain.stdout, destructive.stdout]).to.deep.equal(['run wrote\n\ngit secret', 'keep wrote\n\n'])
    expect(destructive.stderr).to.include('deletes secret')
    expect(sandbox.read('~/log')).to.include('"rules":["command"').and.not.include('secret')
  })

  it('loads neither oclif nor any other dependency on the way to the question', () => {
    const sandbox = standIns()
    sandbox.write('~/.config/corrector/config.yaml', 'similarity: 0.5\n')
    const spy = sandbox.write(
      'spy.cjs',
      `process.on('exit', () => require('fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n')))`,
    )
    // The first call parses the settings and caches them.
    for (const time of [1, 2])
      expect(
        call(sandbox, ['1', 'key', 'bash'], {_CORRECTOR_LINE: 'gti psuh', NODE_OPTIONS: `-r ${spy}`}).stdout,
        time,
      ).to.include('git push')
    expect(sandbox.read('loaded').split('\n')).to.have.members([spy, BIN])
  })

  it("gives the user's command back the variables that Node was spared", () => {
    const env = {_CORRECTOR_CA_CERTS: '/certs', _CORRECTOR_LINE: 'x', A: '1', NODE_EXTRA_CA_CERTS: '', NODE_OPTIONS: ''}
    expect(restoreEnvironment(env)).to.deep.equal({A: '1', NODE_EXTRA_CA_CERTS: '/certs'})
  })

  it('takes single keys as answers, and pasted text as none', () => {
    const bursts = ['Y', 'y\r', '\x1b[B\x1b[By', '\x1b', 'yes\r', '\x1b[200~y\x1b[201~', '\r\r', 'ab\x03']
    expect(bursts.map(toKeys)).to.deep.equal([['y'], ['y'], ['down', 'down', 'y'], ['escape'], [], [], [], ['cancel']])
  })
})

describe('a second run', () => {
  /** With a terminal at which no key is pressed. */
  const reread = (line, context) =>
    runAgain({line, onlyReads: true}, context, {read: (signal) => once(signal, 'abort'), write() {}})

  it('is in English, has no input, and knows the aliases', async () => {
    const sandbox = new Sandbox()
    Object.assign(sandbox.env, {LANGUAGE: 'de', LC_ALL: 'C.UTF-8'})
    const context = contextFor(sandbox, {live: {aliases: {say: 'echo said'}}})
    expect(await reread('cat; say "$LANGUAGE $LC_MESSAGES $LC_CTYPE [$LC_ALL]" >&2', context)).to.equal(
      'said en C C.UTF-8 []\n',
    )
  })

  it('ends with its whole process tree at the time limit, and its output is capped', async () => {
    const sandbox = new Sandbox()
    sandbox.env.CORRECTOR_TIME_LIMIT = '1.5'
    const warnings = []
    const output = await reread(
      'sleep 600 & echo $! >pids; setsid sleep 600 & echo $! >>pids; echo first; yes',
      contextFor(sandbox, {warnings}),
    )
    expect([output.slice(0, 6), output.length <= 65_536, warnings.length]).to.deep.equal(['first\n', true, 1])
    expect(warnings[0]).to.include('after 1.5 s').and.include('time_limit')
    const pids = sandbox.read('pids').trim().split('\n')
    expect(pids).to.have.length(2)
    // A killed process ends only when it next gets the processor.
    await poll(() => !pids.some(isRunning), 'both to end')
  })
})
