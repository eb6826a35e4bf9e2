# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: wrong-version-control
    commands: [hg, svn]
    # Only subcommands that mean the same in git: its revert and checkout do other things.
    when: subcommand(status, log, diff, blame, add, commit, pull, push, branch, grep), git(repo), !above(.hg, .svn)
    suggest: git {{command[1:]}}
    reason: this is a git repository
    examples:
      - line: hg status
        exit: 255
        setup: repo
        fix: git status
        runs: true
        not: [hg revert notes.txt, {setup: null}, {setup: repo; mkdir .hg}]
  - name: hg-new-branch
    commands: [hg]
    errors: push creates new remote branch
    suggest: '{{command}} --new-branch'
    reason: the remote lacks this branch
    examples:
      - line: hg push
        exit: 255
        output: 'abort: push creates new remote branches: topic'
        fix: hg push --new-branch
        not: [{output: 'abort: no suitable response'}]
