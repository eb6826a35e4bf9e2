import {Flags} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../cli/base.js'
import {lineArgument} from '../cli/line-flags.js'
import {findHints} from '../hints/find.js'
import {renderMarkup} from '../hints/markup.js'
import {UsageError} from '../support/errors.js'

export default class Hint extends BaseCommand {
  static override args = lineArgument
  static override description = 'Show the first hint for a line. The status is 1 when there is none'
  static override examples = ['corrector hint -- tar', 'corrector hint --level 4 --all -- mv report.c report.bak']
  static override flags = {
    all: Flags.boolean({description: 'Show every hint that matches'}),
    json: jsonFlag,
    level: Flags.integer({
      description: 'The help level; by default the setting hint_level',
      helpValue: '0-7',
      max: 7,
      min: 0,
    }),
  }
  static override strict = false

  async run(): Promise<void> {
    const {argv, flags} = await this.parse(Hint)
    if (argv.length === 0) throw new UsageError('expected a line after --, as in: corrector hint -- tar')
    const hints = findHints(argv.join(' '), flags.level ?? this.settings().hint_level, this.machine, this.report).slice(
      0,
      flags.all ? undefined : 1,
    )
    if (flags.json)
      this.printJson(hints.map(({levels, source, text}) => ({text, levels: [...levels].map(Number), source})))
    else for (const {text} of hints) this.log(renderMarkup(text, this.style()))
    if (hints.length === 0) process.exitCode = 1
  }
}
