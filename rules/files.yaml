# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: mkdir-parents
    commands: [mkdir]
    when: '!flag(-p, --parents), !shell(nu)'
    errors: No such file or directory
    proof: min_args(1), any(!exists({{dirname({{arg[1]}})}}), !exists({{dirname({{arg[-1]}})}}))
    suggest: '{{insert[0](-p)}}'
    reason: a parent folder is missing
    examples:
      - line: mkdir src/lib/net
        fix: mkdir -p src/lib/net
        runs: true
        also:
          - {line: mkdir a/b c, fix: mkdir -p a/b c}
          - {line: mkdir a b/c, fix: mkdir -p a b/c}
          - {line: mkdir a b/c d, output: "mkdir: cannot create directory 'b/c': No such file or directory", fix: mkdir -p a b/c d}
        not: [mkdir -p src/lib, mkdir, {shell: nu}, {line: mkdir src, output: 'mkdir: src: File exists'}]
  - name: create-in-missing-folder
    commands: [touch, tee, mkfifo]
    when: '!exists({{dirname({{arg[-1]}})}}), !cmd_matches(%\w+%)'
    suggest: mkdir -p {{dirname({{arg[-1]}})}} && {{command}}
    reason: '{{dirname({{arg[-1]}})}} does not exist yet'
    examples:
      - line: touch logs/today.txt
        fix: mkdir -p logs && touch logs/today.txt
        runs: true
        not: [touch today.txt, {files: [logs/]}, touch %TEMP%/a]
  - name: copy-into-missing-folder
    commands: [cp, mv, ln, install]
    when: '!exists({{arg[-1]}}), !flag(-t), !cmd_matches(%\w+%), !err_contains(cannot stat)'
    errors:
      - cannot (create|move) .*(No such file or directory|Not a directory)
      - target .*(is not a directory|No such file)
      - (directory .* does not exist|rename .* to .*No such file)
    proof: exists({{arg[1]}})
    suggest:
      - {when: 'any(matches({{arg[-1]}}, [/\\]$), min_args(3))', fix: 'mkdir -p {{arg[-1]}} && {{command}}'}
      - {when: 'args(2), !dir({{dirname({{arg[-1]}})}}), !matches({{arg[-1]}}, [/\\]$)', fix: 'mkdir -p {{dirname({{arg[-1]}})}} && {{command}}'}
    reason: the target folder does not exist yet
    examples:
      - line: cp a.txt backup/
        files: [a.txt]
        fix: mkdir -p backup/ && cp a.txt backup/
        runs: true
        also:
          - {files: [], output: "cp: cannot create regular file 'backup/': Not a directory"}
          - {files: [], output: "cp: target 'backup/' is not a directory"}
          - {files: [], output: 'cp: directory backup does not exist'}
          - {line: cp a.txt old/2030/, fix: mkdir -p old/2030/ && cp a.txt old/2030/}
        not:
          - cp gone.txt backup/
          - cp a.txt b.txt
          - cp -t out a.txt gone/
          - {files: [a.txt, backup/]}
          - {line: cp a.txt gone backup/, output: "cp: cannot stat 'gone'"}
          - {files: [], output: 'cp: invalid option'}
          - cp a.txt %TEMP%/
      - {line: mv a.txt old/2030/b.txt, files: [a.txt], fix: mkdir -p old/2030 && mv a.txt old/2030/b.txt, runs: true}
      - line: cp a b all
        files: [a, b]
        fix: mkdir -p all && cp a b all
        runs: true
        also: [{line: cp a b old/all, fix: mkdir -p old/all && cp a b old/all}]
  - name: redirect-into-missing-folder
    commands: ['*']
    when: '!exists({{dirname({{redirect}})}}), !matches({{redirect}}, %\w+%)'
    suggest: mkdir -p {{dirname({{redirect}})}} && {{command}}
    reason: '{{dirname({{redirect}})}} does not exist yet'
    examples:
      - line: echo hi > out/a.txt
        fix: mkdir -p out && echo hi > out/a.txt
        runs: true
        also: [{line: echo hi > out\a.txt, shell: pwsh, fix: mkdir -p out && echo hi > out\a.txt}]
        not: [echo hi, {files: [out/]}, echo hi > %TEMP%/a]
  - name: copy-folder
    commands: [cp, scp]
    when: '!flag(-r, -R, -a, --recursive, --archive)'
    errors: omitting directory|is a directory|not a regular file
    proof: min_args(2), any(dir({{arg[1]}}), dir({{arg[-2]}}))
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples:
      - line: cp site copy
        files: [site/]
        fix: cp -r site copy
        runs: true
        also:
          - {line: cp site a out, fix: cp -r site a out}
          - {line: cp a site out, fix: cp -r a site out}
          - {files: [], output: "cp: -r not specified; omitting directory 'site'"}
        not: [cp -a site copy, cp site, {line: cp gone site, output: "cp: cannot stat 'gone'"}]
  - name: rm-folder
    commands: [rm]
    when: '!flag(-r, -R, --recursive)'
    errors: is a directory|directory not empty
    proof: any(dir({{arg[1]}}), dir({{arg[-1]}}))
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples:
      - line: rm build
        files: [build/a]
        fix: rm -r build
        runs: true
        also:
          - {line: rm build a, fix: rm -r build a}
          - {line: rm a build, fix: rm -r a build}
          - {files: [], output: "rm: cannot remove 'build': Is a directory"}
        not: [rm -r build, {line: rm build/a, output: "rm: cannot remove 'build/a': Permission denied"}]
  - name: rmdir-not-empty
    commands: [rmdir]
    # With -p the folder that is not empty may be a parent.
    when: args(1), !flag(-p, --parents), !matches({{arg[1]}}, ^[./~]*$)
    errors: not empty
    proof: dir({{arg[1]}}), !empty({{arg[1]}})
    suggest: rm -r {{arg[1:]}}
    reason: the folder is not empty
    examples:
      - line: rmdir build
        files: [build/a]
        fix: rm -r build
        runs: true
        also: [{files: [], output: "rmdir: failed to remove 'build': Directory not empty"}]
        not:
          - rmdir .
          - rmdir -p build
          - rmdir build other
          - rmdir build/a
          - {files: [build/], output: "rmdir: failed to remove 'build': Device or resource busy"}
  - name: rm-root
    commands: [rm]
    enabled: false
    when: '!flag(--no-preserve-root)'
    errors: --no-preserve-root
    suggest: '{{command}} --no-preserve-root'
    reason: rm protects /
    examples:
      - line: rm -r /
        output: "rm: it is dangerous to operate recursively on '/'\nrm: use --no-preserve-root to override this failsafe"
        fix: rm -r / --no-preserve-root
        not: [rm -r / --no-preserve-root, {output: 'rm: Permission denied'}]
  - name: read-folder
    commands: [cat, less, more, head, tail, bat]
    when: args(1), dir({{arg[1]}})
    suggest: ls {{arg[1]}}
    reason: '{{arg[1]}} is a folder'
    examples:
      - line: cat src
        files: [src/]
        fix: ls src
        runs: true
        not: [cat src a.txt, cat a.txt]
  - name: ln-order
    commands: [ln]
    when: args(2), !exists({{arg[1]}})
    errors: File exists
    proof: file({{arg[2]}})
    suggest: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
    reason: the target comes first, then the link's name
    examples:
      - line: ln -s latest v2.txt
        files: [v2.txt]
        fix: ln -s v2.txt latest
        runs: true
        also: [{files: [], output: "ln: failed to create symbolic link 'v2.txt': File exists"}]
        not: [ln -s latest v2.txt links, {files: [v2.txt, latest]}, {files: [], output: 'ln: Permission denied'}]
  - name: ln-hard-link
    commands: [ln]
    when: '!flag(-s, --symbolic)'
    errors: hard link not allowed|cross-device link|is a directory
    proof: dir({{arg[1]}})
    suggest: '{{insert[0](-s)}}'
    reason: only a symbolic link can do that
    examples:
      - line: ln data here
        files: [data/]
        fix: ln -s data here
        runs: true
        also: [{files: [data], output: "ln: failed to create hard link 'here': Invalid cross-device link"}]
        not: [ln -s data here, {files: [data], output: 'ln: here: File exists'}]
  - name: chmod-order
    commands: [chmod]
    when: args(2), exists({{arg[1]}}), matches({{arg[2]}}, ^([0-7]{3,4}|[ugoa]*[+=][rwxXst]+)$)
    suggest: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
    reason: the mode comes first
    examples:
      - line: chmod run.sh +x
        files: [run.sh]
        fix: chmod +x run.sh
        runs: true
        not: [chmod gone.sh +x, chmod run.sh other.sh, chmod run.sh +x other.sh]
  - name: ls-hidden
    commands: [ls]
    on: success
    when: '!flag(-a, -A, -l), !builtin(ls)'
    suggest: '{{insert[0](-a)}}'
    reason: show hidden files too
    examples:
      - line: ls src
        exit: 0
        fix: ls -a src
        not: [ls -l src, {shell: nu}]
  - name: ls-long
    commands: [ls]
    on: success
    when: '!flag(-l), !builtin(ls)'
    suggest: '{{insert[0](-lah)}}'
    reason: show every file with its details
    priority: state + 10
    examples:
      - line: ls
        exit: 0
        fix: ls -lah
        not: [ls -l, {shell: nu}]
  - name: diff-folders
    commands: [diff]
    when: '!flag(-r)'
    errors: Common subdirectories
    suggest: '{{insert[0](-r)}}'
    reason: -r compares the folders inside too
    examples:
      - line: diff a b
        output: 'Common subdirectories: a/src and b/src'
        fix: diff -r a b
        not: [diff -r a b, {output: 1c1}]
