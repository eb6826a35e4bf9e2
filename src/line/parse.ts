import {LIMITS} from '../support/limits.js'
import {type Content, Cursor} from './cursor.js'
import {dialects} from './dialects.js'
import {scanWord} from './scan-word.js'
import type {Command, Link, ParsedLine, ShellName, Step, Word} from './types.js'

const BLANKS = /[ \t\r]+/y
const KEYWORD = /[^\s;|&()<>]+/y
const SEPARATOR = /;;&?|;&|&&|\|\||\|&|&[|!]|[;|\n]|&(?!>)/y
const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=/

/** Splits a line into commands and words in the shell's own dialect. Any text parses; faults are reported in the result. */
export function parseLine(text: string, shell: ShellName): ParsedLine {
  const parser = new Parser(text, dialects[shell])
  parser.readList('', 'code')
  const {definitions, isTooDeep, statements, steps, unclosedAt} = parser
  const commands = parser.commands.sort((a, b) => a.start - b.start)
  return {commands, definitions, isTooDeep, shell, statements, steps, text, unclosedAt}
}

class Parser extends Cursor {
  commands: Command[] = []
  definitions: string[] = []
  isTooDeep = false
  statements: Command[] = []
  steps: Step[] = []
  private brackets = 0
  private compounds = 0
  private hereDocuments: string[] = []
  /** Set between two steps. */
  private link: Link | undefined = ';'

  readNested(closer: string, content: Content): void {
    const start = this.at++
    if (++this.brackets > LIMITS.nesting) {
      this.isTooDeep = true
      this.at = this.text.length
    }
    if (this.dialect.family === 'nu' && closer === '}') this.take(/\s*\|[^|]*\|/y)
    this.readList(closer, content)
    this.brackets--
    if (this.char === closer) this.at++
    else this.unclosedAt ??= start
  }

