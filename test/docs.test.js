import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import {EXAMPLE_KEYS} from '../dist/rules/load/read-examples.js'
import {FILE_KEYS, RULE_KEYS} from '../dist/rules/load/read-yaml.js'
import {CONDITIONS} from '../dist/rules/template/conditions.js'
import {GIT_FACTS, GIT_VALUES} from '../dist/rules/template/git-facts.js'
import {PLACEHOLDERS} from '../dist/rules/template/placeholders.js'
import {BANDS} from '../dist/scoring/weights.js'
import {ROOT, Sandbox} from './helpers/sandbox.js'

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const blocks = (language) =>
  [...read('docs/rules.md').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map((match) => match[1])
const section = (title) =>
  read('docs/rule-reference.md')
    .split('\n## ')
    .find((part) => part.startsWith(`${title}\n`))

/** The names in the first column of a section's tables. Prose and the other columns do not count. */
function listed(title, name = /.+/) {
  const cells = section(title).match(/(?<=^\| )`.*?(?= \|)/gm)
  return [...new Set(cells.flatMap((cell) => cell.match(/`[^`]+`/g)).map((code) => name.exec(code.slice(1, -1))[0]))]
}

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

  it('have a table row for each condition and git fact, and for no other', () => {
    const facts = Object.keys(GIT_FACTS).map((fact) => `git(${fact}`)
    const names = Object.keys(CONDITIONS).filter((name) => name !== 'git')
    expect(listed('Conditions', /^git\(\w+|^\w+/)).to.have.members([...names, ...facts])
  })

  it('have a table row for each placeholder, and for no other', () => {
    const values = Object.keys(GIT_VALUES).map((value) => `git::${value}`)
    const names = Object.keys(PLACEHOLDERS).filter((name) => name !== 'git')
    expect(listed('Placeholders', /(?<=^\{\{)(?:git::)?\w+/)).to.have.members([...names, ...values])
  })

  it('have a table row for each key and priority band, and for no other', () => {
    expect(listed('Keys of a file')).to.have.members(FILE_KEYS)
    expect(listed('Keys of a rule')).to.have.members(RULE_KEYS)
    expect(listed('Examples')).to.have.members(EXAMPLE_KEYS)
    expect(listed('Priority')).to.have.members(Object.keys(BANDS).filter((name) => name !== 'taught'))
    for (const name of listed('Priority')) expect(section('Priority')).to.include(`| \`${name}\` | ${BANDS[name]} |`)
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
