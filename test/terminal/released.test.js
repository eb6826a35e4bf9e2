import {expect} from 'chai'
import {closeTerminals, KEYS, openShell, PROMPT, SETUPS, SHELLS} from '../helpers/terminal.js'
import {releasedHome} from '../released/home.js'

describe("the first release's init code", () => {
  afterEach(closeTerminals)

  for (const shell of SHELLS) {
    it(`works with this build in ${shell}: its alias, the question, Always, f and the fix key`, async () => {
      const sandbox = releasedHome()
      const {profile, prompt} = SETUPS[shell]
      sandbox.write(profile, `${prompt}\n${sandbox.read(profile)}`)
      const terminal = await openShell(shell, sandbox)
      expect(await terminal.run('gs')).to.equal('ran:git[status]')
      expect(await terminal.ask('gti sttaus')).to.include('Did you mean git status?')
      await terminal.answer('a', 'ran:git[status]')
      expect(await terminal.run('gti log')).to.equal('ran:git[log]')
      sandbox.write('Documents/')
      await terminal.run('cd Documnets')
      expect(await terminal.ask('f')).to.include('cd Documents ')
      await terminal.answer('n')
      await terminal.type('gitt psuh')
      terminal.press(KEYS.altI)
      await terminal.waitUntil(() => terminal.line === `${PROMPT} git push`, 'the fixed line')
    })
  }
})
