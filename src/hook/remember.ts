import type {Suggestion} from '../analysis/types.js'
import type {Context} from '../context/types.js'
import {answerKeys} from '../engine/rank.js'
import {parseLine} from '../line/parse.js'
import {type Answer, recordAnswers} from '../store/answers.js'
import {teach} from '../store/learned.js'
import {saveAlias} from '../store/profile/aliases.js'
import {describeError, UsageError} from '../support/errors.js'
import {withTilde} from '../support/machine.js'
import {HIDDEN_CHARACTERS, printable} from '../support/text.js'
import type {Session} from './session.js'

/** Stores something, and reports a failure without stopping: the correction must work on a full disk too. */
export async function keepGoing({context}: Session, store: () => unknown): Promise<void> {
  try {
    await store()
  } catch (error) {
    context.warn(describeError(error))
  }
}

/** Files the accepted suggestion, if any, and those that were seen and passed over. */
export async function recordChoice(session: Session, refused: Suggestion[], accepted?: Suggestion): Promise<void> {
  const {call, context} = session
  if (!context.settings.history) return
  const now = Date.now()
  const rows = (suggestion: Suggestion, isAccepted: boolean): Answer[] =>
    answerKeys(suggestion.changes, {context, line: call.line}).map(({from, isCommand, to}) => ({
      fix: to,
      isAccepted,
      isCommand,
      rule: suggestion.rule,
      shell: context.shell,
      time: now,
      typo: from,
    }))
  const yes = accepted ? rows(accepted, true) : []
  const keyOf = ({fix, rule, typo}: Answer): string => (fix ? `${typo} ${fix}` : rule)
  const no = new Map(refused.flatMap((suggestion) => rows(suggestion, false)).map((row) => [keyOf(row), row]))
  for (const row of yes) no.delete(keyOf(row))
  await keepGoing(session, () => recordAnswers([...no.values(), ...yes], context, context.warn))
}

/** Whether Always can be offered: it needs a command word, and never a program that depends on the folder. */
export function canBeAutomatic({changes, destructive}: Suggestion): boolean {
  const words = changes.filter(({isCommand}) => isCommand)
  return !destructive && words.length > 0 && words.every(({to}) => /^[\w+][\w.+-]*(?: |$)/.test(to))
}

/** Saves aliases in the profile; where no alias can say it, stores the correction. */
export async function makeAutomatic(session: Session, {aliases, changes}: Suggestion): Promise<void> {
  const {call, context, say, style} = session
  for (const alias of aliases) {
    await keepGoing(session, async () => {
      const file = withTilde(await saveAlias(alias, call.shell, context), context)
      say(style.dim(printable(`${alias.name} is now an alias for ${alias.command}, saved in ${file}`)))
    })
  }
  for (const {from, to} of aliases.length > 0 ? [] : changes.filter(({isCommand}) => isCommand)) {
    await keepGoing(session, async () => {
      await teach({fix: to, isAutomatic: true, typo: from}, context, context.warn)
      say(style.dim(printable(`"${from}" now runs as "${to}"; corrector forget undoes that`)))
    })
  }
}

/** Throws unless this is a correction that can be taught. */
export function assertLesson(typo: string, fix: string, context: Context): void {
  if (!typo || !fix) throw new UsageError('the typo and the command must not be empty')
  if (typo === fix) throw new UsageError('the typo and the command are the same')
  if ((typo + fix).search(HIDDEN_CHARACTERS) >= 0 || typo.length > 100 || fix.length > 500) {
    throw new UsageError('a typo has at most 100 characters and a command 500, on one line without control characters')
  }
  const {commands, unclosedAt} = parseLine(fix, context.shell)
  if (unclosedAt !== undefined) throw new UsageError('a quote or bracket in the command is not closed')
  const names = commands.length > 0 ? commands.map(({words}) => words[0]?.value ?? '') : [fix]
  const missing = names.find(
    (name) => !(name.includes('/') ? context.files.can(name, 'run') : context.commands.describe(name)),
  )
  if (missing !== undefined) throw new UsageError(`there is no command "${printable(missing)}"`)
}
