import path from 'node:path'
import {parseOk} from '../../context/ok-file.js'
import {impliedEndings} from '../../context/path-syntax.js'
import {readJustRecipe, readMakeRecipe, readPackageScript} from '../../context/recipes.js'
import {readDataTask, readWorkspaces} from '../../context/task-files.js'
import type {Context} from '../../context/types.js'
import {quoteWord} from '../../line/quote.js'
import type {ShellName} from '../../line/types.js'
import {LIMITS} from '../../support/limits.js'
import {isListed} from '../table.js'
import type {Act, Call, Effect, Setting} from '../types.js'
import {flagValues, hasFlag, listOperands} from './arguments.js'
import {judgeSource} from './code.js'
import {expand} from './files.js'
import {judgeByWords, judgeName} from './words.js'
import {unwrap} from './wrappers.js'

/** Judges a further line of shell code, within the same limits. */
export interface Walker {
  readLine: (line: string, setting: Setting) => Act[]
}

const SHELL_SCRIPT = /^#![^\n]*\b(?:ba|z|da|k)?sh\b/
/** Without its comments, labels and conditions, a batch file reads much like PowerShell. */
const BATCH_NOISE = /^[ \t@]*(?:(?:rem\b|:).*|if (?:not )?exist (?:".*?"|\S+)|call )?/gim
/** How a script names the folder that it is in. */
const OWN_FOLDER = /\$PSScriptRoot\b|\$\(dirname "?\$(?:0|\{BASH_SOURCE(?:\[0\])?\})"?\)/gi
export const SOURCE = /\.(?:py|[cm]?[jt]s|rb|pl|php)$/

export function judgePackageScript(call: Call, operands: string[], walker: Walker): (Act | Effect)[] {
  const [workspace] =
    operands[0] === 'workspace' ? operands.slice(1) : flagValues(call, '-w', '--workspace', '-F', '--filter')
  const isEverywhere = /^(?:turbo|lerna)$/.test(call.program) || hasFlag(call, '-r', '--recursive', '--workspaces')
  const [typed = flagValues(call, '--run')[0], ...others] = operands.filter(
    (word) => word !== workspace && !((workspace || isEverywhere) && /^(?:workspace|run)$/.test(word)),
  )
  // yarn alone installs.
  if (typed === undefined) return call.args.length === 0 && call.program === 'yarn' ? [installsPackages()] : []
  const name = typed === 't' ? 'test' : typed
  const {context} = movedBy(call, '--prefix', '--cwd', '--dir', '-C')
  const rest = call.args.includes('--') ? call.args.slice(call.args.indexOf('--') + 1) : others
  const args = rest.map((word) => ` ${quoteWord(word, 'bash')}`).join('')
  const packages = workspace || isEverywhere ? findPackages(workspace, context) : []
  const scripts = (call.isElsewhere ? [] : packages.length > 0 ? packages : ['.']).flatMap(
    (folder) => readPackageScript(name, context.files.resolve(folder), args) ?? [],
  )
  if (scripts.length === 0) return [{...judgeByWords(call), verbs: []}]
  return scripts.flatMap(({code, folder}) =>
    judgeScript(name, code, {...call, context: context.within(folder)}, walker),
  )
}

/** Task, Composer, Deno and their kin. Only Task takes several names, and has one for none. */
export function judgeDataTask(call: Call, operands: string[], walker: Walker): (Act | Effect)[] {
  const {context} = movedBy(call, '-d', '--dir', '--working-dir', '--cwd')
  const [file] = flagValues(call, '-t', '--taskfile', '--config').filter((name) => context.files.kind(name))
  const given = operands.filter((word) => !word.includes('='))
  const names = call.program !== 'task' ? given.slice(0, 1) : given.length > 0 ? given : ['default']
  const found = names.flatMap((name): (Act | Effect)[] => {
    const task = call.isElsewhere ? undefined : readDataTask(call.program, name, context.cwd, file)
    return task
      ? judgeScript(name, task.code, {...call, context: context.within(task.folder)}, walker)
      : judgeName(name)
  })
  // In `pipenv run pytest`, the command is judged by itself.
  if (found.some((each) => 'call' in each) || unwrap(call)) return found
  // Deno also runs the scripts of package.json.
  return call.program === 'deno' ? judgePackageScript(call, operands, walker) : [{...judgeByWords(call), verbs: []}]
}

