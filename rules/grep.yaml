# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [grep, egrep, fgrep]
priority: 1700
rules:
  - name: grep-folder
    when: '!flag(-r, -R, --recursive)'
    errors: is a directory
    clues: min_args(2), dir({{arg[-1]}})
    suggest: '{{insert[0](-r)}}'
    reason: a folder needs -r
    examples: [{line: grep TODO src, files: {src/a.c: TODO}, fix: grep -r TODO src, runs: true}]
  - name: grep-order
    commands: [grep, egrep, fgrep, rg, ag]
    when: args(2), exists({{arg[1]}}), !exists({{arg[2]}}), !flag(-e, -f)
    suggest:
      - {when: 'any(file({{arg[1]}}), flag(-r, -R), !cmd_contains(grep))', fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'}
      - {when: 'dir({{arg[1]}}), !flag(-r, -R), cmd_contains(grep)', fix: '{{set[1:2](-r {{arg[2]}} {{arg[1]}})}}'}
    reason: the pattern comes first
    examples: [{line: grep -n app.log error, files: {app.log: error}, fix: grep -n error app.log, runs: true}]
  - name: grep-literal
    errors: [Unmatched, Invalid regular expression, brackets .* not balanced, Trailing backslash]
    when: '!flag(-F, -E, -P)'
    suggest: '{{insert[0](-F)}}'
    reason: -F searches for the text as it is
    examples: [{line: "grep 'a[' f", files: {f: 'a[1]'}, output: 'grep: Invalid regular expression', fix: "grep -F 'a[' f", runs: true}]
  - name: ag-literal
    commands: [ag]
    errors: [run ag with -Q, Bad regex]
    clues: '!output, exit(2), matches({{arg[1]}}, ^[^)]*\([^)]*$|\[[^\]]*$)'
    suggest: '{{insert[0](-Q)}}'
    reason: -Q searches for the text as it is
    examples: [{line: "ag 'main(' f.c", files: {f.c: 'main()'}, exit: 2, fix: "ag -Q 'main(' f.c", runs: true}]
  - name: rg-literal
    commands: [rg]
    errors: regex parse error
    clues: '!output, exit(2), matches({{arg[1]}}, ^[^)]*\([^)]*$|\[[^\]]*$)'
    suggest: '{{insert[0](-F)}}'
    reason: -F searches for the text as it is
    examples: [{line: "rg 'main('", output: "regex parse error:\n    main(\n        ^\nerror: unclosed group", fix: "rg -F 'main('"}]
