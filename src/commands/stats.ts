import {tally} from '../cli/alias-ideas.js'
import {BaseCommand, jsonFlag} from '../cli/base.js'
import {formatBar, formatTable} from '../cli/table.js'
import {MOST} from '../scoring/weights.js'
import {readAnswers} from '../store/answers.js'

export default class Stats extends BaseCommand {
  static override description = 'Chart the most frequent typos and corrections'
  static override examples = ['corrector stats', 'corrector stats --json']
  static override flags = {json: jsonFlag}

  async run(): Promise<void> {
    const {flags} = await this.parse(Stats)
    this.noteHistoryOff()
    const answers = readAnswers(this.machine, this.report)
    const accepted = answers.filter(({isAccepted}) => isAccepted)
    const top = (items: string[]): {count: number; name: string}[] =>
      tally(items)
        .slice(0, MOST.chartRows)
        .map(({count, item}) => ({name: item, count}))
    // One question can file several answers about one typo.
    const typos = top([
      ...new Map(answers.filter(({fix}) => fix).map(({time, typo}) => [`${time} ${typo}`, typo])).values(),
    ])
    const corrections = top(accepted.map(({fix, rule}) => fix || String(rule)))
    const refused = answers.length - accepted.length
    if (flags.json) return this.printJson({accepted: accepted.length, refused, typos, corrections})
    if (answers.length === 0) return this.print('No corrections yet.')
    this.print(`${accepted.length} accepted, ${refused} refused`)
    for (const [title, rows] of Object.entries({Typos: typos, Corrections: corrections}).filter(
      ([, list]) => list.length > 0,
    )) {
      this.log(
        `\n${this.style().bold(title)}\n${formatTable(rows.map(({count, name}) => ['', name, `${formatBar(count, rows[0]?.count ?? count)} ${count}`]))}`,
      )
    }
  }
}