  readList(closer: string, content: Content): void {
    let isPiped = false
    for (this.skipBlanks(); this.char && this.char !== closer; this.skipBlanks()) {
      const start = this.at
      const isTop = this.brackets === 0 && this.compounds === 0
      const separator = this.peek(/&\s*[^\s&;|]/y) && this.isCallOperator() ? undefined : this.take(SEPARATOR)
      if (separator) {
        isPiped = separator === '|' || separator === '|&'
        this.afterSeparator(separator, isTop && !isPiped)
        continue
      }
      if (isTop && this.link) this.beginStep(this.link)
      if (content === 'table') this.take(/(?:'[^']*'|"[^"]*"|[\w.-]+)\s*=\s*/y)
      if (content === 'data') scanWord(this, closer)
      else if (!this.readKeyword(closer, isPiped)) this.readCommand(closer, true)
      // A stray bracket belongs to nothing.
      if (this.at === start) this.at++
      if (this.brackets === 0) this.extendStep()
    }
  }

  private isCallOperator(): boolean {
    return (
      this.dialect.family === 'pwsh' && /(?:^|[;|&({=\n])\s*$/.test(this.text.slice(Math.max(0, this.at - 99), this.at))
    )
  }

  private beginStep(link: Link): void {
    const word = this.dialect.family === 'fish' ? this.take(/(?:and|or)[ \t]+/y) : undefined
    this.steps.push({end: this.at, link: word ? (word.startsWith('and') ? '&&' : '||') : link, start: this.at})
    this.link = undefined
  }

  private extendStep(): void {
    const step = this.steps.at(-1)
    if (!step) return
    step.end = this.at
    while (step.end > step.start && /[ \t]/.test(this.text.charAt(step.end - 1)) && this.text[step.end - 2] !== '\\')
      step.end--
  }

  private afterSeparator(separator: string, endsStep: boolean): void {
    if (separator === '\n' && this.hereDocuments.length > 0) {
      this.skipHereDocuments()
      if (this.brackets === 0) this.extendStep()
    }
    // A job stays a background job when its step runs alone.
    if (endsStep && /^&[|!]?$/.test(separator)) this.extendStep()
    if (separator === '|') this.take(/\s+/y)
    if (/^;[;&]/.test(separator) && this.compounds > 0) this.skipCasePattern()
    else if (endsStep) this.link = separator === '&&' || separator === '||' ? separator : (this.link ?? ';')
  }

  private skipBlanks(): void {
    const {escape, family} = this.dialect
    for (let start = -1; start !== this.at;) {
      start = this.at
      this.take(BLANKS)
      if (escape && this.text.startsWith(`${escape}\n`, this.at)) this.at += 2
      if (family === 'pwsh' && this.take(/<#/y)) this.skipPast('#>', start)
      this.take(/#[^\n]*/y)
    }
  }

  private skipHereDocuments(): void {
    for (const delimiter of this.hereDocuments.splice(0)) {
      while (this.char && this.take(/[^\n]*\n?/y)?.trim() !== delimiter);
    }
  }

  private skipCasePattern(): void {
    this.take(/\s+/y)
    if (this.peek(KEYWORD) !== 'esac') this.take(/[^)]*\)/y)
  }

  /** Reads grammar that stands in command position. */
  private readKeyword(closer: string, isPiped: boolean): boolean {
    const {closers, expression, family, headers, openers, prefixes, storesResult} = this.dialect
    if (this.take(storesResult) || this.readDefinition(closer) || this.readGroup()) return true
    const typed = this.peek(KEYWORD) ?? ''
    const word = family === 'pwsh' ? typed.toLowerCase().replace(/\{.*/, '') : typed
    const isElseIf = family === 'fish' && this.text.endsWith('else ', this.at)
    if (openers.includes(word) && !isElseIf) this.compounds++
    if (closers.includes(word)) this.compounds = Math.max(0, this.compounds - 1)
    if (prefixes.includes(word) || closers.includes(word)) this.at += word.length
    else if (family === 'posix' && word === 'case' && this.take(/case\s[^]*?\sin\s/y)) this.skipCasePattern()
    else if (this.peek(expression) || (headers.includes(word) && !(isPiped && family === 'pwsh'))) {
      this.readCommand(closer, false)
    } else return false
    return true
  }

  private readDefinition(closer: string): boolean {
    const {family} = this.dialect
    const pattern =
      family === 'nu' ? /def\s+(?:--\w+\s+)*[^\s[]+/y : /(?:function|filter(?=\s+[\w-]+\s*\{))\s+[^\s(){};]+/iy
    const header = this.take(pattern) ?? (family === 'posix' ? this.take(/[\w.:-]+(?=\s*\(\s*\))/y) : undefined)
    if (!header) return false
    this.definitions.push(header.split(/\s+/).at(-1) ?? header)
    if (family === 'fish') this.compounds++
    if (family === 'posix') this.take(/\s*\(\s*\)/y)
    else this.readCommand(closer, false)
    return true
  }

  private readGroup(): boolean {
    const {family} = this.dialect
    if (family !== 'posix' && family !== 'csh') return false
    if (family === 'posix' && this.peek(/\(\(/y)) this.skipBalanced()
    else if (this.char === '(') this.readNested(')', 'code')
    else if (this.take(/\[\[(?=\s)/y)) this.skipPast(']]', this.at - 2)
    else return false
    return true
  }

  /** Reads words up to the next separator. Other statements are read too, for the commands nested in them. */
  private readCommand(closer: string, isCommand: boolean): void {
    const isNested = this.brackets > 0 || this.compounds > 0
    const command: Command = {assignments: [], end: this.at, isNested, redirects: [], start: this.at, words: []}
    const {family} = this.dialect
    if (family === 'pwsh') this.take(/&\s*/y)
    if (family === 'nu') this.take(/\^/y)
    for (; this.char && this.char !== closer; this.skipBlanks()) {
      if (!this.readRedirect(command, closer)) {
        const word = scanWord(this, closer, this.hasDataBlocks(command.words[0]))
        if (!word.raw) break
        const isAssignment = command.words.length === 0 && family !== 'pwsh' && ASSIGNMENT.test(word.raw)
        command[isAssignment ? 'assignments' : 'words'].push(word)
      }
      command.end = this.at
    }
    this.at = command.end
    if (isCommand && command.words.length + command.assignments.length > 0) this.commands.push(command)
    else if (command.end > command.start) this.statements.push(command)
  }

  private hasDataBlocks(head: Word | undefined): boolean {
    return (this.dialect.family === 'nu' ? /^match$/ : /^(?:switch|enum|class)\b/i).test(head?.raw ?? '')
  }

  private readRedirect(command: Command, closer: string): boolean {
    const start = this.at
    const operator = this.take(this.dialect.redirect)
    if (!operator) return false
    const hasTarget = !/&\d$/.test(operator)
    if (hasTarget) this.take(BLANKS)
    const target = hasTarget ? scanWord(this, closer) : undefined
    if (target && /(?<!<)<<-?$/.test(operator)) this.hereDocuments.push(target.value)
    command.redirects.push({end: this.at, operator, start, target: target?.raw ? target : undefined})
    return true
  }
}
