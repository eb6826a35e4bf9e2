import path from 'node:path'
import {Args} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../../cli/base.js'
import {checkExample, type ExampleResult} from '../../cli/examples/check.js'
import {withWorkbench} from '../../cli/examples/workbench.js'
import {loadAllRules, loadRuleFile} from '../../rules/load/index.js'
import {printable} from '../../support/text.js'

export default class RulesTest extends BaseCommand {
  static override args = {
    file: Args.string({
      description: 'A rule file; by default all rules, yours and the built-in ones',
      ignoreStdin: true,
    }),
  }
  static override description = "Run the rules' examples"
  static override examples = ['corrector rules test', 'corrector rules test ~/.config/corrector/rules/deploy.yaml']
  static override flags = {json: jsonFlag}

  async run(): Promise<void> {
    const {args, flags} = await this.parse(RulesTest)
    const loaded = args.file === undefined ? undefined : await loadRuleFile(path.resolve(args.file), this.machine)
    const problems = loaded?.problems ?? []
    const rules = loaded?.rules ?? (await loadAllRules(this.machine, (problem) => problems.push(problem), this.report))
    const results: ExampleResult[] = []
    await withWorkbench(this.machine, async (workbench) => {
      for (const rule of rules)
        for (const example of rule.examples) results.push(await checkExample(rule, example, workbench))
    })
    const failures = results.filter(({isPassed}) => !isPassed)
    for (const problem of problems) this.report(problem)
    if (failures.length + problems.length > 0) process.exitCode = 1
    if (flags.json) return this.printJson(results)
    for (const {expected, fault, got, line, rule, source, why} of failures) {
      const rows = [
        `FAILED ${rule} (${source})`,
        `  line:     ${line}`,
        `  expected: ${expected ?? 'no fix'}`,
        `  got:      ${got ?? `no fix, because ${why}`}`,
        ...(fault ? [`  but:      ${fault}`] : []),
      ]
      this.log(rows.map(printable).join('\n'))
    }
    for (const {name} of rules.filter(({examples}) => examples.length === 0))
      this.log(`${printable(name)} has no examples`)
    this.log(`${results.length - failures.length} passed, ${failures.length + problems.length} failed`)
  }
}
