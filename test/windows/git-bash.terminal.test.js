import fs from 'node:fs'
import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'
import {closeTerminals, nodeStarts, startShell} from '../helpers/terminal.js'

// Git Bash does not run under Wine, so this is Linux's bash, told that it is Git Bash. console.wine.js has Node's side.
describe('the init code in Git Bash', () => {
  afterEach(closeTerminals)

  it('leaves Node one stream on the terminal, and keeps the line from being read as a path', async () => {
    const terminal = await startShell('bash', {before: 'OSTYPE=msys'})
    const report = '[ -t 2 ] && echo "a terminal; kept: $MSYS2_ENV_CONV_EXCL" >&2'
    fs.writeFileSync(`${terminal.sandbox.top}/node`, `#!/bin/sh\n${report}\n`)
    expect(await terminal.run('gti status')).to.include('a terminal; kept: _CORRECTOR_LINE')
  })

  it("looks for the hints' marker where Node writes it on Windows", async () => {
    const sandbox = new Sandbox().programs('git')
    sandbox.write('~/Roaming/corrector/hint-after-command')
    const terminal = await startShell('bash', {before: 'OSTYPE=msys; APPDATA=~/Roaming', sandbox})
    await terminal.run('git status')
    await terminal.run('until [[ -s ../starts ]]; do :; done')
    expect(nodeStarts(sandbox)).to.include('hint')
  })
})
