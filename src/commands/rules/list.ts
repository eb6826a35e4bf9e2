import {isRuleOn} from '../../analysis/rule-switch.js'
import {BaseCommand, jsonFlag} from '../../cli/base.js'
import {listMechanisms} from '../../fixers/index.js'
import {loadAllRules} from '../../rules/load/index.js'

export default class RulesList extends BaseCommand {
  static override description = 'List your rules, the built-in ones and the general mechanisms'
  static override examples = ['corrector rules list', 'corrector rules list --json']
  static override flags = {json: jsonFlag}

  async run(): Promise<void> {
    const {flags} = await this.parse(RulesList)
    const settings = this.settings()
    const general = Object.entries(listMechanisms()).map(([name, summary]) => ({
      commands: ['*'],
      destructive: false,
      enabled: true,
      name,
      needsOutput: false,
      priority: null,
      source: 'engine',
      summary,
    }))
    const rules = [...(await loadAllRules(this.machine, this.report)), ...general].map(
      ({commands, destructive, enabled, name, needsOutput, priority, source, summary}) => ({
        name,
        commands,
        enabled: isRuleOn(name, settings, enabled),
        priority: Object.hasOwn(settings.priorities, name) ? settings.priorities[name] : priority,
        needsOutput,
        destructive,
        reason: summary,
        source,
      }),
    )
    this.printList(
      rules,
      flags.json,
      ({enabled, name, priority, source}) => [name, enabled ? 'on' : 'off', String(priority ?? ''), source],
      '',
    )
  }
}
