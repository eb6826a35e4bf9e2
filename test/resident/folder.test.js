import fs from 'node:fs'
import {expect} from 'chai'
import {describeResident} from '../../dist/resident/describe.js'
import {residentFolder, stopResident} from '../../dist/resident/folder.js'
import {Sandbox} from '../helpers/sandbox.js'

describe("the resident process's folder, when it is another user's", () => {
  const {getuid} = process
  afterEach(() => (process.getuid = getuid))

  it('is reported, and never emptied', () => {
    const {machine} = new Sandbox()
    const folder = residentFolder(machine)
    fs.mkdirSync(folder, {mode: 0o700, recursive: true})
    expect(describeResident(machine).mend).to.equal(undefined)
    process.getuid = () => getuid() + 1
    expect(describeResident(machine).message).to.include('must be yours')
    stopResident(machine)
    expect(fs.existsSync(folder)).to.equal(true)
  })
})
