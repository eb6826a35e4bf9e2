import {evidenceAgainst, type Inquiry} from '../../analysis/evidence.js'
import {isRuleOn} from '../../analysis/rule-switch.js'
import {
  argumentKind,
  currentSpec,
  descend,
  descendAlias,
  findFlag,
  listSubcommands,
  openTool,
  type Position,
} from '../../analysis/spec.js'
import {traceCandidates} from '../../analysis/trace.js'
import type {Correction} from '../../analysis/types.js'
import {isListed} from '../../analysis/word-lists.js'
import {type Invocation, programName} from '../../line/invocation.js'
import type {Redirect, Word} from '../../line/types.js'
import {MOST} from '../../scoring/weights.js'
import {fixRedirect} from '../paths/redirects.js'
import {splitDestination} from '../paths/several-words.js'
import {fixParameters} from '../powershell/commands/parameters.js'
import {fixDash, fixLostDash} from './dash.js'
import {guessValueKind, readCluster, readFlag} from './flag.js'
import {dropLastLetter} from './last-letter.js'
import {findStart, openScript} from './start.js'
import {fixSubcommand} from './subcommand.js'
import {fixWord} from './word.js'

/** The mistakes among a command's arguments: for each, its corrections, best first. */
export function fixArguments(invocation: Invocation, inquiry: Inquiry): Correction[][] {
  const walk = new Walk(invocation, {...inquiry, program: invocation.program})
  const parameters = fixParameters(invocation, inquiry)
  walk.read(parameters !== undefined)
  walk.readRedirects(invocation.command.redirects)
  return [...(parameters ?? []), ...walk.mistakes]
}

/** Follows a command's words through its tool's spec. A tool without one has arguments that may be files. */
class Walk {
  mistakes: Correction[][] = []
  private at = 0
  private position: Position
  private positionals: Word[] = []
  private readsFlags: boolean
  private readonly shellContext: Inquiry['context']
  private readonly words: Word[]

  constructor(
    invocation: Invocation,
    private inquiry: Inquiry,
  ) {
    const {args, implied} = invocation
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
    this.shellContext = inquiry.context
    const start = findStart(invocation, inquiry)
    this.position = start.position
    this.readsFlags = start.readsFlags
  }

  read(isCmdlet: boolean): void {
    if (isCmdlet) this.readsFlags = false
    let isAfterDashes = false
    for (let word = this.words[0]; word; word = this.words[++this.at]) {
      const isOption = /^-./.test(word.value) && !isAfterDashes
      if (!isAfterDashes && this.readDash(word)) continue
      if (word.value === '--' && !isAfterDashes) isAfterDashes = true
      else if (!(isOption ? this.readOption(word) : this.readOperand(word))) break
    }
    this.checkPositionals()
  }

  readRedirects(redirects: Redirect[]): void {
    // The shell opens them, whatever folder the tool was told to work in.
    for (const redirect of redirects) this.note(fixRedirect(redirect, {...this.inquiry, context: this.shellContext}))
  }

  /** Returns whether the word was a flag with a mistyped dash. */
  private readDash(word: Word): boolean {
    const isOurs = this.readsFlags && currentSpec(this.position).flags !== undefined
    const fixed = isOurs && this.note(fixDash(word, this.words[this.at + 1], this.position, this.inquiry))
    if (!fixed) return false
    if (fixed.edits.some(({end}) => end > word.end)) this.at++
    // The word after it is the flag's value, which may name a file that is not made yet.
    const flag = fixed.edits[0]?.text ?? ''
    const value = findFlag(this.position, flag) ?? (/^-\w+$/.test(flag) ? readCluster(flag, this.position) : undefined)
    if (value && !value.isJoined) this.at++
    return true
  }

  /** Returns whether the words after it are still this tool's. */
  private readOption(word: Word): boolean {
    if (currentSpec(this.position).args === 'stop' && !currentSpec(this.position).flags) return false
    const reading = this.readsFlags ? readFlag(word, this.position, this.inquiry) : {corrections: [], value: undefined}
    const fixed = this.note(reading.corrections.filter(({flag}) => flag.startsWith('-') || this.findSubcommand() < 0))
    const value = fixed ? findFlag(this.position, fixed.flag) : reading.value
    if (fixed && !fixed.flag.startsWith('-')) return false
    if (word.value.includes('=')) {
      this.checkValue(word, word.value.slice(word.value.indexOf('=') + 1), value?.kind ?? guessValueKind(word))
      return true
    }
    const next = this.words[this.at + 1]
    if (!next || value === null || value?.isJoined || (!value && next.value.startsWith('-'))) return true
    // An unknown flag may take the next word, so that word is only read where it plainly is something else.
    if (!value && this.isSubcommandNext()) return true
    this.at++
    const kind = value?.kind ?? guessValueKind(word)
    this.checkValue(next, next.value, kind)
    return kind.endsWith('tool')
      ? this.switchTo(openTool(next.value, this.inquiry.context))
      : kind !== 'stop' && kind !== 'path.jar'
  }

  /** Whether the next word is a subcommand, or must be one because none follows it. */
  private isSubcommandNext(): boolean {
    const found = this.findSubcommand()
    const isAwaited = currentSpec(this.position).commands !== undefined && this.positionals.length === 0
    return found === 0 || (found < 0 && isAwaited && this.position.path.length === 1)
  }

