import {findNearPaths} from '../../analysis/near/paths.js'
import {findElsewhere} from '../../analysis/near/places.js'
import type {Suspect} from '../../analysis/suspects.js'
import type {Context} from '../../context/types.js'
import {respellPath} from '../../line/edit.js'
import type {Word} from '../../line/types.js'
import {rankIn, score} from '../../scoring/score.js'
import {distanceLimit} from '../../scoring/similar.js'
import {BANDS, MOST, PATH, PRIORITY, REACH} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {forEachCommand, isMissing, type Proposal, typedArguments} from '../proposal.js'
import type {Scene} from '../types.js'
import {chooseEditor, EDITORS} from './editors.js'

const SHOWN = /\.(?:pdf|png|jpe?g|gif|svg|webp|html?|mp[34]|mkv|wav|docx?|xlsx?|pptx?|od[tsp]|epub)$/i
const READ = /\.(?:log|out|err|csv|tsv)$|(?:^|\/)(?:README|LICENSE|CHANGELOG)[^/]*$/
const EDITED =
  /\.(?:txt|md|rst|tex|conf|cfg|ini|json|ya?ml|toml|xml|env|list|service|properties|css|sql|[ch]|[ch]pp|java|rs|go|[jt]sx)$|(?:^|\/)(?:\.[\w.-]+|\w+file|config)$|(?:^|\/)etc\//
const INTERPRETER = /^(?:python3?|node|ruby|perl|php|bash|sh)$/
const UNPACKERS = [
  {command: 'unzip', ending: /\.zip$/},
  {command: 'tar -xf', ending: /\.(?:tgz|tar(?:\.\w+)?)$/},
]
/** Editors that can do nothing with a folder. */
const FILES_ONLY = ['nano', 'pico', 'micro', 'gedit', 'notepad', 'mcedit', 'joe', 'sudoedit']

export const verb = forEachCommand({
  mends: 'The wrong command for a file or folder, or none: `cd` to a file, a bare name, `cp` with no destination',
  name: 'wrong-verb',
  on: ['failure', 'success', 'typing'],
  propose(suspect, scene) {
    if (scene.exitCode === 0) return enterEditedFolder(suspect)
    return [
      ...openBareFile(suspect, scene),
      ...joinProgramPath(suspect),
      ...enterBareFolder(suspect, scene),
      ...(scene.exitCode
        ? [
            ...openEnteredFile(suspect),
            ...enterClone(suspect),
            ...enterEditedFolder(suspect),
            ...addDestination(suspect, scene),
            ...swapCopy(suspect),
          ]
        : []),
    ]
  },
})

/** The programs that suit a file, best first. None for one that may be meant to run. */
function listOpeners(file: string, context: Context): string[] {
  const {commands, files} = context
  if (files.kind(file) !== 'file' || files.peek(file, 2) === '#!') return []
  if (SHOWN.test(file)) return ['xdg-open', 'open', 'Invoke-Item'].filter((name) => commands.describe(name)).slice(0, 1)
  if (!READ.test(file) && !EDITED.test(file)) return []
  const editor = chooseEditor(context)
  return !editor ? ['cat'] : READ.test(file) ? ['cat', editor] : [editor, 'cat']
}

function openBareFile({context, invocation: {args, command, head}}: Suspect, {exitCode, line}: Scene): Proposal[] {
  const {commands, files, shell} = context
  // After `=`, a name is more likely text without its quotes.
  if (line.slice(0, command.start).trimEnd().endsWith('=')) return []
  // PowerShell opens a document by its path.
  const mayWork = exitCode === undefined && shells[shell].hasCmdlets && /[/\\]/.test(head.value)
  if (args.length > 1 || mayWork || commands.describe(head.value) || files.kind(head.value) !== 'file') return []
  if (command.isNested || (files.can(head.value, 'run') && context.platform !== 'win32')) return []
  const [late] = args
  const openers = listOpeners(head.value, context)
  const isLateProgram =
    late &&
    commands.describe(late.value) &&
    (openers.length > 0 || EDITORS.includes(late.value) || INTERPRETER.test(late.value))
  const programs = late ? (isLateProgram ? [late.raw] : []) : openers
  return programs.map((program, index) => ({
    fix: `${program} ${head.raw}`,
    priority: PRIORITY.beforeRules + index,
    reason: `${head.value} is a file, and no program`,
  }))
}

/** `./ build.sh`: a folder cannot be run, and the program is in it. */
function joinProgramPath({context: {files}, invocation: {args, head}}: Suspect): Proposal[] {
  const [next] = args
  if (!next || !head.raw.endsWith('/') || files.kind(head.value + next.value) !== 'file') return []
  return [
    {fix: [{end: next.start, start: head.end, text: ''}], priority: BANDS.certain, reason: 'a space is in the path'},
  ]
}

