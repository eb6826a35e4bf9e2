# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [git]
priority: state
exact: true
rules:
  # add
  - name: git-add-ignored
    when: subcommand(add), !flag(-f, --force)
    errors: ignored by one of your .gitignore|Use -f if you really want
    proof: git(ignored, {{arg[-1]}}), exists({{arg[-1]}})
    # What a repository ignores is often a secret, or huge.
    destructive: true
    suggest: '{{insert[1](--force)}}'
    reason: the file is ignored
    examples:
      - line: git add a.log
        setup: repo; echo '*.log' >.gitignore; touch a.log
        fix: git add --force a.log
        runs: true
        also: [{line: git add *, output: 'hint: Use -f if you really want to add them.', fix: git add --force *}]
        not:
          - git add -f a.log
          - git rm a.log
          - git add gone.log
          - {line: git add notes.txt, output: 'fatal: Unable to create index.lock'}
  - name: git-add-nothing
    on: [failure, success]
    when: subcommand(add), length(2)
    suggest: git add .
    reason: nothing was named to add
    examples:
      - line: git add
        exit: 0
        setup: repo
        fix: git add .
        runs: true
        not: [git add notes.txt, git status]
  - name: git-add-capital
    when: subcommand(add)
    suggest: '{{replace(-a, -A)}}'
    reason: commit has -a, and add has -A
    priority: certain
    examples: [{line: git add -a, exit: 129, setup: repo, fix: git add -A, runs: true, not: [git commit -a, git add -p]}]
  - name: git-add-untracked
    when: subcommand(commit, stash, update-index), min_args(2)
    errors: did not match any file\(s\) known to git
    proof: git(repo), !git(tracked, {{arg[-1]}})
    suggest:
      - {when: 'any(exists({{arg[-1]}}), err_contains(forget to))', fix: '{{tool}} add -- {{arg[-1]}} && {{command}}'}
    reason: '{{arg[-1]}} is not tracked yet'
    priority: state - 100
    examples:
      - line: git commit -m new b.txt
        setup: repo; touch b.txt
        fix: git add -- b.txt && git commit -m new b.txt
        runs: true
        also:
          - {line: git commit -m new c.txt, setup: null, output: "error: pathspec 'c.txt' did not match any file(s) known to git.\nDid you forget to 'git add'?", fix: git add -- c.txt && git commit -m new c.txt}
        not:
          - git log b.txt
          - git commit -m new gone.txt
          - {line: git commit -m new notes.txt, output: lint failed}
          - {setup: touch b.txt}
          - {line: git commit -m new, setup: repo; touch commit}

  # branch, checkout, switch
  - name: git-branch-exists
    when: subcommand(branch, checkout, switch), !flag(-d, -D, -m, -M, -u, --delete, --move)
    errors: a branch named .* already exists
    proof: git(branch, {{after(-b, -c, branch)}})
    suggest: '{{tool}} {{sub({{arg[1]}}, branch, checkout)}} {{opt::\s(-q|--quiet)\b}} {{after(-b, -c, branch)}}'
    reason: '{{after(-b, -c, branch)}} exists already'
    examples:
      - line: git checkout -b topic
        exit: 128
        setup: repo; branch topic
        fix: git checkout topic
        runs: true
        also:
          - {line: git checkout -b topic main, reason: topic exists already}
          - {line: git switch -q -c topic, fix: git switch -q topic}
          - {setup: null, output: "fatal: a branch named 'topic' already exists"}
        not:
          - git branch -D topic
          - git checkout topic
          - git diff -b topic
          - {line: git checkout -b new main, output: 'fatal: cannot lock ref'}
      - {line: git branch topic, exit: 128, setup: repo; branch topic, fix: git checkout topic, runs: true}
  - name: git-branch-unmerged
    when: subcommand(branch)
    errors: not fully merged
    proof: git(branch, {{command[-1]}}), !git(merged, {{command[-1]}})
    suggest: ['{{replace(-d, -D)}}', '{{replace(--delete, -D)}}']
    reason: '{{command[-1]}} has commits that are not merged'
    examples:
      - line: git branch -d topic
        setup: repo; branch topic
        fix: git branch -D topic
        runs: true
        also: [git branch --delete topic, {setup: null, output: "error: The branch 'topic' is not fully merged."}]
        not:
          - git tag -d topic
          - git branch topic
          - {line: git branch -d main, output: "error: Cannot delete branch 'main'"}
          - {line: git branch -d v1, setup: repo; branch topic; git tag v1 topic}
  - name: git-branch-delete-current
    when: subcommand(branch), flag(-d, -D, --delete)
    errors: cannot delete branch .* (checked out|used by worktree)
    proof: git(repo)
    suggest:
      - when: equals({{command[-1]}}, {{git::branch}}), !equals({{command[-1]}}, {{git::default}})
        fix: '{{tool}} checkout {{git::default}} && {{command}}'
      - {when: '!git(repo)', fix: '{{tool}} checkout - && {{command}}'}
    reason: you are on that branch
    examples:
      - line: git branch -d topic
        setup: repo; git checkout -qb topic
        fix: git checkout main && git branch -d topic
        runs: true
        also:
          - {setup: null, output: "error: Cannot delete branch 'topic' checked out at '/src'", fix: git checkout - && git branch -d topic}
        not:
          - git tag -d topic
          - git branch topic
          - {line: git branch -d main, setup: repo}
          - {setup: null, output: 'fatal: not a git repository'}
          - {line: git branch -d other, output: "error: cannot delete branch 'other' used by worktree at '/other'"}
  - name: git-branch-list
    on: success
    when: subcommand(branch list, branch ls), length(3)
    suggest: git branch -d {{command[2]}} && git branch
    reason: that made a branch named {{command[2]}}
    examples:
      - line: git branch list
        exit: 0
        setup: repo
        fix: git branch -d list && git branch
        runs: true
        not: [git branch topic, git branch list main]
  - name: git-delete-word
    when: subcommand(branch delete, branch remove, branch rm, tag delete, tag remove, tag rm), args(3)
    suggest: '{{set[2](-d)}}'
    reason: deleting is the option -d
    priority: certain
    examples:
      - line: git branch delete old
        exit: 128
        fix: git branch -d old
        not: [git branch new main extra, git branch new main, git branch delete]
  - name: git-main-master
    # Nothing is deleted or overwritten under a name that the user did not type.
    when: subcommand(checkout, switch, merge, rebase, pull, push, fetch, diff, log, reset, branch), !flag(-d, -D, -f, -M, --delete, --force, --force-with-lease, --hard)
    errors: (main|master)\b.*(did not match|does not match|not something we can merge|unknown revision|not found)|(invalid (reference|upstream)|find remote ref|not a valid).*\b(main|master)
    proof: git(commits), !git(ref, {{word::^(\w+/)?(main|master)$}})
    suggest:
      - when: any(git(ref, {{sub({{word::^(\w+/)?master$}}, master$, main)}}), !git(repo))
        fix: '{{replace({{word::^(\w+/)?master$}}, {{sub({{word::^(\w+/)?master$}}, master$, main)}})}}'
      - when: any(git(ref, {{sub({{word::^(\w+/)?main$}}, main$, master)}}), !git(repo))
        fix: '{{replace({{word::^(\w+/)?main$}}, {{sub({{word::^(\w+/)?main$}}, main$, master)}})}}'
    reason: this repository uses the other name
    priority: spelling - 10
    examples:
      - line: git switch master
        exit: 128
        setup: repo; git checkout -qb topic
        fix: git switch main
        runs: true
        also:
          - {setup: null, output: 'fatal: invalid reference: master'}
          - {line: git switch main, setup: null, output: 'fatal: invalid reference: main', fix: git switch master}
        not:
          - git branch -D master
          - git push origin --delete master
          - git reset --hard master
          - git tag master
          - {setup: repo; git branch master, output: 'error: local changes'}
          - {setup: null}
          - {setup: repo; git branch -m trunk}
          - {line: git switch main, setup: repo; git branch -m trunk}
      - {line: git rebase origin/master, exit: 128, setup: origin, fix: git rebase origin/main, runs: true}
      - {line: git checkout main, setup: repo; git branch -m master, fix: git checkout master, runs: true}
  - name: git-checkout-new
    when: subcommand(checkout, switch), args(2), !flag(-b, -B, -c, -C, --), !exists({{arg[2]}}), !matches({{arg[2]}}, [~^:*\s]|\.\w{1,4}$|^-)
    errors: did not match any file|invalid reference
    proof: git(repo), !git(ref, {{arg[2]}})
    suggest:
      # A local branch named like a remote's would hide it.
      - {when: 'subcommand(checkout), !matches({{arg[2]}}, ^(origin|upstream)/)', fix: '{{set[2](-b {{arg[2]}})}}'}
      - {when: 'subcommand(switch), !matches({{arg[2]}}, ^(origin|upstream)/)', fix: '{{set[2](-c {{arg[2]}})}}'}
      - {when: git(remote), fix: '{{tool}} fetch && {{command}}'}
    reason: there is no branch {{arg[2]}} here
    examples:
      - line: git checkout search
        setup: repo
        fix: git checkout -b search
        runs: true
        also:
          - {setup: origin, fix: [git checkout -b search, git fetch && git checkout search]}
          - {setup: null, output: "error: pathspec 'search' did not match any file(s) known to git"}
        not:
          - git merge search
          - git checkout search notes.txt
          - git checkout -- search
          - git checkout search.c
          - git checkout origin/search
          - git switch origin/search
          - {setup: repo; mkdir search}
          - {setup: null}
          - {line: git checkout main, output: 'error: local changes'}
          - {line: git merge search, setup: origin}
      - {line: git switch search, exit: 128, setup: repo, fix: git switch -c search, runs: true}
  - name: git-create-flag
    suggest:
      - {when: subcommand(switch), fix: '{{replace(-b, -c)}}'}
      - {when: 'cmd_matches( checkout( .*)? -c )', fix: '{{replace(-c, -b)}}'}
      - {when: 'cmd_matches( checkout -n \S+$)', fix: '{{replace(-n, -b)}}'}
      - {when: 'cmd_matches( switch -n \S+$)', fix: '{{replace(-n, -c)}}'}
      - {when: 'cmd_matches( branch -b \S+$)', fix: '{{replace(branch, checkout)}}'}
    reason: checkout creates with -b, switch with -c
    priority: certain
    examples:
      - line: git switch -b topic
        exit: 129
        setup: repo
        fix: git switch -c topic
        runs: true
        also:
          - git switch -n topic
          - {line: git checkout -c topic, fix: git checkout -b topic}
          - {line: git checkout -n topic, fix: git checkout -b topic}
          - {line: git branch -b topic, fix: git checkout -b topic}
        not: [git branch topic, git checkout -b topic, git switch -c topic, git -c color.ui=never checkout topic]
  - name: git-local-changes
    when: '!flag(--continue, --abort, --skip, --autostash, --merge, -m)'
    errors: commit (your changes )?or stash them|You have unstaged changes|index contains uncommitted changes
    proof: >-
      any(
        all(subcommand(checkout, switch), args(2), git(edited_in, HEAD..{{arg[2]}})),
        all(subcommand(merge), git(edited_in, HEAD...{{arg[2]}})),
        all(subcommand(pull), args(1), git(edited_in, HEAD...@{upstream})),
        all(any(subcommand(rebase), flag(--rebase)), any(git(modified), git(staged)))),
      !git(conflicts), !git(rebasing)
    # One command each: a stash of our own would hide the edits if the step after it failed.
    suggest:
      - {when: 'subcommand(pull, merge, rebase)', fix: '{{insert[1](--autostash)}}'}
      - {when: 'subcommand(checkout, switch), !git(staged)', fix: '{{insert[1](--merge)}}'}
    reason: your uncommitted edits are in the way; this merges them, and may leave conflicts
    examples:
      - line: git rebase topic
        setup: repo; branch topic; edit
        fix: git rebase --autostash topic
        runs: true
        also:
          - {setup: repo; branch topic; edit; git add .}
          - {line: git merge topic, setup: null, output: Please commit your changes or stash them before you merge., fix: git merge --autostash topic}
        not:
          - git rebase --continue
          - git checkout topic
          - git merge topic
          - {setup: repo; branch topic, output: 'fatal: no rebase in progress'}
          - {setup: repo; commit b; branch topic notes.txt; commit notes.txt ours; git merge topic || edit b}
          - {setup: repo; branch topic; edit; mkdir .git/rebase-merge}
      - line: git checkout topic
        setup: repo; seq 9 >n; commit n; branch topic n; sed -i.old 1s/1/a/ n
        fix: git checkout --merge topic
        runs: true
        also: [{line: git merge topic, fix: git merge --autostash topic, runs: true}]
        not:
          - git checkout topic gone.txt
          - {line: git cherry-pick topic, output: Please commit your changes or stash them before you merge.}
          - {setup: repo; branch topic notes.txt; edit; git add .}
          - {line: git merge topic, setup: repo; branch topic; commit notes.txt; edit}
          - {line: git checkout topic, setup: repo; commit b; branch topic; edit b}
      - line: git pull
        setup: origin; seq 9 >n; commit n; git push -q; elsewhere n; git fetch -q; sed -i.old 1s/1/a/ n
        fix: git pull --autostash
        runs: true
        not:
          - git pull upstream main
          - git checkout
          - git merge
          - {setup: origin; edit, output: 'fatal: Could not read from remote repository.'}
      - {line: git pull --rebase, exit: 128, setup: origin; elsewhere b.txt; edit, fix: git pull --autostash --rebase, runs: true}

  # bisect, clone, commit, diff
  - name: git-bisect-start
    when: subcommand(bisect good, bisect bad, bisect old, bisect new)
    errors: need to start by "git bisect start"
    proof: git(repo), !git(bisecting)
    suggest: '{{tool}} bisect start && {{command}}'
    reason: no bisection has been started
    examples:
      - line: git bisect bad
        setup: repo
        fix: git bisect start && git bisect bad
        runs: true
        also: [{setup: null, output: You need to start by "git bisect start"}]
        not: [git bisect log, {setup: null}, {setup: repo; git bisect start, output: 'error: Bad rev input'}]
  - name: git-clone-doubled
    when: subcommand(clone git clone)
    suggest: '{{command[2:]}}'
    reason: git clone is there twice
    priority: certain
    examples:
      - line: git clone git clone ../server.git copy
        exit: 129
        setup: origin
        fix: git clone ../server.git copy
        runs: true
        not: [git clone ../server.git]
  - name: git-clone-address
    commands: ['*']
    on: [failure, typing]
    when: max_length(2), matches({{command[0]}}, ^(git@[\w.-]+:\S+|(ssh|git)://\S+|https?://\S+\.git|https://(github\.com|gitlab\.com|codeberg\.org|bitbucket\.org)/[^/]+/[^/]+/?)$)
    suggest: git clone {{command}}
    reason: that is a repository's address
    priority: certain
    examples:
      - line: git@example.org:team/app.git
        exit: 127
        fix: git clone git@example.org:team/app.git
        not: [git@example.org:team/app.git a b, https://example.org/about]
  - name: git-clone-missing
    when: matches({{arg[1]}}, ^(git@|https?://|ssh://))
    suggest: '{{insert[0](clone)}}'
    reason: that is a repository's address
    examples:
      - line: git https://example.org/app.git
        fix: git clone https://example.org/app.git
        not: [git stauts]
  - name: git-commit-unstaged
    when: subcommand(commit), !flag(-a, --all, --amend, --allow-empty, -p)
    errors: no changes added to commit
    proof: exit(1), args(1), git(modified), !git(staged)
    suggest: ['{{insert[1](-a)}}', '{{tool}} add -p && {{command}}']
    reason: nothing is staged
    examples:
      - line: git commit -m fix
        setup: repo; edit
        fix: [git commit -a -m fix, git add -p && git commit -m fix]
        runs: true
        also: [{setup: null, output: no changes added to commit}]
        not:
          - git commit --amend
          - git push
          - git commit -m fix gone.txt
          - {exit: 128}
          - {setup: repo}
          - {setup: repo; edit; git add .; edit, output: lint failed}
  - name: git-commit-untracked
    when: subcommand(commit), !flag(--amend, --allow-empty)
    errors: nothing added to commit but untracked files
    proof: exit(1), args(1), git(untracked), !git(staged), !git(modified)
    # Files that nobody has added may be secrets.
    destructive: true
    suggest: '{{tool}} add -A && {{command}}'
    reason: nothing is staged; this adds every new file
    examples:
      - line: git commit -m new
        setup: repo; touch b.txt
        fix: git add -A && git commit -m new
        runs: true
        also: [{setup: null, output: nothing added to commit but untracked files present}]
        not:
          - git commit --amend
          - git push
          - git commit -m new gone.txt
          - {exit: 128}
          - {setup: repo}
          - {setup: repo; touch b.txt; edit}
          - {setup: repo; touch a b; git add a, output: lint failed}
  - name: git-commit-message
    when: subcommand(commit), !exists({{arg[2]}}), !git(tracked, {{arg[2]}})
    errors: pathspec .* did not match
    proof: git(repo)
    suggest:
      # Any other option is more likely a slip for -m.
      - when: args(2), matches({{arg[2]}}, ^[^./]*$|\s), cmd_matches( commit( -[aqsSv]+| --(all|amend|allow-empty|no-verify|signoff))* [^-]), !flag(-m, --message)
        fix: '{{set[2](-m {{arg[2]}})}}'
      - {when: 'args(2), cmd_matches( -a?[Mn,] ["''])', fix: '{{replace({{word::^-a?[Mn,]$}}, {{sub({{word::^-a?[Mn,]$}}, .$, m)}})}}'}
      - {when: 'cmd_matches( -a?m \w[\w ,.!-]* \w[\w,]*[.!]?$), !cmd_matches( -a?m .* -)', fix: '{{cmd::^(.* -a?m) }} {{sub({{cmd:: -a?m (.*)}}, ^, )}}'}
    reason: a message follows -m, in quotes
    priority: spelling - 10
    examples:
      - line: git commit "add notes"
        setup: repo; touch b; git add b
        fix: git commit -m "add notes"
        runs: true
        also:
          - {setup: null, output: "error: pathspec 'add notes' did not match any file(s) known to git"}
          - git commit -n "add notes"
          - {line: git commit -a "add notes", fix: git commit -a -m "add notes"}
        not:
          - git commit -message "add notes"
          - git commit -- amend
          - git commit "add notes" --message=more
          - git commit -n "add notes" more
          - git commit -n a.txt
          - git stash -m add notes
          - git merge -n "notes"
          - git merge topic
          - git commit b
          - git commit gone.txt
          - git commit one two
          - git commit -F message.txt gone
          - {setup: null, output: 'fatal: not a git repository'}
          - {line: git commit b, setup: repo; touch b}
          - {line: git commit b, setup: repo; commit b; rm b}
      - line: git commit -m add the notes
        setup: repo; touch b; git add b
        fix: git commit -m 'add the notes'
        runs: true
        not: [git commit -m add -v notes, git commit -m add -q the notes, git commit -m add]
  - name: git-commit-amend
    on: success
    when: subcommand(commit), !flag(--amend)
    # A second `f --yes` after a corrected commit must not rewrite it.
    destructive: true
    suggest: '{{tool}} commit --amend'
    reason: change the commit that was just made
    examples:
      - line: git commit -m wip
        exit: 0
        fix: git commit --amend
        not: [git commit --amend, git status, {exit: 1}]
  - name: git-commit-undo
    on: success
    when: subcommand(commit), !flag(--amend)
    destructive: true
    suggest: '{{tool}} reset --soft HEAD~'
    reason: undo the commit and keep its changes
    priority: state + 10
    examples:
      - line: git commit -m wip
        exit: 0
        fix: git reset --soft HEAD~
        not: [git commit --amend, git status, {exit: 1}]
  - name: git-hook-bypass
    enabled: false
    when: subcommand(commit, push, am), !flag(--no-verify)
    errors: hook
    destructive: true
    suggest: '{{insert[1](--no-verify)}}'
    reason: skip the repository's hooks
    examples:
      - line: git commit -m wip
        output: husky - pre-commit hook exited with code 1
        fix: git commit --no-verify -m wip
        not: [git commit --no-verify, git merge topic, {output: nothing to commit}]
  - name: git-diff-staged
    on: success
    when: subcommand(diff), !flag(--staged, --cached, --no-index), any(git(staged), !git(repo))
    suggest: '{{insert[1](--staged)}}'
    reason: the staged changes need --staged
    examples:
      - line: git diff
        exit: 0
        setup: repo; echo more >>notes.txt; git add .
        fix: git diff --staged
        runs: true
        also: [{setup: null}]
        not: [git diff --cached, git status, {setup: repo; edit}]
  - name: git-diff-no-index
    on: [failure, success]
    when: subcommand(diff), args(3), !flag(--no-index), file({{arg[2]}}), file({{arg[3]}}), git(repo)
    suggest: '{{insert[1](--no-index)}}'
    reason: comparing two files needs --no-index
    priority: state - 10
    examples:
      - line: git diff a b
        exit: 0
        setup: repo; touch a b
        fix: git diff --no-index a b
        runs: true
        not:
          - git diff --no-index a b
          - git add a b
          - git diff a b notes.txt
          - git diff main b
          - git diff a main
          - {setup: touch a b}
  - name: git-flag-order
    errors: must come before non-option arguments|bad flag .* used after filename
    proof: exit(128), subcommand(log, diff, show, grep), exists({{arg[-1]}})
    suggest: {when: 'matches({{command[-1]}}, ^-.*\w)', fix: '{{insert[1]({{opt::\s(-\S+)$}})}}'}
    reason: options come before file names
    examples:
      - line: git log notes.txt -p
        exit: 128
        setup: repo
        fix: git log -p notes.txt
        runs: true
        also:
          - {line: git log -3 gone.txt -p, output: "fatal: option '-p' must come before non-option arguments", fix: git log -p -3 gone.txt}
        not:
          - git log notes.txt --
          - git add notes.txt -p
          - {exit: 129}
          - {line: git log nobranch -p, output: 'fatal: bad revision'}
  - name: git-not-a-repository
    when: '!git(repo), !flag(-C)'
    errors: not a git repository
    proof: exit(128), above(.hg, .svn)
    # Only subcommands that mean the same in the other tool. In or above other projects, the folder is the mistake.
    suggest:
      - {when: 'above(.hg), subcommand(status, log, diff, blame, add, commit, pull, push)', fix: 'hg {{command[1:]}}'}
      - {when: 'above(.svn), subcommand(status, log, diff, blame, add)', fix: 'svn {{command[1:]}}'}
      - {when: 'subcommand(add, remote add), !above(.hg, .svn), !home, !below(.git)', fix: 'git init && {{command}}'}
    reason: this is no git repository
    priority: possible
    examples:
      - line: git status
        exit: 128
        setup: hg init
        fix: hg status
        runs: true
        also: [{line: git add a, fix: hg add a}, {setup: mkdir .svn, fix: svn status}]
        not:
          - git revert a
          - git -C other status
          - {exit: 129}
          - {setup: repo; mkdir .hg}
          - {line: git commit, setup: mkdir .svn}
      - line: git add .
        exit: 128
        output: 'fatal: not a git repository (or any of the parent directories): .git'
        fix: git init && git add .
        runs: true
        not:
          - git status
          - {output: null}
          - {output: 'fatal: this operation must be run in a work tree'}
          - {files: [app/.git/]}
          - cd ~ && git add .
  - name: git-lfs-install
    when: subcommand(lfs)
    errors: "'lfs' is not a git command"
    suggest:
      - {when: executable(apt), fix: '{{sudo}} apt install git-lfs && {{command}}'}
      - {when: executable(brew), fix: 'brew install git-lfs && {{command}}'}
    reason: git-lfs is not installed
    priority: certain
    examples:
      - line: git lfs pull
        commands: [brew]
        output: "git: 'lfs' is not a git command. See 'git --help'."
        fix: brew install git-lfs && git lfs pull
        also: [{commands: [apt, sudo], fix: sudo apt install git-lfs && git lfs pull}]
        not: [git status, {commands: []}, {output: 'batch response: not found'}]

  # merge, pull, push
  - name: git-unrelated-histories
    when: subcommand(merge, pull), !flag(--allow-unrelated-histories)
    errors: refusing to merge unrelated histories
    proof: subcommand(merge), has({{arg[2]}}), git(repo), !git(related, {{arg[2]}})
    suggest: '{{command}} --allow-unrelated-histories'
    reason: the two histories share no commit
    examples:
      - line: git merge --no-edit other
        exit: 128
        setup: repo; git checkout -q --orphan other; git rm -qrf .; commit b.txt; git checkout -q main
        fix: git merge --no-edit other --allow-unrelated-histories
        runs: true
        also:
          - {line: git pull origin main, output: 'fatal: refusing to merge unrelated histories', fix: git pull origin main --allow-unrelated-histories}
        not:
          - git merge other --allow-unrelated-histories
          - git pull other
          - {line: git rebase other, output: 'fatal: refusing to merge unrelated histories'}
          - {line: git merge main, output: 'fatal: no merge to abort'}
          - git merge gone
          - {setup: null}
          - git merge --no-ff
  - name: git-merge-remote-branch
    when: subcommand(merge, rebase, cherry-pick, diff, log), args(2), !git(branch, {{arg[2]}}), git(remote_branch, {{arg[2]}})
    suggest: '{{set[2]({{git::remote}}/{{arg[2]}})}}'
    reason: only the remote has {{arg[2]}}
    examples:
      - line: git merge topic
        setup: origin; branch topic; git push -q origin topic; git branch -qD topic
        fix: git merge origin/topic
        runs: true
        not: [git merge main, git merge gone, git checkout topic, git diff topic main]
  - name: git-pull-upstream
    when: subcommand(pull), args(1)
    errors: no tracking information
    proof: git(repo), !git(upstream), !git(detached)
    suggest:
      - {when: 'git(remote_branch, {{git::branch}})', fix: '{{tool}} branch --set-upstream-to={{git::remote}}/{{git::branch}} {{git::branch}} && {{command}}'}
      - {when: '!git(repo)', fix: '{{tool}} branch --set-upstream-to=origin/{{err::<branch> (\S+)$}} {{err::<branch> (\S+)$}} && {{command}}'}
      - {when: '!git(remote_branch, {{git::branch}})', fix: '{{command}} {{git::remote}} {{git::default}}'}
    reason: '{{git::branch}} has no upstream yet'
    examples:
      - line: git pull
        setup: origin; git branch --unset-upstream
        fix: git branch --set-upstream-to=origin/main main && git pull
        runs: true
        also:
          - {setup: origin; git checkout -qb topic, fix: git pull origin main}
          - {setup: null, output: "There is no tracking information for the current branch.\n    git branch --set-upstream-to=origin/<branch> main"}
        not:
          - git fetch
          - git pull origin main
          - {setup: origin, output: 'fatal: Could not read from remote repository.'}
          - {setup: origin; git checkout -q --detach}
          - {setup: null, output: '    git branch --set-upstream-to=origin/<branch> main'}
      - line: git pull
        setup: origin; git branch --unset-upstream
        output: "There is no tracking information for the current branch.\n    git branch --set-upstream-to=origin/<branch> main"
        fix: git branch --set-upstream-to=origin/main main && git pull
        also: [{setup: origin; git checkout -qb topic, fix: git pull origin main}]
  - name: git-pull-diverged
    when: subcommand(pull), !flag(--rebase, --no-rebase, -r)
    errors: divergent branches|Not possible to fast-forward
    proof: exit(128), args(1), git(ahead), git(behind), !git(conflicts), !git(setting, pull.rebase)
    suggest: ['{{insert[1](--rebase)}}{{opt::\s--ff-only()}}', '{{insert[1](--no-rebase)}}{{opt::\s--ff-only()}}']
    reason: both sides have new commits
    priority: state - 10
    examples:
      - line: git pull
        exit: 128
        setup: origin; elsewhere b.txt; commit c.txt; git fetch -q
        fix: [git pull --rebase, git pull --no-rebase]
        runs: true
        also:
          - git pull --ff-only
          - {setup: null, output: 'hint: You have divergent branches and need to specify how to reconcile them.'}
        not:
          - git pull --rebase
          - git push
          - git pull other main
          - {exit: 1}
          - {setup: origin; commit c.txt, output: 'fatal: unable to access'}
          - {setup: origin; elsewhere b.txt; git fetch -q}
          - {setup: origin; elsewhere b.txt; commit b.txt; git pull --no-rebase || true}
          - {setup: origin; elsewhere b.txt; commit c.txt; git fetch -q; git config pull.rebase true}
  - name: git-pull-address
    when: subcommand(pull), args(2), !git(repo), matches({{arg[2]}}, ^(git@|\w+://))
    suggest: '{{set[1](clone)}}'
    reason: there is no repository here to pull into
    examples:
      - line: git pull https://example.org/app.git
        exit: 128
        fix: git clone https://example.org/app.git
        not:
          - git fetch https://example.org/app.git
          - git pull https://example.org/app.git main
          - git pull origin
          - {setup: repo}
  - name: git-push-upstream
    when: subcommand(push), !flag(--tags, --all, --mirror, -d, --delete)
    errors: has no upstream branch
    proof: exit(128), !git(upstream), git(commits), any(args(1), git(remote, {{arg[2]}}))
    suggest:
      - {when: 'args(1), !git(repo)', fix: '{{command}}{{opt::\s(?:-u|--set-upstream)\b()}} --set-upstream {{err::--set-upstream (\S+) (\S+)}}'}
      - {when: 'args(1), !flag(-u, --set-upstream)', fix: '{{command}} --set-upstream {{git::remote}} {{git::branch}}'}
      - {when: 'args(1), flag(-u, --set-upstream)', fix: '{{command}} {{git::remote}} {{git::branch}}'}
      - {when: 'args(2), flag(-u, --set-upstream)', fix: '{{command}} {{git::branch}}'}
      - {when: 'args(2), !flag(-u, --set-upstream)', fix: '{{set[2](--set-upstream {{arg[2]}} {{git::branch}})}}'}
    reason: '{{git::branch}} has no upstream yet'
    examples:
      - line: git push
        exit: 128
        setup: origin; git checkout -qb topic
        fix: git push --set-upstream origin topic
        runs: true
        also:
          - {line: git push -u, fix: git push -u origin topic}
          - {line: git push --quiet origin, fix: git push --quiet --set-upstream origin topic, runs: true}
        not:
          - git pull
          - git push --tags
          - git push orign
          - git push origin topic
          - git push -u origin topic
          - {exit: 1}
          - {setup: origin, output: 'fatal: Could not read from remote repository.'}
          - {setup: origin; git checkout -q --orphan new}
      - {line: git push -u origin, exit: 128, setup: origin; git checkout -qb topic, fix: git push -u origin topic, runs: true}
      - line: git push
        exit: 128
        output: "fatal: The current branch topic has no upstream branch.\n\n    git push --set-upstream origin topic"
        fix: git push --set-upstream origin topic
        also: [{line: git push -u, setup: origin; git checkout -qb topic, fix: git push -u origin topic}]
        not: [git push origin topic]
  - name: git-push-other-name
    when: subcommand(push), args(1)
    errors: upstream branch of your current branch does not match
    proof: exit(128), git(upstream), !equals({{git::upstream}}, {{git::branch}})
    # The upstream is often main, and corrector is the one that picks the target.
    destructive: true
    suggest:
      - '{{command}} {{git::remote}} HEAD'
      - '{{command}} {{git::remote}} HEAD:{{git::upstream}}'
      - '{{command}} {{err::git push (\S+) (HEAD)$}}'
    reason: the upstream branch has another name
    examples:
      - line: git push
        exit: 128
        setup: origin; git checkout -qb topic origin/main
        fix: [git push origin HEAD, git push origin HEAD:main]
        runs: true
        also:
          - {setup: null, output: "fatal: The upstream branch of your current branch does not match\n    git push origin HEAD:main\n    git push origin HEAD", fix: git push origin HEAD}
        not:
          - git pull
          - git push origin topic
          - {exit: 1}
          - {setup: origin, output: 'fatal: Could not read from remote repository.'}
          - {setup: origin; git checkout -qb topic}
  - name: git-push-rejected
    when: subcommand(push), !flag(-f, --force, --force-with-lease, -d, --delete, --tags)
    errors: \(fetch first\)|non-fast-forward|Updates were rejected because the (remote|tip)
    # A hook, an earlier step or the network also give status 1. Only commits that were fetched show the cause.
    proof: exit(1), git(behind), equals({{git::upstream}}, {{git::branch}}), any(args(1), equals({{arg[2]}}, {{git::remote}}))
    # A pull goes into the current branch, so it cannot help the push of another.
    suggest:
      - {when: '!min_args(3)', fix: '{{tool}} pull --rebase {{arg[2:]}} && {{command}}'}
      - {when: 'args(3), equals({{arg[3]}}, {{git::branch}}, HEAD)', fix: '{{tool}} pull --rebase {{arg[2]}} {{git::branch}} && {{command}}'}
      - {when: 'args(3), !git(repo)', fix: '{{tool}} pull --rebase {{arg[2:]}} && {{command}}'}
    reason: the remote has commits that you lack
    examples:
      - line: git push
        setup: origin; elsewhere b.txt; commit c.txt; git fetch -q
        fix: git pull --rebase && git push
        runs: true
        also:
          - {line: git push origin HEAD, fix: git pull --rebase origin main && git push origin HEAD, runs: true}
          - {line: git -C ../work push, fix: git -C ../work pull --rebase && git -C ../work push}
        not:
          - git fetch
          - git push --force
          - git push fork
          - git push origin topic
          - git push origin main v1
          - git -C ../colleague push
          - {exit: 128}
          - {setup: origin; elsewhere b.txt; git checkout -qb topic origin/main; git fetch -q}
      - line: git push origin main
        setup: origin; elsewhere b.txt; commit c.txt
        output: ' ! [rejected]  main -> main (fetch first)'
        fix: git pull --rebase origin main && git push origin main
        runs: true
        also: [{setup: null}]
        not: [{output: null}, {output: 'pre-push hook: tests failed'}, {line: git push origin main v1, setup: null}]
  - name: git-push-force
    enabled: false
    when: subcommand(push), !flag(-f, --force, --force-with-lease)
    errors: non-fast-forward|\(fetch first\)
    suggest: '{{insert[1](--force-with-lease)}}'
    reason: overwrite the remote's commits
    priority: lastResort
    examples:
      - line: git push
        output: ' ! [rejected]  main -> main (non-fast-forward)'
        fix: git push --force-with-lease
        not: [git push -f, git fetch, {output: 'fatal: unable to access'}]
  - name: git-push-no-commits
    when: subcommand(push), !git(commits)
    errors: src refspec .* does not match any
    proof: git(repo)
    # It publishes files that no commit has shown to the user.
    destructive: true
    suggest:
      - {when: '!git(staged), git(untracked)', fix: '{{tool}} add -A && {{tool}} commit -m "Initial commit" && {{command}}'}
      - {when: 'any(git(staged), !git(repo))', fix: '{{tool}} commit -m "Initial commit" && {{command}}'}
    reason: there is no commit to push yet
    priority: spelling - 20
    examples:
      - line: git push origin main
        setup: git init -q --bare ../server.git; git init -q; git checkout -qb main; git remote add origin ../server.git; touch a; git add a
        fix: git commit -m "Initial commit" && git push origin main
        runs: true
        also:
          - {setup: git init -q; touch a b; git add a}
          - {setup: null, output: 'error: src refspec main does not match any'}
          - {setup: git init -q; touch a, fix: git add -A && git commit -m "Initial commit" && git push origin main}
        not:
          - git pull origin main
          - {setup: git init -q}
          - {setup: repo; touch b}
          - {setup: null, output: 'fatal: not a git repository'}
  - name: git-remote-left-out
    when: subcommand(push, pull, fetch), args(2), !git(remote, {{arg[2]}}), any(git(branch, {{arg[2]}}), git(remote_branch, {{arg[2]}}))
    suggest: '{{set[2]({{git::remote}} {{arg[2]}})}}'
    reason: the remote comes before the branch
    priority: spelling - 10
    examples:
      - line: git push main
        exit: 128
        setup: origin
        fix: git push origin main
        runs: true
        also:
          - {line: git push topic, setup: origin; git branch topic, fix: git push origin topic}
          - {line: git pull topic, setup: origin; git push -q origin main:topic, fix: git pull origin topic}
        not:
          - git merge main
          - git push main other
          - git push orign
          - {line: git push origin, setup: origin; git branch origin}
  - name: git-remote-slash
    when: subcommand(push, pull, fetch), args(2), matches({{arg[2]}}, ^\w+/.), git(remote, {{sub({{arg[2]}}, /.*, )}})
    suggest: '{{set[2]({{sub({{arg[2]}}, /.*, )}} {{sub({{arg[2]}}, ^\w+/, )}})}}'
    reason: remote and branch are two arguments here
    priority: spelling - 10
    examples:
      - line: git pull origin/main
        setup: origin
        fix: git pull origin main
        runs: true
        not: [git merge origin/main, git pull origin/main main, git pull origin, git pull other/main]

  # rebase, remote, rm, stash, tag
  - name: git-rebase-skip
    when: subcommand(rebase)
    errors: No changes - did you forget|previous cherry-pick is now empty
    destructive: true
    suggest: '{{replace(--continue, --skip)}}'
    reason: this commit has nothing left to apply
    examples:
      - line: git rebase --continue
        output: No changes - did you forget to use 'git add'?
        fix: git rebase --skip
        not: [git merge --continue, git rebase main, {output: 'notes.txt: needs merge'}]
  - name: git-continue-unresolved
    when: subcommand(rebase, merge, cherry-pick), flag(--continue)
    errors: mark them as resolved|you have unmerged files
    proof: git(conflicts)
    destructive: true
    suggest: '{{tool}} add -u && {{command}}'
    reason: mark the conflicts as resolved, once you have edited them
    examples:
      - line: git rebase --continue
        setup: repo; branch topic notes.txt; commit notes.txt ours; git rebase topic || true
        fix: git add -u && git rebase --continue
        runs: true
        also: [{setup: null, output: You must edit all merge conflicts and then mark them as resolved using git add}]
        not: [git rebase topic, git am --continue, {setup: repo, output: 'fatal: No rebase in progress?'}]
  - name: git-rebase-in-progress
    when: subcommand(rebase, pull), !flag(--continue, --abort, --skip)
    errors: already a rebase-(merge|apply) directory
    proof: git(rebasing), exit(128)
    suggest: '{{tool}} rebase {{select(--continue, --abort)}}'
    reason: a rebase is under way
    examples:
      - line: git rebase topic
        exit: 128
        setup: repo; branch topic notes.txt; commit notes.txt ours; git rebase topic || git add .
        fix: [git rebase --continue, git rebase --abort]
        runs: true
        also: [{setup: null, output: 'fatal: It seems that there is already a rebase-merge directory'}]
        not: [git rebase --continue, git log topic, {exit: 1}, {setup: repo, output: 'fatal: invalid upstream'}]
  - name: git-other-operation
    when: subcommand(rebase, merge, cherry-pick), flag(--continue, --abort), length(3)
    suggest:
      - {when: 'git(rebasing), !subcommand(rebase)', fix: '{{set[1](rebase)}}'}
      - {when: 'git(merging), !subcommand(merge)', fix: '{{set[1](merge)}}'}
      - {when: 'git(picking), !git(rebasing), !subcommand(cherry-pick)', fix: '{{set[1](cherry-pick)}}'}
    reason: another operation is under way
    priority: state - 100
    examples:
      - line: git rebase --abort
        exit: 128
        setup: repo; branch topic notes.txt; commit notes.txt ours; git merge topic || true
        fix: git merge --abort
        runs: true
        not:
          - git merge --abort
          - git rebase topic
          - git am --abort
          - git rebase --abort -q
          - {setup: repo}
          - {line: git merge --abort, setup: repo}
      - line: git merge --continue
        exit: 128
        setup: repo; branch topic notes.txt; commit notes.txt ours; git rebase topic || true
        fix: git rebase --continue
        also: [{setup: repo; mkdir .git/rebase-merge; touch .git/CHERRY_PICK_HEAD}]
        not: [git rebase --continue]
      - line: git merge --continue
        exit: 128
        setup: repo; branch topic notes.txt; commit notes.txt ours; git cherry-pick topic || true
        fix: git cherry-pick --continue
        not: [git cherry-pick --continue]
  - name: git-dashes-left-out
    when: subcommand(rebase, merge, cherry-pick, revert, commit, am), length(3), equals({{arg[2]}}, continue, abort, skip, amend), !git(ref, {{arg[2]}})
    suggest: '{{set[2](--{{arg[2]}})}}'
    reason: '{{arg[2]}} is an option'
    priority: certain
    examples:
      - line: git rebase continue
        exit: 128
        fix: git rebase --continue
        not: [git checkout continue, git rebase main, git rebase continue topic, {setup: repo; git branch continue}]
  - name: git-cherry-pick
    when: subcommand(cherry pick)
    suggest: '{{set[1:2](cherry-pick)}}'
    reason: cherry-pick is one word
    priority: certain
    examples:
      - line: git cherry pick topic
        exit: 128
        setup: repo; branch topic
        fix: git cherry-pick topic
        runs: true
        not: [git cherry main topic]
  - name: git-remote-exists
    when: subcommand(remote add), args(4)
    errors: remote .* already exists
    proof: git(remote, {{arg[3]}})
    suggest: '{{set[2](set-url)}}'
    reason: '{{arg[3]}} exists already'
    examples:
      - line: git remote add origin ../other.git
        exit: 3
        setup: origin
        fix: git remote set-url origin ../other.git
        runs: true
        also: [{setup: null, output: 'error: remote origin already exists.'}]
        not:
          - git remote add origin
          - git remote rename origin other
          - {line: git remote add fork ../other.git, output: 'error: could not lock config file'}
  - name: git-remote-missing
    when: subcommand(remote set-url), args(4)
    errors: No such remote
    proof: git(repo), !git(remote, {{arg[3]}})
    suggest: '{{set[2](add)}}'
    reason: there is no remote {{arg[3]}} yet
    examples:
      - line: git remote set-url origin ../other.git
        exit: 2
        setup: repo
        fix: git remote add origin ../other.git
        runs: true
        also: [{setup: null, output: "error: No such remote 'origin'"}]
        not:
          - git remote set-url origin
          - git remote rename origin other
          - {setup: null}
          - {setup: origin, output: 'error: could not lock config file'}
  - name: git-remote-name
    when: subcommand(remote add, remote set-url), args(3), matches({{arg[3]}}, [:/])
    suggest: '{{insert[2](origin)}}'
    reason: a remote needs a name
    examples:
      - line: git remote add ../other.git
        exit: 129
        setup: repo
        fix: git remote add origin ../other.git
        runs: true
        not: [git remote add fork, git remote show ../other.git, git remote add team/fork ../other.git]
  - name: git-rm-folder
    when: subcommand(rm), !flag(-r)
    errors: recursively without -r
    proof: dir({{arg[-1]}})
    suggest: '{{insert[1](-r)}}'
    reason: a folder needs -r
    examples:
      - line: git rm docs
        exit: 128
        setup: repo; mkdir docs; commit docs/a
        fix: git rm -r docs
        runs: true
        also:
          - {line: git rm docs notes.txt, output: "fatal: not removing 'docs' recursively without -r", fix: git rm -r docs notes.txt}
        not:
          - git rm -r docs
          - git add docs
          - {line: git rm gone, output: "fatal: pathspec 'gone' did not match any files"}
  - name: git-rm-changed
    when: subcommand(rm), !flag(--cached, -f, --force)
    errors: has local modifications|changes staged in the index|staged content different
    proof: git(edited, {{arg[-1]}})
    suggest: ['{{insert[1](--cached)}}', '{{insert[1](-f)}}']
    reason: the file has changes that are not committed
    examples:
      - line: git rm notes.txt
        setup: repo; edit
        fix: [git rm --cached notes.txt, git rm -f notes.txt]
        runs: true
        also: [{setup: null, output: 'error: the following file has local modifications:'}]
        not:
          - git rm -f notes.txt
          - git mv notes.txt
          - {setup: repo; commit b; edit b, output: 'fatal: Unable to create index.lock'}
  - name: git-stash-pop-changes
    # Staging the edits would overwrite what is staged already.
    when: subcommand(stash pop, stash apply), !git(staged)
    errors: local changes to the following files would be overwritten
    proof: args(2), git(edited_in, stash^..stash)
    suggest: '{{tool}} add -u && {{command}}'
    reason: your edits are in the way; once staged, they are merged with the stash
    examples:
      - line: git stash pop
        setup: repo; seq 9 >n; commit n; sed -i.old 1s/1/a/ n; git stash -q; echo z >>n
        fix: git add -u && git stash pop
        runs: true
        also:
          - {setup: null, output: 'error: Your local changes to the following files would be overwritten by merge:'}
        not:
          - git stash drop
          - git stash pop 1
          - {setup: repo; edit; git stash -q; edit; git add .}
          - {setup: repo; commit b; edit b; git stash -q; edit, output: 'error: could not restore untracked files'}
  - name: git-stash-message
    when: subcommand(stash), length(3), matches({{arg[2]}}, \s)
    suggest: '{{set[2](push -m {{arg[2]}})}}'
    reason: a stash's message follows push -m
    examples:
      - line: git stash "half done"
        exit: 128
        setup: repo; echo more >>notes.txt
        fix: git stash push -m "half done"
        runs: true
        not: [git stash ppo, git commit "half done", git stash "half done" -u]
  - name: git-tag-exists
    when: subcommand(tag), !flag(-f, --force, -d)
    errors: tag .* already exists
    proof: git(tag, {{arg[2]}})
    destructive: true
    suggest: '{{insert[1](--force)}}'
    reason: the tag exists already; this moves it
    examples:
      - line: git tag v1
        exit: 128
        setup: repo; git tag v1
        fix: git tag --force v1
        runs: true
        also: [{setup: null, output: "fatal: tag 'v1' already exists"}]
        not: [git tag -f v1, git show v1, {line: git tag v2 gone, output: "fatal: Failed to resolve 'gone'"}]
