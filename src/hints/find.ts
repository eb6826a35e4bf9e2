import type {Context} from '../context/types.js'
import {MOST} from '../scoring/weights.js'
import {parseCached, readCache, writeCache} from '../store/cache.js'
import {describeError} from '../support/errors.js'
import {LIMITS} from '../support/limits.js'
import type {Machine, Warn} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {readBuilt, readUserFile} from '../support/read.js'
import {hashText} from '../support/text.js'
import {withPatternLimit} from '../support/time-limit.js'
import {listUserFiles} from '../store/user-files.js'
import {type Hint, readAhTtyHints, readYamlHints} from './read.js'

/** The hints for a line at a help level, in file order: the user's files first. */
export function findHints(line: string, level: number, machine: Machine, warn: Warn): Hint[] {
  if (line.length > LIMITS.lineLength) return []
  const isDue = ({levels, pattern}: Hint): boolean => levels.includes(String(level)) && new RegExp(pattern).test(line)
  const own = loadUserHints(machine, warn).filter((hint) => {
    try {
      return withPatternLimit(() => isDue(hint))
    } catch (error) {
      warn(`${hint.source}: the hint is skipped: ${describeError(error)}`)
      return false
    }
  })
  return [...own, ...(readBuilt<Hint[]>(packagePath('dist', 'hints.json')) ?? []).filter(isDue)]
}

/** The first hint that has not been shown for this line. Unasked, a line gets only one. */
export function takeNextHint(typed: string, context: Context, isUnasked = false): Hint | undefined {
  const line = typed.trimStart()
  const hints = findHints(line, context.settings.hint_level, context, context.warn)
  if (hints.length === 0) return undefined
  // Lines may hold secrets, so only 16 bits of a hash stand for one.
  const mark = hashText(line.trimEnd()).slice(-4)
  const shown = readCache(context, 'hints-shown')?.split(' ') ?? []
  const count = shown.filter((each) => each === mark).length
  const hint = isUnasked && count > 0 ? undefined : hints[count]
  if (hint) writeCache(context, 'hints-shown', '', [...shown, mark].slice(-MOST.hintedLines).join(' '))
  return hint
}

export function loadUserHints(machine: Machine, warn: Warn): Hint[] {
  return listUserFiles(['corrector/hints'], /(?<!\.bak|\.md)$/i, machine, warn).flatMap((file) => {
    try {
      const text = readUserFile(file) ?? ''
      const {hints, problems} = parseCached(machine, file, text, () =>
        (/\.ya?ml$/i.test(file) ? readYamlHints : readAhTtyHints)(text, file),
      )
      for (const problem of problems) warn(`${problem} (skipped)`)
      return hints
    } catch (error) {
      warn(`${describeError(error)} (skipped)`)
      return []
    }
  })
}
