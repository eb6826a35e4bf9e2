import {describeUnknown} from '../../scoring/resolve.js'
import {UsageError} from '../../support/errors.js'
import {choiceKind, type Kind, listKind, numberKind, prioritiesKind, switchKind, textKind} from './kinds.js'

interface Setting<T> {
  description: string
  fallback: T
  kind: Kind<T>
}

const define = <T>(kind: Kind<T>, fallback: NoInfer<T>, description: string): Setting<T> => ({
  description,
  fallback,
  kind,
})

export const SETTINGS = {
  color: define(
    choiceKind('auto', 'always', 'never'),
    'auto',
    'Colour in questions and lists; `auto` honours `NO_COLOR`',
  ),
  confirm: define(switchKind, true, 'When false, `f` runs its first fix unasked, unless that fix is destructive'),
  debug_log: define(textKind, '', 'A file that gets timings and rule names for each request, without the line'),
  disable_rules: define(listKind, [], 'Rules to turn off; `*` matches any text'),
  enable_rules: define(listKind, [], 'Rules to turn on that are off by default; `*` matches any text'),
  hint_after_command: define(switchKind, false, 'Show a hint after a command, in shells opened from now on'),
  hint_level: define(numberKind(0, 7, true), 2, 'Which hints show: 0 for a beginner, 7 for an expert'),
  history: define(switchKind, true, 'Record answers, and rank by them'),
  priorities: define(prioritiesKind, {}, 'Priorities by rule name; lower comes first'),
  privilege_command: define(textKind, '', 'Runs a command as root; empty picks `sudo`, `doas` or `run0`'),
  similarity: define(numberKind(0, 1), 0.5, 'How alike two words must be: higher gives fewer, safer guesses'),
  skip_path: define(listKind, [], 'Folders on PATH that are not read for candidates, with all below them'),
  time_limit: define(numberKind(0.1, 600), 3, 'Seconds for a second run, a `{{shell(...)}}` or a JavaScript rule'),
}

export type SettingKey = keyof typeof SETTINGS
export type Settings = {[Key in SettingKey]: (typeof SETTINGS)[Key]['fallback']}

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[]

/** The key that a name means, whatever its letter case and separators. */
export function findSettingKey(name: string): SettingKey {
  const plain = (text: string): string => text.toLowerCase().replaceAll(/[\s_.-]/g, '')
  const key = SETTING_KEYS.find((known) => plain(known) === plain(name))
  if (!key) throw new UsageError(describeUnknown('setting', name, SETTING_KEYS))
  return key
}

export function readSettingValue(key: SettingKey, value: unknown): Settings[SettingKey] {
  const {kind} = SETTINGS[key]
  const read = kind.read(value)
  if (read === undefined) throw new UsageError(`${key} must be ${kind.expected}, not ${JSON.stringify(value)}`)
  return read
}

export function settingVariable(key: SettingKey): string {
  return `CORRECTOR_${key.toUpperCase()}`
}

/** A value as `config set` and the environment take it. */
export function formatSetting(value: Settings[SettingKey]): string {
  if (typeof value !== 'object') return String(value)
  return (Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join('='))).join(',')
}
