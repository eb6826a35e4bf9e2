import {Args} from '@oclif/core'
import {BaseCommand} from '../cli/base.js'
import {renderCompletion} from '../cli/completion.js'

export default class Completion extends BaseCommand {
  static override args = {
    shell: Args.string({
      description: 'bash, zsh, fish, nu, tcsh or pwsh; by default the calling shell',
      ignoreStdin: true,
    }),
  }
  static override description = "Print the code for Tab completion of corrector's own commands"
  static override examples = [
    'corrector completion bash >> ~/.bashrc',
    'corrector completion fish > ~/.config/fish/completions/corrector.fish',
  ]

  async run(): Promise<void> {
    const {args} = await this.parse(Completion)
    process.stdout.write(renderCompletion(this.chooseShell(args.shell).name, this.config.commands))
  }
}
