# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: wrong-version-control
    commands: [hg, svn]
    when: git(repo), !above(.hg, .svn), !subcommand(init, clone, checkout, help, version)
    suggest: git {{command[1:]}}
    reason: this is a git repository
    examples: [{line: hg status, exit: 255, setup: repo, fix: git status, runs: true}]
  - name: hg-new-branch
    commands: [hg]
    errors: push creates new remote branch
    suggest: '{{command}} --new-branch'
    reason: the remote lacks this branch
    examples: [{line: hg push, exit: 255, output: 'abort: push creates new remote branches: topic', fix: hg push --new-branch}]
