import {Flags, type Interfaces} from '@oclif/core'
import {DEFAULT_INIT, type InitOptions} from '../shells/init.js'

export const initFlags = {
  'fix-key': Flags.string({
    default: DEFAULT_INIT.fixKey,
    description: 'The key that rewrites the line',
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
    check: !flags['no-check'],
    fix: !flags['no-fix'],
    fixKey: flags['fix-key'],
    fixName: flags['fix-name'],
    hook: !flags['no-hook'],
    key: !flags['no-key'],
    resident: flags.resident,
  }
}
