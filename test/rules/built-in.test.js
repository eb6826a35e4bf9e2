import fs from 'node:fs'
import {spawnSync} from 'node:child_process'
import Ajv from 'ajv'
import {expect} from 'chai'
import {parse} from 'yaml'
import {createContext} from '../../dist/context/index.js'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {inScratchFolder, runExample} from '../../dist/cli/rule-examples.js'
import {loadAllRules} from '../../dist/rules/load/index.js'
import {EXAMPLE_KEYS, FILE_KEYS, RULE_KEYS} from '../../dist/rules/load/read-yaml.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

const host = new Sandbox().machine
const rules = await loadAllRules(host, expect.fail)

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

  it("take ifconfig's interface from those of this machine", async () => {
    const example = {fix: 'ifconfig lo up', line: 'ifconfig loo up'}
    expect(
      await runExample(
        rules.find(({name}) => name === 'ifconfig-device'),
        example,
        host,
      ),
    ).to.include({got: example.fix})
  })

  for (const rule of rules) {
    it(`${rule.name} passes its examples`, async () => {
      expect(rule.examples).not.to.have.length(0)
      for (const example of rule.examples) expect(await runExample(rule, example, host)).to.include({got: example.fix})
    })

    for (const example of rule.examples.filter(({runs}) => runs)) {
      it(`${rule.name} comes first for a real run of "${example.line}", and its fix succeeds`, () =>
        inScratchFolder(example, host, async (machine) => {
          const env = {...machine.env, GIT_EDITOR: 'true', GOPROXY: 'off', npm_config_offline: 'true'}
          const run = (line) =>
            spawnSync('bash', ['-c', `exec 2>&1; ${line}`], {cwd: machine.cwd, encoding: 'utf8', env, input: ''})
          const {status: exitCode, stdout: output} = run(example.line)
          expect(exitCode === 0, output).to.equal(example.exit === 0)
          if (rule.errors.length > 0)
            expect(
              rule.errors.some((pattern) => new RegExp(pattern, 'im').test(output)),
              output,
            ).to.equal(true)
          for (const known of rule.needsOutput ? [output] : [output, undefined]) {
            const context = createContext({machine, shell: 'bash', warn: expect.fail})
            const [first] = await findSuggestions({context, exitCode, line: example.line, output: known})
            expect(first?.command, `with ${known ?? 'no output'}`).to.equal(example.fix)
          }
          const fixed = run(example.fix)
          expect(fixed.status, fixed.stdout).to.equal(0)
        }))
    }
  }
})
