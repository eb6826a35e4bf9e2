import {findShell} from '../../shells/index.js'
import {Fields} from '../../store/fields.js'
import {choiceKind, numberKind} from '../../store/settings/kinds.js'
import {isRecord} from '../../store/yaml.js'
import type {Example} from '../types.js'

const SITUATION_KEYS = 'line exit output shell platform root editor files commands setup'.split(' ')
const OUTCOME_KEYS = ['fix', 'guess', 'reason', 'runs']
export const EXAMPLE_KEYS = [...SITUATION_KEYS, ...OUTCOME_KEYS, 'also', 'not']

/** An example, then its variations. Those under `also` keep its fix unless they give one; those under `not` have none. */
export function readExamples(fields: Fields, isExact: boolean): Example[] {
  const vary = (key: string, own: string[], inherited: string[]): Example[] =>
    fields.list(key, (item, index) => {
      const changes = new Fields(isRecord(item) ? item : {line: item}, own, fields.below(key, index))
      const merged = {...fields.pick(inherited), ...changes.pick(own)}
      return readExample(new Fields(merged, EXAMPLE_KEYS, changes.placeOf), isExact)
    })
  return [
    readExample(fields, isExact),
    ...vary('also', [...SITUATION_KEYS, ...OUTCOME_KEYS], [...SITUATION_KEYS, 'fix', 'guess']),
    ...vary('not', SITUATION_KEYS, SITUATION_KEYS),
  ]
}

function readExample(fields: Fields, isExact: boolean): Example {
  const files = fields.raw('files')
  const [fix = null, ...otherFixes] = fields.texts('fix')
  return {
    commands: fields.texts('commands'),
    editor: fields.raw('editor') === '' ? '' : fields.texts('editor')[0],
    exit: fields.raw('exit') === 'none' ? 'none' : fields.value('exit', numberKind(0, 255, true)),
    files: isRecord(files)
      ? Object.fromEntries(Object.entries(files).map(([name, text]) => [name, String((text as string) ?? '')]))
      : fields.texts('files'),
    fix,
    guess: fields.flag('guess') ?? (isExact ? false : undefined),
    line: fields.text('line'),
    otherFixes: isExact || Array.isArray(fields.raw('fix')) ? otherFixes : undefined,
    output: fields.raw('output') === '' ? '' : fields.texts('output')[0],
    platform: fields.value('platform', choiceKind<NodeJS.Platform>('linux', 'darwin', 'win32')),
    reason: fields.texts('reason')[0],
    root: fields.flag('root'),
    runs: fields.flag('runs'),
    setup: fields.texts('setup')[0],
    shell: fields.texts('shell', findShell)[0]?.name,
    source: fields.placeOf(),
  }
}
