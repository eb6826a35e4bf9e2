import {mentions} from '../../analysis/evidence.js'
import {isUnknown} from '../../analysis/unknown-commands.js'
import type {Suspect} from '../../analysis/suspects.js'
import type {Correction, Fix} from '../../analysis/types.js'
import {respell} from '../../line/edit.js'
import {quoteWord} from '../../line/quote.js'
import type {Edit, ShellName, Word} from '../../line/types.js'
import {typoDistance} from '../../scoring/distance.js'
import {subcommandRarity} from '../../scoring/popularity.js'
import {rankIn, score, type Terms} from '../../scoring/score.js'
import {distanceLimit} from '../../scoring/similar.js'
import {MOST, REACH, TIE_BREAK, TOOL_NAME} from '../../scoring/weights.js'
import {escapeRegExp} from '../../support/text.js'
import {extend, mendArguments, startDraft} from '../spelling/index.js'
import type {Fixer, Scene} from '../types.js'
import {type NameList, readNameLists} from './name-lists.js'

/** Typed text that an offered name could replace. */
interface Place {
  edit: (meant: string[]) => Edit
  typed: string
}

const COMPLAINT =
  /unknown|unrecogni|invalid|unexpected|not (?:a |an |one of|found|defined|be found|exist|recogni|supported|valid)|no such|missing script|could ?n.t find|could not find|unmatched|ambiguous|isn't|no command|don't know|misspelled|nonexistent|undefined|^\s*\d+ [│|] /i

export const namedByTool: Fixer = {
  // Even on no text, the patterns would take a millisecond to compile.
  find: (scene) => (scene.output ? findNamedFixes(scene) : []),
  mechanisms: {'tool-hint': 'The tool\'s own "did you mean" or list of choices'},
  on: ['failure'],
}

/** Fixes from the tool's own "did you mean" or list of choices, whether or not we know the tool. */
function findNamedFixes(request: Scene): Fix[] {
  const {context, line, output = '', parsed, suspects} = request
  const complaints = output
    .split('\n')
    .filter((row) => COMPLAINT.test(row))
    .join('\n')
  return readNameLists(output)
    .flatMap((list) =>
      suspects.flatMap((suspect) =>
        isUnknown(suspect.invocation, parsed, suspect.context)
          ? placeCommands(list, suspect, output)
          : placeNames(list, suspect, complaints),
      ),
    )
    .filter(({changes}) => !context.learned().silenced.includes(changes[0]?.from ?? ''))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST.fixesFromToolNames)
    .map((correction) => {
      const draft = extend(startDraft(line), [correction])
      const {changes, line: command} = mendArguments(draft, request)[0] ?? draft
      return {
        changes,
        command,
        ...rankIn('spelling', correction),
        reason: correction.reason,
        rule: 'tool-hint',
      }
    })
}

/** The shell's own guesses for a command that it cannot find. */
function placeCommands(
  {isGuess, names}: NameList,
  {context, invocation: {head}}: Suspect,
  output: string,
): Correction[] {
  if (!isGuess || !mentions(output, head.value) || context.tools.isProgram(head.value)) return []
  return names
    .filter((name) => /^\w[\w -]*$/.test(name) && context.commands.describe(name.replace(/ .*/, '')))
    .map((name, order) => ({
      changes: [{from: head.value, isCommand: true, to: name}],
      ...score({
        order: order * TIE_BREAK.perPlace,
        'far guess': name.endsWith(` ${head.value}`) ? TOOL_NAME.lastWordOnly : TOOL_NAME.far,
      }),
      edits: [{end: head.end, start: head.start, text: name}],
      reason: `the shell suggests ${name}`,
      rule: 'tool-hint',
    }))
}

