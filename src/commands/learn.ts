import {Args} from '@oclif/core'
import {BaseCommand, jsonFlag, shellFlag} from '../cli/base.js'
import {assertLesson} from '../hook/remember.js'
import {readLearned, teach} from '../store/learned.js'

export default class Learn extends BaseCommand {
  static override args = {
    typo: Args.string({description: 'The words that start the mistyped command', ignoreStdin: true}),
    command: Args.string({description: 'What they mean; the command must exist', ignoreStdin: true}),
  }
  static override description =
    'Teach a correction that outranks every guess, in every shell. Without arguments, list what was taught'
  static override examples = [
    'corrector learn gut git',
    "corrector learn 'git shove' 'git push'",
    'corrector learn --json',
  ]
  static override flags = {json: jsonFlag, shell: shellFlag}

  async run(): Promise<void> {
    const {args, flags} = await this.parse(Learn)
    if (args.typo === undefined) return this.list(flags.json)
    const lesson = {fix: args.command?.trim() ?? '', typo: args.typo.trim().replaceAll(/ +/g, ' ')}
    assertLesson(
      lesson.typo,
      lesson.fix,
      this.createContext(flags.shell === undefined ? undefined : this.chooseShell(flags.shell)),
    )
    await teach(lesson, this.machine, this.report)
    this.print(`From now on ${lesson.typo} suggests ${lesson.fix}.`)
    this.noteHistoryOff()
  }

  private list(asJson: boolean): void {
    const {lessons, silenced} = readLearned(this.machine, this.report)
    const entries = [
      ...lessons.map(({fix, isAutomatic, typo}) => ({typo, command: fix, kind: isAutomatic ? 'always' : 'taught'})),
      ...silenced.map((typo) => ({typo, command: null, kind: 'silenced'})),
    ]
    this.printList(entries, asJson, ({command, kind, typo}) => [kind, typo, command ?? ''], 'Nothing has been taught.')
  }
}
