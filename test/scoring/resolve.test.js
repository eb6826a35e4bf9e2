import {expect} from 'chai'
import {describeUnknown, resolveName} from '../../dist/scoring/resolve.js'

const NAMES = ['test', 'test-unit', 'build', 'bundle', 'deploy', 'redeploy']

describe('resolveName', () => {
  it('takes an exact name, then an alias, then a unique prefix', () => {
    expect(resolveName('test', NAMES, {test: 'build'})).to.deep.equal({kind: 'exact', name: 'test'})
    expect(resolveName('dep', NAMES, {dep: 'build'})).to.deep.equal({kind: 'alias', name: 'build'})
    expect(resolveName('dep', NAMES)).to.deep.equal({kind: 'prefix', name: 'deploy'})
  })

  it('lists the matches of an ambiguous prefix', () => {
    expect(describeUnknown('task', 'bu', NAMES)).to.equal('"bu" could mean build or bundle.')
  })

  it('offers at most three near or containing names, and none for gibberish', () => {
    expect(resolveName('biuld', NAMES).names).to.deep.equal(['build'])
    expect(resolveName('unit', NAMES).names).to.deep.equal(['test-unit'])
    expect(resolveName('xa', ['1xa', '2xa', '3xa', '4xa']).names).to.have.length(3)
    expect(describeUnknown('task', 'constructor', NAMES)).to.equal('unknown task "constructor".')
  })
})
