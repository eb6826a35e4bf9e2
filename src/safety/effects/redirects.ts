import type {Command} from '../../line/types.js'
import type {Act, Setting} from '../types.js'
import {overwrites} from './files.js'

/** What the shell itself does to the files that a command's output goes to. */
export function judgeRedirects({redirects}: Command, setting: Setting): Act[] {
  return redirects.flatMap(({operator, target}): Act[] => {
    if (!target || !operator.includes('>') || (operator.endsWith('&') && /^[\d-]$/.test(target.value))) return []
    if (/^(?:\/dev\/(?:null|std|tty)|\$null$)/.test(target.value)) return []
    const call = {...setting, args: [target.value], head: operator, program: ''}
    if (operator.includes('>>')) return [{call, effects: [], nature: 'appends', verbs: []}]
    const {files} = setting.context
    // The typed line's own redirection may have emptied it already.
    const isEmpty =
      files.kind(target.value) === 'file' && files.can(target.value, 'read') && !files.peek(target.value, 1)
    const effects = isEmpty && !setting.isElsewhere && !setting.isAstray ? [] : overwrites([target.value], setting)
    return [{call, effects, nature: 'changes', verbs: []}]
  })
}
