import {argumentKind, currentSpec, descend, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import {dialects} from '../../line/dialects.js'
import {quoteText} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {BANDS} from '../../scoring/weights.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

/** zsh, fish and tcsh run nothing when a pattern matches no file. */
const REFUSED = /no matches found|no matches for wildcard|: No match\./i
const TAKES_PATTERN = /^(?:-i?name|-i?path|-i?wholename|--(?:in|ex)clude(?:-dir)?|--glob)$/

export const patterns = forEachCommand({
  mends: 'A `*`, `?` or `[` that is for the program, and that the shell took for file names',
  name: 'unquoted-pattern',
  on: ['failure'],
  propose: quotePatterns,
})

function quotePatterns(suspect: Suspect, {output}: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {args} = invocation
  const isRefused = output === undefined ? dialects[context.shell].refusesUnmatched : REFUSED.test(output)
  const meant = args.filter(
    (word, index) =>
      word.hasPattern &&
      word.isLiteral &&
      !/^~|\{/.test(word.raw) &&
      (TAKES_PATTERN.test(args[index - 1]?.value ?? '') || (isRefused && isNoFile(word, suspect))),
  )
  const fix = meant.map(({end, start, value}) => ({end, start, text: quoteText(value, context.shell)}))
  return meant[0]
    ? [{fix, priority: BANDS.likely, reason: `without quotes, the shell looks for files named ${meant[0].value}`}]
    : []
}

/** An address, a path on another machine, an option's value, or a package's name. */
function isNoFile({value}: Word, {context, invocation: {args, program}}: Suspect): boolean {
  if (/^[^/]{2,}:|^--[\w-]+=|^[\w.-]+\[[\w,-]+\]$/.test(value)) return true
  const top = openTool(program, context)
  const position = top && (descend(top, args[0]?.value ?? '', context) ?? top)
  return position !== undefined && /^(?:package|owned)\./.test(argumentKind(currentSpec(position), 0, 1))
}
