import type {Context} from '../../context/types.js'
import {programName} from '../../line/invocation.js'
import {parseLine} from '../../line/parse.js'
import {quoteWord} from '../../line/quote.js'
import type {Command, ParsedLine} from '../../line/types.js'
import {shells} from '../../shells/index.js'
import {LIMITS} from '../../support/limits.js'
import type {Act, Deed, Setting} from '../types.js'
import {runsInput} from './code.js'
import {overwrites} from './files.js'
import {Folders} from './folders.js'
import {Moves} from './moves.js'
import {judgeProgram} from './program.js'
import {judgeRedirects} from './redirects.js'
import {judgeStatements} from './remote.js'
import {judgeScriptFile, type Walker} from './scripts.js'
import {findHeldCommands, unwrap} from './wrappers.js'

/** Methods of .NET that lose something, which PowerShell calls outside any command. */
const LOSING_METHOD =
  /(?:\.|::)(Delete\w*|Kill|WriteAll\w+|MoveTo|Move|CopyTo|Save|(?<=File\]::)Copy)\(|(?:%|foreach(?:-object)?) +(?:-\w+ +)?(Delete|Kill)\b(?!-)/i

const LOOP = /\b(?:for|foreach|while|each)\b/i
const PIPE = /(?<!\|)\|&?\s*$/

/** What each command of a line would do. Files and git's state are read; nothing is run. */
export function findDeeds(parsed: ParsedLine, context: Context): Deed[] {
  return new Walk().readDeeds(parsed, {context, shell: parsed.shell}, [])
}

export function losesAnything(line: string, context: Context): boolean {
  const acts = findDeeds(parseLine(line, context.shell), context).flatMap((deed) => deed.acts)
  return acts.some(({effects}) => effects.some(({kind}) => kind === 'loses'))
}

class Walk implements Walker {
  private callsLeft: number = LIMITS.judgedCalls
  private depth = 0
  private readonly earlier: Act[] = []
  private readonly moves = new Moves()

  readDeeds(parsed: ParsedLine, start: Setting, aliases: string[]): Deed[] {
    const folders = new Folders(parsed, {...start, hasInput: start.hasInput || /[|<]/.test(parsed.text)})
    const statements = parsed.statements.filter((each) => each.redirects.length > 0 || leadsCommand(each))
    const deeds = [...parsed.commands, ...statements]
      .sort((a, b) => a.start - b.start)
      .map((command) => {
        const here = this.moves.after(folders.at(command))
        // A script's `cd "$(dirname "$0")"` and its kin stay in the project.
        const place =
          this.depth > 0 ? {isAstray: start.isAstray} : {isLooped: LOOP.test(parsed.text.slice(0, command.start))}
        const setting = {...here, ...place, earlier: [...this.earlier]}
        const runs = !statements.includes(command) || leadsCommand(command)
        const own = runs
          ? this.readCommand(command, {...setting, isFed: setting.isFed || isFedItems(command, parsed)}, aliases)
          : []
        const acts = [...own, ...this.readInput(command, own, parsed, setting), ...judgeRedirects(command, setting)]
        folders.follow(command, acts)
        this.earlier.push(...acts)
        return {acts, command}
      })
    const method = parsed.text.includes('(') || shells[parsed.shell].hasCmdlets ? LOSING_METHOD.exec(parsed.text) : null
    if (!method) return deeds
    const span = {end: method.index + method[0].length, start: method.index}
    const command = {...span, assignments: [], isNested: true, redirects: [], words: []}
    return [...deeds, {acts: [losing(start, `calls ${method[1] ?? method[2]}()`)], command}]
  }

  readLine(line: string, setting: Setting, aliases: string[] = []): Act[] {
    const parsed = parseLine(line, setting.shell)
    if (parsed.isTooDeep || this.depth >= LIMITS.nesting) return [losing(setting, 'nests too deep to be checked')]
    this.depth++
    const acts = this.readDeeds(parsed, setting, aliases).flatMap((deed) => deed.acts)
    this.depth--
    return acts
  }

  private readCommand({words: [head, ...args]}: Command, setting: Setting, aliases: string[]): Act[] {
    if (!head) return []
    const values = args.map(({value}) => value)
    const variable = head.isLiteral ? undefined : /^\$\{?(\w+)\}?$/.exec(head.value)?.[1]
    const held = variable && setting.context.env[variable]
    if (held) return this.readWords([...held.split(' '), ...values], setting, aliases)
    const acts = this.readWords([head.value, ...values], setting, head.isQuoted ? [...aliases, head.value] : aliases)
    // Scripts are full of `$CC` and its kin.
    if (variable && this.depth === 0)
      acts[0]?.effects.push({kind: 'risks', stake: `runs whatever ${head.value} holds`, targets: []})
    return acts
  }

  /** A shell or interpreter with no script runs what it is fed. */
  private readInput({redirects, start}: Command, acts: Act[], {text}: ParsedLine, setting: Setting): Act[] {
    const input = redirects.find(({operator}) => operator.startsWith('<'))
    const isFed = input !== undefined || PIPE.test(text.slice(0, start))
    const session = isFed ? acts.find(({effects}) => effects.some(({isSession}) => isSession)) : undefined
    if (session) return [{...session, effects: judgeStatements(text, session.call)}]
    const call = isFed ? acts.map((act) => act.call).find(runsInput) : undefined
    if (!call) return []
    if (input?.target && call.program.endsWith('sh')) {
      if (input.operator === '<<<') return this.readLine(input.target.value, setting)
      if (input.operator === '<') return judgeScriptFile(input.target.value, call, this, false)
    }
    return [losing(setting, `${call.program} runs code that cannot be checked`)]
  }

  /** `aliases` are those being written out, which do not apply again. */
  private readWords([head, ...args]: string[], setting: Setting, aliases: string[]): Act[] {
    if (head === undefined) return []
    if (this.callsLeft-- <= 0) return [losing(setting, 'does more than can be checked')]
    const alias = aliases.includes(head) || setting.isElsewhere ? undefined : setting.context.commands.aliasOf(head)
    if (alias) {
      const rest = args.map((arg) => quoteWord(arg, setting.shell))
      return this.readLine([alias, ...rest].join(' '), setting, [...aliases, head])
    }
    const call = {...setting, args, head, program: programName(head).toLowerCase()}
    const inner = unwrap(call)
    if (!inner) {
      const own = [...judgeProgram(call, this, false), ...judgeScriptFile(head, call, this, true)]
      if (own[0]) this.moves.follow(own[0])
      const held =
        own[0]?.nature === 'unknown' ? findHeldCommands(call).flatMap((line) => this.readLine(line, setting)) : []
      // That it runs them is not known, so only their harm counts.
      return [...own, ...held.filter(({effects}) => effects.length > 0)]
    }
    return [
      ...judgeProgram(call, this, true),
      ...inner.logs.map((name): Act => ({call, effects: overwrites([name], call), nature: 'changes', verbs: []})),
      ...inner.wordLists.flatMap((words) => this.readWords(words, inner.setting, aliases)),
      ...inner.lines.flatMap((line) => this.readLine(line, inner.setting, aliases)),
      ...(inner.script ? judgeScriptFile(inner.script, {...call, ...inner.setting}, this, false) : []),
    ]
  }
}

/** Grammar that a command follows without a separator. */
function leadsCommand({words: [head]}: Command): boolean {
  return /^(?:repeat|return)$/i.test(head?.raw ?? '')
}

/** A cmdlet takes its paths from the pipeline. */
function isFedItems({start, words: [head]}: Command, {shell, text}: ParsedLine): boolean {
  return (
    Boolean(shells[shell].hasCmdlets) &&
    /^(?:(?:copy|move)(?:-item)?|cpi?|m[iv]|set-content)$/i.test(head?.value ?? '') &&
    PIPE.test(text.slice(0, start))
  )
}

function losing(setting: Setting, stake: string): Act {
  const call = {...setting, args: [], head: '', program: ''}
  return {call, effects: [{kind: 'loses', stake, targets: []}], nature: 'unknown', verbs: []}
}
