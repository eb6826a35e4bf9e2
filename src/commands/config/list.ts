import {BaseCommand, jsonFlag} from '../../cli/base.js'
import {readSettingLayers} from '../../store/settings/index.js'
import {formatSetting, SETTING_KEYS, SETTINGS, settingVariable} from '../../store/settings/keys.js'

export default class ConfigList extends BaseCommand {
  static override description = 'List every setting, its value and where that comes from'
  static override examples = ['corrector config list', 'corrector config list --json']
  static override flags = {json: jsonFlag}

  async run(): Promise<void> {
    const {flags} = await this.parse(ConfigList)
    const {file, variables} = readSettingLayers(this.machine)
    const entries = SETTING_KEYS.map((key) => ({
      key,
      value: this.settings()[key],
      source: key in variables.values ? 'environment' : key in file.values ? 'file' : 'default',
      variable: settingVariable(key),
      description: SETTINGS[key].description,
    }))
    this.printList(entries, flags.json, ({key, source, value}) => [key, formatSetting(value), source], '')
  }
}
