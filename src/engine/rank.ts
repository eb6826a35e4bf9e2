import {listInvocations} from '../analysis/suspects.js'
import type {Change, Fix, Request, Suggestion} from '../analysis/types.js'
import {applyEdits} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import type {JudgedFix} from '../safety/judge.js'
import {score} from '../scoring/score.js'
import {BANDS, MOST, VOTE} from '../scoring/weights.js'
import type {Alias} from '../shells/types.js'
import {NO_VOTES, type Votes} from '../store/answers.js'
import {isAliasName} from '../store/profile/aliases.js'

/** Orders fixes by priority, the user's settings and past answers, and merges duplicates. */
export function rankFixes(fixes: JudgedFix[], request: Request): Suggestion[] {
  const ranked = fixes
    .map((fix) => rank(fix, request))
    .sort((a, b) => (a.priority === b.priority ? 0 : a.priority - b.priority))
  return ranked
    .filter((fix, index) => ranked.findIndex(({command}) => command === fix.command) === index)
    .slice(0, MOST.suggestions)
    .map((fix) => {
      // What one fixer knows against a line holds for it, whoever else proposed it.
      const {destructive, stakes} =
        [fix, ...ranked].find((each) => each.destructive && each.command === fix.command) ?? fix
      const aliases = destructive ? [] : findAliases(fix.changes, request)
      return {...fix, aliases, destructive, priority: Math.max(0, fix.priority), stakes}
    })
}

/** What an answer about this fix is filed under. A fix that corrects no word is filed under its program. */
export function answerKeys(changes: Change[], {context, line}: Pick<Request, 'context' | 'line'>): Change[] {
  if (changes.length > 0) return changes
  const program = listInvocations(parseLine(line, context.shell), context)[0]?.program ?? ''
  return [{from: context.commands.describe(program) ? program : '', isCommand: false, to: ''}]
}

/** The aliases that alone turn the typed line into the fix; nothing when more than command names change. */
export function findRenames({changes, command}: Suggestion, request: Request): Alias[] | undefined {
  const renames = findAliases(changes, request)
  const edits = parseLine(request.line, request.context.shell).commands.flatMap(({words: [head]}) => {
    const alias = renames.find(({name}) => name === head?.raw)
    return alias && head ? {end: head.end, start: head.start, text: alias.command} : []
  })
  return edits.length > 0 && applyEdits(request.line, edits) === command ? renames : undefined
}

function rank(fix: JudgedFix, request: Request): Omit<Suggestion, 'aliases'> {
  const {priorities} = request.context.settings
  const changes = fix.changes ?? []
  const {accepted, refused} = countVotes(fix, changes, request)
  const shift = Math.min(VOTE.most, refused * VOTE.refused) - Math.min(VOTE.most, accepted * VOTE.accepted)
  const setting = Object.hasOwn(priorities, fix.rule) ? priorities[fix.rule] : undefined
  const own = setting === undefined ? (fix.terms ?? {[fix.rule]: fix.priority}) : {setting}
  return {
    ...fix,
    changes,
    priority: fix.priority === BANDS.taught ? -Infinity : (setting ?? fix.priority) + shift,
    terms: score(own, {'past answers': shift}).terms,
    timesAccepted: accepted,
  }
}

function countVotes({rule}: Fix, changes: Change[], request: Request): Votes {
  const counts = answerKeys(changes, request).map(({from, to}) => request.context.votes(from, to, rule))
  // The command word is what the question is about, so it decides; a further word can only count against the fix.
  const [first = NO_VOTES, ...rest] = counts
  return {
    accepted: first.accepted,
    refused: first.refused + rest.filter(({accepted, refused}) => refused > accepted + first.refused).length,
  }
}

function findAliases(changes: Change[], {context: {commands, shell}, line}: Request): Alias[] {
  // After `sudo` and its kin no alias is looked up.
  const heads = parseLine(line, shell).commands.map((command) => command.words[0]?.raw)
  const words = changes.filter(({isCommand}) => isCommand)
  const isAliasable = ({from, to}: Change): boolean =>
    heads.includes(from) &&
    isAliasName(from) &&
    !commands.describe(from) &&
    /^[\w+][\w.+-]*(?: |$)/.test(to) &&
    commands.describe(to.split(' ', 1).join())?.kind !== 'keyword'
  return words.every(isAliasable)
    ? [...new Map(words.map(({from, to}) => [from, {command: to, name: from}])).values()]
    : []
}
