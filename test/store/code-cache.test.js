import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import {expect} from 'chai'
import {saveCodeCache} from '../../dist/store/code-cache.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

/** A package as it is under a Node that did not build it. */
function installWithoutCaches() {
  const sandbox = new Sandbox().programs('git')
  const dist = sandbox.write('../package/dist/')
  fs.cpSync(`${ROOT}/bin`, `${dist}/../bin`, {recursive: true})
  fs.copyFileSync(`${ROOT}/package.json`, `${dist}/../package.json`)
  fs.symlinkSync(`${ROOT}/node_modules`, `${dist}/../node_modules`)
  for (const name of fs.readdirSync(`${ROOT}/dist`).filter((each) => !each.includes('.cache')))
    fs.symlinkSync(`${ROOT}/dist/${name}`, `${dist}/${name}`)
  const fix = (line) => {
    const args = [`${dist}/../bin/run.js`, '__hook', '1', 'fix', 'zsh', 'f', '--yes']
    const env = {_CORRECTOR_LINE: line, _CORRECTOR_STATUS: '1'}
    return sandbox.run(process.execPath, args, {detached: true, env, input: ''}).stdout
  }
  const caches = () => fs.readdirSync(dist).flatMap((name) => (name.includes('.cache') ? path.join(dist, name) : []))
  return {caches, fix}
}

describe('the code cache, under a Node that did not build the package', () => {
  it('is saved by the first call that finds a fix, and then stays as it is', () => {
    const {caches, fix} = installWithoutCaches()
    expect(fix('')).to.match(/^keep/)
    expect(caches()).to.deep.equal([])
    expect(fix('git brnch')).to.match(/^run.*\n\ngit branch$/)
    expect(caches()).to.have.length(1)
    const {ino} = fs.statSync(caches()[0])
    expect(fix('git sttaus')).to.match(/^run.*\n\ngit status$/)
    expect(caches().map((file) => fs.statSync(file).ino)).to.deep.equal([ino])
  })

  for (const kept of [0, 10, 5000]) {
    it(`is saved anew when only ${kept} bytes of it are left`, () => {
      const {caches, fix} = installWithoutCaches()
      fix('git brnch')
      fs.truncateSync(caches()[0], kept)
      expect(fix('git brnch')).to.match(/\ngit branch$/)
      expect(fs.statSync(caches()[0]).size).to.be.above(100_000)
    })
  }

  it('is not saved for a bundle that an upgrade has replaced meanwhile', () => {
    const sandbox = new Sandbox()
    const compiled = {cacheFile: sandbox.path('cache'), script: new vm.Script('1'), source: '1'}
    saveCodeCache({...compiled, file: sandbox.write('bundle', '2')})
    expect(sandbox.exists('cache')).to.equal(false)
    saveCodeCache({...compiled, file: sandbox.write('bundle', '1')})
    expect(sandbox.exists('cache')).to.equal(true)
  })
})
