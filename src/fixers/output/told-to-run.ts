import {mentions} from '../../analysis/evidence.js'
import {graft, plainText} from '../../analysis/graft.js'
import {withoutHelp} from '../../analysis/help-text.js'
import {descend, findFlag, openTool} from '../../analysis/spec.js'
import type {Suspect} from '../../analysis/suspects.js'
import type {Fix} from '../../analysis/types.js'
import {joinChain} from '../../line/chain.js'
import {parseLine} from '../../line/parse.js'
import {quoteWord} from '../../line/quote.js'
import {PRIORITY} from '../../scoring/weights.js'
import type {Fixer, Scene} from '../types.js'

const VERB =
  '\\b(?:run|running|try|use|using|execute|with|invoke|type|call|calling|enter|issue|rerun|executing|want|need|meant?)\\b'
const INLINE = new RegExp(`${VERB}[^\`'"‘“\\n.]{0,40}[\`'"‘“]([^\`'"‘’“”\\n]{3,200})[\`'"’”]`, 'gi')
const AFTER_COLON = new RegExp(`${VERB}[^\\n.:]{0,30}: +(\\S[^\\n]{2,200})$`, 'gim')
const BELOW = new RegExp(
  `(?:${VERB}[^\\n.]{0,60}|\\b(?:typing|do|following(?: command)?|this command|to \\w+ (?:it|this|them)):)\\n(?:[ \\t]*\\n)?(?:hint:|npm (?:ERR!|error))?(?:[ \\t]{2,}|\\t|[ \\t]*(?=\\$ ))([^\\n]{3,200})`,
  'gi',
)
/** Help and listings inform; they mend nothing. */
const NO_FIX =
  /(?:^| )(?:--?help|-h|-\?|help|man|info|--explain|--verbose|--debug|--stacktrace|--list|list|status|doctor|logs?|journalctl)(?: |$)|^npm run$|[<[]|\.\.\.|\b[A-Z]{4,}\b(?!=)/
/** A name to fill in, a setting without its value, and a commit that nobody asked for. */
const UNFINISHED = /\bexample\.(?:com|org)\b|\b[Yy]our[ _-]?\w|path\/to\/|^git config(?: --\w+)*$|--allow-empty/
const FORBIDS = /(?:\b(?:not|never|cannot|avoid|without|instead of|unable|failed)|n't)(?: to| ever)? +$/i
const ADD_FLAG =
  /\b(?:(?:again|re-?run|retry)\b[^\n.]{0,20} with|pass|use|add|specify) (?:the )?(?:option |flag )?[`'"‘]?(--?[a-z][a-z-]*)[`'"’]?(?: flag| option| to |[.,]? *$)/gim
const INFORMS = /^-(?:h|v+|-?(?:help|verbose|debug|info|stacktrace|trace.*|scan|list|usage|version|explain))$/

export const toldToRun: Fixer = {
  // Even on no text, the patterns would take a millisecond to compile.
  find: (scene) => (scene.output ? [...findToldFixes(scene), ...findToldFlags(scene)] : []),
  mechanisms: {'told-to-run': 'A command that the error tells you to run, or an option that it tells you to add'},
  on: ['failure'],
}

/** Fixes from an option that the error tells the user to add. */
function findToldFlags({context, output = '', parsed, suspects}: Scene): Fix[] {
  const invocation = suspects.length === 1 ? suspects[0]?.invocation : undefined
  const flags = [...withoutHelp(output).matchAll(ADD_FLAG)]
    .map((match) => match[1] ?? '')
    .filter((flag) => !INFORMS.test(flag))
  return flags.slice(0, 1).flatMap((flag) => {
    const isNew = invocation && !invocation.args.some(({value}) => value === flag || value === '--')
    const command = isNew && graft(parsed, invocation, `${plainText(parsed, invocation, context)} ${flag}`, context)
    return command
      ? {command, priority: PRIORITY.toldFlag, reason: `the error says to add ${flag}`, rule: 'told-to-run'}
      : []
  })
}

/** Fixes from a command that the error tells the user to run. Output can lie, so it is rebuilt word by word. */
function findToldFixes({context, output = '', parsed, suspects}: Scene): Fix[] {
  // git's status ends in advice on everything that could be done next.
  const text = withoutHelp(output).replaceAll(/^.*\((?:use|create\/copy) .*$/gm, '')
  const matches = [INLINE, AFTER_COLON, BELOW]
    .flatMap((pattern) => [...text.matchAll(pattern)].slice(0, 5))
    .sort((a, b) => a.index - b.index)
  return matches.flatMap((match, index) => {
    const advice = (match[1] ?? '').trim().replace(/^\$ |(?<=\w)\.$/g, '')
    const {commands, steps, unclosedAt} = parseLine(advice, 'bash')
    const isPlain = commands.every(
      ({assignments, redirects, words}) =>
        assignments.length + redirects.length === 0 && words.every((word) => word.isLiteral && !word.hasPattern),
    )
    if (
      NO_FIX.test(advice) ||
      UNFINISHED.test(advice) ||
      FORBIDS.test(text.slice(Math.max(0, match.index - 30), match.index)) ||
      !isPlain ||
      unclosedAt !== undefined ||
      commands.length !== steps.length ||
      !commands[0]?.words[1]
    )
      return []
    const lists = commands.map(({words}) => words.map(({value}) => value))
    const [program, subcommand] = (lists.at(-1) ?? []).filter((word) => word !== 'sudo')
    const suspect = suspects.find(({invocation}) => invocation.program === program) ?? suspects.at(-1)
    const exists = (name: string): boolean =>
      context.commands.describe(name) !== undefined || context.files.kind(name) === 'file'
    if (!suspect || !lists.every(([name = '']) => exists(name))) return []
    const {args, head} = suspect.invocation
    const typed = parsed.text.slice(head.start, (args.at(-1) ?? head).end)
    const rebuilt = lists.map((words) => words.map((word) => quoteWord(word, context.shell)).join(' '))
    // The same subcommand, or "use X instead", takes the command's place; anything else prepares for it.
    const sentence = text.slice(Math.max(0, match.index - 120), match.index + match[0].length + 20)
    const isSame = program === suspect.invocation.program && subcommand === args[0]?.value
    const replaces = isSame || /instead|deprecated|renamed|replaced|no longer|moved/i.test(sentence)
    const told = lists.at(-1) ?? []
    const kept = isSame ? listOwnOptions(suspect, told, text) : []
    const at = told.indexOf(subcommand ?? '') + 1
    const quoted = told.map((word) => quoteWord(word, context.shell))
    const last = [...quoted.slice(0, at), ...kept, ...quoted.slice(at)].join(' ')
    const fix = joinChain(
      [...rebuilt.slice(0, -1), last, ...(replaces ? [] : [typed])].map((part) => ({link: '&&', text: part})),
      {shell: 'bash'},
    )
    const command = rebuilt.includes(typed) ? undefined : graft(parsed, suspect.invocation, fix, context)
    return command
      ? {
          command,
          priority: PRIORITY.toldCommand + index,
          reason: `the error says to run ${rebuilt[0]}`,
          rule: 'told-to-run',
        }
      : []
  })
}

/** The typed options, with their values, that the advice lacks. One that the error speaks of is what it replaces. */
function listOwnOptions({context, invocation: {args, program}}: Suspect, told: string[], error: string): string[] {
  const top = openTool(program, context)
  const position = top && (descend(top, args[0]?.value ?? '', context) ?? top)
  const end = args.findIndex(({value}) => value === '--')
  return args.slice(0, end < 0 ? undefined : end).flatMap(({raw, value}, index) => {
    const name = value.replace(/=.*/s, '')
    // `-D` takes the place of `-d`.
    const isTold = told.includes(value) || told.includes(value.toUpperCase())
    if (index === 0 || !/^--?\w/.test(value) || isTold || mentions(error, name)) return []
    const next = args[index + 1]
    const flag = position && findFlag(position, name)
    const mayTakeNext = next && name === value && !next.value.startsWith('-') && !told.includes(next.value)
    return mayTakeNext && flag !== null && !flag?.isJoined ? [raw, next.raw] : [raw]
  })
}
