# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [man]
priority: 1700
rules:
  - name: man-section
    on: [failure, success]
    when: args(2), matches({{arg[1]}}, ^\d$)
    suggest:
      - {when: '!exit(0), man({{arg[2]}})', fix: 'man {{arg[2]}}'}
      - {when: 'equals({{arg[1]}}, 2), any(exit(0), !man({{arg[2]}}))', fix: 'man 3 {{arg[2]}}'}
      - {when: 'equals({{arg[1]}}, 3), any(exit(0), !man({{arg[2]}}))', fix: 'man 2 {{arg[2]}}'}
    reason: the page may be in another section
    examples: [{line: man 2 zzfread, exit: 16, fix: man 3 zzfread}]
  - name: man-library-page
    on: success
    when: args(1)
    suggest:
      - {when: 'man({{arg[1]}}, 3)', fix: 'man 3 {{arg[1]}}'}
      - {when: 'man({{arg[1]}}, 2)', fix: 'man 2 {{arg[1]}}'}
      - {when: 'man({{arg[1]}}, 5)', fix: 'man 5 {{arg[1]}}'}
    reason: another section has a page of this name
    examples: [{line: man zzprint, exit: 0, files: [../home/man/man3/zzprint.3], fix: man 3 zzprint}]
  - name: man-page-name
    when: args(1), !man({{arg[1]}}), !executable({{arg[1]}})
    suggest: man {{typo[1](path)}}
    reason: there is no page for {{arg[1]}}
    examples: [{line: man pritnf, exit: 16, fix: man printf}]
  - name: man-no-page
    when: args(1), any(executable({{arg[1]}}), err_contains(no manual entry))
    suggest:
      - {when: 'builtin({{arg[1]}}), shell(bash)', fix: 'help {{arg[1]}}'}
      - {when: '!builtin({{arg[1]}})', fix: '{{arg[1]}} --help'}
    reason: '{{arg[1]}} has no manual page'
    priority: 1800
    examples:
      - {line: man zztool, exit: 16, commands: [zztool], fix: zztool --help}
      - {line: man pushd, exit: 16, fix: help pushd}
  - name: man-no-space
    commands: ['*']
    on: [failure, typing]
    when: length(1), matches({{command[0]}}, ^man\w\w), !executable({{command[0]}}), executable({{sub({{command[0]}}, ^man, )}})
    suggest: man {{sub({{command[0]}}, ^man, )}}
    reason: a space is missing
    priority: 1170
    examples: [{line: mandiff, exit: 127, commands: [diff], fix: man diff}]
