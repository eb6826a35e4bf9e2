import path from 'node:path'
import {listWords} from '../../analysis/word-lists.js'
import {MOST} from '../../scoring/weights.js'
import {matchShell, shells} from '../../shells/index.js'
import {isPrivileged, type Subject} from '../subject.js'
import type {Condition, Template} from '../types.js'
import {GIT_FACTS, gitContext} from './git-facts.js'
import {renderText} from './render.js'

type Test = (args: string[], subject: Subject, condition: Condition) => boolean | undefined

interface Definition {
  isValid: (args: Template[]) => boolean
  test: Test
  usage: string
}

const PLATFORMS: Record<string, string> = {mac: 'darwin', macos: 'darwin', windows: 'win32'}

/** docs/rule-reference.md describes each of these. */
export const CONDITIONS: Record<string, Definition> = {
  above: ofAny('above(NAME, ...)', (name, {context}) => context.files.isAbove(name)),
  args: counted('args', (count, subject) => subject.operands().length - 1 === count),
  below: ofAny('below(NAME, ...)', isBelow),
  builtin: ofAny(
    'builtin(NAME)',
    (name, {context}) => (context.commands.describe(name)?.kind ?? 'program') !== 'program',
  ),
  cmd_contains: define('cmd_contains(TEXT)', 1, 1, ([part = ''], {text, typed}, {isPattern}) =>
    [typed, text].some((whole) => (isPattern ? new RegExp(part).test(whole) : whole.includes(part))),
  ),
  cmd_matches: ofAny('cmd_matches(REGEX)', (pattern, {text}) => new RegExp(pattern).test(text)),
  dir: ofAny('dir(PATH)', (name, {context}) => context.files.kind(name) === 'folder'),
  empty: ofAny(
    'empty(PATH)',
    (name, {context: {files}}) => files.kind(name) === 'folder' && files.list(name).trim() === '',
  ),
  equals: define('equals(TEXT, OTHER, ...)', 2, Infinity, ([text = '', ...others]) => others.includes(text)),
  err_contains: define('err_contains(TEXT)', 1, 1, ([part = ''], {output}, {isPattern}) => {
    const folded = output?.toLowerCase().replaceAll(/\s+/g, ' ')
    return (
      folded !== undefined && (isPattern ? new RegExp(part, 'i').test(folded) : folded.includes(part.toLowerCase()))
    )
  }),
  err_matches: ofAny('err_matches(REGEX)', (pattern, {output}) => new RegExp(pattern, 'im').test(output ?? '')),
  exe_contains: ofAny('exe_contains(TEXT)', (text, {words}) => words[0]?.value.includes(text)),
  executable: ofAny('executable(NAME)', (name, {context}) => context.commands.describe(name) !== undefined),
  exists: ofAny('exists(PATH)', (name, {context}) => context.files.kind(name) !== undefined),
  exit: numbered('exit(STATUS, ...)', Infinity, (statuses, {exitCode}) => statuses.includes(String(exitCode))),
  file: ofAny('file(PATH)', (name, {context}) => context.files.kind(name) === 'file'),
  file_matches: define('file_matches(PATH, REGEX)', 2, 2, ([name = '', pattern = ''], {context}) =>
    new RegExp(pattern).test(context.files.peek(name, MOST.peekedBytes)),
  ),
  flag: ofAny('flag(FLAG, ...)', hasFlag),
  git: {
    ...define(`git(${Object.keys(GIT_FACTS).join('|')})`, 1, 2, ([fact = '', name = ''], subject) => {
      const context = gitContext(subject)
      const repository = context.git()
      return repository && GIT_FACTS[fact]?.(repository, name, context)
    }),
    isValid: ([fact]) => typeof fact?.[0] === 'string' && Object.hasOwn(GIT_FACTS, fact[0]),
  },
  has: ofAny('has(PLACEHOLDER)', (text) => text !== ''),
  home: define(
    'home',
    0,
    0,
    (_, {context}) => !path.relative(context.cwd, context.files.resolve('~')).startsWith('..'),
  ),
  length: counted('length', (count, {words}) => words.length === count),
  man: define('man(PAGE[, SECTION])', 1, 2, ([name = '', section], {context}) =>
    context.tools.hasManual(name, section),
  ),
  matches: define('matches(TEXT, REGEX)', 2, 2, ([text = '', pattern = '']) => new RegExp(pattern).test(text)),
  max_length: counted('max_length', (count, {words}) => words.length <= count),
  min_args: counted('min_args', (count, subject) => subject.operands().length > count),
  min_length: counted('min_length', (count, {words}) => words.length >= count),
  output: define('output', 0, 0, (_, {output}) => output !== undefined),
  platform: ofAny(
    'platform(NAME, ...)',
    (name, {context}) => (PLATFORMS[name.toLowerCase()] ?? name.toLowerCase()) === context.platform,
  ),
  privileged: define('privileged', 0, 0, (_, subject) => isPrivileged(subject)),
  project: define('project(KIND, NAME)', 2, 2, ([kind = '', name = ''], {context}) =>
    listWords(kind, context)?.names.includes(name),
  ),
  readable: ofAny('readable(PATH)', (name, {context}) => context.files.can(name, 'read')),
  root: define('root', 0, 0, (_, {context}) => context.isRoot),
  runnable: ofAny('runnable(PATH)', (name, {context}) => context.files.can(name, 'run')),
  shell: ofAny(
    'shell(NAME, ...)',
    (name, {context}) => matchShell(name, Object.values(shells))?.name === context.shell,
  ),
  subcommand: ofAny('subcommand(NAME, ...)', startsWith),
  writable: ofAny('writable(PATH)', (name, {context}) => context.files.can(name, 'write')),
}

