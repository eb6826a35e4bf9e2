import type {Command} from '@oclif/core'
import type {ShellName} from '../line/types.js'
import {profileFormats, shells} from '../shells/index.js'
import {SETTING_KEYS} from '../store/settings/keys.js'

/** The words that may follow: by the subcommand so far, or by `--shell`. All are plain, so none needs quoting. */
type Table = {after: string; words: string}[]

/** Static completion code, so that pressing Tab starts no process. */
export function renderCompletion(shell: ShellName, commands: Command.Loadable[]): string {
  return `\n${RENDERERS[shell](buildTable(commands))}\n`
}

function buildTable(commands: Command.Loadable[]): Table {
  const table = new Map<string, Set<string>>()
  const add = (after: string, words: string[]): unknown =>
    table.set(after, new Set([...(table.get(after) ?? []), ...words]))
  for (const {flags, id} of commands) {
    const path = id.split(/[: ]/)
    for (const [depth, word] of path.entries()) add(path.slice(0, depth).join(' '), [word])
    add(
      path.join(' '),
      [...Object.keys(flags), 'help'].map((flag) => `--${flag}`),
    )
  }
  for (const after of ['init', 'completion']) add(after, Object.keys(shells))
  for (const after of ['config get', 'config set']) add(after, SETTING_KEYS)
  add(
    '--shell',
    profileFormats.map(({name}) => name),
  )
  // The longest path is tried first.
  return [...table]
    .map(([after, words]) => ({after, words: [...words].join(' ')}))
    .sort((a, b) => b.after.length - a.after.length)
}

function posixCases(table: Table): string {
  const cases = table.map(({after, words}) => `    '${after && ` ${after}`} '*) set -- ${words} ;;`)
  return [`    *' --shell ') set -- ${lookUp(table, '--shell')} ;;`, ...cases].join('\n')
}

const RENDERERS: Record<ShellName, (table: Table) => string> = {
  bash: (table) => `function __corrector_complete {
  local IFS=$' \\n'
  case " \${COMP_WORDS[*]:1:COMP_CWORD-1} " in
${posixCases(table)}
  esac
  COMPREPLY=($(compgen -W "$*" -- "\${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F __corrector_complete corrector`,

  fish: (table) => `function __corrector_complete
    set -l typed (commandline -opc)
    switch " $typed[2..] "
        case '* --shell '
            printf '%s\\n' ${lookUp(table, '--shell')}
${table.map(({after, words}) => `        case '${after && ` ${after}`} *'\n            printf '%s\\n' ${words}`).join('\n')}
    end
end
complete -c corrector -f -a '(__corrector_complete)'`,

  nu: (table) => `def "nu-complete corrector" [typed: string] {
  let before = $typed | split row -r '\\s+' | skip 1 | drop | str join ' '
  let table = [${table.map(({after, words}) => `['${after}' '${words}']`).join(' ')}]
  let row = if ($before | str ends-with '--shell') { $table | where $it.0 == '--shell' } else { $table | where $it.0 == '' or ($"($before) " | str starts-with $"($it.0) ") }
  $row.0.1 | split row ' '
}
extern corrector [...words: string@"nu-complete corrector"]`,

  pwsh: (table) => `Register-ArgumentCompleter -Native -CommandName corrector -ScriptBlock {
    param($word, $command, $cursor)
    $before = ' ' + (@($command.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor }) -join ' ') + ' '
    $words = switch -Wildcard ($before) {
        '* --shell ' { '${lookUp(table, '--shell')}'; break }
${table.map(({after, words}) => `        '${after && ` ${after}`} *' { '${words}'; break }`).join('\n')}
    }
    -split $words | Where-Object { $_.StartsWith($word) }
}`,

  // tcsh's rules see one word back, not the whole path.
  tcsh(table) {
    const lastWords = [...new Set(table.flatMap(({after}) => after.split(' ').slice(-1)))].filter(Boolean)
    const wordsAfter = (word: string): string =>
      [
        ...new Set(table.filter(({after}) => ` ${after}`.endsWith(` ${word}`)).flatMap(({words}) => words.split(' '))),
      ].join(' ')
    return `complete corrector 'p/1/(${lookUp(table, '')})/' ${lastWords.map((word) => `'n/${word}/(${wordsAfter(word)})/'`).join(' ')}`
  },

  zsh: (table) => `function __corrector_complete {
  case " \${words[2,CURRENT-1]} " in
${posixCases(table)}
  esac
  compadd -- "$@" || _files
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
compdef __corrector_complete corrector`,
}

function lookUp(table: Table, after: string): string {
  return table.find((row) => row.after === after)?.words ?? ''
}