/** For each offered name, its likeliest place in the command. */
function placeNames({isGuess, names}: NameList, {context, invocation}: Suspect, complaints: string): Correction[] {
  const {program} = invocation
  const args = invocation.args.slice(0, MOST.argumentsForToolNames)
  return names.slice(0, MOST.toolNames).flatMap((name, order) => {
    const {meant, starts} = align(name, program, args)
    const places = starts.flatMap((start) => listPlaces(args.slice(start), meant, context.shell))
    const corrections = places.flatMap(({edit, typed}): Correction[] => {
      // Some parsers name an option without its dashes.
      const to = meant.map((word, index) =>
        index > 0 || word.startsWith('-') ? word : (/^-*/.exec(typed)?.[0] ?? '') + word,
      )
      // A compiler's complaint names the file, and its guess is about the code inside.
      const blamedAt = context.files.kind(typed) ? -1 : findBlame(typed, complaints)
      const terms =
        to.join(' ') === typed || names.includes(typed) ? undefined : weigh(typed, to.join(' '), blamedAt, isGuess)
      if (!terms) return []
      const reason = `${program} ${isGuess ? 'suggests' : 'accepts'} ${to.join(' ')}`
      const changes = [{from: typed, isCommand: false, to: to.join(' ')}]
      return [
        {
          changes,
          ...score(terms, isGuess ? {order: order * TIE_BREAK.perPlace} : {'only listed': TOOL_NAME.listedOnly}),
          edits: [edit(to)],
          reason,
          rule: 'tool-hint',
        },
      ]
    })
    return corrections.sort((a, b) => a.cost - b.cost).slice(0, 1)
  })
}

/** A name may go anywhere. Of a whole command, only the words that differ go in, at their own place. */
function align(name: string, program: string, args: Word[]): {meant: string[]; starts: number[]} {
  const [first, ...rest] = name.split(' ')
  if (first !== program || rest.length === 0) return {meant: name.split(' '), starts: [...args.keys()]}
  const operands = rest.some((word) => word.startsWith('-')) ? args : args.filter(({value}) => !value.startsWith('-'))
  const differs = (word: string, index: number): boolean => word !== operands[index]?.value
  const start = operands[rest.findIndex(differs)]
  return {
    meant: rest.slice(rest.findIndex(differs), rest.findLastIndex(differs) + 1),
    starts: start ? [args.indexOf(start)] : [],
  }
}

/** The first of these words, each side of its `=`, and as many words as the name has. */
function listPlaces(words: Word[], meant: string[], shell: ShellName): Place[] {
  const [first] = words
  if (!first?.isLiteral) return []
  if (meant.length === 1) {
    const [, flag, value = ''] = (meant[0]?.includes('=') ? null : /^([^=]*)=(.*)/s.exec(first.value)) ?? []
    const place = (typed: string, write: (name: string) => string): Place => ({
      edit: ([name = '']) => respell(first, write(name), shell),
      typed,
    })
    return flag === undefined
      ? [place(first.value, String)]
      : [place(flag, (name) => `${name}=${value}`), place(value, (name) => `${flag}=${name}`)]
  }
  return words.slice(0, meant.length).map((last, index) => ({
    edit: (parts) => ({end: last.end, start: first.start, text: parts.map((part) => quoteWord(part, shell)).join(' ')}),
    typed: words
      .slice(0, index + 1)
      .map(({value}) => value)
      .join(' '),
  }))
}

/** Where the complaint names the text, unless as a place such as `main.c:12`; -1 when it does not. */
function findBlame(typed: string, complaints: string): number {
  const bare = typed.replace(/^-+/, '')
  return bare && complaints.includes(bare)
    ? complaints.search(new RegExp(`(?<!\\w)${escapeRegExp(bare)}(?!\\w|[:(]\\d)`))
    : -1
}

function weigh(typed: string, meant: string, blamedAt: number, isGuess: boolean): Terms | undefined {
  const isBlamed = blamedAt >= 0
  if (typed.length > MOST.wordLength || (meant.startsWith('-') && !typed.startsWith('-') && !isBlamed)) return undefined
  const bare = typed.replace(/^-+/, '')
  const distance = Math.min(
    typoDistance(bare, meant.replace(/^-+/, '')),
    // `npm biuld` is answered with `npm run build`.
    typoDistance(bare, meant.split(' ').at(-1) ?? meant) + TOOL_NAME.lastWordOnly,
    bare.length > 1 && meant.startsWith(typed) ? TOOL_NAME.start : Infinity,
  )
  const rarity = subcommandRarity(meant) + TOOL_NAME.base
  if (distance <= distanceLimit(bare) * (isBlamed || isGuess ? REACH.blamedByTool : REACH.listedByTool))
    return {distance, 'not blamed': isBlamed ? 0 : TOOL_NAME.notBlamed, rarity}
  // A complaint names the wrong word before the command that it was given to.
  return isGuess && isBlamed
    ? {'far guess': TOOL_NAME.far + Math.min(blamedAt, MOST.toolNames) * TIE_BREAK.perOffset, rarity}
    : undefined
}
