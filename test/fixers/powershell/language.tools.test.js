import {expect} from 'chai'
import {readCases} from '../../helpers/powershell.js'
import {makeSession} from './session.js'

for (const platform of ['linux', 'win32']) {
  describe(`f in a live PowerShell on ${platform}`, () => {
    const groups = readCases(`${import.meta.dirname}/${platform}.txt`)
    let fixesFor

    before(function () {
      // One session runs some hundred lines, which takes minutes on a busy machine.
      this.timeout(900_000)
      const lines = groups.flatMap(({cases}) => Object.keys(cases))
      fixesFor = makeSession(platform, lines)
    })

    for (const {cases, title} of groups) {
      it(title, async () => {
        const wrong = []
        for (const [line, expected] of Object.entries(cases)) {
          const [first] = await fixesFor(line)
          if ((first?.command ?? null) !== expected) wrong.push(`${line}  =>  ${first?.command} (${first?.rule})`)
        }
        expect(wrong).to.deep.equal([])
      })
    }
  })
}
