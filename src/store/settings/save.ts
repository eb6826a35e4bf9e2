import fs from 'node:fs'
import path from 'node:path'
import {attempt} from '../../support/errors.js'
import {configFolder, type Machine} from '../../support/machine.js'
import {readTextOrNone, readUserFile} from '../../support/read.js'
import {updateFile} from '../write.js'
import {configFile, parseConfig, readSettingLayers} from './index.js'
import {findSettingKey, type SettingKey} from './keys.js'

/** Sets one key in the settings file. Comments and other keys stay; a file that does not parse is refused. */
export async function saveSetting(key: SettingKey, value: unknown, machine: Machine): Promise<void> {
  const file = configFile(machine)
  const edit = (): string => {
    const {data, document} = parseConfig(readUserFile(file) ?? '', file)
    if (Object.keys(data).length === 0) document.contents = document.createNode({version: 1})
    document.set(Object.keys(data).find((name) => attempt(() => findSettingKey(name)) === key) ?? key, value)
    return document.toString()
  }
  await updateFile(file, edit, {isPrivate: true})
  syncHintMarker(machine)
}

/** Shells cannot read YAML without starting Node, so they test for this file instead. */
export function syncHintMarker(machine: Machine): void {
  const marker = path.join(configFolder(machine), 'hint-after-command')
  const isOn = readTextOrNone(configFile(machine))?.match(/hint.?after/i)
    ? readSettingLayers(machine).file.values.hint_after_command === true
    : false
  if (isOn === fs.existsSync(marker)) return
  attempt(() => (isOn ? fs.writeFileSync(marker, '', {mode: 0o600}) : fs.rmSync(marker)))
}
