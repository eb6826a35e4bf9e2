import type {Call, Effect} from '../types.js'
import {flagValues} from './arguments.js'
import {overwrites} from './files.js'

const LOSING_QUERY = /\b(?:drop|truncate|delete|flushall|flushdb|del|dropDatabase|deleteMany|restore)\b/i

export function judgeRequest(call: Call, operands: string[]): Effect[] {
  const [method = 'POST'] = flagValues(call, '-X', '--request', '--method', '-method').map((each) => each.toUpperCase())
  const address = operands.find((word) => word.includes('://')) ?? operands.at(-1) ?? 'a server'
  const saved = overwrites(flagValues(call, '-o', '--output', '-outfile'), call)
  if (method === 'GET' || method === 'HEAD') return saved
  return [{kind: method === 'DELETE' ? 'loses' : 'reaches', stake: `sends ${method} to ${address}`}, ...saved]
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
export function judgeDatabase({args}: Call): Effect[] {
  const statement = LOSING_QUERY.exec(args.join(' '))?.[0]
  return [
    statement
      ? {kind: 'loses', stake: `runs ${statement.toUpperCase()} on a database`}
      : {kind: 'reaches', stake: 'may write to a database'},
  ]
}
