import {expect} from 'chai'
import {Sandbox} from '../helpers/sandbox.js'

describe('rules test', () => {
  it('names the line of each variation that fails, and how it differs', () => {
    const sandbox = new Sandbox()
    const file = sandbox.write(
      'r.yaml',
      `commands: tool
rules:
  - name: mine
    clues: args(1)
    suggest: [tool a, tool b]
    reason: because
    examples:
      - line: tool x
        fix: tool a
        also:
          - tool y
          - {fix: [tool a]}
          - {guess: false}
          - {reason: why}
        not:
          - tool
          - {exit: 2}
`,
    )
    const {status, stdout} = sandbox.cli('rules', 'test', file)
    expect(status).to.equal(1)
    expect(stdout.match(/(?<=r\.yaml:)\d+|(?<=but: +)\S.*|\d+ passed.*/g)).to.deep.equal([
      '12',
      'the further fixes are ["tool b"], not []',
      '13',
      'the cause is guessed, not known',
      '14',
      'the reason is "because"',
      '17',
      '3 passed, 4 failed',
    ])
  })
})
