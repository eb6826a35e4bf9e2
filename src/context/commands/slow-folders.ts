import fs from 'node:fs'
import {readCache, writeCache} from '../../store/cache.js'
import {attempt} from '../../support/errors.js'
import {loadBuiltin} from '../../support/lazy.js'
import type {Machine} from '../../support/machine.js'
import {packagePath} from '../../support/package.js'
import {listOrNone} from '../../support/read.js'
import {sleep} from '../../support/sleep.js'

const REMOTE_MOUNT =
  /^\S+ (\/\S+) (?:9p|afs|autofs|ceph|cifs|davfs|drvfs|fuse|fuse\.(?!fuse-overlayfs)\S+|nfs4?|smb3|smbfs) /gm
const USUALLY_REMOTE = /^(?:\/mnt\/[a-z]\/|\/Volumes\/|\/net\/|\\\\)/
const FIRST_WAIT_MS = 600
const REFRESH_AFTER_MS = 60_000

/** The folders on network and Windows drives, which can be slow or hang. They are never read in this process. */
export function findSlowFolders(folders: string[], table: string): string[] {
  const mounts = [...table.matchAll(REMOTE_MOUNT)].map(([, mount = '']) => `${mount.replaceAll('\\040', ' ')}/`)
  return folders.filter(
    (folder) => USUALLY_REMOTE.test(folder) || mounts.some((mount) => `${folder}/`.startsWith(mount)),
  )
}

export function readMountTable({platform}: Machine): string {
  return platform === 'linux' ? (attempt(() => fs.readFileSync('/proc/self/mounts', 'utf8')) ?? '') : ''
}

/** What a background process last saw in these folders. Only their first use waits for it, and briefly. */
export function listSlowFolders(folders: string[], machine: Machine): string[] {
  if (folders.length === 0) return []
  const read = (folder: string): string | undefined => readCache(machine, `slow:${folder}`)
  const key = `slow-refresh:${folders.join(':')}`
  const refreshedAt = readCache(machine, key)
  const refresh = (): void => {
    writeCache(machine, key, '', String(Date.now()))
    const args = [packagePath('bin', 'run.js'), '__index', ...folders]
    const options = {detached: true, env: machine.env, stdio: 'ignore', windowsHide: true} as const
    loadBuiltin('node:child_process')
      .spawn(process.execPath, args, options)
      .on('error', () => {})
      .unref()
  }
  if (refreshedAt === undefined) {
    refresh()
    // Without a writable cache no answer can come.
    const deadline = Date.now() + (readCache(machine, key) === undefined ? 0 : FIRST_WAIT_MS)
    while (Date.now() < deadline && folders.some((folder) => read(folder) === undefined)) sleep(10)
  } else if (Date.now() - Number(refreshedAt) > REFRESH_AFTER_MS) {
    if (machine.afterwards) machine.afterwards(refresh)
    else process.once('exit', refresh)
  }
  return folders.map((folder) => read(folder) ?? '')
}

/** The whole life of the background process: it is killed after 30 seconds, whatever it is doing. */
export function runIndexProcess(folders: string[], machine: Machine): void {
  // A read that hangs must not leave a process behind, and only another thread can end this one then.
  const watchdog = 'setTimeout(() => process.kill(process.pid, "SIGKILL"), 30000)'
  new (loadBuiltin('node:worker_threads').Worker)(watchdog, {eval: true}).unref()
  indexSlowFolders(folders, machine)
}

export function indexSlowFolders(folders: string[], machine: Machine): void {
  for (const folder of folders) {
    // On a Windows drive every file looks runnable.
    const names = listOrNone(folder).filter((name) => !/\.(?:dll|ini|json|log|mui|nls|png|sys|txt|xml)$/i.test(name))
    writeCache(machine, `slow:${folder}`, '', names.join('\n'))
  }
}
