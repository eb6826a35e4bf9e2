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
      - {when: 'shell(pwsh), cmd_matches(^(export|set) \w+=[^$]*$), length(2)', fix: '$env:{{cmd:: (\w+)=}} = {{string({{sub({{command[1]}}, ^\w+=, )}})}}'}
      - {when: 'shell(nu), cmd_matches(^(export|set) \w+=[^$]*$), length(2)', fix: '$env.{{cmd:: (\w+)=}} = {{string({{sub({{command[1]}}, ^\w+=, )}})}}'}
      - {when: 'shell(tcsh), cmd_matches(^export \w+=), length(2)', fix: 'setenv {{cmd:: (\w+)=}} {{cmd::=(.*)}}'}
      - {when: 'shell(bash, zsh), cmd_matches(^setenv \w+ ), !executable(setenv), length(3)', fix: 'export {{command[1]}}={{command[2]}}'}
      - {when: 'shell(fish), cmd_matches(^set \w+=), length(2)', fix: 'set {{cmd:: (\w+)=}} {{cmd::=(.*)}}'}
      - {when: 'shell(fish), cmd_matches(^unset \w+$), !executable(unset)', fix: 'set -e {{command[1]}}'}
      - {when: 'shell(nu), cmd_matches(^unset \w+$)', fix: 'hide-env {{command[1]}}'}
      - {when: 'shell(pwsh), cmd_matches(^unset \w+$)', fix: '$env:{{command[1]}} = $null'}
    reason: this shell sets variables in its own way
    examples:
      - line: export MODE=dev
        shell: pwsh
        exit: none
        fix: $env:MODE = 'dev'
        also: [{line: unset MODE, fix: $env:MODE = $null}]
        not:
          - export MODE=$HOME
          - export MODE=dev LEVEL=2
          - unset MODE LEVEL
          - {shell: bash}
          - {line: unset MODE, shell: bash}
      - line: export MODE="a b"
        shell: nu
        fix: $env.MODE = 'a b'
        also: [{line: unset MODE, fix: hide-env MODE}]
        not: [export MODE=$HOME, export MODE=dev LEVEL=2, unset MODE LEVEL]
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
  - name: habit-unix-options
    commands: [rm, ls, cp, Remove-Item, Get-ChildItem, Copy-Item]
    on: [failure, typing]
    when: shell(pwsh)
    errors: parameter cannot be found|parameter name .* is ambiguous
    # Elsewhere these names are the system's own programs, which know the options.
    proof: any(builtin({{command[0]}}), platform(windows))
    suggest:
      - {when: 'cmd_matches(^(rm|Remove-Item) -([rR]f|f[rR]) )', fix: 'Remove-Item -Recurse -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(rm|Remove-Item) -f )', fix: 'Remove-Item -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(cp|Copy-Item) -([rR]f|a) )', fix: 'Copy-Item -Recurse -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(ls|Get-ChildItem) -(a|la|al|lah|alh|lha)( |$))', fix: 'Get-ChildItem -Force {{command[2:]}}'}
    reason: PowerShell spells these options out
    examples:
      - line: rm -rf build
        shell: pwsh
        output: A parameter cannot be found that matches parameter name 'rf'.
        fix: Remove-Item -Recurse -Force build
        also:
          - {output: null, platform: win32}
          - {line: Remove-Item -rf build, output: null}
          - {line: rm -f a, fix: Remove-Item -Force a}
          - {line: cp -a a b, fix: Copy-Item -Recurse -Force a b}
          - {line: ls -la, fix: Get-ChildItem -Force}
        not: [{shell: bash}, {output: null}, {output: "rm: cannot remove 'build': Permission denied"}]
  - name: habit-unix-commands
    commands: [touch, which, grep, head, tail, source, ll, open, wc]
    on: [failure, typing]
    when: shell(pwsh), !executable({{command[0]}})
    suggest:
      - {when: 'exe_contains(touch), length(2)', fix: 'New-Item -ItemType File {{command[1]}}'}
      - {when: exe_contains(which), fix: 'Get-Command {{command[1:]}}'}
      - {when: 'exe_contains(grep), !cmd_matches( -)', fix: 'Select-String {{command[1:]}}'}
      - {when: 'exe_contains(head), length(1)', fix: Select-Object -First 10}
      - {when: 'exe_contains(tail), length(1)', fix: Select-Object -Last 10}
      - {when: 'exe_contains(head), length(2), !cmd_matches( -)', fix: 'Get-Content {{command[1]}} -TotalCount 10'}
      - {when: 'exe_contains(tail), length(2), !cmd_matches( -)', fix: 'Get-Content {{command[1]}} -Tail 10'}
      - {when: 'cmd_matches(^tail -f \S+$)', fix: 'Get-Content {{command[2]}} -Tail 10 -Wait'}
      - {when: 'cmd_matches(^wc -l$)', fix: Measure-Object -Line}
      - {when: exe_contains(source), fix: '. {{command[1:]}}'}
      - {when: exe_contains(open), fix: 'Invoke-Item {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, ll)', fix: 'Get-ChildItem {{command[1:]}}'}
    reason: that is its name in PowerShell
    examples:
      - line: which git
        shell: pwsh
        exit: none
        fix: Get-Command git
        also:
          - {line: touch a, fix: New-Item -ItemType File a}
          - {line: grep a f, fix: Select-String a f}
          - {line: head, fix: Select-Object -First 10}
          - {line: tail, fix: Select-Object -Last 10}
          - {line: head f, fix: Get-Content f -TotalCount 10}
          - {line: tail f, fix: Get-Content f -Tail 10}
          - {line: tail -f log, fix: Get-Content log -Tail 10 -Wait}
          - {line: wc -l, fix: Measure-Object -Line}
          - {line: source a.ps1, fix: . a.ps1}
          - {line: open a.pdf, fix: Invoke-Item a.pdf}
          - {line: ll, fix: Get-ChildItem}
        not: [touch a b, grep -v a, head -5, tail -5, head a b, tail a b, {shell: bash}, {commands: [which]}]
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
