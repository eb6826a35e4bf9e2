import path from 'node:path'
import {match} from '../../../scoring/similar.js'
import {listOrNone} from '../../../support/read.js'
import {findExact, findMeant} from '../names.js'
import {type Mistake, type Reading, rename, replace} from '../reading.js'
import {type CommandUse, type Item, listUses} from './binding.js'
import {findCmdlets} from './verbs.js'

/** What each error says is missing. */
const THINGS = new Map([
  ['DriveNotFound', 'drive'],
  ['NoProcessFoundForGivenName', 'process'],
  ['NoServiceFoundForGivenName', 'service'],
  ['VariableNotFound', 'variable'],
])
const RULE = 'powershell-name'

/** Modules, commands, processes, services and drives that a cmdlet was asked for and did not find. */
export function fixTargets(reading: Reading): Mistake[] {
  return listUses(reading).flatMap((use) =>
    use.args.flatMap(({items, parameter}) =>
      items.map((item) => {
        const isName = parameter?.name === 'Name' && /^[A-Za-z][\w.-]*$/.test(item.value)
        if (isName && /^(?:Import|Get|Remove)-Module$/i.test(use.signature.name)) return fixModule(item, reading)
        if (parameter?.name === 'Module' && /^[\w.-]+$/.test(item.value)) return fixModule(item, reading)
        if (isName && /^Get-(?:Help|Command)$/i.test(use.signature.name)) return fixCommandName(item, reading)
        return fixBlamed(item, use, reading)
      }),
    ),
  )
}

/** Only the folders' names are read, since a look into a module may run it. */
function fixModule(item: Item, reading: Reading): Mistake {
  const {context, exitCode} = reading
  if (exitCode && /\.ps[dm]?1$/i.test(item.value) && context.files.kind(item.value))
    return [replace(item, `./${item.value}`, {reason: 'a module in this folder needs ./', rule: RULE})]
  const folders = (context.env.PSModulePath ?? '').split(path.delimiter).filter(Boolean)
  const names = folders.flatMap(listOrNone).filter((name) => /^[\w.-]+$/.test(name))
  if (exitCode === undefined || findExact(item.value, names) || context.files.kind(item.value)) return []
  const matches = findMeant(item.value, names, reading)
  // `ThreadJob` for `Microsoft.PowerShell.ThreadJob`
  const long = names.filter((name) => {
    const last = name.replace(/.*\./, '')
    return findExact(item.value, [last]) ?? findMeant(item.value, [last], reading)[0]
  })
  const cause = {reason: `there is no module ${item.value}`, rule: RULE}
  return rename(item, item.value, matches.length > 0 ? matches : long.map((name) => match(name, {})), cause)
}

function fixCommandName(item: Item, reading: Reading): Mistake {
  if (!item.value.includes('-') || reading.context.commands.describe(item.value)) return []
  const matches = [
    ...findMeant(item.value, reading.context.commands.matching(/^\w+-\w+$/gm), reading),
    ...findCmdlets(item.value, reading),
  ]
  return rename(item, item.value, matches, {reason: `${item.value} is not a command`, rule: RULE})
}

function fixBlamed(item: Item, {signature}: CommandUse, reading: Reading): Mistake {
  const [typed = ''] = item.value.split(':')
  const error = reading.facts.errors.find(({id, target}) => THINGS.has(id) && target === typed)
  // A drive letter is no slip for another.
  if (!error || typed.length < 2) return []
  const names = error.names.filter((name) => /^[\w.-]+$/.test(name))
  const bare = findExact(typed.replace(/\.exe$/i, ''), names)
  const cause = {reason: `there is no ${THINGS.get(error.id)} ${typed}`, rule: RULE}
  const destructive = /^(?:Stop|Restart|Remove|Clear)-/.test(signature.name)
  const span = {end: item.start + typed.length, start: item.start}
  const repairs = bare ? [replace(span, bare, cause)] : rename(span, typed, findMeant(typed, names, reading), cause)
  return repairs.map((repair) => ({...repair, destructive}))
}
