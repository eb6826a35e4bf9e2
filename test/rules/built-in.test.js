import fs from 'node:fs'
import Ajv from 'ajv'
import {expect} from 'chai'
import {parse} from 'yaml'
import {EXAMPLE_KEYS} from '../../dist/rules/load/read-examples.js'
import {FILE_KEYS, RULE_KEYS} from '../../dist/rules/load/read-yaml.js'
import {ROOT} from '../helpers/sandbox.js'

describe('the built-in rules', () => {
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
