import {BaseCommand} from '../cli/base.js'
import {lineArgument, lineFlags} from '../cli/line-flags.js'
import {runSuggest} from '../hook/suggest-command.js'

export default class Suggest extends BaseCommand {
  static override args = lineArgument
  static override description =
    'Print fixes for a line, best first, without running it. The status is 0 with a fix, 1 with none, 2 for wrong usage'
  static override examples = [
    'corrector suggest -- gti sttaus',
    "corrector suggest --json --exit-code 1 --output-file error.txt -- 'git push'",
  ]
  static override flags = lineFlags
  static override strict = false

  async run(): Promise<void> {
    await this.parse(Suggest)
    process.exitCode = await runSuggest(this.argv)
  }
}
