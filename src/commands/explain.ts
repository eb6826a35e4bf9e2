import type {Trace} from '../analysis/types.js'
import {BaseCommand} from '../cli/base.js'
import {lineArgument, lineFlags} from '../cli/line-flags.js'
import {formatTable} from '../cli/table.js'
import {findSuggestions} from '../engine/suggest.js'
import {toRequest} from '../hook/suggest-command.js'
import type {Terms} from '../scoring/score.js'

export default class Explain extends BaseCommand {
  static override args = lineArgument
  static override description = 'Show the candidates and scores for a line, and why each rule did or did not apply'
  static override examples = ['corrector explain -- gti status', 'corrector explain --exit-code 128 -- git push']
  static override flags = lineFlags
  static override strict = false

  async run(): Promise<void> {
    const {argv, flags} = await this.parse(Explain)
    const trace: Trace = {candidates: [], refused: [], rules: []}
    const found = await findSuggestions({...toRequest(argv as string[], flags), trace})
    const suggestions = found.map(({command, destructive, priority, reason, rule, stakes, terms}) => ({
      command,
      rule,
      reason,
      destructive,
      priority,
      stakes,
      terms: rounded(terms),
    }))
    const candidates = [
      ...new Map(
        trace.candidates.map((each) => [
          `${each.word} ${each.name}`,
          {...each, score: Number(each.score.toFixed(2)), terms: rounded(each.terms)},
        ]),
      ).values(),
    ]
    const rules = trace.rules.toSorted((a, b) => Number(b.applies) - Number(a.applies))
    const {refused = []} = trace
    if (flags.json) return this.printJson({candidates, refused, rules, suggestions})
    const sections = {
      'Suggestions (lower priority comes first)': suggestions.map((each) => [
        String(each.priority),
        each.command,
        each.rule,
        each.reason + (each.destructive ? ` (${['destructive', ...each.stakes].join(', ')})` : ''),
        describeTerms(each.terms),
      ]),
      'Not offered': refused.map(({command, rule, why}) => [command, rule, why]),
      'Candidates (lower score is likelier)': candidates.map(({name, score, terms, word}) => [
        score.toFixed(2),
        word,
        name,
        describeTerms(terms),
      ]),
      'Rules for these commands': rules.map(({applies, name, why}) => [applies ? 'yes' : 'no', name, why]),
    }
    this.log(
      Object.entries(sections)
        .map(
          ([title, rows]) =>
            `${this.style().bold(title)}\n${formatTable((rows.length > 0 ? rows : [['none']]).map((row) => ['', ...row]))}`,
        )
        .join('\n\n'),
    )
  }
}

function rounded(terms: Terms): Terms {
  const entries = Object.entries(terms).map(([name, value]) => [name, Number(value.toFixed(2))] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== 0))
}

/** As in `= distance 0.55, rarity -0.12`. */
function describeTerms(terms: Terms): string {
  const parts = Object.entries(terms).map(([name, value]) => `${name} ${value}`)
  return parts.length > 0 ? `= ${parts.join(', ')}` : ''
}
