import {spawnSync} from 'node:child_process'
import {expect} from 'chai'
import {withWorkbench} from '../../dist/cli/examples/workbench.js'
import {createContext} from '../../dist/context/index.js'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {loadAllRules} from '../../dist/rules/load/index.js'
import {Sandbox} from '../helpers/sandbox.js'

const host = new Sandbox().machine
const rules = await loadAllRules(host, expect.fail)

describe('a built-in rule, with the real tool,', () => {
  for (const rule of rules) {
    for (const example of rule.examples.filter(({runs}) => runs)) {
      it(`${rule.name} comes first after "${example.line}", and its fix succeeds`, () =>
        withWorkbench(host, async (workbench) => {
          const machine = workbench.machine(example)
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
          // An example that gives no output claims that the rule can do without.
          for (const known of example.output === undefined ? [output, undefined] : [output]) {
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
