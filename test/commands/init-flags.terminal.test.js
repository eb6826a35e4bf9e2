import {expect} from 'chai'
import {closeTerminals, KEYS, nodeStarts, NOT_FOUND, PROMPT, SHELLS, startShell} from '../helpers/terminal.js'

describe('a way in that is turned off', () => {
  afterEach(closeTerminals)

  for (const shell of SHELLS) {
    it(`starts nothing in ${shell}, and leaves the fix key on`, async () => {
      const terminal = await startShell(shell, {init: {check: false, fix: false, hook: false}})
      expect(await terminal.run('gti status')).to.match(NOT_FOUND)
      expect(await terminal.run('f')).to.match(NOT_FOUND)
      expect(nodeStarts(terminal.sandbox)).to.deep.equal([])
      await terminal.type('gti psuh')
      terminal.press(KEYS.altI)
      await terminal.waitUntil(() => terminal.line === `${PROMPT} git push`, 'the fixed line')
    })

    it(`leaves the key alone in ${shell}, and f on`, async () => {
      const terminal = await startShell(shell, {init: {check: false, hook: false, key: false}})
      await terminal.type('gti psuh')
      terminal.press(KEYS.altI + KEYS.ctrlU)
      await terminal.waitUntil(() => terminal.line === PROMPT, 'the empty line')
      await terminal.run('gti status')
      expect(await terminal.ask('f')).to.include('git status')
      expect(nodeStarts(terminal.sandbox)).to.deep.equal(['fix'])
    })
  }
})
