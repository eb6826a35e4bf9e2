import path from 'node:path'
import {configHome, homeFolder, type Machine} from '../../support/machine.js'
import {readTextOrNone} from '../../support/read.js'
import type {Spec} from '../types.js'

const DATA_FOLDERS = '/usr/local/share:/usr/share:/opt/homebrew/share'

/** The flags and subcommands in a tool's completion files for fish, zsh and bash. They are only read. */
export function readCompletionSpec(name: string, machine: Machine): Spec | undefined {
  if (!/^\w[\w.+-]*$/.test(name)) return undefined
  const own = machine.env.XDG_DATA_HOME ?? path.join(homeFolder(machine), '.local', 'share')
  const folders = [own, ...(machine.env.XDG_DATA_DIRS ?? DATA_FOLDERS).split(':')].filter((each) =>
    path.isAbsolute(each),
  )
  const read = (files: string[], more: string[] = []): string =>
    [...more, ...folders.flatMap((folder) => files.map((file) => path.join(folder, file)))]
      .map((file) => readTextOrNone(file) ?? '')
      .join('\n')
  const fish = read(
    [`fish/vendor_completions.d/${name}.fish`, `fish/completions/${name}.fish`],
    [path.join(configHome(machine), 'fish', 'completions', `${name}.fish`)],
  )
  const zsh = read([`zsh/site-functions/_${name}`, `zsh/vendor-completions/_${name}`])
  const bash = read([`bash-completion/completions/${name}`])
  const flags = [
    ...(fish.match(/(?<= -l )\w[\w-]+/g) ?? []).map((flag) => `--${flag}`),
    ...(fish.match(/(?<= -[so] )\w[\w-]*/g) ?? []).map((flag) => `-${flag}`),
    ...(`${zsh}\n${bash}`.match(/(?<![\w-])--[A-Za-z][\w-]*\w/g) ?? []),
  ]
  const commands = [
    ...(fish.match(
      /(?<=(?:_use_subcommand|_needs_command|not __fish_seen_subcommand_from)\b.* -\w?a +["']?)\w[\w-]*/g,
    ) ?? []),
    ...(zsh.match(/(?<=(?:commands|cmds)=\()[^]*?^\s*\)/m)?.[0].match(/(?<=^\s*["'])\w[\w-]*(?=:)/gm) ?? []),
    ...(bash.match(/(?<=\b(?:sub)?(?:commands|cmds|verbs)=["'(])[\w\s-]+(?=["')])/i)?.[0].match(/(?<!\S)\w\S*/g) ?? []),
  ]
  if (flags.length + commands.length === 0) return undefined
  return {
    args: 'unknown...',
    commands: commands.length > 1 ? Object.fromEntries(commands.map((each) => [each, {args: 'text'}])) : undefined,
    flags: [...new Set(flags)].map((flag) => `${flag}=?text`).join(' ') || undefined,
  }
}
