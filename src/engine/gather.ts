import {isRuleOn} from '../analysis/rule-switch.js'
import {listInvocations} from '../analysis/suspects.js'
import type {Fix} from '../analysis/types.js'
import {FIXERS} from '../fixers/index.js'
import {type Scene, stageOf} from '../fixers/types.js'
import {parseLine} from '../line/parse.js'
import {HIDDEN_CHARACTERS} from '../support/text.js'

/** What the fixers propose, less what is no fix or is not wanted. */
export async function gatherFixes(scene: Scene): Promise<Fix[]> {
  const isOn = (name: string): boolean => isRuleOn(name, scene.context.settings)
  for (const {find, mechanisms, on} of FIXERS) {
    const names = Object.keys(mechanisms)
    if (!on.includes(stageOf(scene)) || (names.length > 0 && !names.some(isOn))) continue
    const fixes = await find(scene)
    scene.found.push(...fixes.filter((fix) => isChange(fix, scene) && (!names.includes(fix.rule) || isOn(fix.rule))))
  }
  return scene.found.filter(
    (fix) =>
      !isSilenced(fix, scene) && !callsCorrector(fix, scene) && !FIXERS.some(({rulesOut}) => rulesOut?.(fix, scene)),
  )
}

/** The last guard for rules written as code, too: a fix holds no control character that the user did not type. */
function isChange({command}: Fix, {line}: Scene): boolean {
  const addsHidden = command.match(HIDDEN_CHARACTERS)?.some((char) => char !== '\n' && !line.includes(char))
  return command.trim() !== line.trim() && command.trim() !== '' && !addsHidden
}

/** The user answered `v` about a word that this fix would change or take away. */
function isSilenced({changes = [], command, rule}: Fix, {context, suspects}: Scene): boolean {
  const {silenced} = context.learned()
  if (silenced.length === 0 || rule === 'taught') return false
  const kept = parseLine(command, context.shell).commands.flatMap(({words}) => words.map(({value}) => value))
  const heads = suspects.map(({invocation}) => invocation.head.value).filter((head) => !kept.includes(head))
  return [...changes.map(({from}) => from), ...heads].some((word) => silenced.includes(word))
}

/** `f` as a fix would ask about itself for ever, by whatever alias it is reached. */
function callsCorrector({command}: Fix, {context, ownName}: Scene): boolean {
  if (ownName === undefined) return false
  return listInvocations(parseLine(command, context.shell), context).some(
    ({head, program}) => head.value === ownName || program === ownName || /^_+corrector/i.test(program),
  )
}