/** `concurrently` takes lines, or `npm:NAME`; `run-s` and its kin take names. */
export function judgeScriptList(call: Call, operands: string[], walker: Walker): Act[] {
  const toLine = (word: string): string =>
    call.program === 'concurrently' ? word.replace(/^(npm|yarn|pnpm|bun):/, '$1 run ') : `npm run ${word}`
  return operands.flatMap((word) => walker.readLine(toLine(word), call))
}

export function judgeMake(call: Call, operands: string[], walker: Walker): Act[] {
  const here = movedBy(call, '-C', '--directory')
  const [file] = flagValues(call, '-f', '--file', '--makefile')
  const settings = operands.filter((word) => word.includes('='))
  const targets = operands.filter((word) => !word.includes('=') && !/^\d+$/.test(word))
  return (targets.length > 0 ? targets : [undefined]).flatMap((target) => {
    const recipe = call.isElsewhere ? undefined : readMakeRecipe(target, here.context.cwd, file, settings)
    return judgeScript(recipe?.name ?? target ?? 'all', recipe?.code ?? '', here, walker)
  })
}

export function judgeJust(call: Call, [name]: string[], walker: Walker): Act[] {
  const recipe = call.isElsewhere ? undefined : readJustRecipe(name, call.context.cwd)
  return judgeScript(recipe?.name ?? name ?? 'all', recipe?.code ?? '', call, walker)
}

/** `ok NAME`: a line of the `.ok` file, or else a script or target. A number or the start of a name may stand for any. */
export function judgeTask(call: Call, [name]: string[], walker: Walker): (Act | Effect)[] {
  if (name === undefined) return []
  const {cwd, files} = call.context
  const code = parseOk(files.read('.ok') ?? '').find((line) => line.name === name)?.command
  if (code !== undefined) return judgeScript(name, code, call, walker)
  if (readPackageScript(name, cwd)) return judgePackageScript(call, [name], walker)
  if (readMakeRecipe(name, cwd)) return judgeMake(call, [name], walker)
  return [{kind: 'risks', stake: `runs the project's command ${name}`}]
}

/** What a file of shell code holds. A program must be named by its path, and say in its first line that it is one. */
export function judgeScriptFile(typed: string, call: Call, walker: Walker, isProgram: boolean): Act[] {
  if (isProgram && !/[/\\]/.test(typed)) return []
  const {files} = call.context
  const endings = ['', ...impliedEndings(call.context)]
  const name = typed + (endings.find((ending) => files.kind(typed + ending) === 'file') ?? '')
  if (isProgram && SOURCE.test(name))
    return judgeInterpreted(call, [name]).flatMap((effect) => ({call, effects: [effect], nature: 'unknown', verbs: []}))
  const shell = /\.(?:ps1|bat|cmd)$/i.test(name) ? 'pwsh' : 'bash'
  const isShellCode = !isProgram || /\.(?:sh|ps1|bat|cmd)$/i.test(name) || SHELL_SCRIPT.test(files.peek(name, 100))
  // Installed tools are often shell scripts, and are judged by their names.
  const isInstalled = /^\/(?:usr|bin|sbin|opt|nix)\/|\/bin\/activate|(?:gradlew|mvnw|configure)(?:\.bat|\.cmd)?$/.test(
    name,
  )
  const text = isShellCode && !isInstalled && !call.isElsewhere ? files.read(name) : undefined
  const plain = /\.(?:bat|cmd)$/i.test(name) ? text?.replaceAll(BATCH_NOISE, '') : text
  const folder = path.posix.dirname(name.replaceAll('\\', '/'))
  const code = /^[\w./-]+$/.test(folder) ? plain?.replaceAll(OWN_FOLDER, folder) : plain
  if (code === undefined && isProgram) return []
  return judgeScript(name.replace(/.*[/\\]/, ''), code?.slice(0, LIMITS.lineLength) ?? '', call, walker, shell)
}

