import fs from 'node:fs'
import path from 'node:path'
import {attempt, describeError, UserError} from '../support/errors.js'
import {dataFolder, type Machine, type Warn} from '../support/machine.js'
import {decodeText} from '../support/read.js'
import {updateFile} from './write.js'

/** A versioned JSON file in the data folder. */
export interface DataFormat<T> {
  empty: () => T
  isValid: (data: Partial<T>) => boolean
  name: string
  version: number
}

/** The stored data. A file that cannot be used is reported and counts as empty. */
export function readData<T>(format: DataFormat<T>, machine: Machine, warn: Warn): T {
  const file = dataFile(format, machine)
  try {
    if (!fs.existsSync(file)) return format.empty()
    const data = decode(format, fs.readFileSync(file), file)
    if (!data) warn(`${file} is damaged and is ignored; the next change sets it aside`)
    return data ?? format.empty()
  } catch (error) {
    warn(describeError(error))
    return format.empty()
  }
}

/** Changes the stored data in place. A damaged file is set aside first; a newer one is refused. */
export function updateData<T>(
  format: DataFormat<T>,
  machine: Machine,
  warn: Warn,
  change: (data: T) => void,
): Promise<void> {
  const file = dataFile(format, machine)
  const edit = (bytes: Buffer | undefined, target: string): string => {
    const stored = bytes && decode(format, bytes, file)
    if (bytes && !stored) {
      const aside = `${target}.damaged-${Date.now()}`
      fs.renameSync(target, aside)
      warn(`${file} was damaged; it is kept as ${aside}`)
    }
    const data = stored ?? format.empty()
    change(data)
    return `${JSON.stringify({version: format.version, ...data})}\n`
  }
  return updateFile(file, edit, {isPrivate: true})
}

export function dataFile<T>(format: DataFormat<T>, machine: Machine): string {
  return path.join(dataFolder(machine), format.name)
}

function decode<T>(format: DataFormat<T>, bytes: Buffer, file: string): T | undefined {
  const json = (text: string): unknown => attempt((): unknown => JSON.parse(text))
  const data = (json(bytes.toString()) ?? json(decodeText(bytes))) as (Partial<T> & {version?: unknown}) | undefined
  if (typeof data?.version === 'number' && data.version > format.version) {
    throw new UserError(`${file} was written by a newer corrector (format ${data.version}) and is left alone`)
  }
  return data?.version === format.version && format.isValid(data) ? (data as T) : undefined
}
