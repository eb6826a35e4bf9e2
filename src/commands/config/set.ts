import {Args} from '@oclif/core'
import {BaseCommand} from '../../cli/base.js'
import {findUnknownRules} from '../../doctor/general.js'
import {findSettingKey, formatSetting, readSettingValue} from '../../store/settings/keys.js'

export default class ConfigSet extends BaseCommand {
  static override args = {
    key: Args.string({description: "The setting's name", ignoreStdin: true, required: true}),
    value: Args.string({
      description: 'Its value; a list has commas between its items',
      ignoreStdin: true,
      required: true,
    }),
  }
  static override description = 'Change a setting in the settings file'
  static override examples = [
    'corrector config set confirm false',
    "corrector config set disable_rules 'ls-*,cd-create'",
    'corrector config set priorities git-push-force=900',
  ]

  async run(): Promise<void> {
    const {args} = await this.parse(ConfigSet)
    const key = findSettingKey(args.key)
    const value = readSettingValue(key, args.value)
    await this.saveSetting(key, value)
    this.print(`${key}: ${formatSetting(value)}`)
    for (const problem of await findUnknownRules({[key]: value}, this.machine)) this.report(problem)
  }
}
