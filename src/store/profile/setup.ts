import fs from 'node:fs'
import path from 'node:path'
import type {Shell} from '../../shells/types.js'
import {describeError, UserError} from '../../support/errors.js'
import {dataFolder, type Machine} from '../../support/machine.js'
import {updateFile} from '../write.js'
import {editProfileBlock} from './index.js'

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
export async function removeInit(profile: string, shell: Shell, machine: Machine): Promise<boolean> {
  const hadBlock = await editProfileBlock(profile, shell, 'init', () => []).catch((error: unknown) => {
    throw new UserError(`${describeError(error)}\nRemove the lines of the "corrector init" block by hand.`)
  })
  fs.rmSync(initFile(shell, machine), {force: true})
  return hadBlock
}
