import {descend, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import type {Span} from '../../line/types.js'
import {rankIn, score} from '../../scoring/score.js'
import {COMMAND} from '../../scoring/weights.js'
import {withoutVersion} from '../../support/text.js'
import {chooseEditor} from '../paths/editors.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'

/** The programs that run a script, by its ending. */
const INTERPRETERS = new Map([
  ['js', ['node']],
  ['php', ['php']],
  ['pl', ['perl']],
  ['ps1', ['pwsh']],
  ['py', ['python3', 'python']],
  ['rb', ['ruby']],
  ['sh', ['bash', 'sh', 'zsh']],
])

/** A language's program, and the package manager whose subcommands it is given. */
const MANAGERS = new Map([
  ['node', 'npm'],
  ['npx', 'npm'],
  ['python', 'pip'],
  ['ruby', 'gem'],
  ['rustc', 'cargo'],
  ['rustup', 'cargo'],
])

/** Plain words for what is done to a file. */
const VERBS = new Map(
  Object.entries({delete: 'rm', display: 'cat', duplicate: 'cp', list: 'ls', remove: 'rm', rename: 'mv', show: 'cat'}),
)

export const otherProgram = forEachCommand({
  mends: "Another language's interpreter, a language for its package manager, or a plain word such as `edit`",
  name: 'other-program',
  on: ['failure', 'typing'],
  propose(suspect, scene) {
    const {head} = suspect.invocation
    const name = isMissing(suspect, scene)
      ? findForVerb(suspect)
      : scene.exitCode
        ? findForArgument(suspect)
        : undefined
    return name ? [replaceProgram(head, name, suspect.invocation.args[0]?.value)] : []
  },
})

function findForVerb({context, invocation: {args, head}}: Suspect): string | undefined {
  const file = args[0]?.value ?? ''
  if (!context.files.kind(file)) return undefined
  if (head.value === 'edit') return chooseEditor(context)
  // `pyt app.py`, `py3 app.py`: the file says which name was cut short.
  const isMeant = (name: string): boolean =>
    ['run', 'execute'].includes(head.value) || name.startsWith(head.value.replace(/(?<=\D)\d$/, ''))
  return [...interpretersOf(file).filter(isMeant), VERBS.get(head.value) ?? ''].find((name) =>
    context.commands.describe(name),
  )
}

function findForArgument({context, invocation: {args, program}}: Suspect): string | undefined {
  const {commands, files} = context
  const first = args[0]?.value ?? ''
  const tool = withoutVersion(program)
  const isInterpreter = [...INTERPRETERS.values()].flat().includes(tool)
  if (!isInterpreter && !MANAGERS.has(tool)) return undefined
  if (files.kind(first)) {
    const fitting = isInterpreter ? interpretersOf(first) : []
    return fitting.includes(tool) ? undefined : fitting.find((name) => commands.describe(name))
  }
  const manager = MANAGERS.get(tool) ?? ''
  const takesIt = (name: string): boolean => {
    const position = openTool(name, context)
    return position !== undefined && descend(position, first, context) !== undefined
  }
  if (!manager || first.length < 3 || first === 'version' || takesIt(tool) || !takesIt(manager)) return undefined
  // `python3` goes with `pip3`.
  return [manager + program.slice(tool.length), manager].find((name) => commands.describe(name))
}

function interpretersOf(file: string): string[] {
  return INTERPRETERS.get(/(?<=\.)\w+$/.exec(file)?.[0] ?? '') ?? []
}

function replaceProgram({end, start}: Span, name: string, argument = ''): Proposal {
  return {
    ...rankIn('spelling', score({'other program': COMMAND.otherProgram})),
    fix: [{end, start, text: name}],
    reason: `${name} is the program for ${argument}`,
  }
}
