# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [cd, pushd, Set-Location]
priority: state
exact: true
rules:
  - name: cd-parent
    when: args(1), !exists({{arg[1]}})
    suggest:
      - {when: 'equals({{arg[1]}}, ...)', fix: '{{command[0]}} ../..'}
      - {when: 'equals({{arg[1]}}, ....)', fix: '{{command[0]}} ../../..'}
      - {when: 'equals({{arg[1]}}, .....)', fix: '{{command[0]}} ../../../..'}
    reason: each level up is its own ..
    examples:
      - line: cd ...
        fix: cd ../..
        runs: true
        also: [{line: cd ...., fix: cd ../../..}, {line: cd ....., fix: cd ../../../..}]
        not: [cd ... src, {files: [.../]}]
  - name: cd-back
    when: args(1), equals({{arg[1]}}, _, =), !exists({{arg[1]}})
    suggest: '{{command[0]}} -'
    reason: the last folder is -
    examples: [{line: cd _, fix: cd -, not: [cd _ src, cd src, {files: [_/]}]}]
  - name: cd-sibling
    when: args(1), !exists({{arg[1]}}), matches({{arg[1]}}, ^\w), dir(../{{arg[1]}})
    suggest: '{{command[0]}} ../{{arg[1]}}'
    reason: '{{arg[1]}} is in the parent folder'
    examples:
      - line: cd docs
        files: [../docs/]
        fix: cd ../docs
        runs: true
        not: [cd docs more, cd ./docs, cd src, {files: [../docs/, docs]}]
  - name: cd-home
    when: args(1), !exists({{arg[1]}}), matches({{arg[1]}}, ^[\w.-][\w./-]*$), dir(~/{{arg[1]}})
    suggest: '{{command[0]}} ~/{{arg[1]}}'
    reason: '{{arg[1]}} is in your home folder'
    examples:
      - line: cd Downloads
        files: [../home/Downloads/]
        fix: cd ~/Downloads
        runs: true
        not: [cd Downloads more, cd /Downloads, cd Music, {files: [../home/Downloads/, Downloads]}]
  - name: cd-file
    when: args(1), file({{arg[1]}})
    suggest:
      - {when: 'matches({{arg[1]}}, .[/\\])', fix: '{{set[1]({{dirname({{arg[1]}})}})}}'}
    reason: '{{arg[1]}} is a file'
    examples:
      - line: cd src/app/main.c
        files: [src/app/main.c]
        fix: cd src/app
        runs: true
        also: [{line: cd src\app\main.c, shell: pwsh, fix: cd src\app}]
        not: [cd src/app/gone.c, cd src/app/main.c more, {line: cd main.c, files: [main.c]}]
  - name: cd-create
    when: args(1), !exists({{arg[1]}}), !matches({{arg[1]}}, ^-|^[ -/:-@]+$|[$*]|%\w+%|^/[a-zA-Z]/|^[a-zA-Z]:(?![\\/])|://|`|^~[^/]|^\.\.[^/]|(?:^|/)\.\.\.|^_$), !err_matches(permission denied|not a directory)
    suggest:
      # Not where the user could not make it, and no new folder at the root.
      - when: any(writable({{dirname({{arg[1]}})}}), !exists({{dirname({{arg[1]}})}})), any(!matches({{arg[1]}}, ^/), exists({{sub({{arg[1]}}, (?<=.)/.*, )}}))
        fix: mkdir -p {{arg[1]}} && {{command}}
    reason: '{{arg[1]}} does not exist yet'
    priority: lastResort
    examples:
      - line: cd notes/2031
        fix: mkdir -p notes/2031 && cd notes/2031
        runs: true
        also:
          - {line: cd заметки, fix: mkdir -p заметки && cd заметки}
          - {line: cd /tmp/notes/2031/may, fix: mkdir -p /tmp/notes/2031/may && cd /tmp/notes/2031/may}
        not:
          - cd my notes
          - cd $NOTES
          - {files: [notes/2031/]}
          - {output: 'cd: notes/2031: Permission denied'}
          - cd %APPDATA%
          - cd /c/Users
          - cd ,,
          - cd _
          - cd /notes/2031
          - {setup: ln -s gone notes}
          - cd https://example.org/app.git
          - cd ~.ssh
          - cd ..l
          - cd a/.../b
          - cd 'a`'
          - cd .......
      - {line: cd "new dir", shell: nu, fix: mkdir "new dir"; cd "new dir"}
