import {expect} from 'chai'
import {adaptChain, findRemainder} from '../../dist/line/chain.js'

describe('findRemainder', () => {
  const cases = [
    ['a && gti && c', 'a && git && c', 'git && c'],
    ['a; gti; c', 'a; git; c', 'git'],
    ['gti && b || c', 'git && b || c', 'git && b'],
    ['gti; b; grpe x', 'git; b; grep x', 'git; grep x'],
    ['a && b | grpe x > out', 'a && b | grep x > out', 'b | grep x > out'],
    ['a && mv x y/ && c', 'a && mkdir y && mv x y/ && c', 'mkdir y && mv x y/ && c'],
    ['a && a && gti', 'a && a && git', 'git'],
    ['a; for x in 1; do gti; done; c', 'a; for x in 1; do git; done; c', 'for x in 1; do git; done'],
    ['a; gti &', 'a; git &', 'git &'],
    ['a; echo "x', 'a; echo "x"', 'a; echo "x"'],
  ]
  for (const [typed, fixed, remainder] of cases) {
    it(`runs "${remainder}" after "${typed}"`, () =>
      expect(findRemainder(typed, fixed, {shell: 'bash'})).to.equal(remainder))
  }

  it("knows fish's `and`, and that nushell stops at a failure", () => {
    expect(findRemainder('a; and gti; and c; d', 'a; and git; and c; d', {shell: 'fish'})).to.equal('git && c')
    expect(findRemainder('a; gti; c', 'a; git; c', {shell: 'nu'})).to.equal('git; c')
    expect(findRemainder('a && b', 'a; b', {shell: 'nu'})).to.equal('a; b')
  })
})

describe('adaptChain', () => {
  it('writes && for the shells that lack it', () => {
    expect(adaptChain('a "&&" && b', {shell: 'nu'})).to.equal('a "&&"; b')
    expect(adaptChain('a && b && c', {isWindowsPowerShell: true, shell: 'pwsh'})).to.equal(
      'a; if ($?) { b }; if ($?) { c }',
    )
    expect(adaptChain('a || b; c', {isWindowsPowerShell: true, shell: 'pwsh'})).to.equal('a; if (-not $?) { b }; c')
    expect(adaptChain('a && b', {shell: 'pwsh'})).to.equal('a && b')
  })
})
