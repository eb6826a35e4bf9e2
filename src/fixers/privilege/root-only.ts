import {words} from '../../support/text.js'

/** Programs that do nothing without root. A `*` ends the start of a family's names. */
const ALWAYS =
  words(`a2dis* a2en* add-apt-repository addgroup adduser airmon-ng arch-chroot auditctl automount badblocks
  certbot chpasswd cfdisk cryptsetup debootstrap delgroup deluser depmod dhclient dhcpcd dkms dmidecode do-release-upgrade
  dpkg-reconfigure dracut e2fsck fail2ban-client fsck* fstrim gdisk groupadd groupdel groupmod grub-* grub2-* halt hdparm
  hwclock ifdown ifup iftop insmod iotop ip6tables* iptables* ldconfig locale-gen lvcreate lvdisplay lvextend lvremove lvs
  mdadm mkfs* mkinitcpio mkswap modprobe nethogs netplan nft nixos-rebuild pacman-key pacstrap parted partprobe poweroff
  powertop pvcreate pvdisplay pvs reboot resize2fs rmmod semanage setcap setenforce setsebool shutdown smartctl swapoff
  swapon tcpdump tune2fs ufw update-ca-certificates update-grub update-initramfs update-rc.d updatedb useradd userdel
  usermod vgcreate vgdisplay vgs vipw visudo wg-quick wipefs wpa_supplicant xbps-install xbps-remove`)

/** Programs that need root to change something, with the arguments that do. */
const SOMETIMES: {args: RegExp; programs: string}[] = [
  {
    args: /(?:^| )(?:install|reinstall|remove|purge|erase|update|upgrade|(?:full|dist)-upgrade|autoremove|clean|refresh|add|del)(?: |$)/,
    programs: 'apt apt-get aptitude dnf yum zypper apk snap port pkg eopkg',
  },
  {args: /^-(?:S(?![silgp])|R|U)/, programs: 'pacman'},
  {args: /^(?:-[irPUe]|--(?:install|remove|purge|configure))/, programs: 'dpkg rpm'},
  {
    args: /^(?!.*--user).*\b(?:start|stop|restart|reload|enable|disable|mask|unmask|daemon-reload|reboot|poweroff)\b/,
    programs: 'systemctl service rc-service apachectl apache2ctl',
  },
  {args: /\b(?:add|del|set|flush|up|down)\b/, programs: 'ip ifconfig route iw tc brctl rc-update'},
  {args: /^(?:up|down|renew|forcerenew|reconfigure|reload|delete|edit)\b/, programs: 'networkctl'},
  {args: /^set-/, programs: 'timedatectl hostnamectl localectl'},
  {args: /^--(?:config|install|set|remove)/, programs: 'update-alternatives alternatives'},
  {args: /^--(?:add|remove|permanent|reload|zone|list)/, programs: 'firewall-cmd'},
  {args: /(?:^| )-(?:s[SUFNXA]|O)\b/, programs: 'nmap'},
  {args: /^(?:-s |-t$|$)/, programs: 'nginx'},
  {args: /--vacuum|--rotate/, programs: 'journalctl'},
  {args: /=|^-[pw]/, programs: 'sysctl'},
  {args: /./, programs: 'mount umount chown chroot passwd fdisk hostname chattr losetup'},
]

/** Whether only root could run this, whatever the files are. */
export function isRootOnly(program: string, args: string[]): boolean {
  return (
    ALWAYS.some((name) => (name.endsWith('*') ? program.startsWith(name.slice(0, -1)) : program === name)) ||
    SOMETIMES.some((entry) => words(entry.programs).includes(program) && entry.args.test(args.join(' ')))
  )
}
