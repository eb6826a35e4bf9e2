import type {Spec} from '../types.js'

const QUOTED = /["']([^"'\n]*)["']/g

/** The command line that a script declares: with argparse, click, typer, commander or a shell's `case`. It is only read. */
export function readScriptSpec(text: string): Spec | undefined {
  const flags: string[] = []
  const commands: string[] = []
  const args: string[] = []
  for (const [, kind, call = ''] of text.matchAll(
    /\.(add_argument|add_option|option|argument)\(((?:[^()]|\([^()]*\))*)/g,
  )) {
    const lead = /^(?:\s*["'][^"'\n]*["']\s*,?)*/.exec(call)?.[0] ?? ''
    const names = lead.match(/(?<=["' /|])--?[A-Za-z][\w-]*/g) ?? []
    const listed = /(?:choices\s*=|Choice\()\s*[[({]([^\])}]*)/.exec(call)?.[1] ?? ''
    const choices = [...listed.matchAll(QUOTED)].flatMap(([, name = '']) => (/^[\w.-]+$/.test(name) ? name : []))
    const value = choices.length > 0 ? `{${choices.join(',')}}` : 'text'
    const isSwitch = /store_(?:true|false|const)|["']count["']|is_flag|BooleanOptional/.test(call)
    if (names.length === 0 && kind !== 'option') args.push(value)
    flags.push(...names.map((name) => (isSwitch ? name : `${name}=${choices.length > 0 ? '' : '?'}${value}`)))
  }
  commands.push(...(text.match(/(?<=\.(?:add_parser|command|group)\(\s*(?:name\s*=\s*)?["'])\w[\w:-]*/g) ?? []))
  // click and typer name a command after its function. With one function there are no subcommands.
  const functions = [...text.matchAll(/^@(?!click\.)\w+\.command\(\)\n(?:[@\s].*\n)*?(?:async )?def (\w+)/gm)]
  if (functions.length + commands.length > 1) commands.push(...functions.map(([, name = '']) => dashed(name)))
  const typed = text.match(/\w+(?=: .*\btyper\.Option\()/g) ?? []
  flags.push(...typed.map((name) => `--${dashed(name)}=?text`), ...(text.match(/(?<=Option\(.*["'])--[\w-]+/g) ?? []))
  for (const pattern of listCasePatterns(text)) (pattern.startsWith('-') ? flags : commands).push(pattern)
  if (flags.length + commands.length + args.length === 0) return undefined
  return {
    args: args.length > 0 ? args.join(' ') : 'unknown...',
    commands: commands.length > 0 ? Object.fromEntries(commands.map((name) => [name, {args: 'text'}])) : undefined,
    flags: flags.join(' ') || undefined,
  }
}

/** The words that a `case` on the script's arguments knows. */
function listCasePatterns(text: string): string[] {
  const names = ['1', ...(text.match(/\w+(?==["']?\$\{?1\b)|(?<=\bfor )\w+(?= in "\$@")/g) ?? [])].join('|')
  const bodies = text.matchAll(new RegExp(`\\bcase +"?\\$\\{?(?:${names})\\b\\S* +in\\b([^]*?)\\besac\\b`, 'g'))
  return [...bodies]
    .flatMap(([, body = '']) => body.replaceAll(/^\s*#.*/gm, '').split(';;'))
    .flatMap((branch) => /^\s*\(?([^()\n]*)\)/.exec(branch)?.[1]?.split('|') ?? [])
    .map((pattern) => pattern.replaceAll(/["'\s]|=\*$/g, ''))
    .filter((pattern) => /^-{0,2}[A-Za-z][\w:-]*$/.test(pattern))
}

function dashed(name: string): string {
  return name.replaceAll('_', '-')
}
