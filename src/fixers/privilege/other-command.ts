import {privilegeCommand} from '../../analysis/privilege-command.js'
import {PRIVILEGE_WRAPPERS} from '../../line/wrappers.js'
import {BANDS} from '../../scoring/weights.js'
import {forEachCommand} from '../proposal.js'

export const otherPrivilegeCommand = forEachCommand({
  mends: '`sudo` where only `doas` or `run0` exists, and the reverse',
  name: 'privilege-command',
  on: ['failure', 'typing'],
  propose({context, invocation: {command, head}}) {
    const typed = command.words.find(({start, value}) => start < head.start && PRIVILEGE_WRAPPERS.includes(value))
    const other = typed && !context.commands.describe(typed.value) ? privilegeCommand(context) : undefined
    if (!typed || !other) return []
    const changes = [{from: typed.value, isCommand: true, to: other}]
    const fix = [{end: typed.end, start: typed.start, text: other}]
    return [{changes, fix, priority: BANDS.certain, reason: `${typed.value} is not installed, and ${other} is`}]
  },
})
