import {findEntries} from '../table.js'
import type {Act, Call, Effect, EffectKind, Nature} from '../types.js'
import {judgeTar, judgeUnzip} from './archives.js'
import {flagValues, listOperands} from './arguments.js'
import {judgeCode, judgeEditor} from './code.js'
import {
  judgeCompile,
  judgeCopy,
  judgeDd,
  judgeInPlace,
  judgeNewItem,
  judgeSplit,
  judgeTransfer,
  overwrites,
  splitList,
} from './files.js'
import {GIT_CHECKS} from './git.js'
import {matchPattern} from './pattern.js'
import {judgeClient, judgeConnection, judgeDatabase, judgeDownload, judgeRequest} from './remote.js'
import {
  judgeDataTask,
  judgeFetched,
  judgeInterpreted,
  judgeJust,
  judgeMake,
  judgePackageScript,
  judgeScriptList,
  judgeTask,
  type Walker,
} from './scripts.js'
import {judgeByWords, listNames} from './words.js'

/** Looks at the state of things. `operands` are those after the subcommands; acts are those of a script that it runs. */
export type Check = (call: Call, operands: string[], walker: Walker) => (Act | Effect)[]

const CHECKS: Record<string, Check> = {
  ...GIT_CHECKS,
  client: judgeClient,
  code: judgeCode,
  compile: judgeCompile,
  connection: judgeConnection,
  copy: judgeCopy,
  'data-task': judgeDataTask,
  database: judgeDatabase,
  dd: judgeDd,
  download: judgeDownload,
  editor: judgeEditor,
  fetched: judgeFetched,
  'in-place': judgeInPlace,
  interpreted: judgeInterpreted,
  just: judgeJust,
  make: judgeMake,
  'new-item': judgeNewItem,
  'package-script': judgePackageScript,
  request: judgeRequest,
  'script-list': judgeScriptList,
  split: judgeSplit,
  tar: judgeTar,
  task: judgeTask,
  transfer: judgeTransfer,
  unzip: judgeUnzip,
}

const PLACEHOLDER = /\{([^|}]+)(?:\|([^}]*))?\}/g

/** What a call does by itself, from its line in specs/effects.yaml, or else from its words. */
export function judgeProgram(call: Call, walker: Walker, isWrapper: boolean): Act[] {
  for (const {pattern, value} of findEntries<string>('tools', call.program)) {
    const indexes = matchPattern(pattern, call)
    if (!indexes) continue
    const clauses = value.split('; ')
    // A wrapper's words are those of the command that it runs.
    if (isWrapper && clauses.includes('words')) return []
    const verbs = call.args.filter((_, at) => indexes.includes(at))
    const act: Act = clauses.includes('words') ? judgeByWords(call) : {call, effects: [], nature: 'changes', verbs}
    // With any other word beside it, `--help` may be an operand.
    if (call.args.length === indexes.length + 1 && call.args.at(-1) === '--help' && !call.isFed)
      return [{...act, effects: [], nature: 'reads'}]
    const found = clauses.flatMap((clause) => {
      const [kind = '', ...text] = clause.split(' ')
      if (kind === 'words') return act.effects
      if (text.length > 0) return readClause(kind, text.join(' '), act, walker)
      act.nature = kind as Nature
      return []
    })
    act.effects = found.filter((each) => 'kind' in each)
    return [act, ...found.filter((each) => 'call' in each)]
  }
  return isWrapper ? [] : [judgeByWords(call)]
}

function readClause(kind: string, text: string, {call, verbs}: Act, walker: Walker): (Act | Effect)[] {
  const operands = listOperands(call).slice(verbs.length)
  if (kind === 'check') {
    const check = CHECKS[text]
    if (!check) throw new Error(`specs/effects.yaml names the check ${text}, which does not exist`)
    return check(call, operands, walker)
  }
  if (kind === 'writes') {
    const names = pick(text.slice(1, -1), call, operands).flatMap((word) => splitList(word, call))
    const isGivenThem = names.length === 0 && call.isFed && /first|all/.test(text)
    return isGivenThem ? [{kind: 'loses', stake: 'overwrites the files that it is given'}] : overwrites(names, call)
  }
  if (kind === 'installs')
    return [{ecosystem: text, kind, stake: `installs ${listNames(operands) || 'packages'}`, targets: operands}]
  const stake = text.replaceAll(
    PLACEHOLDER,
    (_, names: string, otherwise?: string) =>
      listNames(pick(names, call, operands)) || (otherwise ?? 'what it is given'),
  )
  return [{kind: kind as EffectKind, stake}]
}

/** The values of the options among these names; without any, the operands that the others name. `all` adds to them. */
function pick(names: string, call: Call, operands: string[]): string[] {
  const wanted = names.split(',')
  const values = flagValues(call, ...wanted.filter((name) => name.startsWith('-')))
  const known = operands.filter((operand) => operand !== '{}')
  if (wanted.includes('all')) return [...new Set([...values, ...known])]
  if (values.length > 0) return values
  if (wanted.includes('second')) return known.slice(1, 2)
  if (wanted.includes('first')) return known.slice(0, 1)
  return wanted.includes('last') ? known.slice(-1) : []
}
