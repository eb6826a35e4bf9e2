import {Flags} from '@oclif/core'
import {checkNewAlias} from '../../cli/alias-checks.js'
import {findAliasIdeas} from '../../cli/alias-ideas.js'
import {BaseCommand, jsonFlag, shellFlag} from '../../cli/base.js'
import {askYesNo} from '../../cli/confirm.js'
import {listAliases, saveAlias} from '../../store/profile/aliases.js'
import {readSlice} from '../../support/read.js'

const HISTORY_BYTES = 2 * 1024 * 1024

export default class AliasSuggest extends BaseCommand {
  static override description = 'Propose aliases for frequent typos and for long commands that you type often'
  static override examples = ['corrector alias suggest', 'corrector alias suggest --shell fish --json']
  static override flags = {
    json: jsonFlag,
    shell: shellFlag,
    yes: Flags.boolean({char: 'y', description: 'Add them all without asking', exclusive: ['json']}),
  }

  async run(): Promise<void> {
    const {flags} = await this.parse(AliasSuggest)
    const shell = this.chooseShell(flags.shell)
    const context = this.createContext(shell)
    this.noteHistoryOff()
    const history = shell.readHistory(
      readSlice(shell.historyFile(this.machine), -HISTORY_BYTES, HISTORY_BYTES)?.toString() ?? '',
    )
    const ideas = findAliasIdeas(history, listAliases(shell, this.machine), context).map((idea) => ({
      ...idea,
      line: shell.defineAlias(idea),
    }))
    if (flags.json) return this.printJson(ideas)
    if (ideas.length === 0) return this.print('Nothing to propose yet: no typo or long command is frequent.')
    let file: string | undefined
    await this.tryEach(ideas, async (idea) => {
      const {command, count, line, name, reason} = idea
      this.print(
        reason === 'typo'
          ? `You have typed ${name} for ${command} ${count} times:`
          : `You have typed ${command} ${count} times:`,
      )
      this.print(`  ${line}`)
      if (!(flags.yes || (await askYesNo('  Add it?')))) return
      checkNewAlias(idea, shell, context, false)
      file = await saveAlias(idea, shell, this.machine)
    })
    if (file) this.print(`Saved in ${file}. New shells have them. To load them now: ${shell.sourceCommand(file)}`)
    else
      this.print(
        `Add one with corrector alias add NAME COMMAND, or all with --yes; then load it with: ${shell.sourceCommand(shell.profile(this.machine))}`,
      )
  }
}
