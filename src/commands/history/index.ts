import {Flags} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../../cli/base.js'
import {readAnswers} from '../../store/answers.js'

export default class History extends BaseCommand {
  static override description = 'List recent corrections, newest first. Only the corrected words are kept'
  static override examples = ['corrector history', 'corrector history --limit 100 --json']
  static override flags = {
    json: jsonFlag,
    limit: Flags.integer({default: 20, description: 'How many', helpValue: 'N', min: 1}),
  }

  async run(): Promise<void> {
    const {flags} = await this.parse(History)
    this.noteHistoryOff()
    const entries = readAnswers(this.machine, this.report)
      .slice(-flags.limit)
      .reverse()
      .map(({fix, isAccepted, rule, shell, time, typo}) => ({
        time: new Date(time).toJSON(),
        shell,
        rule,
        typo,
        correction: fix || null,
        accepted: isAccepted,
      }))
    const toRow = ({accepted, correction, rule, shell, time, typo}: (typeof entries)[number]): string[] => [
      new Date(time).toLocaleString('sv').slice(0, 16),
      String(shell),
      accepted ? 'accepted' : 'refused',
      correction ? `${typo} → ${correction}` : `${typo} (${rule})`,
    ]
    this.printList(entries, flags.json, toRow, 'No corrections yet.')
  }
}
