import {evidenceAgainst, type Inquiry} from '../../analysis/evidence.js'
import {isRuleOn} from '../../analysis/rule-switch.js'
import {
  argumentKind,
  currentSpec,
  descend,
  findFlag,
  listSubcommands,
  openTool,
  type Position,
} from '../../analysis/spec.js'
import type {Correction} from '../../analysis/types.js'
import {isListed} from '../../analysis/word-lists.js'
import {type Invocation, programName} from '../../line/invocation.js'
import type {Word} from '../../line/types.js'
import {MOST} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {fixParameters} from '../powershell/commands/parameters.js'
import {readFlag} from './flag.js'
import {fixSubcommand} from './subcommand.js'
import {fixWord} from './word.js'

/** The mistakes among a command's arguments: for each, its corrections, best first. */
export function fixArguments(invocation: Invocation, inquiry: Inquiry): Correction[][] {
  const walk = new Walk(invocation, inquiry)
  const parameters = fixParameters(invocation, inquiry)
  walk.read(parameters !== undefined)
  return [...(parameters ?? []), ...walk.mistakes]
}

/** Follows a command's words through its tool's spec. A tool without one has arguments that may be files. */
class Walk {
  mistakes: Correction[][] = []
  private at = 0
  private position: Position
  private positionals: number[] = []
  private readsFlags: boolean
  private readonly words: Word[]

  constructor(
    invocation: Invocation,
    private inquiry: Inquiry,
  ) {
    const {args, implied, program} = invocation
    // An alias's own words steer the walk, but have no place in the line to correct.
    const unseen = implied.map((value) => ({
      end: -1,
      hasPattern: false,
      isLiteral: true,
      isQuoted: false,
      raw: value,
      start: -1,
      value,
    }))
    this.words = [...unseen, ...args.slice(0, MOST.arguments)]
    const isProgram =
      !shells[inquiry.context.shell].builtinsDiffer || inquiry.context.commands.describe(program)?.kind !== 'builtin'
    const known = openTool(program, inquiry.context)
    const spec = known && (isProgram ? currentSpec(known) : {args: currentSpec(known).args})
    this.position = {chain: [spec ?? {args: 'unknown...'}], path: [program]}
    this.readsFlags = isProgram && known !== undefined
  }

  read(isCmdlet: boolean): void {
    if (isCmdlet) this.readsFlags = false
    let isAfterDashes = false
    for (let goesOn = true; goesOn && this.at < this.words.length; this.at++) {
      const {value} = this.words[this.at]!
      if (value === '--' && !isAfterDashes) isAfterDashes = true
      else if (/^-./.test(value) && !isAfterDashes) goesOn = this.readOption()
      else goesOn = this.readOperand()
    }
    this.checkPositionals()
  }

  /** Returns whether the words after it are still this tool's. */
  private readOption(): boolean {
    const word = this.words[this.at]!
    if (currentSpec(this.position).args === 'stop' && !currentSpec(this.position).flags) return false
    const reading = this.readsFlags ? readFlag(word, this.position, this.inquiry) : {corrections: [], value: undefined}
    const fixed = this.note(reading.corrections)
    const value = fixed ? findFlag(this.position, fixed.flag) : reading.value
    if (word.value.includes('=')) {
      if (value) this.checkValue(word, word.value.slice(word.value.indexOf('=') + 1), value.kind)
      return true
    }
    const next = this.words[this.at + 1]
    if (!next || value === null || value?.isJoined || (!value && next.value.startsWith('-'))) return true
    if (!value) {
      // An unknown flag may take the next word, so that word is only read where it plainly is something else.
      if (!descend(this.position, next.value, this.inquiry.context))
        this.checkValue(this.words[++this.at]!, next.value, 'text')
      return true
    }
    this.at++
    if (value.kind === 'tool') return this.switchTool(next.value)
    this.checkValue(next, next.value, value.kind)
    return value.kind !== 'stop' && value.kind !== 'path.jar'
  }

