import {listInvocations, type Suspect} from '../analysis/suspects.js'
import type {Fix, Request} from '../analysis/types.js'
import {isUnknown} from '../analysis/unknown-commands.js'
import {applyEdits, respellPath} from '../line/edit.js'
import {parseLine} from '../line/parse.js'
import type {ParsedLine} from '../line/types.js'
import {findSimilar} from '../scoring/similar.js'
import {FURTHEST, MOST, PRIORITY} from '../scoring/weights.js'
import {shells} from '../shells/index.js'
import {findSpellingFixes, isSpellingFix} from './spelling/index.js'
import type {Fixer, Scene} from './types.js'

export const history: Fixer = {
  find: findHistoryFixes,
  mechanisms: {history: 'A near line or folder from the shell history'},
  on: ['failure'],
}

/** A line one slip from a familiar one, or a path that was used before from another folder. */
function findHistoryFixes(request: Scene): Fix[] {
  const {found, parsed, suspects} = request
  if (found.some(isSpellingFix)) return []
  const text = request.context.historyText()
  const isNear = (line: string): boolean => Math.abs(line.length - parsed.text.length) < 2
  const lines = shells[parsed.shell].readHistory(text)
  return [...findPaths(parsed, suspects), ...findLines(lines.filter(isNear), request)]
}

function findLines(lines: string[], request: Request): Fix[] {
  const {context, line} = request
  const count = (text: string): number => lines.filter((each) => each === text).length
  // History also holds the typos. One that has been typed once, or can itself be corrected, is not offered.
  const isSound = (text: string): boolean => {
    const parsed = parseLine(text, context.shell)
    const hasUnknown = listInvocations(parsed, context).some((invocation) => isUnknown(invocation, parsed, context))
    return (
      count(text) > Math.max(1, count(line)) &&
      !hasUnknown &&
      findSpellingFixes({context, exitCode: 1, line: text}).length === 0
    )
  }
  const near =
    line.length < 6
      ? []
      : findSimilar(line, lines, FURTHEST.historyLine)
          .slice(0, 2)
          .filter(({name}) => isSound(name))
  return near.map(({name}) => ({
    command: name,
    isGuess: true,
    priority: PRIORITY.usedLine,
    reason: 'you have run this before',
    rule: 'history',
  }))
}

function findPaths(parsed: ParsedLine, suspects: Suspect[]): Fix[] {
  return suspects.flatMap(({context, invocation: {args, program}}) => {
    const {files, historyText, places, shell, tools} = context
    const word = args.at(-1)
    const kind = tools.spec(program)?.args
    const isName = word?.isLiteral && /^\.?\w[\w./-]+$/.test(word.value) && !files.kind(word.value)
    if (!isName || (kind !== 'folder' && kind !== 'path...') || program === 'rm') return []
    const ending = `/${word.value.replace(/\/$/, '')}`
    const used = historyText().includes(ending) ? (historyText().match(/(?<=\s)[~/][\w./-]+/g) ?? []) : []
    const visited = places.visited().slice(0, MOST.visitedFolders)
    const found = [
      ...used
        .map((path) => path.replace(/\/$/, ''))
        .filter((path) => path.endsWith(ending))
        .reverse(),
      ...visited.filter((path) => path.replaceAll('\\', '/').toLowerCase().endsWith(ending.toLowerCase())),
      ...visited.slice(0, MOST.favouriteFolders).map((path) => path + ending),
    ].find((path) => (kind === 'folder' ? files.kind(path) === 'folder' : files.kind(path)))
    if (!found) return []
    const command = applyEdits(parsed.text, [respellPath(word, found, shell)])
    return {command, priority: PRIORITY.usedPath, reason: `${found} is in a place that you have used`, rule: 'history'}
  })
}
