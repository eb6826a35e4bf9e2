import path from 'node:path'
import {hasLineFailed} from '../../analysis/evidence.js'
import type {Suspect} from '../../analysis/suspects.js'
import {listActivePackages, listSitePackages} from '../../context/packages/python.js'
import {respellPath} from '../../line/edit.js'
import {quoteWord} from '../../line/quote.js'
import type {ShellName} from '../../line/types.js'
import {MOST, PRIORITY} from '../../scoring/weights.js'
import {withoutVersion} from '../../support/text.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'
import type {Scene} from '../types.js'
import {findVirtualenvPrograms} from './locations.js'

/** The script that Python writes for each shell, and the command that loads it. */
const ACTIVATION: Record<ShellName, {load: string; script: string}> = {
  bash: {load: 'source', script: 'activate'},
  fish: {load: 'source', script: 'activate.fish'},
  nu: {load: 'overlay use', script: 'activate.nu'},
  pwsh: {load: '.', script: 'Activate.ps1'},
  tcsh: {load: 'source', script: 'activate.csh'},
  zsh: {load: 'source', script: 'activate'},
}

export const virtualenv = forEachCommand({
  mends: "A virtualenv that is activated in another system's way, or that has the module and is not active",
  name: 'virtualenv',
  on: ['failure', 'typing'],
  propose: (suspect, scene) => [...activate(suspect, scene), ...useItsProgram(suspect, scene)],
})

function activate(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {args, head} = invocation
  const isLoaded = ['source', '.'].includes(head.value)
  const word = isLoaded ? args[0] : head
  if (!word || !/(?:^|[/\\])activate(?:\.\w+)?$/i.test(word.raw)) return []
  if (!scene.exitCode && (isLoaded ? context.files.kind(word.value) : !isMissing(suspect, scene))) return []
  const {load, script} = ACTIVATION[context.shell]
  // `activate venv` names the folder, as conda would.
  const named = (isLoaded ? args[1] : args[0])?.value
  const typed = named ?? word.raw.replaceAll('\\', '/').replace(/(?:^|\/)(?:(?:bin|scripts)\/)?[^/]*$/i, '')
  const folders = [
    `${typed || '.'}/bin`,
    `${typed || '.'}/Scripts`,
    named ? undefined : findVirtualenvPrograms(context),
  ]
  const file = folders.map((folder) => folder && `${folder}/${script}`).find((each) => each && context.files.kind(each))
  if (!file) return []
  const text = file.startsWith('~/') ? respellPath(head, file, context.shell).text : quoteWord(file, context.shell)
  return [{fix: `${load} ${text}`, priority: PRIORITY.beforeRules, reason: `${file} is the script for this shell`}]
}

function useItsProgram({context, invocation: {args, head, program}}: Suspect, scene: Scene): Proposal[] {
  const {commands, env, files} = context
  const tool = withoutVersion(program)
  const isPythons = ['python', 'pip', 'pytest', 'flask', 'uvicorn', 'django-admin', 'jupyter'].includes(tool)
  const folder = isPythons && scene.exitCode && head.value === program ? findVirtualenvPrograms(context) : undefined
  const prefix = folder && files.resolve(path.dirname(folder))
  const file = folder && [program, `${program}.exe`, `${tool}.exe`].map((name) => `${folder}/${name}`).find(files.kind)
  if (!prefix || !file || prefix === env.VIRTUAL_ENV) return []
  const lacking = scene.output?.match(/(?<=No module named '?)\w+/g)
  const imported = (): string[] =>
    files.peek(args[0]?.value ?? '', MOST.scriptBytes).match(/(?<=^(?:import|from) )\w+/gm) ?? []
  const wanted = lacking ?? (hasLineFailed(scene) ? imported() : [])
  const has = (entries: string[], name: string): boolean => entries.includes(name) || entries.includes(`${name}.py`)
  const own = wanted.filter((name) => has(listSitePackages(prefix), name))
  const found = lacking ? own[0] : own.find((name) => !has(listActivePackages(context, commands), name))
  if (!found && !scene.output?.includes('externally-managed-environment')) return []
  const fix = [respellPath(head, file, context.shell)]
  const reason = `the project's virtualenv${found ? ` has ${found}, and` : ''} is not active`
  return [{fix, priority: PRIORITY.beforeRules, reason}]
}
