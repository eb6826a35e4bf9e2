import {Flags} from '@oclif/core'
import {BaseCommand, shellFlag} from '../cli/base.js'
import {askYesNo} from '../cli/confirm.js'
import {initFlags, toInitOptions} from '../cli/init-flags.js'
import {assertProfileRuns, chooseTargets, findDoubt, listOtherProfiles, type Target} from '../cli/profiles.js'
import {stopResident} from '../resident/folder.js'
import {INIT_MARK, type InitOptions, listInitNotes, renderInit} from '../shells/init.js'
import type {Shell} from '../shells/types.js'
import {installInit, removeInit, removeInitFile} from '../store/profile/setup.js'
import {UsageError} from '../support/errors.js'
import {readTextOrNone} from '../support/read.js'
import {printable} from '../support/text.js'

export default class Setup extends BaseCommand {
  static override description =
    'Turn corrector on in a shell: save its init code and add one marked block to the profile'
  static override examples = [
    'corrector setup',
    'corrector setup --shell pwsh --yes',
    'corrector setup --powershell both',
    'corrector setup --remove',
  ]
  static override flags = {
    ...initFlags,
    powershell: Flags.string({
      description: 'On Windows, the PowerShell to set up; by default the calling one',
      options: ['5.1', '7', 'both'],
    }),
    remove: Flags.boolean({description: 'Take the block out again; saved aliases stay'}),
    shell: shellFlag,
    yes: Flags.boolean({char: 'y', description: 'Do not ask'}),
  }

  async run(): Promise<void> {
    const {flags} = await this.parse(Setup)
    const shell = this.chooseShell(flags.shell ?? (flags.powershell && 'powershell'))
    const targets = chooseTargets(shell, flags.powershell, this.machine)
    if (flags.remove) await this.remove(shell, targets)
    else await this.install(shell, targets, toInitOptions(flags), flags.yes)
    for (const {profile} of targets) {
      if (readTextOrNone(profile)?.includes(INIT_MARK))
        this.print(`${profile} also holds pasted init code, which only you can take out.`)
    }
  }

  private async install(shell: Shell, targets: Target[], options: InitOptions, isConfirmed: boolean): Promise<void> {
    const {machine} = this
    const code = renderInit(shell, options)
    for (const target of targets) assertProfileRuns(target, machine)
    const files = targets.map(({profile}) => profile).join(' and ')
    const isWanted = isConfirmed || (await askYesNo(`Add a block that loads corrector to ${printable(files)}?`))
    if (isWanted === undefined) throw new UsageError(`there is no terminal to ask in; pass --yes to change ${files}`)
    if (!isWanted) return this.print('Nothing was changed.')
    for (const target of targets) {
      const {profile, title} = target
      await installInit(code, profile, shell, machine)
      const doubt = findDoubt(target, machine)
      if (doubt) this.print(`Added corrector to ${profile}, but ${doubt}.`)
      else this.print(`corrector is on in new ${title} shells. To load it now: ${shell.sourceCommand(profile)}`)
    }
    for (const note of listInitNotes(shell, options, machine.platform)) this.report(note)
  }

  private async remove(shell: Shell, targets: Target[]): Promise<void> {
    for (const {profile} of targets) {
      const hadBlock = await removeInit(profile, shell)
      this.print(hadBlock ? `Removed corrector from ${profile}.` : `${profile} has no block from corrector setup.`)
    }
    removeInitFile(shell, listOtherProfiles(targets, this.machine), this.machine)
    if (stopResident(this.machine)) this.print('Ended the resident process.')
  }
}
