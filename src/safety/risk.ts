import type {Context} from '../context/types.js'
import {argumentValues, findInvocations} from '../line/invocation.js'
import {parseLine} from '../line/parse.js'
import {subcommandRarity} from '../scoring/popularity.js'

const ALWAYS =
  ` rm rmdir unlink shred srm wipe wipefs dd mke2fs mkswap fdisk cfdisk sfdisk gdisk sgdisk parted blkdiscard
  truncate diskpart kill killall killall5 pkill xkill taskkill shutdown reboot halt poweroff userdel deluser groupdel
  delgroup lvremove vgremove pvremove dropdb dropuser del erase rd ri rp spps spsv clc clear-content clear-item clear-disk
  clear-recyclebin restart-computer format-volume `.replaceAll('\n', ' ')

const ALWAYS_STARTS = ['mkfs', 'remove-', 'stop-', 'uninstall-', 'unregister-']

const FORCING =
  / (?:--force(?:-with-lease)?|--hard|--delete(?:-\w+)?|--purge|--no-preserve-root|--remove-files)[ =]| -[Ff]orce /

/** Programs, and the arguments that make them destroy something. */
const SOMETIMES: [programs: string, args: RegExp][] = [
  [
    'git',
    / (?:clean|rm|filter-branch|filter-repo|prune|stash (?:drop|clear)|reflog (?:expire|delete)|worktree remove|remote (?:rm|remove)) | restore (?!--staged (?!.*(?:-W|--worktree)))| checkout (?:.* )?(?:--|\.|-f|-B) | switch .*(?:-f|-C|--discard-changes) | branch (?:.* )?-\w*[DMf]| tag (?:.* )?-[df] | push (?:.* )?(?:-\w*[fd]\w*|--mirror|[+:]\S+) /,
  ],
  ['hg svn', / (?:revert|purge|strip|remove|rm|delete|rollback) /],
  ['docker podman docker-compose', / (?:rm|rmi|prune|kill) | down .*(?:-v|--volumes) /],
  [
    'kubectl oc helm terraform tofu pulumi vagrant aws az gcloud gsutil gh heroku tsuru zfs zpool hdfs rclone minikube kind',
    /[ :](?:delete|destroy|uninstall|drain|terminate|purge|-?rm|rb)[ -]/,
  ],
  ['apt apt-get dnf yum zypper apk brew snap choco winget scoop', / (?:remove|purge|autoremove|erase|uninstall|del) /],
  ['pacman', / -R/],
  ['systemctl loginctl', / (?:reboot|poweroff|halt|kill) /],
  ['find', / -delete | -(?:exec|execdir|ok) (?:rm|shred) /],
  ['chmod chown chgrp', / (?:-\w*R|--recursive)/],
  ['cp mv ln', / -\w*f| \/dev\/null $/],
  ['format', / [A-Za-z]: /],
  ['crontab', / -r /],
  ['ssh-keygen', / -R /],
  ['fuser', / -\w*k/],
  ['iptables ip6tables', / (?:-F|--flush) /],
  ['tmux', / kill-/],
  [
    'rails rake php python python3 redis-cli npm cargo',
    / (?:db:(?:drop|reset)|migrate:(?:fresh|reset)|flush(?:all|db)?|unpublish|yank) /,
  ],
  ['psql mysql sqlite3', /\b(?:drop|truncate|delete from)\b/i],
]

const RUNS_TEXT = 'eval ssh watch sudo su sh bash zsh dash ksh tcsh fish pwsh'

/** Whether any command of the line, or of a shell that it starts, deletes, overwrites or ends something. */
export function isDestructive(line: string, context: Context, depth = 0): boolean {
  const parsed = parseLine(line, context.shell)
  const writesDevice = parsed.commands.some(({redirects}) =>
    redirects.some(({target}) => /^\/dev\/(?:sd|nvme|disk|mmcblk|vd)/.test(target?.value ?? '')),
  )
  return (
    writesDevice ||
    findInvocations(parsed, context.commands.aliasOf).some((invocation) => {
      const {head, program} = invocation
      const values = argumentValues(invocation)
      const args = ` ${values.join(' ')} `
      const name = program.toLowerCase()
      const isIn = (names: string): boolean => name !== '' && ` ${names} `.includes(` ${name} `)
      if (isIn(ALWAYS) || ALWAYS_STARTS.some((start) => name.startsWith(start))) return true
      // To list hidden items destroys nothing.
      if (args.includes(' -') && !name.startsWith('get-') && FORCING.test(args)) return true
      if (SOMETIMES.some(([names, pattern]) => isIn(names) && pattern.test(args))) return true
      const runsText = isIn(RUNS_TEXT)
      const start = program === 'ssh' ? values.findIndex((value) => !value.startsWith('-')) + 1 : 0
      const gitAlias =
        program === 'git' && subcommandRarity(values[0] ?? '') > 0 ? context.tools.gitAlias(values[0] ?? '') : undefined
      const inner = [
        context.commands.aliasOf(head.value),
        runsText
          ? values
              .slice(start)
              .join(' ')
              .replace(/^(?:-\S+ )+/, '')
          : undefined,
        gitAlias?.replace(/^!?/, (bang) => (bang ? '' : 'git ')),
      ]
      return depth < 3 && inner.some((text) => text !== undefined && isDestructive(text, context, depth + 1))
    })
  )
}
