import {Flags} from '@oclif/core'
import {BaseCommand, jsonFlag} from '../cli/base.js'
import {checkGeneral} from '../doctor/general.js'
import {checkResident} from '../doctor/resident.js'
import {checkShell, findPrograms} from '../doctor/shell.js'
import {detectShell} from '../shells/detect.js'
import {findShell, shells} from '../shells/index.js'
import {attempt} from '../support/errors.js'
import {printable} from '../support/text.js'

export default class Doctor extends BaseCommand {
  static override description =
    'Check each installed shell, the settings and the rules, and say how to mend what is wrong. The status is 1 with a problem'
  static override examples = ['corrector doctor', 'corrector doctor --shell zsh --json']
  static override flags = {
    json: jsonFlag,
    shell: Flags.string({description: 'Check this shell only', helpValue: 'SHELL'}),
  }

  async run(): Promise<void> {
    const {flags} = await this.parse(Doctor)
    const {machine} = this
    const expected = flags.shell === undefined ? attempt(() => detectShell(machine)) : findShell(flags.shell)
    const checked = Object.values(shells).filter(
      (shell) => shell === expected || (flags.shell === undefined && findPrograms(shell, machine).length > 0),
    )
    const findings = [
      ...checked.flatMap((shell) => checkShell(shell, shell === expected, machine)),
      ...(await checkGeneral(machine)),
      ...checkResident(machine),
    ]
    const problems = findings.filter(({level}) => level === 'problem').length
    if (problems > 0) process.exitCode = 1
    if (flags.json) return this.printJson(findings)
    const {bold, command, danger} = this.style()
    for (const [index, {check, level, mend, message, shell}] of findings.entries()) {
      if (index === 0 || shell !== findings[index - 1]?.shell) this.log(bold(shell ?? 'all shells'))
      this.log(
        `  ${{note: bold, ok: command, problem: danger}[level](level.padEnd(7))} ${check}: ${printable(message)}`,
      )
      if (mend) this.print(`          To mend: ${mend}`)
    }
    this.print(problems === 0 ? 'No problems.' : `${problems} ${problems === 1 ? 'problem' : 'problems'}.`)
  }
}