  private readOperand(): boolean {
    const word = this.words[this.at]!
    const spec = currentSpec(this.position)
    // `cargo +nightly build`
    if (spec.commands && this.positionals.length === 0) return word.value.startsWith('+') || this.readSubcommand(word)
    const kind = argumentKind(spec, this.positionals.length, Infinity)
    if (kind === 'tool') return this.switchTool(word.value)
    // `python manage.py` and `php artisan` go on with that script's commands.
    if (/^path\.(?:py|php)/.test(kind) && ['artisan', 'manage.py'].includes(programName(word.value)))
      return this.switchTool(programName(word.value))
    if (kind === 'stop') return false
    this.positionals.push(this.at)
    return argumentKind(spec, this.positionals.length, Infinity) !== 'stop'
  }

  private readSubcommand(word: Word): boolean {
    const {context} = this.inquiry
    let below = descend(this.position, word.value, context)
    if (!below) {
      if (!word.isLiteral || listSubcommands(this.position, context).includes(word.value)) return false
      const kind = argumentKind(currentSpec(this.position), 0, 1)
      if (
        isListed(word.value, kind, context) ||
        (kind !== 'text' && kind !== 'run-script' && context.files.kind(word.value))
      )
        return false
      const asArgument = fixWord({following: [], kind, siblings: [], value: word.value, word}, this.inquiry)
      const fixed = this.note([
        ...fixSubcommand(word, this.words[this.at + 1], this.position, this.inquiry),
        ...asArgument,
      ])
      // What changed the number of words is read again, from the mended line.
      below = fixed?.rule === 'subcommand' ? descend(this.position, fixed.changes[0]!.to, context) : undefined
    }
    if (below) this.position = below
    return below !== undefined
  }

  private switchTool(name: string): boolean {
    const position = openTool(name, this.inquiry.context)
    if (!position) return false
    this.checkPositionals()
    this.position = position
    this.readsFlags = true
    return true
  }

  private checkValue(word: Word, value: string, kind: string): void {
    this.note(fixWord({following: [], kind, siblings: [], value, word}, this.inquiry))
    if (kind === 'workdir') this.inquiry = {...this.inquiry, context: this.inquiry.context.within(value)}
  }

  private checkPositionals(): void {
    const indexes = this.positionals.splice(0)
    const siblings = indexes.map((index) => this.words[index]!.value)
    let coveredTo = -1
    for (const [number, index] of indexes.entries()) {
      const word = this.words[index]!
      if (word.start < coveredTo) continue
      const after = this.words.slice(index + 1)
      const flagAt = after.findIndex(({value}) => /^-./.test(value))
      const following = flagAt < 0 ? after : after.slice(0, flagAt)
      const listed = argumentKind(currentSpec(this.position), number, indexes.length)
      // Of an unknown tool's arguments, only those that look like files are taken for files.
      const kind = listed === 'unknown' ? (/^[\w./~-]*\w\.[A-Za-z]\w{0,4}$/.test(word.value) ? 'file' : 'text') : listed
      coveredTo =
        this.note(fixWord({following, kind, siblings, value: word.value, word}, this.inquiry))?.edits[0]!.end ?? -1
    }
  }

  /** Keeps the corrections that may be offered, and returns the best. */
  private note<T extends Correction>(corrections: T[]): T | undefined {
    const {context, trace} = this.inquiry
    const usable = corrections
      .filter(
        ({changes, edits, rule}) =>
          edits[0]!.start >= 0 &&
          isRuleOn(rule, context.settings) &&
          !changes.some(({from}) => context.learned().silenced.includes(from)),
      )
      .sort((a, b) => a.cost - b.cost)
    if (usable.length === 0) return undefined
    for (const {
      changes: [change],
      cost,
      terms,
    } of usable)
      if (change) trace?.candidates.push({name: change.to, score: cost, terms, word: change.from})
    this.mistakes.push(usable)
    // One proven mistake makes the next more likely.
    if (evidenceAgainst(usable[0]!.changes[0]?.from ?? '', this.inquiry) !== 'failed')
      this.inquiry = {...this.inquiry, isMended: true}
    return usable[0]
  }
}
