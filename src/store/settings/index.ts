import path from 'node:path'
import {findSimilar} from '../../scoring/similar.js'
import {attempt, describeError, UserError} from '../../support/errors.js'
import {configFolder, type Machine, type Warn} from '../../support/machine.js'
import {readUserFile} from '../../support/read.js'
import {parseCached} from '../cache.js'
import {assertVersion, isRecord, parseYaml, type YamlFile} from '../yaml.js'
import {findSettingKey, readSettingValue, SETTING_KEYS, SETTINGS, type Settings, settingVariable} from './keys.js'
import {type Entry, type Salvage, salvageEntries} from './salvage.js'

interface Layer {
  problems: string[]
  values: Partial<Settings>
}

export function configFile(machine: Machine): string {
  return path.join(configFolder(machine), 'config.yaml')
}

/** The defaults, then the file, then the environment. A wrong entry is reported and skipped. */
export function loadSettings(machine: Machine, warn: Warn): Settings {
  const {file, variables} = readSettingLayers(machine)
  for (const problem of [...file.problems, ...variables.problems]) warn(problem)
  return {...defaultSettings(), ...file.values, ...variables.values}
}

export function defaultSettings(): Settings {
  return Object.fromEntries(SETTING_KEYS.map((key) => [key, SETTINGS[key].fallback])) as Settings
}

export function readSettingLayers(machine: Machine): Record<'file' | 'variables', Layer> {
  const set = SETTING_KEYS.filter((key) => machine.env[settingVariable(key)])
  const variables = readEntries(
    set.map((key) => ({name: key, place: settingVariable(key), value: machine.env[settingVariable(key)]})),
  )
  return {file: readFileLayer(machine), variables}
}

/** Parses the settings file, and refuses what is not a mapping of a known version. */
export function parseConfig(text: string, file: string): YamlFile & {data: Record<string, unknown>} {
  const parsed = attempt(() => parseMapping(text, file))
  // A parser names the line where it gave up, which may be far below the fault.
  const [fault] = parsed ? [] : salvageEntries(text, file).problems
  if (fault) throw new UserError(fault)
  const config = parsed ?? parseMapping(text, file)
  assertVersion(config.data.version, `${file}:${config.lineOf('version')}`)
  return config
}

function parseMapping(text: string, file: string): YamlFile & {data: Record<string, unknown>} {
  const parsed = parseYaml(text, file)
  const data = parsed.data ?? {}
  if (!isRecord(data)) throw new UserError(`${file}:1: expected lines of the form "key: value"`)
  return {...parsed, data}
}

function readFileLayer(machine: Machine): Layer {
  const file = configFile(machine)
  try {
    const text = readUserFile(file)
    return text === undefined
      ? {problems: [], values: {}}
      : parseCached(machine, file, text, () => readText(text, file))
  } catch (error) {
    return withoutHistory({problems: [describeError(error)], values: {}})
  }
}

function readText(text: string, file: string): Layer {
  const {entries, problems, unread} = listEntries(text, file)
  const isVersion = ({name}: Entry): boolean => name.toLowerCase() === 'version'
  for (const {place, value} of entries.filter(isVersion)) assertVersion(value, place)
  return readEntries(
    entries.filter((entry) => !isVersion(entry) && entry.value !== null),
    problems,
    unread,
  )
}

function listEntries(text: string, file: string): Salvage {
  try {
    const {data, lineOf} = parseMapping(text, file)
    const entries = Object.entries(data).flatMap(([name, value]) =>
      splitItems({name, place: `${file}:${lineOf(name)}`, value}, (item) => `${file}:${lineOf(name, item)}`),
    )
    return {entries, problems: [], unread: []}
  } catch (error) {
    const found = salvageEntries(text, file)
    const problems = found.problems.length > 0 ? found.problems : [describeError(error)]
    return {...found, entries: found.entries.flatMap((entry) => splitItems(entry, () => entry.place)), problems}
  }
}

/** Each priority as an entry of its own, so that a wrong one costs no other. */
function splitItems(entry: Entry, placeOf: (item: string) => string): Entry[] {
  const {name, value} = entry
  if (!isRecord(value) || attempt(() => findSettingKey(name)) !== 'priorities') return [entry]
  return Object.keys(value).map((item) => ({name, place: placeOf(item), value: {[item]: value[item]}}))
}

function readEntries(entries: Entry[], problems: string[] = [], unread: string[] = []): Layer {
  const layer: Layer = {problems: [...problems], values: {}}
  let isHistoryInDoubt = unread.some(namesHistory)
  for (const {name, place, value} of entries) {
    try {
      const key = findSettingKey(name)
      isHistoryInDoubt ||= key === 'history' && layer.values.history === false
      const read = readSettingValue(key, value)
      Object.assign(layer.values, {[key]: isRecord(read) ? {...layer.values.priorities, ...read} : read})
    } catch (error) {
      layer.problems.push(`${place}: ${describeError(error)}`)
      isHistoryInDoubt ||= namesHistory(`${name} ${JSON.stringify(value)}`)
    }
  }
  return isHistoryInDoubt ? withoutHistory(layer) : layer
}

function namesHistory(text: string): boolean {
  const words = text.toLowerCase().match(/[a-z]+/g) ?? []
  return words.some((word) => word === 'history' || findSimilar(word, ['history']).length > 0)
}

/** What could not be read may have said `history: false`, and a record cannot be taken back. */
function withoutHistory({problems, values}: Layer): Layer {
  const told = problems.map((problem, index) =>
    index === 0 ? `${problem} (history is off until this is mended)` : problem,
  )
  return {problems: told, values: {...values, history: false}}
}
