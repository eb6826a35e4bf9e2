# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: ['*']
priority: 1700
rules:
  - name: chmod-x
    when: matches({{command[0]}}, /), !platform(windows), !runnable({{command[0]}}), !dir({{command[0]}})
    errors: permission denied
    clues: file({{command[0]}})
    suggest: chmod +x {{command[0]}} && {{command}}
    reason: '{{command[0]}} is not executable'
    priority: 1000
    examples: [{line: ./build.sh fast, files: {build.sh: "#!/bin/sh\n"}, exit: 126, fix: chmod +x ./build.sh && ./build.sh fast, runs: true}]
  - name: script-interpreter
    on: [failure, typing]
    when: matches({{command[0]}}, \.(py|js|mjs|rb|pl|php|sh|jar)$), !executable({{command[0]}}), !file_matches({{command[0]}}, ^#!)
    errors: [command not found, permission denied]
    clues: file({{command[0]}}), any(!runnable({{command[0]}}), !exit(0), !matches({{command[0]}}, \.sh$))
    suggest:
      - {when: 'matches({{command[0]}}, \.py$), executable(python3)', fix: 'python3 {{command}}'}
      - {when: 'matches({{command[0]}}, \.py$), !executable(python3)', fix: 'python {{command}}'}
      - {when: 'matches({{command[0]}}, js$)', fix: 'node {{command}}'}
      - {when: 'matches({{command[0]}}, \.rb$)', fix: 'ruby {{command}}'}
      - {when: 'matches({{command[0]}}, \.pl$)', fix: 'perl {{command}}'}
      - {when: 'matches({{command[0]}}, \.php$)', fix: 'php {{command}}'}
      - {when: 'matches({{command[0]}}, \.jar$)', fix: 'java -jar {{command}}'}
      - {when: 'matches({{command[0]}}, ^[^/]*\.sh$), !runnable({{command[0]}})', fix: 'sh {{command}}'}
    reason: '{{command[0]}} needs its interpreter'
    priority: 990
    examples:
      - {line: ./report.py -v, files: {report.py: "import sys\n"}, commands: [python3], exit: 126, fix: python3 ./report.py -v, runs: true}
      - {line: app.js, files: [app.js], exit: 127, fix: node app.js, runs: true}
  - name: script-here
    on: [failure, typing]
    when: matches({{command[0]}}, ^[^/]+$), !executable({{command[0]}}), !runnable({{command[0]}}), file_matches({{command[0]}}, ^#!)
    suggest: chmod +x {{command[0]}} && ./{{command}}
    reason: '{{command[0]}} is in this folder, and is not executable'
    priority: 1000
    examples: [{line: setup.sh, files: {setup.sh: "#!/bin/sh\n"}, exit: 127, fix: chmod +x setup.sh && ./setup.sh, runs: true}]
  - name: folder-as-command
    on: [failure]
    when: length(1), exit(1, 126, 127), !executable({{command[0]}}), dir({{command[0]}})
    suggest: cd {{command[0]}}
    reason: '{{command[0]}} is a folder'
    priority: 1100
    examples: [{line: src/, files: [src/], exit: 126, fix: cd src/, runs: true}]
  - name: doubled-command
    when: min_length(2), equals({{command[0]}}, {{command[1]}}), !exists({{command[1]}}), !equals({{command[0]}}, man, which, type, help, echo, grep, tldr, info)
    suggest: '{{command[1:]}}'
    reason: '{{command[0]}} is there twice'
    priority: 1050
    examples: [{line: cd cd src, files: [src/], fix: cd src, runs: true}]
  - name: long-help
    when: flag(-h), !flag(--help)
    errors: (try|run|use|see) .{0,60}--help
    clues: '!output, length(2), !equals({{command[0]}}, df, du, free, ls, sort, shutdown)'
    suggest: '{{replace(-h, --help)}}'
    reason: its help is behind --help
    examples: [{line: cut -h, fix: cut --help, runs: true}]
  - name: open-at-error
    when: has({{editor}}), file({{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}})
    errors: ^\s*(File "|at (.* \()?|--> )?[\w./-]+\.\w+(", line |:)\d+
    suggest:
      - when: '!matches({{editor}}, \b(code|codium|subl|zed|hx)\b)'
        fix: '{{editor}} +{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}} {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}'
      - when: matches({{editor}}, \bcod(e|ium)\b)
        fix: '{{editor}} -g {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}:{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}}'
      - when: matches({{editor}}, \b(subl|zed|hx)\b)
        fix: '{{editor}} {{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)([\w./-]+\.\w+)(?:", line |:)\d+}}:{{err::^\s*(?:File "|at (?:.* \()?|--> )?(?!/usr/|node:)[\w./-]+\.\w+(?:", line |:)(\d+)}}'
    reason: open the file at the error's line
    priority: 3500
    examples:
      - {line: gcc main.c, files: [main.c], output: "main.c:7:3: error: expected ';' before 'return'", fix: vi +7 main.c}
      - {line: python3 app.py, files: [app.py], output: "  File \"app.py\", line 12\n    def f(\nSyntaxError: invalid syntax", fix: vi +12 app.py}
  - name: port-in-use
    errors: [address already in use, EADDRINUSE, 'port \d+ is (already )?in use', port is already (allocated|in use)]
    when: '!platform(windows), executable(lsof)'
    suggest:
      - kill {{shell(lsof -t -sTCP:LISTEN -i TCP:{{err::(?:port\W{1,3}|[\d:\]]:|localhost:|', )(\d{2,5})\b}})}} && {{command}}
      - kill {{shell(lsof -t -sTCP:LISTEN -i TCP:{{cmd::\b(\d{4,5})\b}})}} && {{command}}
      - lsof -i :{{err::(?:port\W{1,3}|[\d:\]]:|localhost:|', )(\d{2,5})\b}}
    reason: another process has the port
    examples:
      - {line: node server.js, commands: [lsof], output: 'Error: listen EADDRINUSE: address already in use :::59871', fix: 'lsof -i :59871'}
