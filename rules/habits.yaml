# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
# What is typed out of habit from another shell. These rules also apply before the line runs.
priority: certain
exact: true
rules:
  - name: habit-export
    commands: [export, set, setenv, unset]
    on: [failure, typing]
    suggest:
      - {when: 'shell(nu), cmd_matches(^(export|set) \w+=[^$]*$), length(2)', fix: '$env.{{cmd:: (\w+)=}} = {{string({{sub({{command[1]}}, ^\w+=, )}})}}'}
      - {when: 'shell(tcsh), cmd_matches(^export \w+=), length(2)', fix: 'setenv {{cmd:: (\w+)=}} {{cmd::=(.*)}}'}
      - {when: 'shell(bash, zsh), cmd_matches(^setenv \w+ ), !executable(setenv), length(3)', fix: 'export {{command[1]}}={{command[2]}}'}
      - {when: 'shell(fish), cmd_matches(^set \w+=), length(2)', fix: 'set {{cmd:: (\w+)=}} {{cmd::=(.*)}}'}
      - {when: 'shell(fish), cmd_matches(^unset \w+$), !executable(unset)', fix: 'set -e {{command[1]}}'}
      - {when: 'shell(nu), cmd_matches(^unset \w+$)', fix: 'hide-env {{command[1]}}'}
    reason: this shell sets variables in its own way
    examples:
      - line: export MODE="a b"
        shell: nu
        fix: $env.MODE = 'a b'
        also: [{line: unset MODE, fix: hide-env MODE}]
        not:
          - export MODE=$HOME
          - export MODE=dev LEVEL=2
          - unset MODE LEVEL
          - {shell: bash}
          - {line: unset MODE, shell: bash}
          - {line: unset MODE, shell: pwsh, exit: 127}
      - line: export MODE=dev
        shell: tcsh
        exit: 127
        fix: setenv MODE dev
        not: [set MODE=dev, export MODE=dev LEVEL=2]
      - line: setenv MODE dev
        exit: 127
        fix: export MODE=dev
        not: [set MODE dev, setenv MODE dev more, {shell: fish}, {commands: [setenv]}]
      - line: set MODE=dev
        shell: fish
        exit: 2
        fix: set MODE dev
        also: [{line: unset MODE, exit: 127, fix: set -e MODE}]
        not: [set MODE=dev LEVEL=2, export MODE=dev, unset MODE, {line: unset MODE LEVEL, exit: 127}]
  - name: habit-windows-commands
    commands: [cls, dir, del, erase, copy, move, ren, md, findstr, ipconfig, tasklist, tracert, where, Get-ChildItem, Get-Content, Set-Location, Get-Location]
    on: [failure, typing]
    when: '!shell(pwsh), !executable({{command[0]}})'
    suggest:
      - {when: 'equals({{command[0]}}, cls)', fix: clear}
      - {when: 'equals({{command[0]}}, dir, Get-ChildItem)', fix: 'ls {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, del, erase), min_args(1)', fix: 'rm {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, copy)', fix: 'cp {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, move, ren), args(2)', fix: 'mv {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, md), args(1), !exists({{arg[1]}})', fix: 'mkdir {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, findstr)', fix: 'grep {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, ipconfig), executable(ifconfig)', fix: ifconfig}
      - {when: 'equals({{command[0]}}, ipconfig), executable(ip)', fix: ip address}
      - {when: 'equals({{command[0]}}, tasklist)', fix: ps aux}
      - {when: 'equals({{command[0]}}, tracert)', fix: 'traceroute {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, where), args(1)', fix: 'which {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, Get-Content)', fix: 'cat {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, Set-Location)', fix: 'cd {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, Get-Location)', fix: pwd}
    reason: that is its name outside Windows
    examples:
      - line: cls
        exit: none
        fix: clear
        also:
          - {line: dir src, fix: ls src}
          - {line: del a, fix: rm a}
          - {line: ren a b, fix: mv a b}
          - {line: md a, fix: mkdir a}
          - {line: findstr a f, fix: grep a f}
          - {line: tasklist, fix: ps aux}
          - {line: tracert build, fix: traceroute build}
          - {line: where git, fix: which git}
          - {line: Get-Content f, fix: cat f}
          - {line: Set-Location src, fix: cd src}
          - {line: Get-Location, fix: pwd}
          - {line: ipconfig, commands: [ifconfig, ip], fix: [ifconfig, ip address]}
          - {commands: [ifconfig, ip]}
        not:
          - del
          - move a
          - md a b
          - where a b
          - ipconfig
          - {line: md a, files: [a]}
          - {line: tasklist, shell: pwsh}
          - {commands: [cls]}
      - {line: copy a b, exit: 127, fix: cp a b}
  - name: habit-list-alias
    commands: [ll, la]
    on: [failure, typing]
    when: '!shell(pwsh), !executable({{command[0]}})'
    suggest:
      - {when: 'equals({{command[0]}}, ll)', fix: 'ls -l {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, la)', fix: 'ls -a {{command[1:]}}'}
    reason: this shell has no such alias
    priority: likely - 100
    examples:
      - line: ll -h
        exit: 127
        fix: ls -l -h
        also: [{line: la, fix: ls -a}]
        not: [{shell: pwsh}, {commands: [ll]}]
  - name: habit-editor-quit
    commands: [':q', ':wq', ':q!', quit]
    on: [failure, typing]
    when: '!executable({{command[0]}})'
    suggest: exit
    reason: a shell is left with exit
    examples:
      - line: ':q'
        exit: 127
        fix: exit
        not: [{line: quit, commands: [quit]}]
  - name: habit-spaced-assignment
    commands: ['*']
    on: [failure, typing]
    when: length(3), equals({{command[1]}}, =), shell(bash, zsh), matches({{command[0]}}, ^[A-Za-z_]\w*$), !executable({{command[0]}})
    suggest: '{{command[0]}}={{command[2]}}'
    reason: an assignment has no spaces
    examples:
      - line: name = "a b"
        exit: 127
        fix: name="a b"
        runs: true
        not: [name = a b, name is a, my-name = a, {shell: fish}, {commands: [name]}]
