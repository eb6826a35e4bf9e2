import {listInvocations} from '../../analysis/suspects.js'
import type {Suggestion} from '../../analysis/types.js'
import type {CommandKind, Context} from '../../context/types.js'
import {applyEdits} from '../../line/edit.js'
import {parseLine} from '../../line/parse.js'
import {isInForeground, takeTurn} from '../foreground.js'
import {askAboutUnknown} from './ask.js'
import type {Outcome} from '../protocol.js'
import type {Session} from '../session.js'
import {readMissingCommand} from './command.js'
import {assign, encodeRuling, handOver, readRulings, type Ruling} from './handover.js'

/** Builtins that work the same in a copy of the shell. */
const STATELESS = ['echo', 'printf', 'pwd', 'test', 'true', 'false', 'type', 'help', 'which']

const OWN_KINDS: CommandKind[] = ['alias', 'builtin', 'function', 'keyword']

/** Builtins whose failure can be found out in a copy of the shell, at no cost. */
const MOVES = ['cd', 'pushd', 'popd']

/** The not-found hook of bash and zsh, which runs in a copy of the shell. */
export async function onMissingInCopy(session: Session): Promise<Outcome> {
  const {call, context, host} = session
  const isWhole = call.flags.includes('whole')
  // Its mere presence tells the prompt hook that this command has been dealt with.
  const canHandOver = isWhole && handOver(host.env._CORRECTOR_HANDOVER, [])
  if (!isInForeground(session)) return {action: 'keep'}
  if (isWhole) return takeTurn(session, () => askAndHandOver(session, canHandOver && call.flags.includes('defers')))
  // There a `cd` would be lost, a function's too, and the rest of the line would run in the wrong folder.
  const kinds: CommandKind[] = call.flags.includes('followed') ? OWN_KINDS : ['builtin', 'keyword']
  const fits = ({command}: Suggestion): boolean => !changesShell(command, context, kinds)
  return takeTurn(session, () => askAboutUnknown(session, {fits}))
}

/** Asks about the command as it was typed, and leaves to the shell itself what its copy cannot do. */
async function askAndHandOver(session: Session, canDefer: boolean): Promise<Outcome> {
  const {call, context, host} = session
  const file = host.env._CORRECTOR_HANDOVER
  const word = call.line.split(' ')[0] ?? ''
  // No prompt comes between the lines of a pasted block, so the file may hold those of others.
  const lineId = call.flags.find((flag) => flag.startsWith('line-')) ?? ''
  const earlier = readRulings(file).filter((each) => each.lineId === lineId)
  if (call.flags.includes('piped') && earlier.some(({action}) => action === 'cancel')) return {action: 'cancel'}
  const same = earlier.findLast((each) => each.word === word)
  if (same?.action === 'keep') return {action: 'keep'}
  const missing = readMissingCommand(call.line, call.command ?? '', call.typed)
  // A part of a pipeline runs in a copy of the shell in any case. A here-string or `> >(tee log)` is a pipe too.
  const isPiped = call.flags.includes('piped') && missing.isPiped
  const needsShell = (fix: string): boolean => isPiped !== true && changesShell(fix, context)
  const toDeferred = (fix: string): string | undefined =>
    canDefer && isPiped === false ? missing.toWhole(fix) : undefined
  const harmless = new Set<string>()
  const fits = ({command, destructive}: Suggestion): boolean => {
    if (!destructive) harmless.add(command)
    return !needsShell(command) || toDeferred(command) !== undefined
  }
  const {text} = missing
  const standing = missing.isLooped && same?.standing?.text === text ? same.standing : undefined
  const outcome: Outcome = standing
    ? {action: 'run', line: standing.fix}
    : await askAboutUnknown({...session, call: {...call, line: text}}, {fits, isConfirmed: same?.isLasting})
  const {action, aliases, line = ''} = outcome
  const ruling: Ruling = {
    action,
    edit: action === 'run' ? missing.editFor(line) : undefined,
    isLasting: aliases !== undefined || Boolean(same?.isLasting),
    lineId,
    standing: action === 'run' && harmless.has(line) ? {fix: line, text} : standing,
    word,
  }
  const deferred = action === 'run' && needsShell(line) ? toDeferred(line) : undefined
  handOver(file, [encodeRuling(ruling), ...describeMended([...earlier, ruling], call.typed?.text)])
  if (deferred === undefined) return outcome
  // A failure that nothing looks at need not end the line.
  const next = missing.isUntested ? `${deferred}\n:` : deferred
  const rest = missing.restWith('__corrector_return "$__corrector_real"') ?? ''
  // Without the fix, the rest of the line would run in the wrong folder.
  if (!handOver(`${file}.now`, [assign('next', next), assign('rest', rest)])) return {action: 'cancel'}
  return {...outcome, action: 'defer', line: isMove(line, context) ? line : ':'}
}

function describeMended(rulings: Ruling[], typed: string | undefined): string[] {
  // In a loop one place is mended several times.
  const edits = [...new Map(rulings.flatMap(({edit}) => (edit ? [[edit.start, edit] as const] : []))).values()]
  if (typed === undefined || edits.length === 0) return []
  return [assign('typed', typed), assign('mended', applyEdits(typed, edits))]
}

/** Whether a line may do what a copy of the shell would lose, such as `cd`. */
function changesShell(line: string, context: Context, kinds: CommandKind[] = OWN_KINDS): boolean {
  return listInvocations(parseLine(line, context.shell), context).some(({program}) => {
    const kind = context.commands.describe(program)?.kind ?? 'program'
    // An alias that is still one here stands for several commands, or for a program of its own name.
    if (kind === 'alias' && context.commands.locate(program)) return false
    return kinds.includes(kind) && !STATELESS.includes(program)
  })
}

function isMove(line: string, context: Context): boolean {
  const [only, ...more] = listInvocations(parseLine(line, context.shell), context)
  const program = only?.program ?? ''
  return more.length === 0 && MOVES.includes(program) && context.commands.describe(program)?.kind === 'builtin'
}
