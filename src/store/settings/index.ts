import path from 'node:path'
import {describeError, UserError} from '../../support/errors.js'
import {configFolder, type Machine, type Warn} from '../../support/machine.js'
import {readUserFile} from '../../support/read.js'
import {parseCached} from '../cache.js'
import {assertVersion, isRecord, parseYaml, type YamlFile} from '../yaml.js'
import {findSettingKey, readSettingValue, SETTING_KEYS, SETTINGS, type Settings, settingVariable} from './keys.js'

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
  const variables = readEntries(set.map((key) => [settingVariable(key), key, machine.env[settingVariable(key)]]))
  return {file: readFileLayer(machine), variables}
}

/** Parses the settings file, and refuses what is not a mapping of a known version. */
export function parseConfig(text: string, file: string): YamlFile & {data: Record<string, unknown>} {
  const parsed = parseYaml(text, file)
  const data = parsed.data ?? {}
  if (!isRecord(data)) throw new UserError(`${file}:1: expected lines of the form "key: value"`)
  assertVersion(data.version, `${file}:${parsed.lineOf('version')}`)
  return {...parsed, data}
}

function readFileLayer(machine: Machine): Layer {
  const file = configFile(machine)
  try {
    const text = readUserFile(file)
    if (text === undefined) return {problems: [], values: {}}
    return parseCached(machine, file, text, () => {
      const {data, lineOf} = parseConfig(text, file)
      const entries = Object.entries(data).filter(([name, value]) => name.toLowerCase() !== 'version' && value !== null)
      return readEntries(entries.map(([name, value]) => [`${file}:${lineOf(name)}`, name, value]))
    })
  } catch (error) {
    return {problems: [describeError(error)], values: {}}
  }
}

function readEntries(entries: [place: string, name: string, value: unknown][]): Layer {
  const layer: Layer = {problems: [], values: {}}
  for (const [place, name, value] of entries) {
    try {
      const key = findSettingKey(name)
      Object.assign(layer.values, {[key]: readSettingValue(key, value)})
    } catch (error) {
      layer.problems.push(`${place}: ${describeError(error)}`)
    }
  }
  return layer
}