/** The first condition that does not hold. One whose placeholder has no value is false. */
export function findUnmet(conditions: Condition[], subject: Subject): Condition | undefined {
  return conditions.find((condition) => holds(condition, subject) === condition.isNegated)
}

function holds(condition: Condition, subject: Subject): boolean {
  const {args, name, options} = condition
  if (options)
    return name === 'all' ? !findUnmet(options, subject) : options.some((each) => !findUnmet([each], subject))
  const texts = args.map((template) => renderText(template, subject))
  return texts.every((text) => text !== undefined) && Boolean(CONDITIONS[name]?.test(texts, subject, condition))
}

function define(usage: string, least: number, most: number, test: Test): Definition {
  return {isValid: ({length}) => length >= least && length <= most, test, usage}
}

/** True when it is true of any argument. */
function ofAny(usage: string, test: (text: string, subject: Subject) => boolean | undefined): Definition {
  return define(usage, 1, Infinity, (texts, subject) => texts.some((text) => test(text, subject)))
}

function numbered(usage: string, most: number, test: Test): Definition {
  const isNumber = ([first]: Template): boolean => typeof first === 'string' && /^\d+$/.test(first)
  return {isValid: (args) => args.length > 0 && args.length <= most && args.every(isNumber), test, usage}
}

function counted(name: string, test: (count: number, subject: Subject) => boolean): Definition {
  return numbered(`${name}(NUMBER)`, 1, ([count], subject) => test(Number(count), subject))
}

function hasFlag(flag: string, {words}: Subject): boolean {
  const isInCluster = (value: string): boolean =>
    /^-\w$/.test(flag) && /^-[A-Za-z]{2,6}$/.test(value) && value.includes(flag.charAt(1))
  return words.slice(1).some(({value}) => value === flag || value.startsWith(`${flag}=`) || isInCluster(value))
}

function isBelow(name: string, {context: {files}}: Subject): boolean {
  const entries = files.list('.').split('\n', MOST.subfoldersOfRule).filter(Boolean)
  return entries.some((entry) => files.kind(`./${entry}/${name}`) !== undefined)
}

function startsWith(subcommand: string, subject: Subject): boolean {
  const names = subcommand.split(' ')
  // Most rules are for other subcommands, and are turned away before any spec is read.
  const isPresent = subject.words.some(({value}) => value === names[0])
  return isPresent && names.every((name, index) => subject.operands()[index + 1]?.value === name)
}
