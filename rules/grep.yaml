# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [grep, egrep, fgrep]
priority: state
exact: true
rules:
  - name: grep-folder
    when: '!flag(-r, -R, --recursive)'
    errors: is a directory
    proof: min_args(2), dir({{arg[-1]}})
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples:
      - line: grep TODO src
        files: {src/a.c: TODO}
        fix: grep -r TODO src
        runs: true
        also: [{line: grep TODO *, output: 'grep: src: Is a directory', fix: grep -r TODO *}]
        not: [grep -R TODO src, grep src, {line: grep TODO src/a.c, output: ''}]
  - name: grep-order
    commands: [grep, egrep, fgrep, rg, ag]
    when: args(2), !exists({{arg[2]}}), !flag(-e, -f)
    # The file may simply be missing, and the pattern be a file's name by chance.
    clues: exists({{arg[1]}})
    suggest:
      - {when: 'any(file({{arg[1]}}), flag(-r, -R), !cmd_contains(grep))', fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'}
      - {when: 'dir({{arg[1]}}), !flag(-r, -R), cmd_contains(grep)', fix: '{{set[1:2](-r {{arg[2]}} {{arg[1]}})}}'}
    reason: the pattern comes first
    examples:
      - line: grep -n app.log error
        files: {app.log: error}
        fix: grep -n error app.log
        runs: true
        guess: true
        also:
          - {line: grep src error, files: [src/], fix: grep -r error src}
          - {line: grep -r src error, files: [src/], fix: grep -r error src}
          - {line: rg src error, files: [src/], fix: rg error src}
        not: [grep -r error gone.log, grep app.log error more, grep -e x app.log error, {files: [app.log, error]}]
  - name: grep-literal
    when: '!flag(-F, -E, -P)'
    errors: Unmatched|Invalid regular expression|brackets .* not balanced|Trailing backslash
    suggest: '{{insert[0](-F)}}'
    reason: -F searches for the text as it is
    examples:
      - line: grep 'a[' f
        files: {f: 'a[1]'}
        output: 'grep: Invalid regular expression'
        fix: grep -F 'a[' f
        runs: true
        not: ["grep -E 'a[' f", {output: 'grep: f: No such file or directory'}]
  - name: ag-literal
    commands: [ag]
    errors: run ag with -Q|Bad regex
    clues: '!output, exit(2), matches({{arg[1]}}, ^[^)]*\([^)]*$|\[[^\]]*$)'
    suggest: '{{insert[0](-Q)}}'
    reason: -Q searches for the text as it is
    examples:
      - line: ag 'main(' f.c
        files: {f.c: main()}
        exit: 2
        fix: ag -Q 'main(' f.c
        runs: true
        guess: true
        also: [{output: 'ERR: Bad regex! pcre_compile() failed', guess: false}]
        not: [ag main f.c, {exit: 1}, {output: 'ERR: Error stat()ing: f.c'}]
  - name: rg-literal
    commands: [rg]
    errors: regex parse error
    clues: '!output, exit(2), matches({{arg[1]}}, ^[^)]*\([^)]*$|\[[^\]]*$)'
    suggest: '{{insert[0](-F)}}'
    reason: -F searches for the text as it is
    examples:
      - line: rg 'main('
        output: "regex parse error:\n    main(\n        ^\nerror: unclosed group"
        fix: rg -F 'main('
        also: [{output: null, exit: 2, guess: true}]
        not: [{output: null}, {line: rg main, output: null, exit: 2}, {output: 'rg: src: Permission denied', exit: 2}]
