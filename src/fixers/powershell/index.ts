import {isRuleOn} from '../../analysis/rule-switch.js'
import type {Fix, Request} from '../../analysis/types.js'
import {applyEdits} from '../../line/edit.js'
import {rankIn, score} from '../../scoring/score.js'
import {MOST, POWERSHELL} from '../../scoring/weights.js'
import {shells} from '../../shells/index.js'
import {findSpellingFixes} from '../spelling/index.js'
import type {Fixer} from '../types.js'
import {fixDashes} from './commands/dashes.js'
import {fixIdioms} from './commands/idioms.js'
import {fixNatives} from './commands/natives.js'
import {fixOperands} from './commands/operands.js'
import {fixAllParameters} from './commands/parameters.js'
import {fixProperties} from './commands/properties.js'
import {fixNeeded, fixStages} from './commands/strays.js'
import {fixTargets} from './commands/targets.js'
import {fixValues} from './commands/values.js'
import {fixSplitNames, fixVerbs} from './commands/verbs.js'
import {misreadsForeignWord} from './foreign-words.js'
import {fixBatch} from './habits/batch.js'
import {fixHabits} from './habits/index.js'
import {fixMembers} from './members.js'
import {type Finder, type Mistake, readLine, type LanguageCorrection} from './reading.js'
import {addRecalled} from './recall/members.js'
import {fixAssignments} from './syntax/assignments.js'
import {fixBalance} from './syntax/balance.js'
import {fixBlocks} from './syntax/blocks.js'
import {fixBrackets} from './syntax/brackets.js'
import {fixCalls} from './syntax/calls.js'
import {fixExpressions} from './syntax/expressions.js'
import {fixOperators} from './syntax/operators.js'
import {fixPipelines} from './syntax/pipelines.js'
import {fixRedirections} from './syntax/redirections.js'
import {fixStatements} from './syntax/statements.js'
import {fixTypes} from './type-names.js'
import {fixSigils, fixVariables} from './variables.js'

/** Of two repairs to one place the earlier counts, so the shape of the line comes before its names. */
const FINDERS: Finder[] = [
  fixBatch,
  fixStatements,
  fixBalance,
  fixPipelines,
  fixBlocks,
  fixSigils,
  fixAssignments,
  fixIdioms,
  fixCalls,
  fixExpressions,
  fixBrackets,
  fixOperators,
  fixRedirections,
  fixHabits,
  fixNatives,
  fixSplitNames,
  fixVerbs,
  fixDashes,
  fixOperands,
  fixStages,
  fixAllParameters,
  fixNeeded,
  fixValues,
  fixProperties,
  fixTargets,
  fixTypes,
  fixVariables,
  fixMembers,
]

/** Mistakes in PowerShell's own language. */
export const powershell: Fixer = {
  find: findLanguageFixes,
  // The Unix habits carry the names of the rules in rules/powershell.yaml and rules/habits.yaml.
  mechanisms: {
    'habit-cmd': "PowerShell: cmd's commands, switches and `%NAME%`",
    'powershell-member': 'PowerShell: a property, method or key',
    'powershell-name': 'PowerShell: a type, variable, module, process, service or drive',
    'powershell-syntax': "PowerShell: another language's operators, assignments, calls and statements",
    'powershell-value': 'PowerShell: a value of an enum or a ValidateSet',
    'powershell-verb': "PowerShell: a cmdlet's verb or noun, by its meaning",
  },
  on: ['failure', 'success', 'typing'],
  rulesOut: misreadsForeignWord,
}

/** The line with all its mistakes mended, then the same with other readings of the first. */
function findLanguageFixes(request: Request): Fix[] {
  if (!shells[request.context.shell].hasCmdlets || request.line.length > POWERSHELL.longestLine) return []
  const [first = [], ...rest] = findMistakes(request)
  return first.map((repair) => {
    const repairs = [repair, ...bestOf(rest)]
    let command = applyRepairs(request.line, repairs)
    // Mended syntax uncovers the words inside it.
    for (let pass = 1; pass < MOST.languagePasses; pass++) {
      const more = bestOf(findMistakes({...request, line: command}))
      if (more.length === 0) break
      repairs.push(...more)
      command = applyRepairs(command, more)
    }
    const spelt = respellCommands({...request, line: command})
    return {
      ...rankIn('certain', score(repair.terms)),
      changes: [...repairs.flatMap(({changes}) => changes), ...(spelt?.changes ?? [])],
      command: spelt?.command ?? command,
      destructive: repairs.some(({destructive}) => destructive),
      reason: repair.reason,
      rule: repair.rule,
    }
  })
}

/** The same line may have a mistyped command too. */
function respellCommands(request: Request): Fix | undefined {
  const fixes = findSpellingFixes({...request, exitCode: undefined, output: undefined, trace: undefined})
  return fixes.slice(0, 1).find(({changes}) => changes?.some(({isCommand}) => isCommand))
}

function findMistakes(request: Request): Mistake[] {
  const {context} = request
  const reading = addRecalled(readLine(request))
  const isWanted = ({changes, rule}: LanguageCorrection): boolean =>
    isRuleOn(rule, context.settings) && !changes.some(({from}) => context.learned().silenced.includes(from))
  const kept: Mistake[] = []
  for (const found of FINDERS.flatMap((find) => find(reading))) {
    const mistake = found.filter(isWanted)
    if (mistake.length > 0 && !kept.some((other) => overlap(mistake, other))) kept.push(mistake)
  }
  return kept
}

function overlap(one: Mistake, other: Mistake): boolean {
  const edits = other.flatMap((repair) => repair.edits)
  return one
    .flatMap((repair) => repair.edits)
    .some(({end, start}) => edits.some((edit) => start === edit.start || (start < edit.end && edit.start < end)))
}

function bestOf(mistakes: Mistake[]): LanguageCorrection[] {
  return mistakes.flatMap((mistake) => mistake.slice(0, 1))
}

function applyRepairs(line: string, repairs: LanguageCorrection[]): string {
  const edits = repairs.flatMap((repair) => repair.edits)
  return applyEdits(line, edits)
}
