import type {Suspect} from '../../analysis/suspects.js'
import type {Files} from '../../context/types.js'
import {argumentValues} from '../../line/invocation.js'

/** Programs that work only as root, with the arguments that make it so. */
const ROOT_ONLY: [programs: RegExp, args: RegExp][] = [
  [
    /^(?:apt|apt-get|aptitude|dnf|yum|zypper|apk|snap)$/,
    /(?:^| )(?:install|reinstall|remove|purge|erase|update|upgrade|(?:full|dist)-upgrade|autoremove|clean|refresh|add|del)(?: |$)/,
  ],
  [/^pacman$/, /^-(?:S(?![silgp])|R|U)/],
  [/^(?:dpkg|rpm)$/, /^(?:-[irPUe]|--(?:install|remove|purge|configure))/],
  [
    /^systemctl$/,
    /^(?!.*--user).*\b(?:start|stop|restart|reload|enable|disable|mask|unmask|daemon-reload|reboot|poweroff)\b/,
  ],
  [/^service$/, / (?:start|stop|restart|reload)$/],
  [/^(?:ip)$/, /\b(?:add|del|set|flush)\b/],
  [/^sysctl$/, /=|^-[pw]/],
  [/^(?:mount|umount|chown|chroot|passwd|fdisk|hostname)$/, /./],
  [
    /^(?:user(?:add|mod|del)|group(?:add|mod|del)|(?:add|del)(?:user|group)|visudo|ip6?tables|nft|ufw|modprobe|insmod|rmmod|reboot|poweroff|shutdown|swapo(?:n|ff)|tcpdump|updatedb|update-grub|ldconfig|dmidecode|add-apt-repository|dpkg-reconfigure|mkfs.*)$/,
    /^/,
  ],
]

const CHANGES_ALL = /^(?:rm|rmdir|mkdir|touch|tee|mv|unlink|truncate)$/
const CHANGES_LAST = /^(?:cp|ln|install|rsync)$/
const REMOVES = /^(?:rm|rmdir|mv|unlink)$/

/** Whether the command, or the files that it names, show that only root could run it. */
export function needsRoot({context: {files}, invocation}: Suspect): boolean {
  const {program} = invocation
  const values = argumentValues(invocation)
  if (ROOT_ONLY.some(([programs, args]) => programs.test(program) && args.test(values.join(' ')))) return true
  if (program === 'docker')
    return files.kind('/var/run/docker.sock') !== undefined && !files.can('/var/run/docker.sock', 'write')
  const paths = values.filter((value) => !value.startsWith('-')).slice(0, 50)
  const edits = program === 'sed' && values.some((value) => value.startsWith('-i'))
  return paths.some((path, index) => {
    const isLast = index === paths.length - 1
    if (program === 'chmod' || program === 'chgrp')
      return index > 0 && files.kind(path) !== undefined && !files.isOwn(path)
    if (REMOVES.test(program) && !(program === 'mv' && isLast))
      return files.kind(path) !== undefined && !files.can(`${path}/..`, 'write')
    const isChanged = CHANGES_ALL.test(program) || (isLast && (CHANGES_LAST.test(program) || edits))
    return isChanged ? !files.can(nearestExisting(path, files), 'write') : isUnreadable(path, files)
  })
}

/** Whether the path, or the folder that would hold it, is someone else's and closed to this user. */
export function isRoots(path: string, files: Files): boolean {
  const found = nearestExisting(path, files)
  return !files.isOwn(found) && !files.can(found, 'write')
}

function isUnreadable(path: string, files: Files): boolean {
  const found = nearestExisting(path, files)
  // Inside a closed folder nothing seems to exist.
  return found === path ? !files.can(path, 'read') : path.includes('/') && !files.can(found, 'run')
}

function nearestExisting(path: string, files: Files): string {
  let current = path
  for (let steps = 0; steps < 40 && !files.kind(current); steps++) current += '/..'
  return current
}
