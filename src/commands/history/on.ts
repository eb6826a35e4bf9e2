import {BaseCommand} from '../../cli/base.js'

export default class HistoryOn extends BaseCommand {
  static override description = 'Record corrections again'
  static override examples = ['corrector history on']

  async run(): Promise<void> {
    await this.parse(HistoryOn)
    await this.saveSetting('history', true)
    this.print('History is on.')
  }
}
