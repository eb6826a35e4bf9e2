# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
# A part of the line is missing, or is written in a way that the tool does not take.
priority: likely
exact: true
rules:
  - name: spaced-export
    commands: [export, alias, declare, local, readonly]
    on: [failure, typing]
    when: shell(bash, zsh), cmd_matches(^\w+ \w+( = ?|= )\S+$)
    suggest: '{{command[0]}} {{cmd::^\w+ (\w+)}}={{cmd::= ?(\S+)$}}'
    reason: an assignment has no spaces
    priority: certain
    examples:
      - line: export MODE = dev
        fix: export MODE=dev
        also: [export MODE= dev, export MODE =dev]
        not: [export MODE=dev, {shell: fish}]
  - name: c-compiler-for-cpp
    commands: [gcc, cc, clang]
    when: file({{word::\.(cpp|cc|cxx)$}}), !flag(-c, -lstdc++)
    errors: undefined (reference to .|symbols?:? .*\n? *.?)(std::|operator new|__cxa_|__gxx_)
    clues: '!output'
    suggest:
      - {when: 'equals({{command[0]}}, clang)', fix: 'clang++ {{command[1:]}}'}
      - {when: '!equals({{command[0]}}, clang)', fix: 'g++ {{command[1:]}}'}
    reason: the C compiler does not link C++'s library
    examples:
      - line: gcc shapes.cc -o shapes
        files: [shapes.cc]
        fix: g++ shapes.cc -o shapes
        guess: true
        also: [{output: "undefined reference to `std::cout'", guess: false}, {line: clang shapes.cc, fix: clang++ shapes.cc}]
        not: [{files: []}, gcc -c shapes.cc, {output: "expected ';'"}]
  - name: awk-braces
    commands: [awk, gawk, mawk]
    suggest: '{{replace({{word::^print\b}}, {{sub({{word::^print\b}}, ^(.*)$, {$1})}})}}'
    reason: an action stands in braces
    examples:
      - line: "awk -F: 'print $1' users"
        fix: "awk -F: '{print $1}' users"
        not: ["awk '{print $1}'"]
  - name: archive-name-left-out
    commands: [tar, zip]
    when: dir({{command[2]}}), length(3)
    suggest:
      - {when: 'cmd_matches(^tar -?(?=\w*c)\w*z\w*f )', fix: '{{command[:1]}} {{basename({{abspath({{command[2]}})}})}}.tar.gz {{command[2]}}'}
      - {when: 'cmd_matches(^tar -?v?cv?f )', fix: '{{command[:1]}} {{basename({{abspath({{command[2]}})}})}}.tar {{command[2]}}'}
      - {when: 'cmd_matches(^zip -r )', fix: '{{command[:1]}} {{basename({{abspath({{command[2]}})}})}}.zip {{command[2]}}'}
    reason: the archive's name comes before what goes into it
    priority: certain
    examples:
      - line: tar czf site/
        files: [site/]
        fix: tar czf site.tar.gz site/
        also: [{line: tar -cf site, fix: tar -cf site.tar site}, {line: zip -r site, fix: zip -r site.zip site}]
        not: [{files: []}, tar czf site other]
  - name: archive-name-last
    commands: [tar, zip]
    when: cmd_matches(^(tar -?\w*c\w*f|zip -r) \S+ \S+\.(tar|tgz|tar\.\w+|zip)$), exists({{command[2]}}), !exists({{command[3]}})
    suggest: '{{command[:1]}} {{command[3]}} {{command[2]}}'
    reason: the archive's name comes before what goes into it
    priority: certain
    examples:
      - line: tar czf site out.tgz
        files: [site/]
        fix: tar czf out.tgz site
        not: [{files: []}, {files: [site/, out.tgz]}, tar czf site other]
  - name: chmod-sign
    commands: [chmod]
    when: matches({{command[1]}}, ^[rwx]+\+?$)
    suggest: 'chmod +{{sub({{command[1]}}, \+, )}} {{command[2:]}}'
    reason: a permission is added with + before its letter
    priority: certain
    examples: [{line: chmod x+ go.sh, fix: chmod +x go.sh, also: [chmod x go.sh], not: [chmod +x go.sh]}]
  - name: chmod-no-mode
    commands: [chmod]
    when: length(2), file({{command[1]}}), !runnable({{command[1]}}), any(matches({{command[1]}}, \.(sh|py|AppImage|run)$), file_matches({{command[1]}}, ^#!))
    suggest: chmod +x {{command[1]}}
    reason: chmod needs a mode, and a script wants +x
    examples:
      - line: chmod go.sh
        files: [go.sh]
        fix: chmod +x go.sh
        runs: true
        also: [{line: chmod go, files: {go: "#!/bin/sh\n"}, fix: chmod +x go}]
        not: [chmod go.sh 600, {files: []}, {setup: chmod +x go.sh}, {line: chmod key.pem, files: [key.pem]}]
  - name: find-by-name
    commands: [find]
    when: length(2), matches({{command[1]}}, ^\w[\w.-]*$), !exists({{command[1]}})
    suggest: find . -name {{command[1]}}
    reason: find takes a folder, and the name after -name
    priority: spelling + 90
    examples: [{line: find a.txt, fix: find . -name a.txt, runs: true, not: [find a.txt -ls, find /gone, {files: [a.txt]}]}]
  - name: tar-without-f
    commands: [tar]
    when: cmd_matches(^tar -?[zjJv]*[xt][zjJv]* \S+\.(tar(\.\w+)?|t[gbx]z2?)( |$)), file({{command[2]}})
    suggest: tar {{command[1]}}f {{command[2:]}}
    reason: the archive's name follows f
    priority: certain
    examples:
      - line: tar -xvz a.tgz
        setup: touch a; tar czf a.tgz a
        fix: tar -xvzf a.tgz
        runs: true
        not: [tar -xvzf a.tgz, tar -xvz gone.tgz]
  - name: copy-to
    commands: [cp, mv]
    when: args(3), equals({{arg[2]}}, to, into), !exists({{arg[2]}})
    suggest: '{{remove({{arg[2]}})}}'
    reason: the destination follows without a word between
    priority: certain
    examples:
      - line: cp a.txt to b.txt
        fix: cp a.txt b.txt
        not: [cp a.txt c.txt dir, cp a.txt to, {files: [to]}]
  - name: npm-for-npx
    commands: [npm]
    when: any(matches({{command[1]}}, ^create-), project(binary, {{command[1]}})), !project(script, {{command[1]}})
    suggest: npx {{command[1:]}}
    reason: a package's program is run with npx
    priority: spelling + 80
    examples:
      - line: npm create-vite shop
        fix: npx create-vite shop
        also: [{line: npm tsc, files: [node_modules/.bin/tsc], fix: npx tsc}]
        not: [npm create vite, {files: {package.json: '{"scripts": {"create-vite": "x"}}'}}]
  - name: ip-link-set
    commands: [ip]
    when: cmd_matches(^ip l\w* (dev )?(?!s(et|how)? )\S+ (up|down)$)
    suggest: '{{insert[1](set)}}'
    reason: a link is changed with set
    priority: certain
    examples:
      - line: ip link eth0 down
        fix: ip link set eth0 down
        not: [ip link set eth0 down]
  - name: git-merge-what
    commands: [git]
    when: subcommand(merge), args(1), !flag(--abort, --continue, --quit), !git(upstream)
    suggest: "{{command}} {{shell(git for-each-ref --count=1 --sort=-committerdate --no-merged HEAD '--format=%(refname:short)' refs/heads)}}"
    reason: a merge needs a branch, and this is the latest that is not merged
    examples:
      - line: git merge --squash
        setup: origin; git checkout -qb work; branch topic t.txt; git checkout -q work
        fix: git merge --squash topic
        not: [git merge other, git merge --abort, git log, {setup: origin; branch topic t.txt}]
  - name: nushell-group
    commands: [abs, avg, ceil, floor, max, median, min, product, round, sqrt, stddev, sum, variance, capitalize, contains, downcase, ends-with, replace, starts-with, substring, trim, upcase, exists, expand, relative-to, now, humanize, to-timezone]
    on: [failure, typing]
    when: shell(nu), !executable({{command[0]}})
    suggest:
      - {when: 'cmd_matches(^(abs|avg|ceil|floor|max|median|min|product|round|sqrt|stddev|sum|variance)\b)', fix: 'math {{command}}'}
      - {when: 'cmd_matches(^(capitalize|contains|downcase|ends-with|replace|starts-with|substring|trim|upcase)\b)', fix: 'str {{command}}'}
      - {when: 'cmd_matches(^(exists|expand|relative-to)\b)', fix: 'path {{command}}'}
      - {when: 'cmd_matches(^(now|humanize|to-timezone)\b)', fix: 'date {{command}}'}
    reason: nushell has this command in a group
    priority: certain
    examples:
      - line: floor
        shell: nu
        exit: none
        fix: math floor
        also: [{line: trim -r, fix: str trim -r}, {line: exists, fix: path exists}, {line: now, fix: date now}]
        not: [{shell: bash}, {commands: [floor]}]
  - name: nushell-unix-words
    commands: [head, tail, wc, grep, count, len, limit, map, top]
    when: shell(nu)
    suggest:
      - {when: 'cmd_matches(^(head|limit|top)( (-n ?|-)?\d+)?$)', fix: 'first {{opt::\d+$}}'}
      - {when: 'cmd_matches(^tail( (-n ?|-)?\d+)?$)', fix: 'last {{opt::\d+$}}'}
      - {when: 'cmd_matches(^(wc -l|count|len)$)', fix: length}
      - {when: 'cmd_matches(^grep [^-\s]\S*$)', fix: 'find {{command[1]}}'}
      - {when: 'cmd_matches(^map \{)', fix: 'each {{command[1:]}}'}
    reason: that is its name in nushell
    priority: certain
    examples:
      - line: head 3
        shell: nu
        fix: first 3
        also: [{line: tail -n 3, fix: last 3}, {line: count, fix: length}, {line: grep x, fix: find x}, {line: 'map { 1 }', fix: 'each { 1 }'}]
        not: [{shell: bash}, head a.txt]
  - name: line-count
    commands: [head, tail]
    when: matches({{command[1]}}, ^\d+$), !exists({{command[1]}}), !flag(-n)
    suggest: '{{command[0]}} -n {{command[1:]}}'
    reason: the number of lines follows -n
    priority: certain + 10
    examples:
      - line: tail 20 app.log
        fix: tail -n 20 app.log
        not: [tail app.log, {files: ['20']}, tail 20 -n 1]
