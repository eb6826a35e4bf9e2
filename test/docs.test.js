import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import {CONDITIONS} from '../dist/rules/template/conditions.js'
import {GIT_FACTS} from '../dist/rules/template/git-facts.js'
import {PLACEHOLDERS} from '../dist/rules/template/placeholders.js'
import {ROOT, Sandbox} from './helpers/sandbox.js'

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const blocks = (language) =>
  [...read('docs/rules.md').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map((match) => match[1])

describe('the docs', () => {
  it('have a JavaScript rule that passes its own test', () => {
    const sandbox = new Sandbox()
    const file = sandbox.write('region.mjs', blocks('js')[0])
    expect(sandbox.cli('rules', 'test', file).stdout).to.include('1 passed, 0 failed')
  })

  it('have a rule that works with the output, and then without it', () => {
    const sandbox = new Sandbox().programs('deploy')
    const [rule, change] = blocks('yaml')
    const suggest = (...flags) => sandbox.cli('suggest', '--shell', 'bash', ...flags, '--', 'deploy prod').stdout
    sandbox.write('~/.config/corrector/rules/deploy.yaml', rule)
    const output = sandbox.write('output', 'your session on prod has expired')
    expect(suggest('--exit-code', '1', '--output-file', output)).to.equal('deploy login prod && deploy prod\n')
    sandbox.write('~/.config/corrector/rules/deploy.yaml', rule.replace(/^ +suggest:.*\n/m, change))
    expect(suggest('--exit-code', '77')).to.equal('deploy login prod && deploy prod\n')
  })

  it('name every condition and placeholder', () => {
    const names = Object.keys({...CONDITIONS, ...GIT_FACTS, ...PLACEHOLDERS})
    const words = read('docs/rule-reference.md').match(/[\w-]+/g)
    expect(names.filter((name) => !words.includes(name))).to.deep.equal([])
  })

  it('link only to files that exist', () => {
    const pages = ['README.md', ...fs.readdirSync(`${ROOT}/docs`).map((name) => `docs/${name}`)]
    const prose = (page) => read(page).replaceAll(/`[^`\n]*`/g, '')
    const targets = pages.flatMap((page) =>
      [...prose(page).matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map((match) => path.join(ROOT, page, '..', match[1])),
    )
    expect(targets).to.not.have.length(0)
    expect(targets.filter((target) => !fs.existsSync(target))).to.deep.equal([])
  })
})
