import {dialects} from '../../line/dialects.js'
import type {Command, ParsedLine} from '../../line/types.js'
import type {Act, Setting} from '../types.js'
import {flagValues, listOperands} from './arguments.js'
import {expand} from './files.js'

export const CHANGES_FOLDER = ['cd', 'pushd', 'chdir', 'set-location', 'push-location', 'sl']
const GOES_BACK = ['popd', 'pop-location']
/** zoxide and its kin choose the folder themselves. */
const JUMPS = ['z', 'zi', 'j']
/** Text before a command, after which it may not run. */
const CONDITION = /(?:&&|\|\||\b(?:and|or))[\s{(]*$|(?:^|[;\s])(?:if|case|switch)\s/

/** Follows the working folder through a line. */
export class Folders {
  /** The latest is last. One that a subshell entered holds until the subshell's end. */
  private visited: {end: number; setting: Setting}[] = []

  constructor(
    private readonly parsed: ParsedLine,
    private readonly start: Setting,
  ) {}

  at(command: Command): Setting {
    this.visited = this.visited.filter(({end}) => command.start < end)
    return this.visited.at(-1)?.setting ?? this.start
  }

  follow(command: Command, acts: Act[]): void {
    const move = acts.find(({call}) => [...CHANGES_FOLDER, ...GOES_BACK, ...JUMPS].includes(call.program))?.call
    const here = this.at(command)
    if (!move) {
      if (isBareFolder(command, here)) this.enter(command, {...here, isAstray: true})
      return
    }
    const named = flagValues(move, '-path', '-literalpath')[0] ?? listOperands(move).at(-1) ?? '~'
    const [folder = named] = expand(named, move.context.files)
    const isUnknown = [...GOES_BACK, ...JUMPS].includes(move.program) || /^-$|[$`(]/.test(folder)
    const enter = (setting: Setting): void => this.enter(command, setting)
    if (GOES_BACK.includes(move.program) && this.visited.length > 0) this.visited.pop()
    else if (folder === '-' && this.visited.length > 0) enter(this.visited.at(-2)?.setting ?? this.start)
    else if (move.context.files.kind(folder)) enter({...here, context: here.context.within(folder)})
    // A plain name that is not there is one that the line has entered already, or will make. Its `..` is not ours.
    else if (isUnknown || this.parsed.text.includes('..', command.end)) enter({...here, isAstray: true})
  }

  /** A move behind a condition is sure only for the commands that `&&` ties to it. */
  private enter(command: Command, setting: Setting): void {
    const {text} = this.parsed
    const end = this.findSubshellEnd(command)
    const untied = CONDITION.test(text.slice(0, command.start)) ? text.slice(command.end).search(/[;\n]|\|\|/) : -1
    if (untied >= 0) this.visited.push({end, setting: {...setting, isAstray: true}})
    this.visited.push({end: untied < 0 ? end : Math.min(end, command.end + untied), setting})
  }

  private findSubshellEnd({end, isNested}: Command): number {
    const {shell, text} = this.parsed
    if (!isNested || !dialects[shell].hasSubshells) return Infinity
    let depth = 0
    for (const {0: mark, index} of text.slice(end).matchAll(/'[^']*'|"[^"]*"|\\.|[()]/g)) {
      if (mark === '(') depth++
      if (mark === ')' && depth-- === 0) return end + index
    }
    return Infinity
  }
}

/** fish and nushell enter a folder that stands as a command, and so do the others under `autocd`. */
function isBareFolder({words: [head, ...args]}: Command, {context}: Setting): boolean {
  if (!head || args.length > 0) return false
  return context.files.kind(head.value) === 'folder' && !context.commands.describe(head.value)
}
