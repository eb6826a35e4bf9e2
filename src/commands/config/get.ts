import {Args} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../../cli/base.js'
import {findSettingKey, formatSetting} from '../../store/settings/keys.js'

export default class ConfigGet extends BaseCommand {
  static override args = {key: Args.string({description: "The setting's name", ignoreStdin: true, required: true})}
  static override description = 'Print the value that a setting has now'
  static override examples = ['corrector config get time_limit']
  static override flags = {json: jsonFlag}

  async run(): Promise<void> {
    const {args, flags} = await this.parse(ConfigGet)
    const value = this.settings()[findSettingKey(args.key)]
    if (flags.json) this.printJson(value)
    else this.print(formatSetting(value))
  }
}
