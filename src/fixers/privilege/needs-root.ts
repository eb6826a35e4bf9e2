import type {Suspect} from '../../analysis/suspects.js'
import type {Context, Files} from '../../context/types.js'
import {argumentValues} from '../../line/invocation.js'
import {nearestExisting} from '../../safety/root.js'
import {isRootOnly} from './root-only.js'

/** A flag whose value is written to. */
const WRITES_TO = /^(?:curl -o|wget -[OP]|tar -C|unzip -d|gcc -o|gpg -o|\S+ --output)$/
const CHANGES_ALL = /^(?:rm|rmdir|mkdir|touch|tee|mv|unlink|truncate)$/
const CHANGES_LAST = /^(?:cp|ln|install|rsync)$/
const REMOVES = /^(?:rm|rmdir|mv|unlink)$/

/** Whether the command, or the files that it names, show that only root could run it. */
export function needsRoot({context, invocation}: Suspect): boolean {
  const {files} = context
  const {program} = invocation
  const values = argumentValues(invocation)
  if (isRootOnly(program, values)) return true
  const written = findWrittenPlace(program, values, context)
  if (written && isRoots(written, files)) return true
  if (program === 'docker')
    return files.kind('/var/run/docker.sock') !== undefined && !files.can('/var/run/docker.sock', 'write')
  const paths = values.filter((value) => !value.startsWith('-')).slice(0, 50)
  const edits = program === 'sed' && values.some((value) => value.startsWith('-i'))
  return paths.some((path, index) => {
    const isLast = index === paths.length - 1
    if (program === 'chmod' || program === 'chgrp')
      return index > 0 && files.kind(path) !== undefined && !files.isOwn(path)
    if (REMOVES.test(program) && !(program === 'mv' && isLast))
      return files.kind(path) !== undefined && !files.can(`${path}/..`, 'write')
    const isChanged = CHANGES_ALL.test(program) || (isLast && (CHANGES_LAST.test(program) || edits))
    return isChanged ? !files.can(nearestExisting(path, files), 'write') : isUnreadable(path, files)
  })
}

/** Whether the program is among the system administrator's, which makes root likely and no more. */
export function livesWithRoot({context: {commands}, invocation: {args, program}}: Suspect): boolean {
  const asksForHelp = args.some(({value}) => /^(?:-h|--help|--version)$/.test(value))
  return !asksForHelp && /^(?:\/usr(?:\/local)?)?\/sbin\//.test(commands.locate(program) ?? '')
}

/** Where the command writes, by its options or by its settings. */
function findWrittenPlace(program: string, values: string[], context: Context): string | undefined {
  if (program === 'npm')
    return /^(?=.*(?:^| )(?:-g|--global)\b)(?=.*\b(?:i|install|uninstall|update)\b)/.test(values.join(' '))
      ? findNpmPrefix(context)
      : undefined
  if (program === 'make' && values.includes('install') && !values.some((value) => value.includes('=')))
    return /^(?:prefix|PREFIX)\s*[?:]?=\s*(\/\S*)/m.exec(context.files.read('Makefile') ?? '')?.[1]
  if (program === 'dd') return values.find((value) => value.startsWith('of='))?.slice('of='.length)
  if (program === 'git')
    return values[0] === 'clone' ? (values.slice(2).find((value) => value.startsWith('/')) ?? '.') : undefined
  return values.find((_, index) => WRITES_TO.test(`${program} ${values[index - 1]}`))
}

function findNpmPrefix({commands, env, files}: Context): string | undefined {
  const set =
    env.NPM_CONFIG_PREFIX ?? env.npm_config_prefix ?? /^prefix\s*=\s*(.+)/m.exec(files.read('~/.npmrc') ?? '')?.[1]
  const npm = commands.locate('npm') ?? ''
  // A version manager keeps all in the home folder. A distribution's npm has no such folder beside it, and uses /usr/local.
  if (set || npm.startsWith(files.resolve('~/'))) return set
  const beside = `${npm}/../../lib/node_modules`
  return files.kind(beside) ? beside : '/usr/local/lib/node_modules'
}

/** Whether the path, or the folder that would hold it, is someone else's and closed to this user. */
export function isRoots(path: string, files: Files): boolean {
  const found = nearestExisting(path, files)
  return !files.isOwn(found) && !files.can(found, 'write')
}

function isUnreadable(path: string, files: Files): boolean {
  const found = nearestExisting(path, files)
  // Inside a closed folder nothing seems to exist.
  return found === path ? !files.can(path, 'read') : path.includes('/') && !files.can(found, 'run')
}
