import {Flags, type Interfaces} from '@oclif/core'
import {DEFAULT_INIT, DEFAULT_KEY, type InitOptions} from '../shells/init.js'

export const initFlags = {
  check: Flags.boolean({
    description: 'In bash too, check each line on Enter, before any of it runs',
    exclusive: ['no-check'],
  }),
  'fix-key': Flags.string({
    description: `The key that rewrites the line, bound even if it is in use; by default ${DEFAULT_KEY}, if that is free`,
    helpValue: 'alt-LETTER|ctrl-LETTER',
  }),
  'fix-name': Flags.string({
    default: DEFAULT_INIT.fixName,
    description: 'The command that fixes the previous line',
    helpValue: 'NAME',
  }),
  'no-check': Flags.boolean({
    aliases: ['hook-only'],
    description: 'Do not check lines on Enter; in bash, zsh and PowerShell the not-found hook still asks',
  }),
  'no-fix': Flags.boolean({description: 'Do not define the fix command'}),
  'no-hook': Flags.boolean({description: "Do not use the shell's not-found hook"}),
  'no-key': Flags.boolean({description: 'Do not bind the fix key'}),
  resident: Flags.boolean({
    description: 'Keep a process running after the first correction, so that later ones come sooner',
  }),
}

export function toInitOptions(flags: Interfaces.InferredFlags<typeof initFlags>): InitOptions {
  return {
    check: flags['no-check'] ? false : flags.check || undefined,
    fix: !flags['no-fix'],
    fixKey: flags['fix-key'],
    fixName: flags['fix-name'],
    hook: !flags['no-hook'],
    key: !flags['no-key'],
    resident: flags.resident,
  }
}
