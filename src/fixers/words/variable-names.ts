import type {Suspect} from '../../analysis/suspects.js'
import {readKnownNames} from '../../context/known-names.js'
import type {Word} from '../../line/types.js'
import {rankIn, score} from '../../scoring/score.js'
import {findSimilar, type Match} from '../../scoring/similar.js'
import {BANDS, FURTHEST} from '../../scoring/weights.js'
import {dialects} from '../../line/dialects.js'
import {forEachCommand, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'

/** Variables whose value is a program. */
const NAMES_PROGRAM = /^(?:CC|CXX|FC|LD|EDITOR|VISUAL|PAGER|BROWSER)=(?=[\w+-]+$)/

/** A wrong name is set or printed without complaint, so these are also looked for after a success. */
export const variableNames = forEachCommand({
  mends: "The name of a variable or git setting that is being set, and a variable's name without its `$`",
  name: 'setting-name',
  on: ['failure', 'success'],
  propose: (suspect, scene) => [...fixAssignments(suspect), ...fixGitSetting(suspect), ...addDollar(suspect, scene)],
})

function fixAssignments({context, invocation: {args, command, head, program}}: Suspect): Proposal[] {
  const before = [...command.assignments, ...command.words.filter(({start}) => start < head.start)]
  return [...before, ...(['export', 'make'].includes(program) ? args : [])].flatMap((word) => {
    const lead = NAMES_PROGRAM.exec(word.raw)?.[0] ?? ''
    const value = word.raw.slice(lead.length)
    if (lead && !context.commands.describe(value) && context.commands.describe(value.toLowerCase())) {
      const fix = [{end: word.end, start: word.start + lead.length, text: value.toLowerCase()}]
      return {fix, priority: BANDS.likely, reason: `${value} is not a command`}
    }
    const typed = /^[A-Z][A-Z\d_]{3,}(?==)/.exec(word.raw)?.[0]
    const known = typed ? [...readKnownNames('variables'), ...Object.keys(context.env)] : []
    if (!typed || known.includes(typed)) return []
    const limit = typed.length > 5 ? FURTHEST.longVariable : FURTHEST.shortVariable
    return findSimilar(
      typed,
      known.filter((name) => /^\w+$/.test(name)),
      limit,
    )
      .slice(0, 1)
      .map((found) => rename(word, typed, found))
  })
}

function fixGitSetting({invocation: {args, program}}: Suspect): Proposal[] {
  const word = program === 'git' && args[0]?.value === 'config' && args.find(({raw}) => /^\w+\.\w+$/.test(raw))
  const known = word ? readKnownNames('git-settings') : []
  if (!word || known.includes(word.raw.toLowerCase())) return []
  return findSimilar(word.raw.toLowerCase(), known, FURTHEST.name)
    .slice(0, 1)
    .map((found) => rename(word, word.raw, found))
}

function addDollar({context: {env, shell}, invocation: {args, program}}: Suspect, {exitCode}: Scene): Proposal[] {
  const [word] = args
  const isPrinted = program === 'echo' || (program === 'cd' && exitCode !== 0)
  if (!word || args.length > 1 || !isPrinted) return []
  // `%PATH%` is how cmd writes it.
  const name = /^(%?)([A-Z][A-Z\d_]{2,})\1$/.exec(word.raw)?.[2]
  if (!name || !Object.hasOwn(env, name)) return []
  const text = dialects[shell].environment + name
  return [{fix: [{end: word.end, start: word.start, text}], priority: BANDS.likely, reason: `${name} is a variable`}]
}

function rename({start}: Word, typed: string, {name, terms}: Match): Proposal {
  return {
    ...rankIn('likely', score(terms)),
    changes: [{from: typed, isCommand: false, to: name}],
    fix: [{end: start + typed.length, start, text: name}],
    isGuess: true,
    reason: `${name} is a known name, and ${typed} is not`,
  }
}
