# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [sed]
priority: state
exact: true
rules:
  - name: sed-unclosed
    errors: unterminated .s. command|unterminated substitute
    proof: exit(1)
    suggest: '{{replace({{word::^s([/|#])(?:\\.|(?!\1)[^\\])+\1(?:\\.|(?!\1)[^\\])*$}}, {{sub({{word::^s([/|#])(?:\\.|(?!\1)[^\\])+\1(?:\\.|(?!\1)[^\\])*$}}, ^s(.)(.*)$, s$1$2$1)}})}}'
    reason: the s command needs its last delimiter
    examples:
      - line: sed s/red/blue f
        files: [f]
        fix: sed s/red/blue/ f
        runs: true
        also: [{exit: 4, output: "sed: -e expression #1, char 10: unterminated `s' command"}]
        not: [sed s/red/blue/ f, {exit: 2, output: "sed: can't read f"}]
      - {line: sed -e 's/a b/c d' f, files: [f], fix: sed -e 's/a b/c d/' f, runs: true}
