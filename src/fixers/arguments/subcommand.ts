import {
  type Evidence,
  evidenceAgainst,
  hasFailed,
  hasLineFailed,
  type Inquiry,
  limitFor,
} from '../../analysis/evidence.js'
import {currentSpec, descend, listSubcommands, type Position} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import {listWords} from '../../analysis/word-lists.js'
import {respell} from '../../line/edit.js'
import {quoteWord} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {subcommandRarity} from '../../scoring/popularity.js'
import {score, type Terms} from '../../scoring/score.js'
import {byCost, findSimilar, match, type Match} from '../../scoring/similar.js'
import {FURTHEST, RARITY, REACH, SPACE, SUBCOMMAND} from '../../scoring/weights.js'
import {reword, takesPackage} from './other-word.js'

/** Corrections for a word that stands where a subcommand should, and is none. */
export function fixSubcommand(word: Word, next: Word | undefined, position: Position, inquiry: Inquiry): Correction[] {
  const {context} = inquiry
  const typed = word.value
  const evidence = evidenceAgainst(typed, inquiry)
  const names = listSubcommands(position, context)
  const reason = `${position.path.join(' ')} has no command ${typed}`
  const correction = (
    to: string,
    terms: Terms,
    edit: Correction['edits'][number],
    rule = 'subcommand',
  ): Correction => ({
    changes: [{from: edit.end > word.end ? `${typed} ${next?.value}` : typed, isCommand: false, to}],
    ...score(terms),
    edits: [edit],
    reason,
    rule,
  })
  if (typed === position.path.at(-1) && next) {
    return [
      {
        changes: [],
        ...score({'doubled word': SPACE.doubledWord}),
        edits: [{end: next.start, start: word.start, text: ''}],
        reason: `${typed} is there twice`,
        rule: 'spacing',
      },
    ]
  }
  const fitsNext = (name: string): boolean => {
    const below = next && descend(position, name, context)
    return Boolean(below && descend(below, next.value, context))
  }
  const near = findNear(typed, names, position, evidence, inquiry).map(({name, terms}) =>
    correction(
      name,
      {...terms, 'next word': fitsNext(name) ? -SUBCOMMAND.next : 0},
      respell(word, name, context.shell),
    ),
  )
  const joined =
    next && !next.isQuoted
      ? names.filter((name) => name === typed + next.value || name === `${typed}-${next.value}`)
      : []
  const split = word.isQuoted ? [] : findSplits(typed, names, position, inquiry)
  const following = next && !next.isQuoted && next.isLiteral ? next : undefined
  const started =
    position.chain[0]?.abbreviates && evidence !== 'named' ? names.filter((name) => name.startsWith(typed)) : []
  // `tmux list` starts many commands, so tmux takes it for none.
  const isShortened = started.length === 1 || (started.length > 1 && !currentSpec(position).means?.[typed])
  const isExplained = near.some(({cost, terms}) => cost <= FURTHEST.explainedWord || terms['next word'])
  const isReworded = hasFailed(evidence) && !isShortened && !isExplained
  const reworded = isReworded ? reword(typed, following?.value, position, context) : []
  return [
    ...near,
    ...reworded.map(({takesNext, terms, text}) =>
      correction(text, terms, {end: (takesNext ? (next ?? word) : word).end, start: word.start, text}),
    ),
    ...joined.map((name) =>
      correction(
        name,
        {space: SPACE.extra},
        {end: (next ?? word).end, start: word.start, text: quoteWord(name, context.shell)},
        'spacing',
      ),
    ),
    ...split.map((text) =>
      correction(text, {space: SPACE.missingInArguments}, {end: word.end, start: word.start, text}, 'spacing'),
    ),
  ]
}

function findNear(typed: string, names: string[], position: Position, evidence: Evidence, inquiry: Inquiry): Match[] {
  const started = names.filter((name) => name.startsWith(typed))
  const isAbbreviation = started.length === 1 && position.chain[0]?.abbreviates
  if (
    (isAbbreviation && evidence !== 'named') ||
    (evidence === 'none' && started.length > 0 && position.chain[0]?.abbreviates)
  )
    return []
  const limit = limitFor(typed, evidence, inquiry)
  const near = findSimilar(typed, names, limit * REACH.commonSubcommand).filter(
    ({cost, name}) => cost <= limit || subcommandRarity(name) === 0,
  )
  const isReal = near.length > 0 && evidence !== 'named' && inquiry.context.tools.isVocabulary(typed)
  if (isReal && evidence === 'none') return []
  const completions =
    hasFailed(evidence) && typed.length > 1
      ? started.filter((name) => started.length === 1 || subcommandRarity(name) < RARITY.otherSubcommand)
      : []
  return [
    ...near
      .map(({name, terms}) => match(name, terms, {'real word': isReal ? SUBCOMMAND.realWord : 0}))
      .filter(({cost}) => !isReal || cost <= limit),
    ...completions.map((name) => match(name, {start: SUBCOMMAND.start})),
  ]
    .map(({name, terms}) => match(name, terms, {rarity: subcommandRarity(name)}))
    .sort(byCost)
}

/** `commit-m`, `add.`, `stashpop`, `pushorigin`: a subcommand and its first argument with no space between. */
function findSplits(typed: string, names: string[], position: Position, inquiry: Inquiry): string[] {
  const {context} = inquiry
  return names.flatMap((name) => {
    const rest = typed.slice(name.length)
    const below = typed.startsWith(name) ? descend(position, name, context) : undefined
    if (!below) return []
    if (rest.startsWith('-') && descend(below, rest.slice(1), context)) return `${name} ${rest.slice(1)}`
    const kind = currentSpec(below).args?.split(/[ |.]/)[0] ?? 'text'
    if (/^[-:]./.test(rest) && listWords(kind, context)?.names.includes(rest.slice(1)))
      return `${name} ${quoteWord(rest.slice(1), context.shell)}`
    const isPackage =
      rest.length > 2 &&
      !context.tools.isVocabulary(typed) &&
      hasLineFailed(inquiry) &&
      takesPackage(rest, below, context)
    if (name.length === 1 && !isPackage) return []
    const isArgument =
      isPackage ||
      /^(?:-[A-Za-z]{1,2}|--[a-z][\w-]+|\.\.?)$/.test(rest) ||
      descend(below, rest, context) ||
      listWords(kind, context)?.names.includes(rest)
    return isArgument ? `${name} ${quoteWord(rest, context.shell)}` : []
  })
}
