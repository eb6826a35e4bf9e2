# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: mkdir-parents
    commands: [mkdir]
    when: '!flag(-p, --parents), !shell(nu)'
    errors: No such file or directory
    clues: any(!exists({{dirname({{arg[1]}})}}), !exists({{dirname({{arg[-1]}})}})), min_args(1)
    suggest: '{{insert[0](-p)}}'
    reason: a parent folder is missing
    examples: [{line: mkdir src/lib/net, fix: mkdir -p src/lib/net, runs: true}]
  - name: create-in-missing-folder
    commands: [touch, tee, mkfifo]
    errors: No such file or directory
    clues: '!exists({{dirname({{arg[-1]}})}})'
    when: matches({{arg[-1]}}, ./.)
    suggest: mkdir -p {{dirname({{arg[-1]}})}} && {{command}}
    reason: '{{dirname({{arg[-1]}})}} does not exist yet'
    examples: [{line: touch logs/today.txt, fix: mkdir -p logs && touch logs/today.txt, runs: true}]
  - name: copy-into-missing-folder
    commands: [cp, mv, ln, install]
    errors:
      - cannot (create|move) .*(No such file or directory|Not a directory)
      - target .*(is not a directory|No such file)
      - (directory .* does not exist|rename .* to .*No such file)
    clues: exists({{arg[1]}}), any(!exists({{dirname({{arg[-1]}})}}), matches({{arg[-1]}}, /$), min_args(3))
    when: min_args(2), !exists({{arg[-1]}}), !flag(-t), !err_contains(cannot stat)
    suggest:
      - {when: 'any(matches({{arg[-1]}}, /$), min_args(3))', fix: 'mkdir -p {{arg[-1]}} && {{command}}'}
      - {when: 'args(2), matches({{arg[-1]}}, ./[^/]+$)', fix: 'mkdir -p {{dirname({{arg[-1]}})}} && {{command}}'}
    reason: the target folder does not exist yet
    examples:
      - {line: cp a.txt backup/, files: [a.txt], fix: mkdir -p backup/ && cp a.txt backup/, runs: true}
      - {line: mv a.txt old/2030/b.txt, files: [a.txt], fix: mkdir -p old/2030 && mv a.txt old/2030/b.txt, runs: true}
      - {line: cp a b all, files: [a, b], fix: mkdir -p all && cp a b all, runs: true}
  - name: redirect-into-missing-folder
    commands: ['*']
    when: has({{redirect}}), !exists({{dirname({{redirect}})}})
    suggest: mkdir -p {{dirname({{redirect}})}} && {{command}}
    reason: '{{dirname({{redirect}})}} does not exist yet'
    examples: [{line: echo hi > out/a.txt, fix: mkdir -p out && echo hi > out/a.txt, runs: true}]
  - name: copy-folder
    commands: [cp, scp]
    when: '!flag(-r, -R, -a, --recursive, --archive)'
    errors: [omitting directory, is a directory, not a regular file]
    clues: min_args(2), any(dir({{arg[1]}}), dir({{arg[-2]}}))
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples: [{line: cp site copy, files: [site/], fix: cp -r site copy, runs: true}]
  - name: rm-folder
    commands: [rm]
    when: '!flag(-r, -R, --recursive)'
    errors: [is a directory, directory not empty]
    clues: min_args(1), any(dir({{arg[1]}}), dir({{arg[-1]}}))
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples: [{line: rm build, files: [build/a], fix: rm -r build, runs: true}]
  - name: rmdir-not-empty
    commands: [rmdir]
    errors: not empty
    clues: args(1), dir({{arg[1]}}), !output, !matches({{arg[1]}}, ^[./~]*$), writable({{arg[1]}}/..)
    suggest: rm -r {{arg[1:]}}
    reason: the folder is not empty
    examples: [{line: rmdir build, files: [build/a], fix: rm -r build, runs: true}]
  - name: rm-root
    commands: [rm]
    enabled: false
    errors: --no-preserve-root
    when: '!flag(--no-preserve-root)'
    suggest: '{{command}} --no-preserve-root'
    reason: rm protects /
    examples:
      - line: rm -r /
        output: "rm: it is dangerous to operate recursively on '/'\nrm: use --no-preserve-root to override this failsafe"
        fix: rm -r / --no-preserve-root
  - name: read-folder
    commands: [cat, less, more, head, tail, bat]
    errors: is a directory
    clues: dir({{arg[1]}})
    when: args(1)
    suggest: ls {{arg[1]}}
    reason: '{{arg[1]}} is a folder'
    examples: [{line: cat src, files: [src/], fix: ls src, runs: true}]
  - name: ln-order
    commands: [ln]
    when: args(2), !exists({{arg[1]}})
    errors: [File exists, No such file]
    clues: exists({{arg[2]}})
    suggest:
      - {when: 'any(exists({{arg[2]}}), err_contains(file exists))', fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'}
    reason: the target comes first, then the link's name
    examples: [{line: ln -s latest v2.txt, files: [v2.txt], fix: ln -s v2.txt latest, runs: true}]
  - name: ln-hard-link
    commands: [ln]
    when: '!flag(-s, --symbolic)'
    errors: [hard link not allowed, cross-device link, is a directory]
    clues: dir({{arg[1]}})
    suggest: '{{insert[0](-s)}}'
    reason: only a symbolic link can do that
    examples: [{line: ln data here, files: [data/], fix: ln -s data here, runs: true}]
  - name: chmod-order
    commands: [chmod]
    when: args(2), exists({{arg[1]}}), matches({{arg[2]}}, ^([0-7]{3,4}|[ugoa]*[+=][rwxXst]+)$)
    suggest: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
    reason: the mode comes first
    examples: [{line: chmod run.sh +x, files: [run.sh], fix: chmod +x run.sh, runs: true}]
  - name: ls-hidden
    commands: [ls]
    on: success
    when: '!flag(-a, -A, -l), !builtin(ls), !shell(nu)'
    suggest: '{{insert[0](-a)}}'
    reason: show hidden files too
    examples: [{line: ls src, exit: 0, fix: ls -a src}]
  - name: ls-long
    commands: [ls]
    on: success
    when: '!flag(-l), !builtin(ls), !shell(nu)'
    suggest: '{{insert[0](-lah)}}'
    reason: show every file with its details
    priority: 1710
    examples: [{line: ls, exit: 0, fix: ls -lah}]
  - name: diff-folders
    commands: [diff]
    errors: Common subdirectories
    when: '!flag(-r)'
    suggest: '{{insert[0](-r)}}'
    reason: -r compares the folders inside too
    examples: [{line: diff a b, output: 'Common subdirectories: a/src and b/src', fix: diff -r a b}]
