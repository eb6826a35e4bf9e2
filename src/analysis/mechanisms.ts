import type {Settings} from '../store/settings/keys.js'
import {escapeRegExp} from '../support/text.js'

/** The general mechanisms. Settings treat their names like those of rules. */
export const MECHANISMS = {
  command: 'A command word that is not known, against PATH and the live shell',
  flag: 'An option, one of its fixed values, or a cmdlet parameter; one dash for two and the reverse',
  history: 'A near line or folder from the shell history',
  install: 'The install command for a program that is missing',
  layout: 'A line typed with a Russian, Ukrainian, Greek, Hebrew or Korean keyboard layout',
  paste: 'A pasted prompt, long dashes, curly quotes, no-break spaces, an open quote, a stray last character',
  path: 'A path, segment by segment: spelling, letter case, a missing extension, unquoted spaces',
  privilege: '`sudo`, `doas` or `run0` where it would help, redirections included',
  'project-word': 'A script, make target, recipe, `.ok` name, branch, remote, tag or ssh host',
  spacing: 'A missing, misplaced or extra space, or a doubled word',
  subcommand: "A tool's subcommand, at any depth",
  syntax: "Another shell's operators, such as `&&` in nushell",
  taught: 'A correction that you taught',
  'told-to-run': 'A command that the error tells you to run, or an option that it tells you to add',
  'tool-hint': 'The tool\'s own "did you mean" or list of choices',
  variable: 'The name of an environment variable',
}

export function isRuleOn(name: string, {disable_rules, enable_rules}: Settings, byDefault = true): boolean {
  const matches = (pattern: string): boolean =>
    new RegExp(`^${pattern.split('*').map(escapeRegExp).join('.*')}$`, 'i').test(name)
  // A rule that is named exactly wins over a pattern.
  if (disable_rules.includes(name) || enable_rules.includes(name)) return !disable_rules.includes(name)
  return !disable_rules.some(matches) && (byDefault || enable_rules.some(matches))
}
