import {expect} from 'chai'
import {withPatternLimit, withTimeLimit} from '../../dist/support/time-limit.js'

/** Lets time pass without using the processor, as a busy machine does. */
const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)

describe('the time limit', () => {
  it('does not take a stalled pattern for a runaway one', () => {
    let tries = 0
    expect(withPatternLimit(() => (++tries === 1 ? stall() : /a+$/.test('aa')))).to.equal(true)
  })

  it('stops a runaway pattern, and one that stalls every time', () => {
    for (const work of [() => /(a+)+$/.test(`${'a'.repeat(60)}!`), stall])
      expect(() => withPatternLimit(work)).to.throw('took more than 200 ms')
  })

  it('never starts other work twice', () => {
    let starts = 0
    expect(() => withTimeLimit(() => ++starts && stall(), 500)).to.throw('took more than 500 ms')
    expect(starts).to.equal(1)
  })
})