/** A folder's name alone is `cd` under `autocd`, so its slips arrive as unknown commands. */
function enterBareFolder(suspect: Suspect, scene: Scene): Proposal[] {
  const {context, invocation} = suspect
  const {head} = invocation
  const isAlone = scene.parsed.commands.length === 1 && invocation.command.words.length === 1
  if (!isAlone || head.value.length < 3 || !isMissing(suspect, scene) || context.tools.isProgram(head.value)) return []
  const isPath = head.value.includes('/')
  const limit = (segment: string): number => distanceLimit(segment) * (isPath ? 1 : REACH.byEvidence.none)
  const near = findNearPaths(head.value, {limit, want: 'folder'}, context)
  return (near.length === 0 && isPath ? findElsewhere(head.value, true, context) : near).slice(0, 1).map((found) => ({
    ...rankIn('spelling', score(found.terms, {'as a command': PATH.asCommand})),
    fix: `cd ${respellPath(head, found.name, context.shell).text}`,
    reason: `${found.name} is a folder`,
  }))
}

function openEnteredFile({context, invocation: {args, program}}: Suspect): Proposal[] {
  const file = onlyOperand(args)
  if (!file || context.tools.spec(program)?.args !== 'folder' || context.files.kind(file.value) !== 'file') return []
  const unpacker = UNPACKERS.find(({ending}) => ending.test(file.value))?.command
  const suited = unpacker ? [unpacker] : listOpeners(file.value, context)
  if (suited.length === 0 && context.files.peek(file.value, MOST.sniffedBytes).includes('\0')) return []
  // With a folder in front, going there is as likely, unless the file is one that people come to read.
  const isLikeliest = !file.value.includes('/') || READ.test(file.value)
  return (suited.length > 0 ? suited : [chooseEditor(context) ?? 'cat']).map((opener, index) => ({
    fix: `${opener} ${file.raw}`,
    priority: (isLikeliest ? BANDS.likely : BANDS.possible) + index,
    reason: `${file.value} is a file`,
  }))
}

/** `cd` with the address that was just cloned. */
function enterClone({context, invocation: {args, program}}: Suspect): Proposal[] {
  const address = onlyOperand(args)
  const name = /^(?:\w+:\/\/|git@).*\/(\w[\w.-]*?)(?:\.git)?\/?$/.exec(address?.value ?? '')?.[1]
  if (!address || !name || context.tools.spec(program)?.args !== 'folder' || context.files.kind(name) !== 'folder')
    return []
  return [
    {
      fix: [{end: address.end, start: address.start, text: name}],
      priority: BANDS.certain,
      reason: `${name} is a folder`,
    },
  ]
}

function enterEditedFolder({context, invocation: {args, command, program}}: Suspect): Proposal[] {
  const folder = onlyOperand(args)
  if (!folder || !FILES_ONLY.includes(program) || context.files.kind(folder.value) !== 'folder') return []
  const fix = [{end: command.end, start: command.start, text: `cd ${folder.raw}`}]
  return [{fix, priority: BANDS.likely, reason: `${folder.value} is a folder`}]
}

/** What comes from another folder or machine is usually wanted here. */
function addDestination(suspect: Suspect, scene: Scene): Proposal[] {
  const {args, head, program} = suspect.invocation
  const {cwd, files} = suspect.context
  const source = onlyOperand(args)?.value
  if (!source || !['cp', 'mv', 'rsync', 'scp'].includes(program)) return []
  const isRemote = /^[^/]+:./.test(source) && program !== 'cp' && program !== 'mv'
  const folder = source.replace(/[^/]*\/?$/, '')
  const isThere = /[*?]/.test(source) ? files.kind(folder) : files.kind(source)
  if (!isRemote && (!isThere || files.resolve(folder) === cwd)) return []
  const fix = `${head.raw}${typedArguments(suspect, scene)} .`
  return [{fix, priority: BANDS.likely, reason: `${program} needs a destination`}]
}

/** `cp .env .env.example`. Not for mv, where this is also how a second run looks. */
function swapCopy({context: {files}, invocation: {args, head, program}}: Suspect): Proposal[] {
  const [from, to] = args
  if (program !== 'cp' || !from || !to || args.length > 2 || !to.value.startsWith(`${from.value}.`)) return []
  if (files.kind(from.value) || files.kind(to.value) !== 'file') return []
  return [
    {
      fix: `${head.raw} ${to.raw} ${from.raw}`,
      priority: BANDS.likely,
      reason: `${to.value} exists, and ${from.value} does not`,
    },
  ]
}

function onlyOperand(args: Word[]): Word | undefined {
  const operands = args.filter(({value}) => !value.startsWith('-'))
  return operands.length === 1 ? operands[0] : undefined
}
