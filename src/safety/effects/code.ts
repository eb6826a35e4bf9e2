import type {Act, Call, Effect} from '../types.js'
import {flagValues, hasFlag, listOperands} from './arguments.js'
import {overwrites} from './files.js'
import type {Walker} from './scripts.js'

/** Calls in Python, JavaScript, Perl, Ruby, PHP and awk that delete, overwrite, or start another program. */
const LOSING_CALL =
  /\b(?:remove|unlink|rmtree|rmdir|rm|rm_rf|rename|truncate|kill|writeFile|write_text|write_bytes|file_put_contents|system|exec|spawn|popen)(?:Sync)?\s*[("'$]|\bsubprocess\b|\bopen\s*\([^)]*["'][w>]/i
/** awk's `> "file"` and sed's `w file`. */
const WRITTEN_FILE = /(?<!>)>\s*"([^"]+)"|(?:^|[;/}\d$]\s*)[gpi]*w\s+(\S+)\s*$/gm
/** Of those, the calls that plainly delete. A whole program may well write files and start others. */
const DELETING_CALL =
  /\b(?:rmtree|os\.(?:remove|unlink)|unlink(?:Sync)?|rmSync|fs\.rm|rm_rf?|File\.delete|drop_all|deleteMany|dropDatabase)(?=\s*[("' ])|\b(?:rm -rf?|git reset --hard|git clean)\b|\b(?:drop (?:table|database|schema)|truncate table|delete from|update \w+ set)\b/i
/** Vim's commands that save, and the file that one names. */
const SAVES =
  /(?:^|\||do )[\s:%\d,$]*(?:w(?:rite|q|q?a(?:ll)?)?|x(?:it|a(?:ll)?)?|up(?:date)?|sav(?:eas)?)(?:!\s*|\s+|(?=\||$))([^\s|]*)/g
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

/** An editor saves with nobody looking when the line gives it commands. */
export function judgeEditor(call: Call, operands: string[], walker: Walker): (Act | Effect)[] {
  const typed = call.args.flatMap((arg) => (arg.startsWith('+') ? arg.slice(1) : []))
  const commands = [...flagValues(call, '-c', '--cmd'), ...typed]
  const opened = operands.filter((word) => !word.startsWith('+') && !commands.includes(word))
  const isScripted = /^e[dx]$/.test(call.program) || hasFlag(call, '-e', '-E') ? call.hasInput : hasFlag(call, '-s')
  const saved = commands.flatMap((command) => [...command.matchAll(SAVES)].flatMap(([, file]) => file || opened))
  const lines = commands.flatMap((command) => /^:?(?:silent!? *)?!(.+)/.exec(command)?.[1] ?? [])
  return [
    ...overwrites([...new Set([...saved, ...(isScripted ? opened : [])])], call),
    ...lines.flatMap((line) => walker.readLine(line, {...call, shell: 'bash'})),
  ]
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
