import {Args} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../cli/base.js'
import {formatTable} from '../cli/table.js'
import {runTask} from '../project/run-task.js'
import {findTask, listTasks} from '../project/tasks.js'
import {printable} from '../support/text.js'

export default class Run extends BaseCommand {
  static override args = {
    name: Args.string({
      description: 'A name, a unique start of one, or a number; then its arguments',
      ignoreStdin: true,
    }),
  }
  static override description = "List this folder's .ok lines, package.json scripts and make targets, or run one"
  static override examples = ['corrector run', 'corrector run test --watch', 'corrector run 2']
  static override flags = {json: jsonFlag}
  static override strict = false

  async run(): Promise<void> {
    // oclif would drop a second `--`, which belongs to the command.
    const end = this.argv.includes('--') ? this.argv.indexOf('--') : this.argv.length
    const [name, ...args] = this.argv.slice(end + 1)
    const {flags} = await this.parse(Run, this.argv.slice(0, end))
    const tasks = listTasks(this.machine.cwd, this.report)
    if (name !== undefined) process.exitCode = await runTask(findTask(name, tasks), args, this.machine)
    else if (flags.json)
      this.printJson(tasks.map(({command, name, number, source}) => ({number, name, command, source})))
    else if (tasks.length === 0) this.print('This folder has no .ok file, package.json scripts or make targets.')
    else {
      const rows = formatTable(tasks.map((task) => ['', String(task.number), task.name ?? '', task.command])).split(
        '\n',
      )
      this.log(
        tasks
          .flatMap(({headings}, index) => [
            ...headings.map((heading) => this.style().bold(printable(heading))),
            rows[index],
          ])
          .join('\n'),
      )
    }
  }
}
