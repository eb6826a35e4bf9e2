import {Args, Flags} from '@oclif/core'
import {jsonFlag, shellFlag} from './base.js'

export const lineArgument = {line: Args.string({description: 'The command line, after --', ignoreStdin: true})}

export const lineFlags = {
  'exit-code': Flags.string({description: "The line's exit status; without it the line has not run", helpValue: 'N'}),
  json: jsonFlag,
  'output-file': Flags.string({
    description: 'A file with what the line printed; - is standard input',
    helpValue: 'FILE',
  }),
  shell: shellFlag,
}
