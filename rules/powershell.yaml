# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
# Unix habits that are one fixed phrase. Those with options to read are in src/fixers/powershell/habits/, under these names.
priority: certain
exact: true
rules:
  - name: habit-unix-options
    commands: [echo, Write-Output]
    on: [success]
    when: shell(pwsh), equals({{command[1]}}, -n)
    suggest: Write-Host -NoNewline {{command[2:]}}
    reason: PowerShell spells these options out
    examples:
      - line: echo -n hi
        shell: pwsh
        exit: 0
        fix: Write-Host -NoNewline hi
        not: [echo hi there, {shell: bash}]
  - name: habit-unix-commands
    commands: [command]
    on: [failure, success, typing]
    when: shell(pwsh), equals({{command[1]}}, -v)
    suggest: Get-Command {{command[2:]}}
    reason: that is its name in PowerShell
    examples:
      - line: command -v git
        shell: pwsh
        exit: 1
        fix: Get-Command git
        not: [command -p, {shell: bash}]
