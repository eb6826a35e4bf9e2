import path from 'node:path'
import {MOST} from '../scoring/weights.js'
import {readTextOrNone} from '../support/read.js'

/** A line that starts with one of these words is no rule, unless the word is the target itself. */
const DIRECTIVE =
  /^(?:vpath|ifn?eq|ifn?def|else|[-s]?include|(?:un)?export|override|private|undefine|-?load)(?:\(|\s+(?![\s:]))/
/** The names before a rule's colon. `&:` groups them, and `name: X = 1` only sets a variable. */
const TARGETS = /^((?:\\.|[^\\#:=])+?)&?::?(?![:=])(?![^;#=]*=)/

/**
 * A folder's Makefile and the files that it includes, in a plain form: continued lines are joined, and every recipe
 * line starts with a tab. Make is never run.
 */
export function readMakefile(folder: string, file?: string): string {
  const read = (name: string): string | undefined => readTextOrNone(path.resolve(folder, name))
  const main = joinLines((file ? read(file) : (read('GNUmakefile') ?? read('makefile') ?? read('Makefile'))) ?? '')
  const included = (main.match(/(?<=^ *-?s?include[ \t]+).+/gm) ?? []).flatMap((list) => list.trim().split(/\s+/))
  const parts = included.slice(0, MOST.includedMakefiles).map((name) => joinLines(read(name) ?? ''))
  return toPlainLines([main, ...parts].join('\n').split('\n')).join('\n')
}

export function readMakeTargets(folder: string): string[] {
  const names = withoutDefines(readMakefile(folder).split('\n'))
    .filter((line) => /^[^\s#]/.test(line) && !DIRECTIVE.test(line))
    .flatMap((line) => TARGETS.exec(withoutReferences(line))?.[1]?.match(/(?:\\.|\S)+/g) ?? [])
    .map(unescapeTarget)
  return [...new Set(names.filter((name) => /^[\p{L}\p{N}_][^%$]*$/u.test(name)))]
}

export function unescapeTarget(name: string): string {
  return name.replaceAll(/\\([:# ])/g, '$1')
}

/** Two backslashes at the end of a line do not continue it. */
function joinLines(text: string): string {
  return text.replaceAll(/\\[\\\n]/g, (pair) => (pair.endsWith('\n') ? ' ' : pair))
}

/** One `define` may hold another. */
function withoutDefines(lines: string[]): string[] {
  let open = 0
  return lines.filter((line) => {
    if (/^ *(?:(?:export|override|private) +)*define\s+[^\s:=]/.test(line)) open++
    const isOutside = open === 0
    if (!isOutside && /^ *endef\b/.test(line)) open--
    return isOutside
  })
}

function toPlainLines(lines: string[]): string[] {
  let prefix = '\t'
  return lines.map((line, index) => {
    if (line.startsWith(prefix)) return `\t${line.slice(1)}`
    const setting = /^\.RECIPEPREFIX\s*[:+]*=\s*(\$\(.*\)|\S?)/.exec(line)?.[1]
    // A variable here is the usual way to write a space.
    if (setting !== undefined) prefix = setting.length > 1 ? ' ' : setting || '\t'
    // Without a recipe below it, an indented line is likelier a recipe whose tab became spaces than a rule.
    return line.startsWith(' ') && lines[index + 1]?.startsWith(prefix) ? line.trimStart() : line
  })
}

/** Each `$(...)` or `${...}` as a lone `$`: the colons and words inside are not a rule's. */
function withoutReferences(line: string): string {
  let depth = 0
  return line.replaceAll(/\$[({]|[^]/g, (token) => {
    const isOutside = depth === 0
    if (token.length > 1 || (!isOutside && '({'.includes(token))) depth++
    else if (!isOutside && ')}'.includes(token)) depth--
    return isOutside ? token.charAt(0) : ''
  })
}
