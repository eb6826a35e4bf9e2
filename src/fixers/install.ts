import {privilegeCommand} from '../analysis/privilege-command.js'
import type {Fix} from '../analysis/types.js'
import {isUnknown, mayBeProvided} from '../analysis/unknown-commands.js'
import type {Context} from '../context/types.js'
import {joinChain} from '../line/chain.js'
import type {Invocation} from '../line/invocation.js'
import {quoteWord} from '../line/quote.js'
import {rankIn, score} from '../scoring/score.js'
import {INSTALL, PRIORITY} from '../scoring/weights.js'
import {isSpellingFix} from './spelling/index.js'
import type {Fixer, Scene} from './types.js'

export const install: Fixer = {
  find: findInstallFixes,
  mechanisms: {install: 'The install command for a program that is missing'},
  on: ['failure', 'typing'],
}

/** Installs a missing program, then runs the line. */
function findInstallFixes({context, exitCode, found, parsed, suspects}: Scene): Fix[] {
  const isSure = ({changes, priority}: Fix): boolean => priority <= PRIORITY.sureSpelling || changes?.length === 0
  if (found.filter(isSpellingFix).some(isSure)) return []
  const all = suspects.map(({invocation}) => invocation)
  const missing = all.find(
    (each) => isUnknown(each, parsed, context) && !(exitCode === undefined && mayBeProvided(each, all, parsed)),
  )
  const name = missing?.head.value
  const install = name && !context.learned().silenced.includes(name) ? context.findInstall(name) : undefined
  const step = missing && parsed.steps.find(({end}) => end >= missing.command.end)
  if (!name || !install || !step) return []
  // Some package has a program for nearly every plain word or pair of letters, and nobody means it.
  const isChance = name.length < 3 || context.tools.isVocabulary(name)
  if (!install.isPopular && isChance && !context.tools.isProgram(name)) return []
  // The same goes for many slips of an everyday command, such as `gcx`.
  const isSlip = (fix: Fix): boolean => fix.rule === 'command' && fix.priority <= PRIORITY.likelySpelling
  if (!install.isPopular && found.some(isSlip) && !context.tools.isProgram(name)) return []
  const sudo = install.needsRoot ? privilegeCommand(context) : undefined
  const text = [...(sudo ? [sudo] : []), ...install.command.map((word) => quoteWord(word, context.shell))].join(' ')
  const rest = joinChain(
    [
      {link: ';', text},
      {link: '&&', text: parsed.text.slice(step.start)},
    ],
    context,
  )
  const rank = rankIn(
    'spelling',
    score({install: install.isPopular && !hasForeignArgument(missing, context) ? INSTALL.popular : INSTALL.other}),
  )
  return [
    {
      ...rank,
      command: parsed.text.slice(0, step.start) + rest,
      reason: `${name} is not installed`,
      rule: 'install',
      showsReason: true,
    },
  ]
}

/** A file where the missing program takes only subcommands speaks for a slip of another name. */
function hasForeignArgument({args: [first], program}: Invocation, {files, tools}: Context): boolean {
  const {args, commands} = tools.spec(program) ?? {}
  return Boolean(first && commands && !args && !Object.hasOwn(commands, first.value) && files.kind(first.value))
}
