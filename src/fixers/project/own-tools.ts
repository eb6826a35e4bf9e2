import path from 'node:path'
import {findProgramFile} from '../../analysis/program-files.js'
import type {Suspect} from '../../analysis/suspects.js'
import {ROOT_FOLDERS} from '../../analysis/unknown-commands.js'
import {findUpward} from '../../context/files.js'
import {listActivePackages} from '../../context/packages/python.js'
import type {Context} from '../../context/types.js'
import {respellPath} from '../../line/edit.js'
import {rankIn, score} from '../../scoring/score.js'
import {distanceLimit, findSimilar} from '../../scoring/similar.js'
import {COMMAND, PRIORITY, REACH} from '../../scoring/weights.js'
import {forEachCommand, isMissing, type Proposal, typedArguments} from '../proposal.js'
import type {Scene} from '../types.js'
import {findVirtualenvPrograms, fromHere} from './locations.js'

const PROJECT_FOLDERS = ['vendor/bin', 'bin', 'scripts']
/** Where installers put programs, in the hope that PATH has the folder. */
const USER_FOLDERS = [
  '~/.local/bin',
  '~/bin',
  '~/.cargo/bin',
  '~/go/bin',
  '~/.dotnet/tools',
  '~/.bun/bin',
  '~/.deno/bin',
]
const SYSTEM_FOLDERS = ['/usr/local/go/bin', '/opt/homebrew/bin', '/snap/bin', '/usr/games', ...ROOT_FOLDERS]

export const ownTools = forEachCommand({
  mends: 'A program that is in a virtualenv, in the project or in a folder that PATH lacks',
  name: 'own-tool',
  on: ['failure', 'typing'],
  propose(suspect, scene) {
    if (!/^\w[\w.+-]*$/.test(suspect.invocation.head.value) || !isMissing(suspect, scene)) return []
    const exact = [...findFile(suspect), ...findRunner(suspect, scene)]
    return exact.length > 0 ? exact.slice(0, 1) : findMisspelt(suspect, scene)
  },
})

function findFile({context, invocation: {head}}: Suspect): Proposal[] {
  const name = head.value
  const top = path.dirname(findUpward(context.cwd, ['.git']) ?? path.join(context.cwd, '.git'))
  const virtualenv = findVirtualenvPrograms(context)
  const inProject = (folder: string): string[] => [`./${folder}`, fromHere(path.join(top, folder), context)]
  const wrapper = findUpward(context.cwd, [`${name}w`])
  const file = [
    ...(virtualenv ? [`${virtualenv}/${name}`] : []),
    ...(wrapper ? [fromHere(wrapper, context)] : []),
    ...[...PROJECT_FOLDERS.flatMap(inProject), ...USER_FOLDERS, ...SYSTEM_FOLDERS].map((folder) => `${folder}/${name}`),
  ].find((each) => canRun(each, context))
  if (!file) return []
  const fix = [respellPath(head, file, context.shell)]
  return [{fix, priority: PRIORITY.ownTool, reason: `${file} is not on PATH`}]
}

/** A tool that is installed or locked, and that only its language's runner finds. */
function findRunner(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {commands, cwd, files, tools} = context
  const name = invocation.head.value
  const isLocked = (file: string, entry: string): boolean =>
    files.read(findUpward(cwd, [file]) ?? '')?.includes(entry) === true
  const python = ['python3', 'python', 'py'].find((each) => commands.describe(each))
  const runners = {
    'bundle exec': () => commands.describe('bundle') && isLocked('Gemfile.lock', `\n    ${name} (`),
    'pipenv run': () => commands.describe('pipenv') && isLocked('Pipfile.lock', `"${name}": {`),
    'poetry run': () => commands.describe('poetry') && isLocked('poetry.lock', `\nname = "${name}"`),
    'uv run': () => commands.describe('uv') && isLocked('uv.lock', `\nname = "${name}"`),
    [`${python} -m`]: () => python && listActivePackages(context, commands).includes(name),
  }
  const runner = tools.isProgram(name) && Object.entries(runners).find(([, hasIt]) => hasIt())?.[0]
  if (!runner) return []
  const fix = `${runner} ${name}${typedArguments(suspect, scene)}`
  return [{fix, priority: PRIORITY.ownTool, reason: `${name} is a package, and is not on PATH`}]
}

function findMisspelt(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {head} = invocation
  if (context.tools.isProgram(head.value)) return []
  const virtualenv = findVirtualenvPrograms(context)
  const limit = distanceLimit(head.value) * REACH.otherCommand
  const sources = [
    {lead: `${virtualenv}/`, names: virtualenv ? context.files.list(virtualenv) : ''},
    {lead: 'npx ', names: context.project('binary').join('\n')},
  ]
  return sources.flatMap(({lead, names}) =>
    findSimilar(head.value, names, limit)
      .filter(({name}) => /^[\w ./-]+$/.test(lead + name) && !context.commands.describe(name))
      .slice(0, 1)
      .map(({name, terms}) => ({
        ...rankIn('spelling', score(terms, {'not on PATH': COMMAND.local})),
        fix: lead + name + typedArguments(suspect, scene),
        reason: `${name} is installed in this project only`,
      })),
  )
}

function canRun(name: string, context: Context): boolean {
  const file = findProgramFile(name, context)
  return file !== undefined && context.files.can(file, 'run')
}
