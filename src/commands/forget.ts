import {Args, Flags} from '@oclif/core'
import {BaseCommand} from '../cli/base.js'
import {describeUnknown} from '../scoring/resolve.js'
import {forgetAnswers} from '../store/answers.js'
import {forgetLessons, readLearned} from '../store/learned.js'
import {UsageError, UserError} from '../support/errors.js'

export default class Forget extends BaseCommand {
  static override args = {
    typo: Args.string({description: 'The word that was taught, silenced or corrected', ignoreStdin: true}),
  }
  static override description = 'Undo what was taught, silenced or counted for a typo. Aliases stay: see alias remove'
  static override examples = ['corrector forget gut', 'corrector forget --all']
  static override flags = {all: Flags.boolean({description: 'Forget everything, the history too'})}

  async run(): Promise<void> {
    const {
      args: {typo},
      flags,
    } = await this.parse(Forget)
    if ((typo === undefined) !== Boolean(flags.all)) throw new UsageError('expected either a typo or --all')
    const count =
      (await forgetLessons(typo, this.machine, this.report)) + (await forgetAnswers(typo, this.machine, this.report))
    if (typo !== undefined && count === 0) {
      const {lessons, silenced} = readLearned(this.machine, this.report)
      throw new UserError(describeUnknown('typo', typo, [...lessons.map((lesson) => lesson.typo), ...silenced]))
    }
    this.print(`Forgot ${typo ?? 'everything'}.`)
  }
}
