import type {Call, Effect} from '../types.js'
import {listOperands} from './arguments.js'
import {overwrites} from './files.js'

/** Calls in Python, JavaScript, Perl, Ruby, PHP and awk that delete, overwrite, or start another program. */
const LOSING_CALL =
  /\b(?:remove|unlink|rmtree|rmdir|rm|rm_rf|rename|truncate|kill|writeFile|write_text|write_bytes|file_put_contents|system|exec|spawn|popen)(?:Sync)?\s*[("'$]|\bsubprocess\b|\bopen\s*\([^)]*["'][w>]/i
/** awk's `> "file"` and sed's `w file`. */
const WRITTEN_FILE = /(?<!>)>\s*"([^"]+)"|(?:^|[;/}\d$]\s*)[gpi]*w\s+(\S+)\s*$/gm
/** Of those, the calls that plainly delete. A whole program may well write files and start others. */
const DELETING_CALL =
  /\b(?:rmtree|os\.(?:remove|unlink)|unlink(?:Sync)?|rmSync|fs\.rm|rm_rf?|File\.delete|drop_all|deleteMany|dropDatabase)(?=\s*[("' ])|\brm -rf?\b|\b(?:drop (?:table|database|schema)|truncate table|delete from)\b/i
const READS_CODE =
  /^(?:(?:ba|z|da|k|a|t?c|fi)?sh|nu|pwsh|python[\d.]*|node|perl|ruby|php|iex|invoke-expression|at|batch)$/

/** Code in another language that stands in the line itself. It is searched, not understood. */
export function judgeCode(call: Call): Effect[] {
  const code = call.args.filter((arg) => /[\s(]/.test(arg)).join('\n')
  const written = [...code.matchAll(WRITTEN_FILE)].flatMap(([, quoted, bare]) => quoted ?? bare ?? [])
  const name = call.program === 'sed' ? undefined : LOSING_CALL.exec(code)?.[0].match(/\w+/)?.[0]
  const calls: Effect[] = name ? [{kind: 'loses', stake: `its code calls ${name}`, targets: []}] : []
  return [...calls, ...overwrites(written, call)]
}

/** A script file in another language. It may delete its own temporary files. */
export function judgeSource(name: string, code: string): Effect[] {
  const found = code
    .split('\n')
    .filter((line) => !/^\s*(?:#|\/\/|\*|import |from )|te?mp|cache/i.test(line))
    .flatMap((line) => DELETING_CALL.exec(line)?.[0] ?? [])
  return found.slice(0, 1).map((call) => ({kind: 'loses', stake: `${name} has "${call}" in its code`, targets: []}))
}

/** Whether it would run whatever comes on its input. */
export function runsInput(call: Call): boolean {
  if (!READS_CODE.test(call.program)) return false
  if (call.program === 'at') return true
  return (
    call.args.includes('-s') ||
    (listOperands(call).every((word) => word === '-') && !call.args.some((arg) => /^-[cemp]/i.test(arg)))
  )
}
