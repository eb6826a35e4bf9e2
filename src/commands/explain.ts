import type {Trace} from '../analysis/types.js'
import {BaseCommand} from '../cli/base.js'
import {lineArgument, lineFlags} from '../cli/line-flags.js'
import {formatTable} from '../cli/table.js'
import {findSuggestions} from '../engine/suggest.js'
import {toRequest} from '../hook/suggest-command.js'

export default class Explain extends BaseCommand {
  static override args = lineArgument
  static override description = 'Show the candidates and scores for a line, and why each rule did or did not apply'
  static override examples = ['corrector explain -- gti status', 'corrector explain --exit-code 128 -- git push']
  static override flags = lineFlags
  static override strict = false

  async run(): Promise<void> {
    const {argv, flags} = await this.parse(Explain)
    const trace: Trace = {candidates: [], rules: []}
    const found = await findSuggestions({...toRequest(argv as string[], flags), trace})
    const suggestions = found.map(({command, destructive, priority, reason, rule}) => ({
      command,
      rule,
      reason,
      destructive,
      priority,
    }))
    const candidates = [
      ...new Map(
        trace.candidates.map((each) => [`${each.word} ${each.name}`, {...each, score: Number(each.score.toFixed(2))}]),
      ).values(),
    ]
    const rules = trace.rules.toSorted((a, b) => Number(b.applies) - Number(a.applies))
    if (flags.json) return this.printJson({candidates, rules, suggestions})
    const sections: [string, string[][]][] = [
      [
        'Suggestions (lower priority comes first)',
        suggestions.map((each) => [
          String(each.priority),
          each.command,
          each.rule,
          each.reason + (each.destructive ? ' (destructive)' : ''),
        ]),
      ],
      ['Candidates (lower score is likelier)', candidates.map(({name, score, word}) => [score.toFixed(2), word, name])],
      ['Rules for these commands', rules.map(({applies, name, why}) => [applies ? 'yes' : 'no', name, why])],
    ]
    this.log(
      sections
        .map(
          ([title, rows]) =>
            `${this.style().bold(title)}\n${formatTable((rows.length > 0 ? rows : [['none']]).map((row) => ['', ...row]))}`,
        )
        .join('\n\n'),
    )
  }
}
