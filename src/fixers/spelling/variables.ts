import type {Correction, Request} from '../../analysis/types.js'
import type {ParsedLine} from '../../line/types.js'
import {findSimilar} from '../../scoring/similar.js'
import {FURTHEST} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {words} from '../../support/text.js'

/** Set by shells or sessions, though not always in the environment that we see. */
const USUAL = words(`HOME PATH USER SHELL PWD OLDPWD TERM LANG EDITOR VISUAL PAGER DISPLAY HOSTNAME HOST LOGNAME TMPDIR
  RANDOM UID EUID PPID SECONDS LINES COLUMNS HISTFILE PROFILE MANPATH CDPATH FPATH GOPATH`)

/** Corrections for upper-case variables that are not set and are one slip from one that is. */
export function fixVariables({commands, text}: ParsedLine, {context}: Request): Correction[][] {
  if (!text.includes('$')) return []
  const known = [...Object.keys(context.env), ...(context.live?.variables ?? []), ...USUAL]
  const prefix = shells[context.shell].environmentPrefix
  const pattern = new RegExp(`'[^']*'|\\\\.|(?<=${prefix})[A-Z][A-Z\\d_]{3,}(?![\\w:=+-])`, 'g')
  return commands
    .flatMap(({words: all}) => all.filter((word) => !word.isLiteral && !word.raw.includes('(')))
    .flatMap((word) =>
      [...word.raw.matchAll(pattern)].flatMap(({0: typed, index}) => {
        const isSetHere = new RegExp(`(?<![$\\w{:.])${typed.replaceAll(/\W/g, '')}\\b`).test(text)
        if (!/^\w/.test(typed) || known.includes(typed) || isSetHere) return []
        const start = word.start + index
        const options = findSimilar(
          typed,
          known.filter((name) => /^\w+$/.test(name)),
          typed.length > 5 ? FURTHEST.longVariable : FURTHEST.shortVariable,
        ).map(({cost, name, terms}) => ({
          changes: [{from: typed, isCommand: false, to: name}],
          cost,
          terms,
          edits: [{end: start + typed.length, start, text: name}],
          reason: `${typed} is not set`,
          rule: 'variable',
        }))
        return options.length > 0 ? [options] : []
      }),
    )
}
