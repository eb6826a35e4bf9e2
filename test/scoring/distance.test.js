import {expect} from 'chai'
import reference from 'damerau-levenshtein'
import fc from 'fast-check'
import {editDistance, typoDistance} from '../../dist/scoring/distance.js'
import {findSimilar} from '../../dist/scoring/similar.js'
import {SEED} from '../helpers/engine.js'

const word = (letters, minLength = 0) => fc.string({maxLength: 9, minLength, unit: fc.constantFrom(...letters)})

describe('the edit distance', () => {
  it('equals Damerau-Levenshtein when every slip costs one', () => {
    const unit = {dropped: () => 1, extra: () => 1, swapped: 1, wrong: () => 1}
    fc.assert(
      fc.property(word('abcd'), word('abcd'), (a, b) => editDistance(a, b, unit) === reference(a, b).steps),
      {...SEED, numRuns: 2000},
    )
  })

  it('orders slips by how likely they are', () => {
    const costs = ['MAKE', 'makke', 'mkae', 'mke', 'mske', 'mpke', 'qwzx'].map((typed) => typoDistance(typed, 'make'))
    expect(costs).to.deep.equal([...new Set(costs)].sort((a, b) => a - b))
  })

  it('loses no name that is one slip away to the quick first pass', () => {
    const slip = fc.tuple(word('abcdefg-]^\\.', 4), fc.nat(), fc.constantFrom('', 'x', 'xx'))
    fc.assert(
      fc.property(slip, ([name, at, added]) => {
        const typed =
          name.slice(0, at % name.length) +
          added.slice(0, 1) +
          name.slice((at % name.length) + (added.length < 2 ? 1 : 0))
        expect(findSimilar(typed, `other\n${name}\n`, 2).map((match) => match.name)).to.include(name)
      }),
      SEED,
    )
  })
})
