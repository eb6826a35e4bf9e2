import fs from 'node:fs'
import path from 'node:path'
import type {Shell} from '../../shells/types.js'
import {attempt, describeError, UserError} from '../../support/errors.js'
import {dataFolder, type Machine} from '../../support/machine.js'
import {updateFile} from '../write.js'
import {editProfileBlock, readProfileBlock} from './index.js'

export function initFile(shell: Shell, machine: Machine): string {
  return path.join(dataFolder(machine), `init.${shell.scriptExtension}`)
}

/** Saves the init code, and makes the profile load it. */
export async function installInit(code: string, profile: string, shell: Shell, machine: Machine): Promise<void> {
  const file = initFile(shell, machine)
  await updateFile(file, () => code, {isPrivate: true})
  const line = shell.loadLine(file)
  try {
    await editProfileBlock(profile, shell, 'init', () => [line])
  } catch (error) {
    throw new UserError(`${describeError(error)}\nAdd this line by hand:\n  ${line}`)
  }
}

/** Returns whether the profile had the block. */
export function removeInit(profile: string, shell: Shell): Promise<boolean> {
  return editProfileBlock(profile, shell, 'init', () => []).catch((error: unknown) => {
    throw new UserError(`${describeError(error)}\nRemove the lines of the "corrector init" block by hand.`)
  })
}

/** Deletes the saved init code, unless one of these profiles still loads it. */
export function removeInitFile(shell: Shell, profiles: string[], machine: Machine): void {
  const isLoaded = profiles.some((profile) => attempt(() => readProfileBlock(profile, shell, 'init'))?.length !== 0)
  if (!isLoaded) fs.rmSync(initFile(shell, machine), {force: true})
}
