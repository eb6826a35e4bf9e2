# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [man]
priority: state
exact: true
rules:
  - name: man-section
    on: [failure, success]
    when: args(2), matches({{arg[1]}}, ^\d$)
    suggest:
      - {when: '!exit(0), man({{arg[2]}})', fix: 'man {{arg[2]}}'}
      - {when: 'equals({{arg[1]}}, 2), any(exit(0), !man({{arg[2]}}))', fix: 'man 3 {{arg[2]}}'}
      - {when: 'equals({{arg[1]}}, 3), any(exit(0), !man({{arg[2]}}))', fix: 'man 2 {{arg[2]}}'}
    reason: the page may be in another section
    examples:
      - line: man 2 zzfread
        exit: 16
        fix: man 3 zzfread
        also: [{line: man 3 zzfread, fix: man 2 zzfread}]
        not: [man git commit, man 2 zzfread more]
      - line: man 2 zzprint
        exit: 16
        files: [../home/man/man3/zzprint.3]
        fix: man zzprint
        also:
          - {line: man 3 zzprint}
          - {exit: 0, fix: man 3 zzprint}
          - {line: man 3 zzprint, exit: 0, fix: man 2 zzprint}
        not: [man git zzprint]
  - name: man-library-page
    on: success
    when: args(1)
    suggest:
      - {when: 'man({{arg[1]}}, 3)', fix: 'man 3 {{arg[1]}}'}
      - {when: 'man({{arg[1]}}, 2)', fix: 'man 2 {{arg[1]}}'}
      - {when: 'man({{arg[1]}}, 5)', fix: 'man 5 {{arg[1]}}'}
    reason: another section has a page of this name
    examples:
      - line: man zzprint
        exit: 0
        files: [../home/man/man3/zzprint.3]
        fix: man 3 zzprint
        also: [{files: [../home/man/man2/zzprint.2, ../home/man/man5/zzprint.5], fix: [man 2 zzprint, man 5 zzprint]}]
        not: [man zzprint ls]
  - name: man-page-name
    when: args(1), !man({{arg[1]}}), !executable({{arg[1]}})
    suggest: man {{typo[1](path)}}
    reason: there is no page for {{arg[1]}}
    examples:
      - line: man pritnf
        exit: 16
        fix: man printf
        not: [man pritnf ls, {files: [../home/man/man1/pritnf.1]}, {commands: [pritnf]}]
  - name: man-no-page
    when: args(1)
    errors: no manual entry
    proof: executable({{arg[1]}}), !man({{arg[1]}})
    suggest:
      - {when: 'builtin({{arg[1]}}), shell(bash)', fix: 'help {{arg[1]}}'}
      - {when: '!builtin({{arg[1]}})', fix: '{{arg[1]}} --help'}
    reason: '{{arg[1]}} has no manual page'
    priority: state + 100
    examples:
      - line: man zztool
        exit: 16
        commands: [zztool]
        fix: zztool --help
        also: [{commands: [], output: No manual entry for zztool}]
        not:
          - man zztool more
          - {commands: []}
          - {files: [../home/man/man1/zztool.1], output: "man: can't execute pager"}
      - line: man pushd
        exit: 16
        fix: help pushd
        output: No manual entry for pushd
        not: [{shell: zsh}]
  - name: man-no-space
    commands: ['*']
    on: [failure, typing]
    when: length(1), matches({{command[0]}}, ^man\w\w), !executable({{command[0]}}), executable({{sub({{command[0]}}, ^man, )}})
    suggest: man {{sub({{command[0]}}, ^man, )}}
    reason: a space is missing
    priority: spelling + 70
    examples:
      - line: mandiff
        exit: 127
        commands: [diff]
        fix: man diff
        not: [mandiff a b, manual, {commands: [diff, mandiff]}, {line: manw, commands: [w]}]
