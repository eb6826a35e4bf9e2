import type {Settings} from '../store/settings/keys.js'
import {escapeRegExp} from '../support/text.js'

/** Whether the settings leave this rule or mechanism on. */
export function isRuleOn(name: string, {disable_rules, enable_rules}: Settings, byDefault = true): boolean {
  const matches = (pattern: string): boolean =>
    new RegExp(`^${pattern.split('*').map(escapeRegExp).join('.*')}$`, 'i').test(name)
  // A rule that is named exactly wins over a pattern.
  if (disable_rules.includes(name) || enable_rules.includes(name)) return !disable_rules.includes(name)
  return !disable_rules.some(matches) && (byDefault || enable_rules.some(matches))
}
