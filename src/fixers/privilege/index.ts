import {withoutHelp} from '../../analysis/help-text.js'
import {privilegeCommand} from '../../analysis/privilege-command.js'
import type {Fix} from '../../analysis/types.js'
import type {Context} from '../../context/types.js'
import {applyEdits} from '../../line/edit.js'
import {argumentValues, type Invocation} from '../../line/invocation.js'
import {quoteText} from '../../line/quote.js'
import type {Edit, ParsedLine, Redirect} from '../../line/types.js'
import {PRIVILEGE_WRAPPERS} from '../../line/wrappers.js'
import {PRIORITY} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import type {Fixer, Scene} from '../types.js'
import {findElevationFixes} from '../windows/elevation.js'
import {isRoots, livesWithRoot, needsRoot} from './needs-root.js'

/** The tool itself says what it needs. */
const ASKS_FOR_ROOT =
  /are you root|(?:must|need to|have to|should) be (?:run (?:as|by) )?(?:the )?(?:root|superuser|super-user)|(?:root|superuser|administrator|elevated) (?:privileges?|access|permissions?|rights)|requires? (?:root|superuser|elevation)|unless you are root|only root|(?:run|re-?run|try)[^\n.]{0,30}(?:as root|with sudo|using sudo)|interactive authentication required/i
/** A refusal that a missing `x` bit, a server or a test's own text may cause too. */
const DENIED =
  /permission denied|operation not permitted|authentication (?:is )?required|access (?:is |to the path .* is )?denied|eacces|eperm\b|insufficient (?:permissions?|privileges)|(?:do not|don't) have (?:write )?permissions?|not authorized to/i
/** Refusals that come from another machine or a server, where local root is nobody special. */
const DENIED_ELSEWHERE =
  /permission denied \([a-z,-]+\)|permission denied, please try again|remote:|denied to \S+|\b40[13]\b|access denied for user|permission denied for|pull access denied|AccessDenied|Read-only file system/i

export const privilege: Fixer = {
  find: (scene) => (scene.context.platform === 'win32' ? findElevationFixes(scene) : findPrivilegeFixes(scene)),
  mechanisms: {privilege: '`sudo`, `doas` or `run0` where it would help, redirections included'},
  on: ['failure'],
}

function findPrivilegeFixes({context, exitCode, output: printed, parsed, suspects}: Scene): Fix[] {
  const output = printed && withoutHelp(printed)
  const sudo = privilegeCommand(context)
  if (!sudo || (output && DENIED_ELSEWHERE.test(output))) return []
  const isDenied = output !== undefined && (DENIED.test(output) || ASKS_FOR_ROOT.test(output))
  const edits = suspects.flatMap((suspect) => {
    const {invocation} = suspect
    const redirect = invocation.command.redirects.find((each) =>
      isForbidden(each, suspect.context, isDenied ? output : undefined),
    )
    if (redirect) return [elevateRedirect(parsed, invocation, redirect, sudo)]
    return needsRoot(suspect) ? elevate(invocation, sudo, context) : []
  })
  const fix = (changes: Edit[], priority: number, isGuess: boolean): Fix[] =>
    changes.length > 0
      ? [{command: applyEdits(parsed.text, changes), isGuess, priority, reason: 'it needs root', rule: 'privilege'}]
      : []
  if (edits.length > 0 && isDenied) return fix(edits, PRIORITY.rootProved, false)
  // An error that is known and says something else outweighs what the files say.
  if (edits.length > 0)
    return output ? fix(edits, PRIORITY.rootDoubtful, true) : fix(edits, PRIORITY.rootIndicated, false)
  const likely = output === undefined && exitCode !== 127 ? suspects.find(livesWithRoot) : undefined
  if (likely) return fix(elevate(likely.invocation, sudo, context), PRIORITY.rootDoubtful, true)
  // 126 is a file that may not be run, which root may not run either.
  if (!isDenied || exitCode === 126) return []
  const denials = output.split('\n').filter((line) => DENIED.test(line))
  const speaker = suspects.find(({invocation}) => denials.some((line) => line.startsWith(`${invocation.program}: `)))
  const blamed = speaker ?? suspects.find(({invocation}) => output.includes(invocation.program)) ?? suspects[0]
  const paths = denials.flatMap((line) => line.match(/(?<=[\s'"`‘(]|^)(?:unix:\/\/)?\.{0,2}\/[\w./@+-]+/g) ?? [])
  const isKnown =
    ASKS_FOR_ROOT.test(output) ||
    (blamed && livesWithRoot(blamed)) ||
    paths.some((path) => isRoots(path.replace('unix://', ''), context.files))
  // Without a path, only a program that speaks for itself is believed, and only as a guess.
  if (!blamed || !(isKnown || (speaker && paths.length === 0))) return []
  return fix(elevate(blamed.invocation, sudo, context), PRIORITY.rootIndicated, !isKnown)
}

function elevate(invocation: Invocation, sudo: string, {commands}: Context): Edit[] {
  const {command, head, implied, program, wrappers} = invocation
  if (wrappers.some((wrapper) => PRIVILEGE_WRAPPERS.includes(wrapper)) || PRIVILEGE_WRAPPERS.includes(program))
    return []
  const kind = commands.describe(program)?.kind
  // Root's shell has none of the user's functions, and cannot change this shell's folder. Homebrew refuses root.
  if (program === 'brew' || program === 'cd' || (kind && kind !== 'program' && !commands.locate(program))) return []
  const start = wrappers.length > 0 ? head.start : command.start
  const lead = command.assignments.length > 0 && wrappers.length === 0 && sudo !== 'sudo' ? `${sudo} env ` : `${sudo} `
  const isOtherName = head.value !== program && commands.aliasOf(head.value) !== undefined
  const alias = isOtherName
    ? [
        {
          end: head.end,
          start: head.start,
          text: [program, ...implied]
            .map((word) => (/^[\w./=:-]+$/.test(word) ? word : quoteText(word, 'bash')))
            .join(' '),
        },
      ]
    : []
  return [{end: start, start, text: lead}, ...alias]
}

function isForbidden({operator, target}: Redirect, {files}: Context, denial: string | undefined): boolean {
  if (!target?.isLiteral || !/^(?:1?>>?|<|o>>?)$/.test(operator)) return false
  const {value} = target
  if (denial?.includes(`${value}: `)) return true
  if (operator === '<') return files.kind(value) !== undefined && !files.can(value, 'read')
  const checked = files.kind(value) ? value : `${value}/..`
  return files.kind(checked) !== undefined && !files.can(checked, 'write')
}

/** The shell opens a redirection itself, before sudo starts, so a program that is root must open the file. */
function elevateRedirect({shell, text}: ParsedLine, invocation: Invocation, redirect: Redirect, sudo: string): Edit {
  const {command} = invocation
  const rest = (text.slice(command.start, redirect.start).trimEnd() + text.slice(redirect.end, command.end)).trim()
  const file = redirect.target?.raw
  if (redirect.operator === '<') return {end: command.end, start: command.start, text: `${sudo} cat ${file} | ${rest}`}
  const prints = ['echo', 'printf'].includes(invocation.program) && argumentValues(invocation).length > 0
  const writer = prints ? rest.replace(/^(?:sudo|doas|run0) +(?!-)/, '') : rest
  return {
    end: command.end,
    start: command.start,
    text: `${writer} | ${sudo} tee ${redirect.operator.endsWith('>>') ? '-a ' : ''}${file} ${shells[shell].discard}`,
  }
}
