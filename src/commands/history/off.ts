import {BaseCommand} from '../../cli/base.js'

export default class HistoryOff extends BaseCommand {
  static override description = 'Stop recording corrections. Taught ones still apply'
  static override examples = ['corrector history off']

  async run(): Promise<void> {
    await this.parse(HistoryOff)
    await this.saveSetting('history', false)
    this.print('History is off: nothing is recorded, and taught corrections still apply.')
  }
}
