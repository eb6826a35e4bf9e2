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
import {assign, encodeVerdict, handOver, readVerdicts, type Verdict} from './handover.js'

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
  // There a `cd` would be lost, and the rest of the line would run in the wrong folder.
  const fits = ({command}: Suggestion): boolean => !changesShell(command, context, ['builtin', 'keyword'])
  return takeTurn(session, () => askAboutUnknown(session, {fits}))
}

/** Asks about the command as it was typed, and leaves to the shell itself what its copy cannot do. */
async function askAndHandOver(session: Session, canDefer: boolean): Promise<Outcome> {
  const {call, context, host} = session
  const file = host.env._CORRECTOR_HANDOVER
  const word = call.line.split(' ')[0] ?? ''
  // No prompt comes between the lines of a pasted block, so the file may hold those of others.
  const lineId = call.flags.find((flag) => flag.startsWith('line-')) ?? ''
  const earlier = readVerdicts(file).filter((each) => each.lineId === lineId)
  if (call.flags.includes('piped') && earlier.some(({action}) => action === 'cancel')) return {action: 'cancel'}
  const same = earlier.findLast((each) => each.word === word)
  if (same?.action === 'keep') return {action: 'keep'}
  const missing = readMissingCommand(call.line, call.command ?? '', call.typed)
  const needsShell = (fix: string): boolean => !call.flags.includes('piped') && changesShell(fix, context)
  const toDeferred = (fix: string): string | undefined => (canDefer ? missing.toWhole(fix) : undefined)
  const outcome = await askAboutUnknown(
    {...session, call: {...call, line: missing.text}},
    {fits: ({command}) => !needsShell(command) || toDeferred(command) !== undefined, isConfirmed: same?.isLasting},
  )
  const {action, aliases, line = ''} = outcome
  const edit = action === 'run' ? missing.editFor(line) : undefined
  const verdict: Verdict = {action, edit, isLasting: aliases !== undefined || Boolean(same?.isLasting), lineId, word}
  const deferred = action === 'run' && needsShell(line) ? toDeferred(line) : undefined
  handOver(file, [encodeVerdict(verdict), ...describeMended([...earlier, verdict], call.typed?.text)])
  if (deferred === undefined) return outcome
  // Without the fix, the rest of the line would run in the wrong folder.
  if (!handOver(`${file}.now`, [assign('next', deferred), assign('rest', missing.rest)])) return {action: 'cancel'}
  return {...outcome, action: 'defer', line: isMove(line, context) ? line : ':'}
}

function describeMended(verdicts: Verdict[], typed: string | undefined): string[] {
  // In a loop one place is mended several times.
  const edits = [...new Map(verdicts.flatMap(({edit}) => (edit ? [[edit.start, edit] as const] : []))).values()]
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
