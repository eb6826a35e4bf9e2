import {Command, Flags} from '@oclif/core'
import {createContext} from '../context/index.js'
import type {Context} from '../context/types.js'
import {describeUnknown} from '../scoring/resolve.js'
import {detectAmong, detectShell} from '../shells/detect.js'
import {findProfileFormat, findShell, profileFormats} from '../shells/index.js'
import type {ProfileFormat, Shell} from '../shells/types.js'
import {loadSettings} from '../store/settings/index.js'
import {type SettingKey, type Settings, settingVariable} from '../store/settings/keys.js'
import {saveSetting, syncHintMarker} from '../store/settings/save.js'
import {attempt, UsageError, UserError} from '../support/errors.js'
import {lazy, memoize} from '../support/lazy.js'
import {currentMachine, type Machine, type Warn} from '../support/machine.js'
import {printError} from '../support/print.js'
import {createStyle, type Style} from '../support/style.js'
import {asciiJson, printable} from '../support/text.js'
import {takeShellVariableBack} from './shell-variable.js'
import {formatTable} from './table.js'

export const jsonFlag = Flags.boolean({description: 'Print JSON'})
export const shellFlag = Flags.string({description: 'The shell; by default the calling one', helpValue: 'SHELL'})
export const shellsFlag = Flags.string({
  description: 'A shell, ksh, cmd, or all; by default the calling shell',
  helpValue: 'SHELL',
  multiple: true,
  multipleNonGreedy: true,
})

/** What all commands share. */
export abstract class BaseCommand extends Command {
  protected readonly machine: Machine = currentMachine()
  protected readonly report: Warn = memoize(printError)
  protected readonly settings: () => Settings = lazy(() => loadSettings(this.machine, this.report))
  protected readonly style: () => Style = lazy(() =>
    createStyle(this.settings().color, this.machine.env, process.stdout.isTTY),
  )

  protected override init(): Promise<unknown> {
    takeShellVariableBack()
    return super.init()
  }

  /** oclif would set its own status; src/cli/main.ts does that. */
  protected override catch(error: Error & {flags?: string[]}): Promise<never> {
    const known = Object.keys(this.ctor.flags ?? {}).map((name) => `--${name}`)
    const unknown = error.constructor.name === 'NonExistentFlagsError' ? error.flags?.[0] : undefined
    return Promise.reject(unknown ? new UsageError(describeUnknown('flag', unknown, known)) : error)
  }

  /** The settings file may have been edited by hand since the last command. */
  protected override finally(): Promise<void> {
    syncHintMarker(this.machine)
    return Promise.resolve()
  }

  protected chooseShell(name: string | undefined): Shell {
    return name === undefined ? detectShell(this.machine) : findShell(name)
  }

  protected chooseFormats(names: string[] = []): ProfileFormat[] {
    if (names.length === 0) return [detectAmong(profileFormats, this.machine)]
    return names.includes('all')
      ? profileFormats
      : [...new Set(names.flatMap((name) => name.split(',')).map(findProfileFormat))]
  }

  /** Where the shell matters little, one that cannot be told counts as bash. */
  protected createContext(shell?: Shell): Context {
    const name = (shell ?? attempt(() => detectShell(this.machine)))?.name ?? 'bash'
    return createContext({machine: this.machine, shell: name, warn: this.report})
  }

  /** Prints one line that may hold users' text. */
  protected print(text: string): void {
    this.log(printable(text))
  }

  /** Goes on after a fault in one item, and ends with status 1. */
  protected async tryEach<T>(items: T[], work: (item: T) => Promise<void> | void): Promise<void> {
    for (const item of items) {
      try {
        await work(item)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        this.report(error.message)
        process.exitCode = 1
      }
    }
  }

  protected async saveSetting(key: SettingKey, value: unknown): Promise<void> {
    await saveSetting(key, value, this.machine)
    if (this.machine.env[settingVariable(key)]) this.report(`${settingVariable(key)} is set, and overrides the file`)
  }

  protected noteHistoryOff(): void {
    if (!this.settings().history) this.report('history is off: nothing is recorded, and taught corrections still apply')
  }

  protected printJson(value: unknown): void {
    // JSON escapes the ASCII control characters only.
    this.log(JSON.stringify(value, undefined, 2).replaceAll(/[\x7f-\x9f]/g, (char) => asciiJson(char).slice(1, -1)))
  }

  /** Prints items as JSON, or as one row each. */
  protected printList<T>(
    items: T[],
    asJson: boolean | undefined,
    toRow: (item: T) => string[],
    whenEmpty: string,
  ): void {
    if (asJson) this.printJson(items)
    else this.log(items.length > 0 ? formatTable(items.map(toRow)) : whenEmpty)
  }
}
