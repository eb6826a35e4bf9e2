# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: ['*']
priority: state
exact: true
rules:
  - name: chmod-x
    when: matches({{command[0]}}, /), !platform(windows), !runnable({{command[0]}}), any(file_matches({{command[0]}}, ^#!), !matches({{command[0]}}, /\.[^/]+$|\.(conf|ya?ml|json|toml|ini|txt|md|csv|log)$))
    errors: permission denied
    proof: file({{command[0]}})
    suggest: chmod +x {{command[0]}} && {{command}}
    reason: '{{command[0]}} is not executable'
    priority: certain
    examples:
      - line: ./build.sh fast
        files: {build.sh: "#!/bin/sh\n"}
        exit: 126
        fix: chmod +x ./build.sh && ./build.sh fast
        runs: true
        also:
          - {files: [], output: 'bash: ./build.sh: Permission denied'}
          - {line: ./.hook, files: {.hook: "#!/bin/sh\n"}, fix: chmod +x ./.hook && ./.hook}
        not:
          - build.sh fast
          - {platform: win32}
          - {setup: chmod +x build.sh}
          - {files: [], output: 'bash: ./build.sh: No such file or directory'}
          - {line: ./deploy.ps1, shell: pwsh, files: [deploy.ps1], exit: 1}
          - {line: ./app.conf, files: [app.conf]}
          - {line: ./src, files: [src/], output: 'zsh: permission denied: ./src'}
  - name: script-interpreter
    on: [failure, typing]
    when: '!executable({{command[0]}}), !file_matches({{command[0]}}, ^#!)'
    errors: command not found|permission denied
    proof: file({{command[0]}})
    suggest:
      - {when: 'matches({{command[0]}}, \.py$), executable(python3)', fix: 'python3 {{command}}'}
      - {when: 'matches({{command[0]}}, \.py$), !executable(python3)', fix: 'python {{command}}'}
      - {when: 'matches({{command[0]}}, \.m?js$)', fix: 'node {{command}}'}
      - {when: 'matches({{command[0]}}, \.rb$)', fix: 'ruby {{command}}'}
      - {when: 'matches({{command[0]}}, \.pl$)', fix: 'perl {{command}}'}
      - {when: 'matches({{command[0]}}, \.php$)', fix: 'php {{command}}'}
      - {when: 'matches({{command[0]}}, \.ps1$), !shell(pwsh), executable(pwsh)', fix: 'pwsh {{command}}'}
      - {when: 'matches({{command[0]}}, \.jar$)', fix: 'java -jar {{command}}'}
      - {when: 'matches({{command[0]}}, ^[^/]*\.sh$), !runnable({{command[0]}})', fix: 'sh {{command}}'}
    reason: '{{command[0]}} needs its interpreter'
    priority: certain - 10
    examples:
      - line: ./report.py -v
        files: {report.py: "import sys\n"}
        commands: [python3]
        exit: 126
        fix: python3 ./report.py -v
        runs: true
        also: [{commands: [], fix: python ./report.py -v}]
        not:
          - {files: {report.py: "#!/bin/sh\n"}}
          - {files: [], output: 'bash: ./report.py: No such file or directory'}
      - line: app.js
        files: [app.js]
        exit: 127
        fix: node app.js
        runs: true
        also:
          - {files: [], output: 'bash: app.js: command not found'}
          - {commands: [python3]}
          - {line: a.rb, files: [a.rb], fix: ruby a.rb}
          - {line: a.pl, files: [a.pl], fix: perl a.pl}
          - {line: a.php, files: [a.php], fix: php a.php}
          - {line: a.ps1, files: [a.ps1], commands: [pwsh], fix: pwsh a.ps1}
          - {line: a.jar, files: [a.jar], fix: java -jar a.jar}
          - {line: a.sh, files: [a.sh], fix: sh a.sh}
          - {commands: [pwsh]}
        not: [{line: a.ps1, files: [a.ps1]}, {line: a.ps1, files: [a.ps1], commands: [pwsh], shell: pwsh}, {commands: [app.js]}, {line: a.sh, files: [a.sh], setup: chmod +x a.sh}]
  - name: script-here
    on: [failure, typing]
    when: matches({{command[0]}}, ^(?!.*\.[pP][sS]1$)[^/]+$), !executable({{command[0]}}), !runnable({{command[0]}}), file_matches({{command[0]}}, ^#!)
    suggest: chmod +x {{command[0]}} && ./{{command}}
    reason: '{{command[0]}} is in this folder, and is not executable'
    priority: certain
    examples:
      - line: setup.sh
        files: {setup.sh: "#!/bin/sh\n"}
        exit: 127
        fix: chmod +x setup.sh && ./setup.sh
        runs: true
        not:
          - ./setup.sh
          - {commands: [setup.sh]}
          - {setup: chmod +x setup.sh}
          - {files: [setup.sh]}
          - {line: deploy.ps1, shell: pwsh, files: {deploy.ps1: "#!/usr/bin/env pwsh\n"}}
  - name: folder-as-command
    when: length(1), exit(1, 126, 127), !executable({{command[0]}}), dir({{command[0]}}), !cmd_matches(^cd\.\./)
    suggest: cd {{command[0]}}
    reason: '{{command[0]}} is a folder'
    priority: spelling
    examples:
      - line: src/
        files: [src/]
        exit: 126
        fix: cd src/
        runs: true
        not: [src/ a, gone/, cd../.., {exit: 2}, {line: test, files: [test/], exit: 1}]
  - name: doubled-command
    when: equals({{command[0]}}, {{command[1]}}), !exists({{command[1]}}), !equals({{command[0]}}, man, which, type, help, echo, grep, tldr, info)
    suggest: '{{command[1:]}}'
    reason: '{{command[0]}} is there twice'
    priority: certain + 50
    examples:
      - line: cd cd src
        files: [src/]
        fix: cd src
        runs: true
        not: [cd gone, man man, {files: [cd/]}]
  - name: long-help
    when: '!flag(--help)'
    errors: (try|run|use|see) .{0,60}--help
    clues: '!output, length(2), !equals({{command[0]}}, df, du, free, ls, sort, shutdown)'
    suggest: '{{replace(-h, --help)}}'
    reason: its help is behind --help
    examples:
      - line: cut -h
        fix: cut --help
        runs: true
        guess: true
        also: [{output: "cut: invalid option -- 'h'\nTry 'cut --help' for more information.", guess: false}]
        not: [du -h, cut -h f, {output: 'cut: out of memory'}, {line: cut -h --help, output: Try 'cut --help'}]
  - name: open-at-error
    when: file({{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}})
    needs_output: true
    suggest:
      - when: '!matches({{editor}}, \b(code|codium|subl|zed|hx)\b)'
        fix: '{{editor}} +{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}} {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}'
      - when: matches({{editor}}, \bcod(e|ium)\b)
        fix: '{{editor}} -g {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}:{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}}'
      - when: matches({{editor}}, \b(subl|zed|hx)\b)
        fix: '{{editor}} {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}:{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}}'
    reason: open the file at the error's line
    priority: lastResort + 500
    examples:
      - line: gcc main.c
        files: [main.c]
        output: "main.c:7:3: error: expected ';' before 'return'"
        fix: vi +7 main.c
        also: [{editor: code, fix: code -g main.c:7}, {editor: hx, fix: hx main.c:7}]
        not: [{editor: ''}, {files: []}]
      - line: python3 app.py
        files: [app.py]
        output: "  File \"app.py\", line 12\n    def f(\nSyntaxError: invalid syntax"
        fix: vi +12 app.py
  - name: port-in-use
    when: '!platform(windows), executable(lsof)'
    errors: address already in use|EADDRINUSE|port \d+ is (already )?in use|port is already (allocated|in use)
    suggest:
      - kill {{shell(lsof -t -sTCP:LISTEN -i TCP:{{err::(?:port\W{1,3}|[\d:\]]:|localhost:|', )(\d{2,5})\b}})}} && {{command}}
      - kill {{shell(lsof -t -sTCP:LISTEN -i TCP:{{cmd::\b(\d{4,5})\b}})}} && {{command}}
      - lsof -i :{{err::(?:port\W{1,3}|[\d:\]]:|localhost:|', )(\d{2,5})\b}}
    reason: another process has the port
    examples:
      - line: node server.js
        commands: [lsof]
        output: 'Error: listen EADDRINUSE: address already in use :::59871'
        fix: lsof -i :59871
        setup: program lsof
        also:
          - {setup: program lsof 4242, fix: [kill 4242 && node server.js, lsof -i :59871]}
          - {line: serve 59871, setup: program lsof 4242, output: Address already in use, fix: kill 4242 && serve 59871}
        not: [{platform: win32}, {commands: []}, {output: 'Error: connect ECONNREFUSED localhost:59871'}]
