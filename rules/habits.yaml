# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
# What is typed out of habit from another shell. These rules also apply before the line runs.
priority: 1000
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
      - {line: export MODE=dev, shell: pwsh, exit: none, fix: "$env:MODE = 'dev'"}
      - {line: export MODE="a b", shell: nu, fix: "$env.MODE = 'a b'"}
      - {line: export MODE=dev, shell: tcsh, exit: 127, fix: setenv MODE dev}
      - {line: setenv MODE dev, exit: 127, fix: export MODE=dev}
  - name: habit-unix-options
    commands: [rm, ls, cp, Remove-Item, Get-ChildItem, Copy-Item]
    on: [failure, typing]
    when: shell(pwsh)
    errors: parameter cannot be found|parameter name .* is ambiguous
    clues: any(builtin({{command[0]}}), exit(1)), !output
    suggest:
      - {when: 'cmd_matches(^(rm|Remove-Item) -([rR]f|f[rR]) )', fix: 'Remove-Item -Recurse -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(rm|Remove-Item) -f )', fix: 'Remove-Item -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(cp|Copy-Item) -([rR]f|a) )', fix: 'Copy-Item -Recurse -Force {{command[2:]}}'}
      - {when: 'cmd_matches(^(ls|Get-ChildItem) -(a|la|al|lah|alh|lha)( |$))', fix: 'Get-ChildItem -Force {{command[2:]}}'}
    reason: PowerShell spells these options out
    examples:
      - {line: rm -rf build, shell: pwsh, output: "A parameter cannot be found that matches parameter name 'rf'.", fix: Remove-Item -Recurse -Force build}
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
    examples: [{line: which git, shell: pwsh, exit: none, fix: Get-Command git}]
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
    examples: [{line: cls, exit: none, fix: clear}, {line: copy a b, exit: 127, fix: cp a b}]
  - name: habit-list-alias
    commands: [ll, la]
    on: [failure, typing]
    when: '!shell(pwsh), !executable({{command[0]}})'
    suggest:
      - {when: 'equals({{command[0]}}, ll)', fix: 'ls -l {{command[1:]}}'}
      - {when: 'equals({{command[0]}}, la)', fix: 'ls -a {{command[1:]}}'}
    reason: this shell has no such alias
    priority: 1200
    examples: [{line: ll -h, exit: 127, fix: ls -l -h}]
  - name: habit-editor-quit
    commands: [':q', ':wq', ':q!', quit]
    on: [failure, typing]
    when: '!executable({{command[0]}})'
    suggest: exit
    reason: a shell is left with exit
    examples: [{line: ':q', exit: 127, fix: exit}]
  - name: habit-spaced-assignment
    commands: ['*']
    on: [failure, typing]
    when: length(3), equals({{command[1]}}, =), shell(bash, zsh), matches({{command[0]}}, ^[A-Za-z_]\w*$), !executable({{command[0]}})
    suggest: '{{command[0]}}={{command[2]}}'
    reason: an assignment has no spaces
    examples: [{line: name = "a b", exit: 127, fix: name="a b", runs: true}]
