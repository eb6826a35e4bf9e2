import {RARITY} from './weights.js'
// How commonly names are typed, from general knowledge of shell use. No list here comes from a set of typos.

const COMMANDS = [
  'ls cd git',
  'exit clear sudo vim cat grep echo make ssh python python3 npm docker rm mkdir mv cp pwd',
  `vi nvim nano less man find touch curl ping history kubectl node yarn cargo go pip pip3 apt apt-get brew systemctl
   code open which top htop ps kill chmod tail head tar source export tmux wget gcc java ll rmdir su df du diff sed awk
   sort wc tree pnpm npx emacs notepad explorer cls get-childitem set-location get-content`,
  `dir chown ln scp rsync unzip zip gzip gunzip date env alias whoami uname hostname free mount umount reboot shutdown
   service journalctl ifconfig ip netstat ss dig nslookup traceroute killall pkill pgrep lsof screen more xargs cut tr
   uniq tee file stat time watch sleep bash sh zsh fish pwsh jobs fg bg type printf test pushd popd logout reset passwd
   crontab dmesg lsblk dd fdisk g++ clang cmake gdb javac mvn gradle ruby gem bundle rails rake perl php composer rustc
   rustup dotnet conda pytest poetry uv terraform ansible ansible-playbook aws az gcloud helm vagrant docker-compose
   podman gh svn hg jq rg fd fzf bat ag psql mysql sqlite3 openssl gpg ssh-keygen nc telnet nmap ffmpeg yum dnf pacman
   dpkg snap winget scoop choco subl xdg-open locate whereis id uptime cal help set unset tsc deno bun just ipconfig
   mktemp basename dirname seq md5sum sha256sum base64 useradd usermod adduser iptables strace nohup ipython jupyter
   get-process get-command get-help get-item get-location get-member get-service get-date set-content add-content
   new-item remove-item copy-item move-item select-object where-object foreach-object sort-object select-string
   write-host write-output test-path invoke-webrequest invoke-restmethod import-module start-process stop-process
   format-table format-list measure-object out-file clear-host each where select get sort-by length lines first`,
]

const SUBCOMMANDS = [
  'status commit push pull add checkout branch diff log install build run test start list',
  `clone fetch merge rebase stash reset show switch init remote tag restore update upgrade remove uninstall search stop
   restart up down ps exec logs images get apply describe delete create plan pop help version config cherry-pick enable
   attach kill-session check clean info`,
]

const commandLists = COMMANDS.map(padded)
const subcommandLists = SUBCOMMANDS.map(padded)

/** What it costs to believe in a common command; nothing for one that is not common. */
export function commandRarity(name: string): number | undefined {
  return RARITY.commandTiers[commandLists.findIndex((list) => list.includes(` ${name.toLowerCase()} `))]
}

export function subcommandRarity(name: string): number {
  return (
    RARITY.subcommandTiers[subcommandLists.findIndex((list) => list.includes(` ${name} `))] ?? RARITY.otherSubcommand
  )
}

function padded(list: string): string {
  return ` ${list.replaceAll('\n', ' ')} `
}
