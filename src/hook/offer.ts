import type {Suggestion} from '../analysis/types.js'
import {findRenames} from '../engine/rank.js'
import {silence, teach} from '../store/learned.js'
import {describeError} from '../support/errors.js'
import {printable} from '../support/text.js'
import type {Outcome} from './protocol.js'
import {showChanges} from './question/changes.js'
import {describeUnasked} from './question/describe.js'
import {editLine} from './question/edit-line.js'
import {ask, type Choice} from './question/index.js'
import type {Terminal} from './question/terminal.js'
import {assertLesson, canBeAutomatic, keepGoing, makeAutomatic, recordChoice} from './remember.js'
import type {Session} from './session.js'

export interface Offer {
  /** Asks the engine again, after something was taught. */
  findAgain: () => Promise<Suggestion[]>
  isAfterFailure: boolean
  /** The user asked not to be asked. */
  isConfirmed?: boolean
  suggestions: Suggestion[]
}

/** Puts suggestions to the user, and carries out everything about the answer except running the line. */
export async function offer(given: Offer, session: Session): Promise<Outcome> {
  const {isAfterFailure, isConfirmed, suggestions} = given
  const {call, context, style} = session
  const isNameOnly = call.event === 'missing' && call.shell.hook.notFound === 'name'
  const choices = suggestions.map((suggestion): Choice => ({
    canAlways: !isAfterFailure && canBeAutomatic(suggestion),
    canEdit: !isNameOnly && !suggestion.command.includes('\n'),
    suggestion,
  }))
  session.offered.push(...suggestions.map(({rule}) => rule))
  const [first] = choices
  if (!first) return {action: 'keep'}
  const {changes, command, destructive, isAutomatic} = first.suggestion
  if ((isConfirmed || isAutomatic) && !destructive) {
    const shown = style.dim(showChanges(call.line, command, style.changed).text)
    session.say(isAfterFailure ? describeUnasked(first, call.line, style) : shown)
    return accept(first, [], session)
  }
  const terminal = session.terminal()
  if (!terminal) {
    // Nobody can be asked, but whoever typed `f` still gets to read the fix.
    if (isAfterFailure) session.say(describeUnasked(first, call.line, style))
    return {action: 'keep'}
  }
  // bash wipes the line before it calls, so the question would have nothing to be compared with.
  if (call.event === 'check' && call.shell.hook.clearsLine)
    session.say(style.dim(`You typed ${showChanges(command, call.line, String).text}`))
  const word = changes[0]?.isCommand ? changes[0].from : undefined
  const question = {choices, isAfterFailure, typed: call.line, word}
  const {choice, verb} = await ask(question, terminal, style, context.env.TERM !== 'dumb')
  const index = choices.indexOf(choice)
  if (verb === 'yes') return accept(choice, suggestions.slice(0, index), session)
  if (verb === 'always') {
    await makeAutomatic(session, choice.suggestion)
    return {...(await accept(choice, suggestions.slice(0, index), session)), aliases: choice.suggestion.aliases}
  }
  if (verb === 'edit') {
    const line = await editLine(terminal, 'Edit: ', choice.suggestion.command)
    return line?.trim() ? {action: 'run', line} : {action: 'cancel'}
  }
  if (verb === 'teach' && word !== undefined) {
    const taught = (await askLesson(word, terminal, session)) ? await given.findAgain() : []
    return offer({...given, isConfirmed: false, suggestions: taught.length > 0 ? taught : suggestions}, session)
  }
  if (verb === 'silence' && word !== undefined) await keepGoing(session, () => silence(word, context, context.warn))
  if (verb === 'no') await recordChoice(session, suggestions.slice(0, index + 1))
  return {action: verb === 'cancel' ? 'cancel' : 'keep'}
}

async function accept({suggestion}: Choice, passedOver: Suggestion[], session: Session): Promise<Outcome> {
  await recordChoice(session, passedOver, suggestion)
  await keepGoing(session, () => suggestion.sideEffect?.())
  return {
    action: 'run',
    line: suggestion.command,
    renames: findRenames(suggestion, {context: session.context, line: session.call.line}),
  }
}

async function askLesson(typo: string, terminal: Terminal, {context, say}: Session): Promise<boolean> {
  for (;;) {
    const fix = (await editLine(terminal, `The right command for ${printable(typo)}: `, ''))?.trim()
    if (!fix) return false
    try {
      assertLesson(typo, fix, context)
      await teach({fix, typo}, context, context.warn)
      return true
    } catch (error) {
      say(`corrector: ${describeError(error)}`)
    }
  }
}
