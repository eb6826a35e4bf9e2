import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import {ROOT} from './helpers/sandbox.js'

const MOST_FILES = 15

describe('the source', () => {
  const files = fs.readdirSync(`${ROOT}/src`, {recursive: true}).filter((name) => name.endsWith('.ts'))

  it('has no crowded folder but that of the commands', () => {
    const folders = files.map((name) => path.dirname(name))
    const isCrowded = (folder) => folders.filter((each) => each === folder).length > MOST_FILES
    expect([...new Set(folders)].filter(isCrowded).filter((folder) => folder !== 'commands')).to.deep.equal([])
  })

  it('has its fractional numbers in the file of weights', () => {
    const code = (name) =>
      fs.readFileSync(`${ROOT}/src/${name}`, 'utf8').replaceAll(/\/\*[^]*?\*\/|\/\/.*|'.*?'|`.*?`|".*?"/g, '')
    const others = files.filter((name) => !/scoring.weights|settings.keys/.test(name))
    expect(others.filter((name) => /(?<![\w.\\])\d+\.\d/.test(code(name)))).to.deep.equal([])
  })
})
