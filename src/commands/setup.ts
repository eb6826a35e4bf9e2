import {Flags} from '@oclif/core'
import {BaseCommand, shellFlag} from '../cli/base.js'
import {askYesNo} from '../cli/confirm.js'
import {initFlags, toInitOptions} from '../cli/init-flags.js'
import {INIT_MARK, renderInit} from '../shells/init.js'
import {installInit, removeInit} from '../store/profile/setup.js'
import {UsageError} from '../support/errors.js'
import {readTextOrNone} from '../support/read.js'
import {printable} from '../support/text.js'

export default class Setup extends BaseCommand {
  static override description =
    'Turn corrector on in a shell: save its init code and add one marked block to the profile'
  static override examples = ['corrector setup', 'corrector setup --shell pwsh --yes', 'corrector setup --remove']
  static override flags = {
    ...initFlags,
    remove: Flags.boolean({description: 'Take the block out again; saved aliases stay'}),
    shell: shellFlag,
    yes: Flags.boolean({char: 'y', description: 'Do not ask'}),
  }

  async run(): Promise<void> {
    const {flags} = await this.parse(Setup)
    const shell = this.chooseShell(flags.shell)
    const profile = shell.profile(this.machine)
    if (flags.remove) {
      const hadBlock = await removeInit(profile, shell, this.machine)
      this.print(hadBlock ? `Removed corrector from ${profile}.` : `${profile} has no block from corrector setup.`)
    } else {
      const code = renderInit(shell, toInitOptions(flags))
      const isWanted = flags.yes || (await askYesNo(`Add a block that loads corrector to ${printable(profile)}?`))
      if (isWanted === undefined)
        throw new UsageError(`there is no terminal to ask in; pass --yes to change ${profile}`)
      if (!isWanted) return this.print('Nothing was changed.')
      await installInit(code, profile, shell, this.machine)
      this.print(`corrector is on in new ${shell.name} shells. To load it now: ${shell.sourceCommand(profile)}`)
    }
    if (readTextOrNone(profile)?.includes(INIT_MARK))
      this.print(`${profile} also holds pasted init code, which only you can take out.`)
  }
}
