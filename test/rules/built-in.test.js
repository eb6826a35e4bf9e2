import fs from 'node:fs'
import Ajv from 'ajv'
import {expect} from 'chai'
import {parse} from 'yaml'
import {listMechanisms} from '../../dist/fixers/index.js'
import {readBuiltRules} from '../../dist/rules/load/built.js'
import {loadAllRules} from '../../dist/rules/load/index.js'
import {EXAMPLE_KEYS} from '../../dist/rules/load/read-examples.js'
import {FILE_KEYS, RULE_KEYS} from '../../dist/rules/load/read-yaml.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

const rules = await loadAllRules(new Sandbox().machine, expect.fail)

describe('the built-in rules', () => {
  it('keep the names and priorities that were released, which users have in their settings', () => {
    const released = JSON.parse(fs.readFileSync(`${ROOT}/test/rules/released-priorities.json`, 'utf8'))
    for (const [priority, names] of Object.entries(released))
      for (const name of names.filter((each) => !(each in listMechanisms())))
        expect(rules.find((rule) => rule.name === name)?.priority, name).to.equal(Number(priority))
  })

  it('are read for each line that their examples fix, and not for another subcommand or stage', () => {
    const namesFor = (program, stage, line) =>
      readBuiltRules(program, {stage, words: line.split(/\s+/)}).map(({name}) => name)
    for (const {commands, examples, name, on} of rules)
      for (const {line} of examples.filter(({fix}) => fix))
        for (const stage of on) expect(namesFor(commands[0], stage, line), line).to.include(name)
    const pushing = rules.find(({commands, when}) => commands[0] === 'git' && when[0]?.text === 'subcommand(push)').name
    expect(namesFor('git', 'failure', 'git log')).not.to.include(pushing)
    expect(namesFor('git', 'typing', 'git push')).not.to.include(pushing)
  })

  it('name a band, not a number', () => {
    for (const name of fs.readdirSync(`${ROOT}/rules`))
      expect(fs.readFileSync(`${ROOT}/rules/${name}`, 'utf8'), name).not.to.match(/priority: *\d/)
  })

  it('never stash, which would hide the edits if a later step failed', () => {
    const fixes = rules.flatMap(({examples}) => examples.flatMap(({fix, otherFixes = []}) => [fix, ...otherFixes]))
    expect(fixes.filter((fix) => /stash(?: push.*)? &&/.test(fix))).to.deep.equal([])
  })

  it('fit the JSON Schema, which has the keys that the loader has', () => {
    const schema = JSON.parse(fs.readFileSync(`${ROOT}/schema/rule.schema.json`, 'utf8'))
    const validate = new Ajv({allowUnionTypes: true}).compile(schema)
    for (const name of fs.readdirSync(`${ROOT}/rules`)) {
      validate(parse(fs.readFileSync(`${ROOT}/rules/${name}`, 'utf8')))
      expect(validate.errors, name).to.equal(null)
    }
    const keys = [schema, schema.definitions.rule, schema.definitions.example].map(({properties}) =>
      Object.keys(properties).sort(),
    )
    expect(keys).to.deep.equal([FILE_KEYS, RULE_KEYS, EXAMPLE_KEYS].map((list) => list.toSorted()))
  })
})
