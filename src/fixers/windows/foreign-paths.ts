import type {Fix} from '../../analysis/types.js'
import {fromMsysDrive, isMsys} from '../../context/path-syntax.js'
import type {Context} from '../../context/types.js'
import {applyEdits} from '../../line/edit.js'
import {quoteProgram, quoteWord} from '../../line/quote.js'
import type {Word} from '../../line/types.js'
import {BANDS} from '../../scoring/weights.js'
import type {Fixer, Scene} from '../types.js'

export const foreignPaths: Fixer = {
  find: findForeignPaths,
  mechanisms: {'windows-path': "On Windows: Git Bash's `/c/...` in other shells, and backslashes in Git Bash"},
  on: ['typing', 'failure'],
}

function findForeignPaths({context, line, parsed}: Scene): Fix[] {
  if (context.platform !== 'win32') return []
  const edits = parsed.commands.flatMap(({words}) =>
    words.flatMap((word, index) => {
      const meant = translate(word, context)
      // The translation is believed only where it names something, and the typed word does not.
      if (!meant || !context.files.kind(meant) || context.files.kind(word.value)) return []
      return {end: word.end, start: word.start, text: (index === 0 ? quoteProgram : quoteWord)(meant, context.shell)}
    }),
  )
  const reason = isMsys(context) ? 'this shell drops a bare backslash' : 'that is how Git Bash writes a drive'
  return edits.length > 0
    ? [{command: applyEdits(line, edits), priority: BANDS.certain, reason, rule: 'windows-path'}]
    : []
}

function translate({isLiteral, raw, value}: Word, context: Context): string | undefined {
  if (!isLiteral) return undefined
  // A bare `/c` is a switch.
  if (!isMsys(context)) return /^\/\w$/.test(value) ? undefined : fromMsysDrive(value.replace(/^\/mnt(?=\/)/, ''))
  return /^[^'"~]*\\\w[^'"]*$/.test(raw) ? raw.replaceAll(/\\( ?)/g, (_, space: string) => space || '/') : undefined
}
