import path from 'node:path'
import {parseCached} from '../../store/cache.js'
import {recallWarning, warnOnce} from '../../store/warn-once.js'
import {describeError, UserError} from '../../support/errors.js'
import {lazy} from '../../support/lazy.js'
import type {Machine, Warn} from '../../support/machine.js'
import {packagePath} from '../../support/package.js'
import {readBuilt, readUserFile} from '../../support/read.js'
import {withoutVersion} from '../../support/text.js'
import {listUserFiles} from '../../store/user-files.js'
import type {Rule, TemplateRule} from '../types.js'
import {type Occasion, readBuiltRules} from './built.js'
import {readCodeRule} from './read-module.js'
import {readTomlRules} from './read-toml.js'
import {readYamlRules, type RuleFile} from './read-yaml.js'

const RULE_FILE = /\.(?:ya?ml|toml|[cm]?js)$/i

export interface LoadedRules extends Omit<RuleFile, 'rules'> {
  rules: Rule[]
}

type Report = (message: string, file: string) => void

/** With an occasion, it may leave out rules that cannot apply. */
export type RuleSource = (program: string, occasion?: Occasion) => Promise<Rule[]>

/**
 * Gives the rules for a program: the user's, then the built-in ones that they do not replace by name.
 * A file's faults are told once, not with every correction.
 */
export function createRuleSource(machine: Machine, warn: Warn): RuleSource {
  const loadOwn = lazy(() => loadUserRules(machine, (message, file) => warnOnce(file, message, machine, warn)))
  return async (typed, occasion) => {
    const files = await loadOwn()
    const own = files.flatMap(({rules}) => rules)
    const hasRules = (name: string): boolean =>
      readBuiltRules(name).length > 0 || own.some((rule) => isFor(rule, [name]))
    // `extends` borrows another command's rules. A command that has none to lend shares this file's instead.
    const borrowed = files.flatMap(({extends: {from, to} = {from: [], to: []}}) => {
      if (to.includes(typed)) return from
      return from.includes(typed) && !hasRules(typed) ? to : []
    })
    const names = [...namesFor(typed), ...borrowed.map((name) => name.toLowerCase())]
    const builtIn = [...new Set(names)].flatMap((name) => readBuiltRules(name, occasion))
    return dropRepeats([...own, ...builtIn]).filter((rule) => isFor(rule, names))
  }
}

/** The names under which a program's rules are filed. */
export function namesFor(program: string): string[] {
  return [program.toLowerCase(), withoutVersion(program).toLowerCase(), '*']
}

export function isFor({commands}: Rule, names: string[]): boolean {
  return commands.some((name) => names.includes(name.toLowerCase()))
}

/** Every rule, for lists and tests; built-in ones come with their examples. A rule that broke in use is reported too. */
export async function loadAllRules(machine: Machine, warn: Warn, warnOfUse: Warn = warn): Promise<Rule[]> {
  const own = (await loadUserRules(machine, (message) => warn(message))).flatMap(({rules}) => rules)
  for (const message of own.flatMap((rule) => recallWarning(fileOf(rule), rule.name, machine) ?? []))
    warnOfUse(`${message} (on an earlier line; shown until the file changes)`)
  return dropRepeats([...own, ...(readBuilt<TemplateRule[]>(packagePath('dist', 'rules.json')) ?? [])])
}

export function fileOf({source}: Rule): string {
  return source.replace(/:\d+$/, '')
}

export async function loadRuleFile(file: string, machine: Machine): Promise<LoadedRules> {
  try {
    if (!RULE_FILE.test(file)) throw new UserError(`${file}: expected a .yaml, .toml or .js file`)
    const text = readUserFile(file)
    if (text === undefined) throw new UserError(`${file}: no such file`)
    if (/js$/i.test(file)) return {problems: [], rules: [await readCodeRule(file)]}
    return parseCached(machine, file, text, () => (/toml$/i.test(file) ? readTomlRules : readYamlRules)(text, file))
  } catch (error) {
    return {problems: [describeError(error)], rules: []}
  }
}

async function loadUserRules(machine: Machine, report: Report): Promise<LoadedRules[]> {
  const files = listUserFiles(['corrector/rules', 'pay-respects/rules'], RULE_FILE, machine, (message) =>
    report(message, ''),
  )
  const loaded = await Promise.all(files.map((file) => loadRuleFile(file, machine)))
  const problems = [...loaded.flatMap((file) => file.problems), ...findNameClashes(loaded)]
  for (const problem of problems)
    report(`${problem} (skipped)`, files.find((file) => problem.startsWith(`${file}:`)) ?? '')
  return loaded
}

/** A rule may replace one from another folder. Within one folder, a repeated name is a slip. */
function findNameClashes(files: LoadedRules[]): string[] {
  const sources = new Map<string, string>()
  return files
    .flatMap(({rules}) => rules)
    .flatMap(({name, source}) => {
      const key = `${path.dirname(source)}\0${name}`
      if (sources.has(key)) return `${source}: the name ${name} is taken by ${sources.get(key)}`
      sources.set(key, source)
      return []
    })
}

function dropRepeats(rules: Rule[]): Rule[] {
  const seen = new Set<string>()
  return rules.filter(({name}) => !seen.has(name) && seen.add(name))
}
