import {Args, Flags} from '@oclif/core'
import {checkNewAlias, shellFor} from '../../cli/alias-checks.js'
import {BaseCommand, shellsFlag} from '../../cli/base.js'
import {assertProfileRuns, chooseTargets} from '../../cli/profiles.js'
import {saveAlias} from '../../store/profile/aliases.js'

export default class AliasAdd extends BaseCommand {
  static override args = {
    name: Args.string({description: 'The name to type', ignoreStdin: true, required: true}),
    command: Args.string({description: 'What it stands for, with any arguments', ignoreStdin: true, required: true}),
  }
  static override description = "Save an alias in the profile's marked block"
  static override examples = [
    'corrector alias add gti git',
    "corrector alias add gs 'git status -s' --shell zsh --shell pwsh",
    'corrector alias add k kubectl --shell all',
  ]
  static override flags = {
    force: Flags.boolean({description: 'Add it even though it hides a command'}),
    shell: shellsFlag,
  }

  async run(): Promise<void> {
    const {args, flags} = await this.parse(AliasAdd)
    const alias = {command: args.command.trim(), name: args.name}
    const formats = this.chooseFormats(flags.shell)
    // No profile changes unless every shell can take the alias.
    for (const format of formats) checkNewAlias(alias, format, this.createContext(shellFor(format)), flags.force)
    await this.tryEach(formats, async (format) => {
      for (const target of chooseTargets(format, undefined, this.machine)) assertProfileRuns(target, this.machine)
      const file = await saveAlias(alias, format, this.machine)
      this.print(`${format.name}: saved ${alias.name} in ${file}`)
      this.print(
        `  ${format.isLoadedByHand ? 'Load it with' : 'New shells have it. To load it now'}: ${format.sourceCommand(file)}`,
      )
    })
  }
}
