import {listMechanisms} from '../fixers/index.js'
import {createContext} from '../context/index.js'
import {findTextSources} from '../context/screen/scrollback.js'
import {loadUserHints} from '../hints/find.js'
import {loadAllRules} from '../rules/load/index.js'
import {describeUnknown} from '../scoring/resolve.js'
import {readAnswers} from '../store/answers.js'
import {readLearned} from '../store/learned.js'
import {loadSettings} from '../store/settings/index.js'
import type {Settings} from '../store/settings/keys.js'
import type {Machine, Warn} from '../support/machine.js'
import {type Finding, note, ok, problem} from './finding.js'

/** The checks that are the same for every shell. */
export async function checkGeneral(machine: Machine): Promise<Finding[]> {
  const collect = async (check: string, mend: string, read: (warn: Warn) => unknown): Promise<Finding[]> => {
    const messages: string[] = []
    await read((message) => messages.push(message))
    return messages.length > 0 ? messages.map((message) => problem(check, message, mend)) : [ok(check, 'no faults')]
  }
  const context = createContext({machine, shell: 'bash', warn() {}})
  const sources = findTextSources(context).map(({name}) => name)
  return [
    ...(await collect('settings', 'correct that entry; corrector config list shows every key', async (warn) => {
      for (const message of await findUnknownRules(loadSettings(machine, warn), machine)) warn(message)
    })),
    ...(await collect('rules', 'correct the file, then check it with corrector rules test FILE', (warn) =>
      loadAllRules(machine, warn),
    )),
    ...(await collect('hints', 'correct that line of the file', (warn) => loadUserHints(machine, warn))),
    ...(await collect('learned data', 'upgrade corrector for a newer file; move a damaged one away', (warn) => [
      readLearned(machine, warn),
      readAnswers(machine, warn),
    ])),
    sources.length > 0
      ? ok('error text', `f reads it from ${sources.join(' or ')}`)
      : note(
          'error text',
          "this terminal's text cannot be read, so f goes by the line, its status and the files, and by PowerShell's error records",
          'for more fixes, work in tmux, screen, zellij, kitty (with remote control on), WezTerm or iTerm2',
        ),
  ]
}

/** Messages about rule names in the settings that name no rule. */
export async function findUnknownRules(settings: Partial<Settings>, machine: Machine): Promise<string[]> {
  const named = [
    ...(settings.disable_rules ?? []),
    ...(settings.enable_rules ?? []),
    ...Object.keys(settings.priorities ?? {}),
  ]
  const known =
    named.length > 0
      ? [...(await loadAllRules(machine, () => {})).map(({name}) => name), ...Object.keys(listMechanisms())]
      : []
  return named
    .filter((name) => !name.includes('*') && !known.includes(name))
    .map((name) => describeUnknown('rule', name, known))
}
