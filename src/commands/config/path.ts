import {BaseCommand} from '../../cli/base.js'
import {configFile} from '../../store/settings/index.js'

export default class ConfigPath extends BaseCommand {
  static override description = "Print the settings file's path"
  static override examples = ['corrector config path']

  async run(): Promise<void> {
    await this.parse(ConfigPath)
    this.print(configFile(this.machine))
  }
}