  /** How many words lie between this one and the next subcommand; -1 when none follows. */
  private findSubcommand(): number {
    return this.words.slice(this.at + 1).findIndex(({value}) => descend(this.position, value, this.inquiry.context))
  }

  private readOperand(word: Word): boolean {
    const {context} = this.inquiry
    const spec = currentSpec(this.position)
    // `cargo +nightly build`
    if (spec.commands && this.positionals.length === 0) return word.value.startsWith('+') || this.readSubcommand(word)
    const kind = argumentKind(spec, this.positionals.length, Infinity)
    const isScript = /^path\.(?:py|php|js|sh)/.test(kind)
    if (!isScript && kind.endsWith('tool')) {
      this.checkValue(word, word.value, kind)
      return this.switchTo(openTool(word.value, context))
    }
    // `python manage.py` and `php artisan` go on with that script's commands, as does a script that declares its own.
    if (isScript && ['artisan', 'manage.py'].includes(programName(word.value))) {
      this.checkValue(word, word.value, kind)
      return this.switchTo(openTool(programName(word.value), context))
    }
    if (isScript && this.at < this.words.length - 1 && this.switchTo(openScript(word.value, this.inquiry))) return true
    if (isScript && this.at < this.words.length - 1 && context.files.kind(word.value) === 'file') {
      this.switchTo({chain: [{args: 'passed...'}], path: [word.value]})
      this.readsFlags = false
      return true
    }
    if (kind === 'stop') return false
    this.positionals.push(word)
    return argumentKind(spec, this.positionals.length, Infinity) !== 'stop'
  }

  private readSubcommand(word: Word): boolean {
    const {context} = this.inquiry
    let below = descend(this.position, word.value, context) ?? descendAlias(this.position, word.value, context)
    if (!below) {
      if (!word.isLiteral || listSubcommands(this.position, context).includes(word.value)) return false
      const kind = argumentKind(currentSpec(this.position), 0, 1)
      if (
        isListed(word.value, kind, context) ||
        (kind !== 'text' && kind !== 'run-script' && context.files.kind(word.value))
      )
        return false
      const fixed = this.note([
        ...fixSubcommand(word, this.words[this.at + 1], this.position, this.inquiry),
        ...fixWord({following: [], kind, siblings: [], value: word.value, word}, this.inquiry),
        ...fixLostDash(word, 'subcommand', this.position, this.inquiry),
      ])
      // What changed the number of words is read again, from the mended line.
      below = fixed?.rule === 'subcommand' ? descend(this.position, fixed.changes[0]?.to ?? '', context) : undefined
    }
    if (below) this.position = below
    return below !== undefined
  }

  private switchTo(position: Position | undefined): boolean {
    if (!position) return false
    this.checkPositionals()
    this.position = position
    this.readsFlags = true
    return true
  }

  private checkValue(word: Word, value: string, kind: string): void {
    const following = kind.startsWith('module') ? this.words.slice(this.at + 1) : []
    this.note(fixWord({following, kind, siblings: [], value, word}, this.inquiry))
    if (kind === 'workdir') this.inquiry = {...this.inquiry, context: this.inquiry.context.within(value)}
  }

  private checkPositionals(): void {
    const operands = this.positionals.splice(0)
    const siblings = operands.map(({value}) => value)
    const needsTwo = currentSpec(this.position).args?.endsWith(' destination')
    let coveredTo = -1
    for (const [number, word] of operands.entries()) {
      if (word.start < coveredTo) continue
      const after = this.words.slice(this.words.indexOf(word) + 1)
      const flagAt = after.findIndex(({value}) => /^-./.test(value))
      const following = flagAt < 0 ? after : after.slice(0, flagAt)
      const kind = argumentKind(currentSpec(this.position), number, operands.length)
      const isFlag = this.readsFlags && !isListed(word.value, kind, this.inquiry.context)
      const fixed = this.note([
        ...fixWord({following, kind, siblings, value: word.value, word}, this.inquiry),
        ...(word === this.words.at(-1) ? dropLastLetter(operands, this.position, this.inquiry) : []),
        ...(operands.length === 1 && needsTwo ? splitDestination(word, this.inquiry) : []),
        ...(isFlag ? fixLostDash(word, kind, this.position, this.inquiry) : []),
      ])
      const takesNext = fixed?.rule === 'flag' && findFlag(this.position, fixed.edits[0]?.text ?? '')
      coveredTo = (takesNext ? following[0] : fixed?.edits[0])?.end ?? -1
    }
  }

  /** Keeps the corrections that may be offered, and returns the best. */
  private note<T extends Correction>(corrections: T[]): T | undefined {
    const {context, trace} = this.inquiry
    const usable = corrections
      .filter(
        ({changes, edits, rule}) =>
          edits.every(({start}) => start >= 0) &&
          isRuleOn(rule, context.settings) &&
          !changes.some(({from}) => context.learned().silenced.includes(from)),
      )
      .sort((a, b) => a.cost - b.cost)
    const [best] = usable
    if (!best) return undefined
    traceCandidates(usable, trace)
    this.mistakes.push(usable)
    // One proven mistake makes the next more likely.
    if (evidenceAgainst(best.changes[0]?.from ?? '', this.inquiry) !== 'failed')
      this.inquiry = {...this.inquiry, isMended: true}
    return best
  }
}
