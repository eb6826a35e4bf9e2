import {BaseCommand, jsonFlag, shellsFlag} from '../../cli/base.js'
import {listAliases} from '../../store/profile/aliases.js'

export default class AliasList extends BaseCommand {
  static override description = 'List the aliases that corrector saved'
  static override examples = ['corrector alias list', 'corrector alias list --shell all --json']
  static override flags = {json: jsonFlag, shell: shellsFlag}

  async run(): Promise<void> {
    const {flags} = await this.parse(AliasList)
    const aliases: Record<'command' | 'name' | 'shell', string>[] = []
    await this.tryEach(this.chooseFormats(flags.shell), (format) => {
      aliases.push(...listAliases(format, this.machine).map(({command, name}) => ({name, command, shell: format.name})))
    })
    this.printList(aliases, flags.json, ({command, name, shell}) => [shell, name, command], 'No aliases are saved.')
  }
}
