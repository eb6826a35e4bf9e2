import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, initCode, nodeStarts, openShell, SETUPS} from '../helpers/terminal.js'

describe('an old bash', () => {
  afterEach(closeTerminals)

  /** Today's bash, told that it is 3.2, and without the not-found hook. */
  function startOldBash(after = '') {
    const sandbox = new Sandbox().programs('git')
    sandbox.write('inner/')
    const init = initCode(sandbox, 'bash').replace(/__corrector_version=.*/, '__corrector_version=302')
    const noHook = `PROMPT_COMMAND+=$'\\nunset -f command_not_found_handle'`
    sandbox.write(SETUPS.bash.profile, `${SETUPS.bash.prompt}\n${init}${after}\n${noHook}\n`)
    return openShell('bash', sandbox)
  }

  it("takes a command that is joined to an old bash's PROMPT_COMMAND, and exports nothing under set -a", async () => {
    const terminal = await startOldBash('PROMPT_COMMAND="${PROMPT_COMMAND:+$PROMPT_COMMAND; }echo \\$? >~/seen"')
    for (const line of ['set -a', 'false']) expect(await terminal.run(line)).to.equal('')
    expect(terminal.sandbox.read('~/seen')).to.equal('1\n')
    expect(await terminal.run('env | grep __corrector')).to.equal('')
  })

  it('asks in bash 3.2 about a line that went on after the typo', async () => {
    const terminal = await startOldBash()
    await terminal.run('git log; true')
    expect(await terminal.ask('gti status; echo once >>log')).to.include('Did you mean git status?')
    await terminal.answer('y', 'ran:git[status]')
    expect(await terminal.run('')).to.equal('')
    expect([terminal.sandbox.read('log'), nodeStarts(terminal.sandbox)]).to.deep.equal(['once\n', ['after']])
  })

  it('asks at the next prompt in a bash as old as 3.2, which has no such hook', async () => {
    const terminal = await startOldBash()
    const {sandbox} = terminal
    expect(await terminal.ask('echo once >>log && cdd inner && touch here')).to.include('not found')
    await terminal.answer('y')
    expect([sandbox.read('log'), sandbox.exists('inner/here')]).to.deep.equal(['once\n', true])
    await terminal.ask('gti status')
    await terminal.answer('n')
    expect(await terminal.run('')).to.equal('')
    await terminal.ask('f')
    await terminal.answer('y', 'ran:git[status]')
    expect(nodeStarts(sandbox)).to.deep.equal(['after', 'after', 'fix'])
  })
})
