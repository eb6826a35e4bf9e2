import {BaseCommand} from '../../cli/base.js'
import {forgetAnswers} from '../../store/answers.js'

export default class HistoryClear extends BaseCommand {
  static override description = 'Delete the history of corrections. What was taught stays'
  static override examples = ['corrector history clear']

  async run(): Promise<void> {
    await this.parse(HistoryClear)
    this.print(`Deleted ${await forgetAnswers(undefined, this.machine, this.report)} entries.`)
    this.noteHistoryOff()
  }
}
