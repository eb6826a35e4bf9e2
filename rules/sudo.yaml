# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: ['*']
priority: 1700
rules:
  - name: sudo-path
    when: cmd_contains(sudo ), !cmd_contains(PATH=), executable({{command[0]}}), !builtin({{command[0]}}), shell(bash, zsh, fish, tcsh)
    errors: '^sudo: .*: command not found'
    clues: '!output, exit(1), !matches({{command[0]}}, /), !exists(/usr/bin/{{command[0]}}), !exists(/usr/sbin/{{command[0]}}), !exists(/usr/local/bin/{{command[0]}}), !exists(/bin/{{command[0]}}), !exists(/sbin/{{command[0]}})'
    suggest: env "PATH=$PATH" {{command}}
    reason: sudo has a PATH of its own
    priority: 2200
    examples:
      - {line: sudo mytool sync, output: 'sudo: mytool: command not found', fix: sudo env "PATH=$PATH" mytool sync}
  - name: sudo-not-wanted
    when: cmd_contains(sudo )
    errors:
      - (not|never|cannot|n't|refus\w+ to) .{0,40}(as (the )?(root|superuser)|with sudo|with root)
      - running .{0,30}as root is (not|extremely|disallowed)
    clues: equals({{command[0]}}, cd, brew, makepkg, yay, paru, source, export)
    suggest: '{{unwrapped}}'
    reason: '{{command[0]}} does not work under sudo'
    priority: 1000
    examples:
      - {line: sudo brew install jq, fix: brew install jq}
      - {line: sudo mkpkg -s, output: '==> ERROR: Running mkpkg as root is not allowed', fix: mkpkg -s}
  - name: sudo-missing
    commands: ['*']
    on: [failure]
    when: cmd_contains(sudo ), !executable(sudo), root
    suggest: '{{unwrapped}}'
    reason: you are root already
    priority: 1000
    examples: [{line: sudo apt update, exit: 127, root: true, fix: apt update}]
