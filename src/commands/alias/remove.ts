import {Args} from '@oclif/core'
import {BaseCommand, shellsFlag} from '../../cli/base.js'
import {describeUnknown} from '../../scoring/resolve.js'
import {listAliases, removeAlias} from '../../store/profile/aliases.js'
import {UserError} from '../../support/errors.js'

export default class AliasRemove extends BaseCommand {
  static override args = {name: Args.string({description: "The alias's name", ignoreStdin: true, required: true})}
  static override description = 'Take an alias out of the profile'
  static override examples = ['corrector alias remove gti', 'corrector alias remove gs --shell all']
  static override flags = {shell: shellsFlag}

  async run(): Promise<void> {
    const {args, flags} = await this.parse(AliasRemove)
    const formats = this.chooseFormats(flags.shell)
    let count = 0
    await this.tryEach(formats, async (format) => {
      if (!(await removeAlias(args.name, format, this.machine))) return
      count++
      this.print(`${format.name}: removed ${args.name}; shells that are open keep it until they end`)
    })
    if (count > 0 || process.exitCode) return
    const names = formats.flatMap((format) => listAliases(format, this.machine)).map(({name}) => name)
    throw new UserError(describeUnknown('alias', args.name, names))
  }
}
