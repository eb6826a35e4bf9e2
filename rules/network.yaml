# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: open-address
    commands: [open, xdg-open, gnome-open, kde-open, start]
    when: args(1), !exists({{arg[1]}}), matches({{arg[1]}}, ^(www\.[\w.-]+|[\w.-]+\.(com|org|net|io|dev|edu|gov|info|app|ly|me|co|se|de|uk))(/|$))
    suggest: '{{set[1](https://{{arg[1]}})}}'
    reason: an address needs its scheme
    examples:
      - line: xdg-open example.org/docs
        fix: xdg-open https://example.org/docs
        not: [xdg-open notes.txt, xdg-open example.org a, {files: [example.org/docs]}]
  - name: open-linux
    commands: [open]
    on: [failure, typing]
    when: platform(linux), !executable(open), executable(xdg-open)
    suggest: xdg-open {{command[1:]}}
    reason: on Linux it is xdg-open
    priority: certain
    examples:
      - line: open a.pdf
        exit: 127
        commands: [xdg-open]
        fix: xdg-open a.pdf
        not: [{platform: darwin}, {commands: []}, {commands: [open, xdg-open]}]
  - name: host-from-address
    commands: [whois, ping, dig, host, nslookup, traceroute]
    on: [failure, success]
    when: matches({{arg[-1]}}, ^\w+://\w)
    suggest: '{{set[-1]({{sub({{arg[-1]}}, ^\w+://([^/:]+).*, $1)}})}}'
    reason: '{{command[0]}} takes a host name, not an address'
    examples:
      - line: whois https://example.org/about
        fix: whois example.org
        not: [whois example.org]
  - name: whois-domain
    commands: [whois]
    on: [failure, success]
    when: args(1), matches({{arg[1]}}, ^[\w-]+\.[\w-]+\.[\w.-]*[a-z]$)
    suggest: '{{set[1]({{sub({{arg[1]}}, ^[^.]+\., )}})}}'
    reason: only the registered domain has a record
    examples:
      - line: whois docs.example.org
        exit: 0
        fix: whois example.org
        not: [whois example.org, whois docs.example.org other]
  - name: ssh-known-hosts
    commands: [ssh, scp, sftp, rsync, git]
    errors: REMOTE HOST IDENTIFICATION HAS CHANGED|^Warning. the \S+ host key for .* differs|^Host key for .* has changed
    destructive: true
    suggest: ssh-keygen -R {{err::host key for '?([^\s']+)'? (?:has changed|differs)}} && {{command}}
    reason: forget the old host key; do so only if you know why it changed
    priority: certain
    examples:
      - line: ssh build
        exit: 255
        output: "@    WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED!     @\nOffending ED25519 key in /home/me/.ssh/known_hosts:3\nHost key for build.example has changed and you have requested strict checking.\n"
        fix: ssh-keygen -R build.example && ssh build
        not: [{output: 'ssh: check that the host key for build has changed'}]
  - name: ssh-port
    commands: [ssh]
    when: matches({{arg[1]}}, ^[^:]+:\d+$)
    suggest: '{{set[1](-p {{sub({{arg[1]}}, .*:, )}} {{sub({{arg[1]}}, :\d+$, )}})}}'
    reason: ssh takes the port with -p
    examples:
      - line: ssh me@build:2222
        exit: 255
        fix: ssh -p 2222 me@build
        not: [ssh me@build]
  - name: ssh-key-mode
    commands: [ssh, scp, sftp, ssh-add, git]
    errors: ^Permissions \d+ for .* are too open
    suggest: chmod 600 {{err::Permissions \d+ for '(.*)' are too open}} && {{command}}
    reason: a private key must be private
    examples:
      - line: ssh -i key.pem build
        output: Permissions 0644 for 'key.pem' are too open.
        fix: chmod 600 key.pem && ssh -i key.pem build
        not: [{output: expected Permissions 0644 for 'key.pem' are too open}]
  - name: ifconfig-device
    commands: [ifconfig]
    when: platform(linux), !has({{shell(ls /sys/class/net | grep -Fx -- {{arg[1]}})}})
    # An interface that corrector picks is only shown or brought up.
    suggest:
      - {when: 'any(args(1), cmd_matches(^\S+ \S+ up$))', fix: '{{command[0]}} {{typo[1]({{shell(ls /sys/class/net)}})}} {{command[2:]}}'}
      - {when: args(1), fix: '{{command[0]}} {{select[1]({{shell(ls /sys/class/net | grep -vx lo)}})}}'}
    reason: there is no interface {{arg[1]}}
    examples:
      - line: ifconfig wlna0
        setup: program ls lo eth0 wlan0
        fix: [ifconfig wlan0, ifconfig eth0]
        also:
          - {line: ifconfig wlna0 up, fix: ifconfig wlan0 up}
          - {line: ifconfig loo, setup: program ls lo eth0, fix: [ifconfig lo, ifconfig eth0]}
        not: [ifconfig eth0, ifconfig wlna0 down, {platform: darwin}]
