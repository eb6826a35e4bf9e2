# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: open-address
    commands: [open, xdg-open, gnome-open, kde-open, start]
    when: args(1), !exists({{arg[1]}}), matches({{arg[1]}}, ^(www\.[\w.-]+|[\w.-]+\.(com|org|net|io|dev|edu|gov|info|app|ly|me|co|se|de|uk))(/|$))
    suggest: '{{set[1](https://{{arg[1]}})}}'
    reason: an address needs its scheme
    examples: [{line: xdg-open example.org/docs, fix: 'xdg-open https://example.org/docs'}]
  - name: open-linux
    commands: [open]
    on: [failure, typing]
    when: platform(linux), !executable(open), executable(xdg-open)
    suggest: xdg-open {{command[1:]}}
    reason: on Linux it is xdg-open
    priority: 1000
    examples: [{line: open a.pdf, exit: 127, commands: [xdg-open], fix: xdg-open a.pdf}]
  - name: host-from-address
    commands: [whois, ping, dig, host, nslookup, traceroute]
    on: [failure, success]
    when: matches({{arg[-1]}}, ^\w+://\w)
    suggest: '{{set[-1]({{sub({{arg[-1]}}, ^\w+://([^/:]+).*, $1)}})}}'
    reason: '{{command[0]}} takes a host name, not an address'
    examples: [{line: 'whois https://example.org/about', fix: whois example.org}]
  - name: whois-domain
    commands: [whois]
    on: [failure, success]
    when: args(1), matches({{arg[1]}}, ^[\w-]+\.[\w-]+\.[\w.-]*[a-z]$)
    suggest: '{{set[1]({{sub({{arg[1]}}, ^[^.]+\., )}})}}'
    reason: only the registered domain has a record
    examples: [{line: whois docs.example.org, exit: 0, fix: whois example.org}]
  - name: ssh-known-hosts
    commands: [ssh, scp, sftp, rsync, git]
    errors: REMOTE HOST IDENTIFICATION HAS CHANGED|host key for .* (has changed|differs)
    destructive: true
    suggest: ssh-keygen -R {{err::host key for '?([^\s']+)'? (?:has changed|differs)}} && {{command}}
    reason: forget the old host key; do so only if you know why it changed
    priority: 1000
    examples:
      - line: ssh build
        exit: 255
        output: |
          @    WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED!     @
          Offending ED25519 key in /home/me/.ssh/known_hosts:3
          Host key for build.example has changed and you have requested strict checking.
        fix: ssh-keygen -R build.example && ssh build
  - name: ssh-port
    commands: [ssh]
    when: matches({{arg[1]}}, ^[^:]+:\d+$)
    suggest: '{{set[1](-p {{sub({{arg[1]}}, .*:, )}} {{sub({{arg[1]}}, :\d+$, )}})}}'
    reason: ssh takes the port with -p
    examples: [{line: 'ssh me@build:2222', exit: 255, fix: ssh -p 2222 me@build}]
  - name: ssh-key-mode
    commands: [ssh, scp, sftp, ssh-add, git]
    errors: Permissions \d+ for .* are too open
    suggest: chmod 600 {{err::Permissions \d+ for '(.*)' are too open}} && {{command}}
    reason: a private key must be private
    examples:
      - {line: ssh -i key.pem build, output: "Permissions 0644 for 'key.pem' are too open.", fix: chmod 600 key.pem && ssh -i key.pem build}
  - name: ifconfig-device
    commands: [ifconfig]
    when: min_args(1), !exists(/sys/class/net/{{arg[1]}}), platform(linux)
    suggest:
      - '{{command[0]}} {{typo[1]({{shell(ls /sys/class/net)}})}} {{command[2:]}}'
      - '{{command[0]}} {{select[1]({{shell(ls /sys/class/net | grep -vx lo)}})}} {{command[2:]}}'
    reason: there is no interface {{arg[1]}}
    # An example with a fix would depend on the machine's interfaces; the tests have one.
    examples: [{line: ifconfig lo, fix: null}]
