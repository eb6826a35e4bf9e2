import type {Fix} from '../../analysis/types.js'
import {shells} from '../../shells/index.js'
import {words} from '../../support/text.js'
import type {Scene} from '../types.js'
import {hasNotRun} from './facts.js'

/** Commands of Unix and cmd, each a slip away from one of PowerShell's short aliases or keywords. */
const COMMANDS = words('awk bash cut ip nl rem reset rev sed sh ss tac tr')
const KEYWORDS = words('const def do done elif esac fi func import int let map new read str then typeof var')

/** Whether a fix takes another language's word for a slip, as `set` for `sed` or `node` for `done`. */
export function misreadsForeignWord({changes = [], rule}: Fix, {context, found, line, suspects}: Scene): boolean {
  if (!shells[context.shell].hasCmdlets || !/^(?:command|left-out-program|spacing)$/.test(rule)) return false
  // Only a keyword can make a line parse. Any other word in such a line is likely no command at all.
  const isKeyword = changes.some(({to}) => context.commands.describe(to)?.kind === 'keyword')
  if (rule === 'command' && hasNotRun(context, line) && !isKeyword) return true
  const isTranslated = found.some((fix) => /^(?:powershell|habit)-/.test(fix.rule))
  // `cut notes.txt` and `rem notes.txt` are no use of those commands.
  const isOnFiles = (name: string): boolean =>
    /^(?:cut|rem)$/.test(name) &&
    suspects.some(
      ({invocation: {args, head}}) => head.value === name && args.every(({value}) => context.files.kind(value)),
    )
  return changes.some(
    ({from, isCommand}) =>
      isCommand && (COMMANDS.includes(from) ? !isOnFiles(from) : isTranslated && KEYWORDS.includes(from)),
  )
}
