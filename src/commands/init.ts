import {Args} from '@oclif/core'
import {BaseCommand} from '../cli/base.js'
import {initFlags, toInitOptions} from '../cli/init-flags.js'
import {listInitNotes, renderInit} from '../shells/init.js'
import {printError} from '../support/print.js'

export default class Init extends BaseCommand {
  static override args = {
    shell: Args.string({description: 'bash, zsh, fish, nu, tcsh or pwsh; by default the calling shell'}),
  }
  static override description = "Print a shell's init code"
  static override examples = [
    'corrector init bash >> ~/.bashrc',
    'corrector init pwsh >> $PROFILE',
    'corrector init zsh --fix-name oops --no-key',
  ]
  static override flags = initFlags

  async run(): Promise<void> {
    const {args, flags} = await this.parse(Init)
    const shell = this.chooseShell(args.shell)
    const options = toInitOptions(flags)
    process.stdout.write(renderInit(shell, options))
    for (const note of listInitNotes(shell, options, this.machine.platform)) printError(note)
  }
}
