import {isListed} from '../table.js'
import type {Act, Call, Effect} from '../types.js'
import {flagValues} from './arguments.js'
import {judgeSource} from './code.js'
import {overwrites} from './files.js'
import type {Walker} from './scripts.js'
import {judgeName, splitName} from './words.js'

const LOSING_QUERY =
  /\b(?:drop|truncate|delete|flushall|flushdb|del|dropDatabase|deleteMany|restore|update(?= \S+ set\b))\b/i
/** The commands of SQLite, DuckDB and psql that write a file. */
const SAVED_TO = /(?:\.(?:backup|save)(?: +main)?|\.output|\.once|\\o|\bcopy .*? to) +['"]?([^\s'";|]+)/gi
/** Their commands that run a line of shell code. */
const SHELL_LINE = /^(?:\.shell|\.system|\\!) +(.+)/s

export function judgeRequest(call: Call, operands: string[]): Effect[] {
  const [method = 'POST'] = flagValues(call, '-X', '--request', '--method', '-method').map((each) => each.toUpperCase())
  const address = operands.find((word) => word.includes('://')) ?? operands.at(-1) ?? 'a server'
  const saved = overwrites(flagValues(call, '-o', '--output', '-outfile', '-c', '--cookie-jar'), call)
  if (method === 'GET' || method === 'HEAD') return saved
  return [{kind: method === 'DELETE' ? 'loses' : 'reaches', stake: `sends ${method} to ${address}`}, ...saved]
}

/** The key that ssh is given decides nothing about where it goes. */
export function judgeConnection({args}: Call, [host = 'another host']: string[]): Effect[] {
  return [{kind: 'reaches', stake: `connects to ${host}`, targets: args.filter((_, at) => args[at - 1] !== '-i')}]
}

/** `curl -O` saves under the address's last part. */
export function judgeDownload(call: Call): Effect[] {
  const addresses = call.args.filter((arg) => arg.includes('/'))
  return overwrites(
    addresses.map((address) => address.replace(/[?#].*/, '').replace(/.*\//, '')),
    call,
    addresses,
  )
}

/** Its statements may come from a file or a pipe, so every session counts as a write. */
export function judgeDatabase(call: Call, _operands: string[], walker: Walker): (Act | Effect)[] {
  const outputs = call.program === 'psql' ? flagValues(call, '-o', '--output') : []
  const losses = [...judgeStatements(call.args.join(' '), call), ...overwrites(outputs, call)]
  const lines = call.args.flatMap((arg) => SHELL_LINE.exec(arg)?.[1] ?? [])
  const session: Effect = {isSession: true, kind: 'reaches', stake: 'may write to a database'}
  return [
    ...(losses.length > 0 ? losses : [session]),
    ...lines.flatMap((line) => walker.readLine(line, {...call, shell: 'bash'})),
  ]
}

/** The statements in a text, and in the `.sql` files that it names. */
export function judgeStatements(text: string, call: Call): Effect[] {
  const statement = LOSING_QUERY.exec(text)?.[0]
  if (statement) return [{kind: 'loses', stake: `runs ${statement.toUpperCase()} on a database`}]
  const {files} = call.context
  const saved = [...text.matchAll(SAVED_TO)].flatMap(([, name = '']) => (files.kind(name) ? name : []))
  const scripts = text.split(/[\s'"<=;|]+/).filter((word) => word.endsWith('.sql') && !saved.includes(word))
  return [...overwrites(saved, call), ...scripts.flatMap((name) => judgeSource(name, files.read(name) ?? ''))]
}

/** The client of a cloud or cluster has too many commands to list. Each reaches out, unless its verb only looks. */
export function judgeClient({args, program}: Call, operands: string[]): Effect[] {
  const looks = (word: string): boolean => isListed('looks', splitName(word.replace(/.*:/, ''))[0] ?? '')
  const verb =
    operands.find((word) => looks(word) || judgeName(word)[0]?.kind === 'loses') ??
    operands.find((word) => judgeName(word).length > 0)
  if (args.includes('--force') && (verb === undefined || judgeName(verb)[0]?.kind !== 'loses'))
    return judgeName('--force')
  if (operands.length === 0 || (verb !== undefined && looks(verb))) return []
  const start = args.findIndex((arg) => (verb === undefined ? arg.startsWith('-') : arg === verb))
  const targets = start < 0 ? [] : args.slice(start + 1).filter((arg) => !arg.startsWith('-'))
  const [effect = {kind: 'reaches', stake: `may change what ${program} manages`} as const] = judgeName(verb ?? '')
  return [{...effect, targets}]
}