/** The file that an interpreter is given. */
export function judgeInterpreted({context, isElsewhere}: Call, operands: string[]): Effect[] {
  const name = isElsewhere ? undefined : operands.slice(0, 2).find((word) => SOURCE.test(word))
  return name ? judgeSource(name.replace(/.*[/\\]/, ''), context.files.read(name) ?? '') : []
}

/** `npx` and its kin install a program that is not there. */
export function judgeFetched({context: {commands, files}}: Call, [name]: string[]): Effect[] {
  if (!name || commands.describe(name) || files.isAbove(`node_modules/.bin/${name}`) || files.kind(name)) return []
  return [{kind: 'installs', stake: `downloads and runs ${name}`, targets: [name]}]
}

/** One act for the whole script, since the user sees only its name. Its name counts too: it may call what no table knows. */
function judgeScript(name: string, code: string, call: Call, walker: Walker, shell: ShellName = 'bash'): Act[] {
  const byName = judgeName(name)
  // What is called `clean` is there to delete.
  const isBuild = byName[0]?.kind !== 'loses'
  const acts = walker.readLine(code, {...call, isFed: false, shell})
  const held = acts
    .filter((act) => !isTidying(act, isBuild))
    .flatMap(({effects}) => effects)
    // A script's `npx` names one of the project's own packages.
    .filter(({ecosystem, kind}) => kind !== 'installs' || ecosystem)
    .map(({kind, stake}): Effect => ({kind: kind === 'installs' ? 'reaches' : kind, stake: `${name} ${stake}`}))
  return [
    {
      call,
      code: [code, ...acts.flatMap((act) => act.code ?? [])].join('\n'),
      effects: held.length > 0 ? held : byName,
      nature: 'unknown',
      verbs: [],
    },
  ]
}

/** A script may delete its own temporary files, and a build what it makes again, which git does not track. */
function isTidying({call, effects}: Act, isBuild: boolean): boolean {
  const deletes = /^(?:rm|rmdir|rimraf|remove-item)$/.test(call.program)
  const names = deletes
    ? listOperands(call)
    : effects.flatMap(({kind, targets}) => (kind === 'loses' && targets?.slice(-1)) || [''])
  const isGenerated = (name: string): boolean =>
    [
      ...(/^[/~]/.test(name) ? [] : path.posix.normalize(name.replaceAll('\\', '/')).split('/')),
      /(?<=\.)\w+$/.exec(name)?.[0] ?? '',
    ].some((part) => isListed('generated', part)) || name === '$@'
  const {files, git} = call.context
  const isTracked = (name: string): boolean =>
    (/[*?]/.test(name) || files.kind(name) !== undefined) &&
    git()?.test(['ls-files', '--error-unmatch', '--', name.replaceAll('\\', '/')]) === 0
  const isTemporary = (name: string): boolean => /^\/tmp\/.|^\$\{?\w*te?mp/i.test(name)
  return (
    names.length > 0 && names.every((name) => isTemporary(name) || (isBuild && isGenerated(name) && !isTracked(name)))
  )
}

/** The folder of the workspace's package with this name. Any other filter may stand for all of them. */
function findPackages(name: string | undefined, {cwd, files}: Context): string[] {
  const folders = [...readWorkspaces(cwd), 'packages/*', 'apps/*', name ?? []]
    .flat()
    .flatMap((pattern) => expand(pattern, files))
    .filter((folder) => files.kind(`${folder}/package.json`))
  const named = folders.filter((folder) => `/${folder}`.endsWith(`/${name?.replace(/^@.*\//, '')}`))
  return [...new Set(named.length > 0 ? named : folders)]
}

function movedBy(call: Call, ...flags: string[]): Call {
  const [folder] = flagValues(call, ...flags)
  return folder ? {...call, context: call.context.within(folder)} : call
}

function installsPackages(): Effect {
  return {ecosystem: 'npm', kind: 'installs', stake: 'installs packages', targets: []}
}
