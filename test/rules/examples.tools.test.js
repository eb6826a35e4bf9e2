// For one file: npx mocha test/rules/examples.tools.test.js --grep rules/docker.yaml
import fs from 'node:fs'
import {expect} from 'chai'
import {checkExample} from '../../dist/cli/examples/check.js'
import {withWorkbench} from '../../dist/cli/examples/workbench.js'
import {readYamlRules} from '../../dist/rules/load/read-yaml.js'
import {listMutants} from '../helpers/mutants.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'

const host = new Sandbox().machine

/** The example that fails first, in words. */
async function findFailure(rule, workbench, examples = rule.examples) {
  for (const example of examples) {
    const {expected, fault, got, isPassed, line, source, why} = await checkExample(rule, example, workbench)
    if (!isPassed) return `${source}: "${line}": ${fault ?? `expected ${expected}, got ${got} (${why})`}`
  }
}

/** The examples that fail, or else the mutants that no example notices. */
async function listFaults(rule, workbench) {
  const faults = []
  for (const example of rule.examples) faults.push(await findFailure(rule, workbench, [example]))
  if (faults.some(Boolean)) return faults.filter(Boolean)
  const survivors = []
  for (const mutant of listMutants(rule))
    if (!(await findFailure(mutant.rule, workbench)))
      survivors.push(`${rule.source}: no example fails for ${rule.name} ${mutant.what}`)
  return survivors
}

function check(text, file) {
  const {problems, rules} = readYamlRules(text, file)
  return withWorkbench(host, async (workbench) => {
    const faults = [...problems]
    for (const rule of rules) faults.push(...(await listFaults({...rule, isBuiltIn: true}, workbench)))
    return faults
  })
}

describe('the examples of the built-in rules', () => {
  for (const file of fs.readdirSync(`${ROOT}/rules`).map((name) => `rules/${name}`)) {
    it(`pass in ${file}, and fail when any condition or branch is taken away`, async () => {
      const faults = await check(fs.readFileSync(`${ROOT}/${file}`, 'utf8'), file)
      if (faults.length > 0) expect.fail(`\n${faults.join('\n')}`)
    })
  }

  it('are checked by a test that names each part that no example needs', async () => {
    const rule = {
      name: 'r',
      errors: ['one', 'two'],
      when: 'any(args(1), args(2)), exit(1)',
      suggest: ['a', {when: 'root', fix: 'b'}],
      examples: [{line: 'tool x', output: 'one', fix: 'a', not: ['tool']}],
    }
    const faults = await check(JSON.stringify({commands: 'tool', exact: true, rules: [rule]}), 'f')
    expect(faults.map((fault) => fault.replace('f:1: no example fails for r ', ''))).to.deep.equal([
      'without args(2) of any(...) in when',
      'without exit(1) in when',
      'without the error two',
      'that takes any output for its error',
      'without suggestion 2',
    ])
  })
})
