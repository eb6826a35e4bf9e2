import {expect} from 'chai'
import fc from 'fast-check'
import {toPatternSource} from '../../dist/support/pattern.js'
import {SEED} from '../helpers/engine.js'

const find = (pattern, text) => new RegExp(toPatternSource(pattern)).exec(text)?.[0] ?? null

describe('flags inside a pattern', () => {
  it('mean at its start what the same flags mean to JavaScript', () => {
    const parts = fc.constantFrom(
      ...'a B é . ^ $ | \\w \\S \\n \\. [a-c] [^B] [A-Cé-] [\\w-] (a|b)+ (?!a) b{2}'.split(' '),
    )
    const letters = fc.constantFrom(...'aAbBcéÉ.-\n')
    fc.assert(
      fc.property(
        fc.array(parts, {maxLength: 4}),
        fc.subarray([...'ims'], {minLength: 1}),
        fc.array(letters),
        (all, some, chars) => {
          const [pattern, flags, text] = [all, some, chars].map((list) => list.join(''))
          expect(find(`(?${flags})${pattern}`, text)).to.equal(new RegExp(pattern, flags).exec(text)?.[0] ?? null)
        },
      ),
      {...SEED, numRuns: 2000},
    )
  })

  it('reach to the end of their group, and leave names and escapes alone', () => {
    expect(['aBc', 'ABc', 'aBC'].map((text) => find('a(?i:b)c', text))).to.deep.equal(['aBc', null, null])
    expect(['aBc', 'aBC'].map((text) => find('(a(?i)b)c', text))).to.deep.equal(['aBc', null])
    expect(['Ab', 'AB'].map((text) => find('(?i)a(?-i)b', text))).to.deep.equal(['Ab', null])
    expect(find('(?i)(?P<name>[[:lower:]])\\k<name>\\x2d', 'QQ-')).to.equal('QQ-')
    expect(find('\\(?i\\)', '(I) (i)')).to.equal('(i)')
  })
})
