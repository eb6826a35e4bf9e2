# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [git]
priority: 1700
rules:
  # add
  - name: git-add-ignored
    when: subcommand(add), !flag(-f, --force)
    errors: ignored by one of your .gitignore|Use -f if you really want
    clues: exit(1), git(ignored, {{arg[-1]}})
    suggest: '{{insert[1](--force)}}'
    reason: the file is ignored
    examples: [{line: git add a.log, setup: "repo; echo '*.log' >.gitignore; touch a.log", fix: git add --force a.log, runs: true}]
  - name: git-add-nothing
    on: [failure, success]
    when: subcommand(add), length(2)
    suggest: git add .
    reason: nothing was named to add
    examples: [{line: git add, exit: 0, setup: repo, fix: git add ., runs: true}]
  - name: git-add-untracked
    when: subcommand(commit, stash, update-index), min_args(2)
    errors: did not match any file\(s\) known to git
    clues: exit(1), exists({{arg[-1]}}), !git(tracked, {{arg[-1]}})
    suggest:
      - {when: 'any(exists({{arg[-1]}}), err_contains(forget to))', fix: 'git add -- {{arg[-1]}} && {{command}}'}
    reason: '{{arg[-1]}} is not tracked yet'
    priority: 1600
    examples: [{line: git commit -m new b.txt, setup: repo; touch b.txt, fix: git add -- b.txt && git commit -m new b.txt, runs: true}]

  # branch, checkout, switch
  - name: git-branch-exists
    when: any(subcommand(branch), flag(-b, -c)), subcommand(branch, checkout, switch), !flag(-d, -D, -m, -u, --delete)
    errors: a branch named .* already exists
    clues: exit(128), git(branch, {{command[-1]}})
    suggest:
      - {when: subcommand(switch), fix: 'git switch {{command[-1]}}'}
      - {when: '!subcommand(switch)', fix: 'git checkout {{command[-1]}}'}
    reason: '{{command[-1]}} exists already'
    examples:
      - {line: git checkout -b topic, exit: 128, setup: repo; branch topic, fix: git checkout topic, runs: true}
      - {line: git branch topic, exit: 128, setup: repo; branch topic, fix: git checkout topic, runs: true}
  - name: git-branch-unmerged
    when: subcommand(branch), flag(-d, --delete)
    errors: not fully merged
    clues: git(branch, {{command[-1]}}), !git(merged, {{command[-1]}})
    suggest: ['{{replace(-d, -D)}}', '{{replace(--delete, -D)}}']
    reason: '{{command[-1]}} has commits that are not merged'
    examples: [{line: git branch -d topic, setup: repo; branch topic, fix: git branch -D topic, runs: true}]
  - name: git-branch-delete-current
    when: subcommand(branch), flag(-d, -D, --delete)
    errors: cannot delete branch .* (checked out|used by worktree)
    clues: equals({{command[-1]}}, {{git::branch}})
    suggest:
      - {when: '!equals({{command[-1]}}, {{git::default}}), git(repo)', fix: 'git checkout {{git::default}} && {{command}}'}
      - {when: '!git(repo)', fix: 'git checkout - && {{command}}'}
    reason: you are on that branch
    examples: [{line: git branch -d topic, setup: repo; git checkout -qb topic, fix: git checkout main && git branch -d topic, runs: true}]
  - name: git-branch-list
    on: success
    when: subcommand(branch list, branch ls), length(3)
    suggest: git branch -d {{command[2]}} && git branch
    reason: that made a branch named {{command[2]}}
    examples: [{line: git branch list, exit: 0, setup: repo, fix: git branch -d list && git branch, runs: true}]
  - name: git-delete-word
    when: subcommand(branch delete, branch remove, branch rm, tag delete, tag remove, tag rm), args(3)
    suggest: '{{set[2](-d)}}'
    reason: deleting is the option -d
    on: [failure]
    priority: 1000
    examples: [{line: git branch delete old, exit: 128, fix: git branch -d old}]
  - name: git-main-master
    when: subcommand(checkout, switch, merge, rebase, pull, push, fetch, diff, log, reset, branch), has({{word::^(\w+/)?(main|master)$}})
    errors: (main|master)\b.*(did not match|does not match|not something we can merge|unknown revision|not found)|(invalid (reference|upstream)|find remote ref|not a valid).*\b(main|master)
    clues: git(commits), !git(ref, {{word::^(\w+/)?(main|master)$}}), any(git(ref, main), git(ref, master))
    suggest:
      - {when: 'any(git(ref, main), !git(repo))', fix: '{{replace({{word::^(\w+/)?master$}}, {{sub({{word::^(\w+/)?master$}}, master$, main)}})}}'}
      - {when: 'any(git(ref, master), !git(repo))', fix: '{{replace({{word::^(\w+/)?main$}}, {{sub({{word::^(\w+/)?main$}}, main$, master)}})}}'}
    reason: this repository uses the other name
    priority: 1090
    examples:
      - {line: git switch master, exit: 128, setup: repo; git checkout -qb topic, fix: git switch main, runs: true}
      - {line: git rebase origin/master, exit: 128, setup: origin, fix: git rebase origin/main, runs: true}
      - {line: git checkout main, setup: repo; git branch -m master, fix: git checkout master, runs: true}
  - name: git-checkout-new
    when: subcommand(checkout, switch), args(2), !flag(-b, -B, -c, -C, --), !exists({{arg[2]}}), !matches({{arg[2]}}, [~^:*\s]|\.\w{1,4}$|^-)
    errors: did not match any file|invalid reference
    clues: git(repo), !git(ref, {{arg[2]}}), exit(1, 128)
    suggest:
      - {when: subcommand(checkout), fix: '{{set[2](-b {{arg[2]}})}}'}
      - {when: subcommand(switch), fix: '{{set[2](-c {{arg[2]}})}}'}
      - {when: git(remote), fix: 'git fetch && {{command}}'}
    reason: there is no branch {{arg[2]}} yet
    examples:
      - {line: git checkout search, setup: repo, fix: git checkout -b search, runs: true}
      - {line: git switch search, exit: 128, setup: repo, fix: git switch -c search, runs: true}
  - name: git-create-flag
    when: any(subcommand(switch), subcommand(checkout))
    suggest:
      - {when: subcommand(switch), fix: '{{replace(-b, -c)}}'}
      - {when: subcommand(checkout), fix: '{{replace(-c, -b)}}'}
    reason: checkout creates with -b, switch with -c
    priority: 1000
    examples: [{line: git switch -b topic, exit: 129, setup: repo, fix: git switch -c topic, runs: true}]
  - name: git-local-changes
    when: subcommand(checkout, switch, pull, merge, rebase, cherry-pick), !flag(--continue, --abort, --skip, -b, -c)
    errors: commit (your changes )?or stash them|You have unstaged changes|index contains uncommitted changes
    clues: '!output, any(git(modified), git(staged)), !git(conflicts), !git(rebasing), any(subcommand(pull), git(ref, {{arg[2]}})), any(!subcommand(pull), git(upstream), min_args(3))'
    suggest: git stash && {{command}} && git stash pop
    reason: your uncommitted changes are in the way
    examples:
      - {line: git rebase topic, setup: repo; branch topic; echo more >>notes.txt, fix: git stash && git rebase topic && git stash pop, runs: true}
      - {line: git pull --rebase, exit: 128, setup: origin; elsewhere b.txt; echo more >>notes.txt, fix: git stash && git pull --rebase && git stash pop, runs: true}

  # bisect, clone, commit, diff
  - name: git-bisect-start
    when: subcommand(bisect good, bisect bad, bisect old, bisect new)
    errors: need to start by "git bisect start"
    clues: git(repo), !git(bisecting)
    suggest: git bisect start && {{command}}
    reason: no bisection has been started
    examples: [{line: git bisect bad, setup: repo, fix: git bisect start && git bisect bad, runs: true}]
  - name: git-clone-doubled
    when: subcommand(clone git clone)
    suggest: '{{command[2:]}}'
    reason: git clone is there twice
    priority: 1000
    examples: [{line: git clone git clone ../server.git copy, exit: 129, setup: origin, fix: git clone ../server.git copy, runs: true}]
  - name: git-clone-address
    commands: ['*']
    on: [failure, typing]
    when: max_length(2), matches({{command[0]}}, ^(git@[\w.-]+:\S+|(ssh|git)://\S+|https?://\S+\.git|https://(github\.com|gitlab\.com|codeberg\.org|bitbucket\.org)/[^/]+/[^/]+/?)$)
    suggest: git clone {{command}}
    reason: that is a repository's address
    priority: 1000
    examples: [{line: 'git@example.org:team/app.git', exit: 127, fix: 'git clone git@example.org:team/app.git'}]
  - name: git-clone-missing
    when: matches({{arg[1]}}, ^(git@|https?://|ssh://))
    suggest: '{{insert[0](clone)}}'
    reason: that is a repository's address
    examples: [{line: 'git https://example.org/app.git', fix: 'git clone https://example.org/app.git'}]
  - name: git-commit-unstaged
    when: subcommand(commit), !flag(-a, --all, --amend)
    errors: no changes added to commit
    clues: exit(1), args(1), git(modified), !git(staged)
    suggest: ['{{insert[1](-a)}}', 'git add -p && {{command}}']
    reason: nothing is staged
    examples: [{line: git commit -m fix, setup: repo; echo more >>notes.txt, fix: git commit -a -m fix, runs: true}]
  - name: git-commit-untracked
    when: subcommand(commit), !flag(--amend)
    errors: nothing added to commit but untracked files
    clues: exit(1), args(1), git(untracked), !git(staged), !git(modified)
    suggest: git add -A && {{command}}
    reason: the new files are not added yet
    examples: [{line: git commit -m new, setup: repo; touch b.txt, fix: git add -A && git commit -m new, runs: true}]
  - name: git-commit-message
    when: subcommand(commit), !exists({{arg[2]}}), min_args(2), !git(tracked, {{arg[2]}})
    errors: pathspec .* did not match
    clues: exit(1)
    suggest:
      - {when: '!flag(-m, --message, -F), args(2), matches({{arg[2]}}, ^[^./]*$|\s)', fix: '{{set[2](-m {{arg[2]}})}}'}
      - {when: 'cmd_matches( -a?m \w[\w ,.!-]* \w[\w,]*[.!]?$), !cmd_matches( -a?m .* -)', fix: '{{cmd::^(.* -a?m) }} {{sub({{cmd:: -a?m (.*)}}, ^, )}}'}
    reason: a message follows -m, in quotes
    priority: 1090
    examples:
      - {line: git commit "add notes", setup: repo; touch b; git add b, fix: git commit -m "add notes", runs: true}
      - {line: git commit -m add the notes, setup: repo; touch b; git add b, fix: git commit -m 'add the notes', runs: true}
  - name: git-commit-amend
    on: success
    when: subcommand(commit), !flag(--amend)
    suggest: git commit --amend
    reason: change the commit that was just made
    examples: [{line: git commit -m wip, exit: 0, fix: git commit --amend}]
  - name: git-commit-undo
    on: success
    when: subcommand(commit), !flag(--amend)
    suggest: git reset --soft HEAD~
    reason: undo the commit and keep its changes
    priority: 1710
    examples: [{line: git commit -m wip, exit: 0, fix: git reset --soft HEAD~}]
  - name: git-hook-bypass
    enabled: false
    destructive: true
    when: subcommand(commit, push, am), !flag(--no-verify)
    errors: hook
    suggest: '{{insert[1](--no-verify)}}'
    reason: skip the repository's hooks
    examples: [{line: git commit -m wip, output: 'husky - pre-commit hook exited with code 1', fix: git commit --no-verify -m wip}]
  - name: git-diff-staged
    on: success
    when: subcommand(diff), !flag(--staged, --cached, --no-index), any(git(staged), !git(repo))
    suggest: '{{insert[1](--staged)}}'
    reason: the staged changes need --staged
    examples: [{line: git diff, exit: 0, setup: repo; echo more >>notes.txt; git add ., fix: git diff --staged, runs: true}]
  - name: git-diff-no-index
    on: [failure, success]
    when: subcommand(diff), args(3), !flag(--no-index), file({{arg[2]}}), file({{arg[3]}}), git(repo)
    suggest: '{{insert[1](--no-index)}}'
    reason: comparing two files needs --no-index
    priority: 1690
    examples: [{line: git diff a b, exit: 0, setup: repo; touch a b, fix: git diff --no-index a b, runs: true}]
  - name: git-flag-order
    when: min_args(2), matches({{command[-1]}}, ^-)
    errors: must come before non-option arguments|bad flag .* used after filename
    clues: exit(128), subcommand(log, diff, show, grep), exists({{arg[-1]}})
    suggest: '{{command[:1]}} {{command[-1]}} {{command[2:-2]}}'
    reason: options come before file names
    examples: [{line: git log notes.txt -p, exit: 128, setup: repo, fix: git log -p notes.txt, runs: true}]
  - name: git-not-a-repository
    when: '!git(repo), !subcommand(init, clone, help, version, config), !flag(-C)'
    errors: not a git repository
    clues: exit(128)
    suggest:
      - {when: 'above(.hg)', fix: 'hg {{command[1:]}}'}
      - {when: 'above(.svn)', fix: 'svn {{command[1:]}}'}
      - {when: '!above(.hg, .svn), subcommand(add, status, commit, remote)', fix: 'git init && {{command}}'}
    reason: this is no git repository
    priority: 2000
    examples:
      - {line: git status, exit: 128, setup: hg init, fix: hg status, runs: true}
      - {line: git add ., exit: 128, fix: git init && git add ., runs: true}
  - name: git-lfs-install
    when: subcommand(lfs)
    errors: "'lfs' is not a git command"
    suggest:
      - {when: executable(apt), fix: '{{sudo}} apt install git-lfs && {{command}}'}
      - {when: executable(brew), fix: 'brew install git-lfs && {{command}}'}
    reason: git-lfs is not installed
    priority: 1000
    examples:
      - {line: git lfs pull, commands: [brew], output: "git: 'lfs' is not a git command. See 'git --help'.", fix: brew install git-lfs && git lfs pull}

  # merge, pull, push
  - name: git-unrelated-histories
    when: subcommand(merge, pull), !flag(--allow-unrelated-histories)
    errors: refusing to merge unrelated histories
    clues: exit(128), subcommand(merge), git(ref, {{arg[2]}}), !git(related, {{arg[2]}})
    suggest: '{{command}} --allow-unrelated-histories'
    reason: the two histories share no commit
    examples:
      - line: git merge --no-edit other
        exit: 128
        setup: repo; git checkout -q --orphan other; git rm -qrf .; commit b.txt; git checkout -q main
        fix: git merge --no-edit other --allow-unrelated-histories
        runs: true
  - name: git-merge-remote-branch
    when: subcommand(merge, rebase, cherry-pick, diff, log), args(2)
    clues: '!git(branch, {{arg[2]}}), git(remote_branch, {{arg[2]}})'
    suggest: '{{set[2]({{git::remote}}/{{arg[2]}})}}'
    reason: only the remote has {{arg[2]}}
    examples:
      - {line: git merge topic, setup: 'origin; branch topic; git push -q origin topic; git branch -qD topic', fix: git merge origin/topic, runs: true}
  - name: git-pull-upstream
    when: subcommand(pull), args(1)
    errors: no tracking information
    clues: git(remote), !git(upstream), !git(detached)
    suggest:
      - {when: 'git(remote_branch, {{git::branch}})', fix: 'git branch --set-upstream-to={{git::remote}}/{{git::branch}} {{git::branch}} && {{command}}'}
      - {when: '!git(repo)', fix: 'git branch --set-upstream-to=origin/{{err::<branch> (\S+)$}} {{err::<branch> (\S+)$}} && {{command}}'}
      - '{{command}} {{git::remote}} {{git::default}}'
    reason: this branch has no upstream yet
    examples:
      - {line: git pull, setup: origin; git branch --unset-upstream, fix: git branch --set-upstream-to=origin/main main && git pull, runs: true}
  - name: git-pull-diverged
    when: subcommand(pull), !flag(--rebase, --no-rebase, -r)
    errors: divergent branches|Not possible to fast-forward
    clues: exit(128), git(ahead), git(behind), !git(conflicts)
    suggest: ['{{insert[1](--rebase)}}', '{{insert[1](--no-rebase)}}']
    reason: both sides have new commits
    priority: 1690
    examples: [{line: git pull, exit: 128, setup: origin; elsewhere b.txt; commit c.txt; git fetch -q, fix: git pull --rebase, runs: true}]
  - name: git-pull-address
    when: subcommand(pull), args(2), !git(repo), matches({{arg[2]}}, ^(git@|\w+://))
    suggest: '{{set[1](clone)}}'
    reason: there is no repository here to pull into
    examples: [{line: 'git pull https://example.org/app.git', exit: 128, fix: 'git clone https://example.org/app.git'}]
  - name: git-push-upstream
    when: subcommand(push), max_length(6), !min_args(3)
    errors: has no upstream branch
    clues: exit(128), git(remote), !git(upstream), git(commits), any(args(1), git(remote, {{arg[2]}}))
    suggest:
      - {when: 'args(1), !flag(-u, --set-upstream)', fix: '{{command}} --set-upstream {{err::--set-upstream (\S+) (\S+)}}'}
      - {when: 'args(1), !flag(-u, --set-upstream)', fix: '{{command}} --set-upstream {{git::remote}} {{git::branch}}'}
      - {when: 'args(1), flag(-u, --set-upstream)', fix: '{{command}} {{err::--set-upstream (\S+) (\S+)}}'}
      - {when: 'args(1), flag(-u, --set-upstream)', fix: '{{command}} {{git::remote}} {{git::branch}}'}
      - {when: 'args(2), flag(-u, --set-upstream)', fix: '{{command}} {{git::branch}}'}
      - {when: 'args(2), !flag(-u, --set-upstream)', fix: '{{set[2](--set-upstream {{arg[2]}} {{git::branch}})}}'}
    reason: '{{git::branch}} has no upstream yet'
    examples:
      - {line: git push, exit: 128, setup: origin; git checkout -qb topic, fix: git push --set-upstream origin topic, runs: true}
      - {line: git push -u origin, exit: 128, setup: origin; git checkout -qb topic, fix: git push -u origin topic, runs: true}
  - name: git-push-other-name
    when: subcommand(push), args(1)
    errors: upstream branch of your current branch does not match
    clues: exit(128), git(upstream), !equals({{git::upstream}}, {{git::branch}})
    suggest:
      - '{{command}} {{git::remote}} HEAD:{{git::upstream}}'
      - '{{command}} {{err::git push (\S+) (HEAD:\S+)}}'
      - '{{command}} {{git::remote}} HEAD'
    reason: the upstream branch has another name
    examples: [{line: git push, exit: 128, setup: origin; git checkout -qb topic origin/main, fix: 'git push origin HEAD:main', runs: true}]
  - name: git-push-rejected
    when: subcommand(push), !flag(-f, --force, --force-with-lease, -d, --delete, --tags)
    errors: \(fetch first\)|non-fast-forward|Updates were rejected because the (remote|tip)
    clues: '!output, exit(1), git(commits), any(git(ahead), git(behind), !git(upstream)), any(args(1), git(remote, {{arg[2]}})), any(!min_args(3), equals({{arg[3]}}, {{git::branch}}, HEAD))'
    suggest:
      - {when: '!min_args(3)', fix: 'git pull --rebase && {{command}}'}
      - {when: 'args(3)', fix: 'git pull --rebase {{arg[2:3]}} && {{command}}'}
    reason: the remote has commits that you lack
    examples:
      - {line: git push, setup: origin; elsewhere b.txt; commit c.txt, fix: git pull --rebase && git push, runs: true}
      - {line: git push origin main, setup: origin; elsewhere b.txt; commit c.txt, fix: git pull --rebase origin main && git push origin main, runs: true}
  - name: git-push-force
    enabled: false
    when: subcommand(push), !flag(-f, --force, --force-with-lease)
    errors: non-fast-forward|\(fetch first\)
    suggest: '{{insert[1](--force-with-lease)}}'
    reason: overwrite the remote's commits
    priority: 3000
    examples: [{line: git push, output: ' ! [rejected]  main -> main (non-fast-forward)', fix: git push --force-with-lease}]
  - name: git-push-no-commits
    when: subcommand(push), !git(commits)
    errors: src refspec .* does not match any
    clues: git(repo)
    suggest:
      - {when: '!git(staged), git(untracked)', fix: 'git add -A && git commit -m "Initial commit" && {{command}}'}
      - {when: 'any(git(staged), !git(repo))', fix: 'git commit -m "Initial commit" && {{command}}'}
    reason: there is no commit to push yet
    priority: 1080
    examples:
      - line: git push origin main
        setup: git init -q --bare ../server.git; git init -q; git checkout -qb main; git remote add origin ../server.git; touch a; git add a
        fix: git commit -m "Initial commit" && git push origin main
        runs: true
  - name: git-remote-left-out
    when: subcommand(push, pull, fetch), args(2), !git(remote, {{arg[2]}}), any(git(branch, {{arg[2]}}), git(remote_branch, {{arg[2]}}))
    suggest: '{{set[2]({{git::remote}} {{arg[2]}})}}'
    reason: the remote comes before the branch
    priority: 1090
    examples: [{line: git push main, exit: 128, setup: origin, fix: git push origin main, runs: true}]
  - name: git-remote-slash
    when: subcommand(push, pull, fetch), args(2), matches({{arg[2]}}, ^\w+/.), git(remote, {{sub({{arg[2]}}, /.*, )}})
    suggest: '{{set[2]({{sub({{arg[2]}}, /.*, )}} {{sub({{arg[2]}}, ^\w+/, )}})}}'
    reason: remote and branch are two arguments here
    priority: 1090
    examples: [{line: git pull origin/main, setup: origin, fix: git pull origin main, runs: true}]

  # rebase, remote, rm, stash, tag
  - name: git-rebase-skip
    when: subcommand(rebase), flag(--continue)
    errors: No changes - did you forget|previous cherry-pick is now empty
    suggest: '{{replace(--continue, --skip)}}'
    reason: this commit has nothing left to apply
    examples: [{line: git rebase --continue, output: "No changes - did you forget to use 'git add'?", fix: git rebase --skip}]
  - name: git-continue-unresolved
    when: subcommand(rebase, merge, cherry-pick), flag(--continue)
    errors: mark them as resolved|you have unmerged files
    clues: git(conflicts)
    suggest: git add -u && {{command}}
    reason: mark the conflicts as resolved, once you have edited them
    destructive: true
    examples:
      - {line: git rebase --continue, setup: repo; branch topic notes.txt; commit notes.txt ours; git rebase topic || true, fix: git add -u && git rebase --continue, runs: true}
  - name: git-rebase-in-progress
    when: subcommand(rebase, pull), !flag(--continue, --abort, --skip)
    errors: already a rebase-(merge|apply) directory
    clues: git(rebasing), exit(128)
    suggest: git rebase {{select(--continue, --abort, --skip)}}
    reason: a rebase is under way
    examples:
      - {line: git rebase topic, exit: 128, setup: repo; branch topic notes.txt; commit notes.txt ours; git rebase topic || git add ., fix: git rebase --continue, runs: true}
  - name: git-other-operation
    when: subcommand(rebase, merge, cherry-pick), flag(--continue, --abort), length(3)
    suggest:
      - {when: 'git(rebasing), !subcommand(rebase)', fix: '{{set[1](rebase)}}'}
      - {when: 'git(merging), !subcommand(merge)', fix: '{{set[1](merge)}}'}
      - {when: 'git(picking), !git(rebasing), !subcommand(cherry-pick)', fix: '{{set[1](cherry-pick)}}'}
    reason: another operation is under way
    priority: 1600
    examples:
      - {line: git rebase --abort, exit: 128, setup: repo; branch topic notes.txt; commit notes.txt ours; git merge topic || true, fix: git merge --abort, runs: true}
  - name: git-dashes-left-out
    when: subcommand(rebase, merge, cherry-pick, revert, commit, am), length(3), equals({{arg[2]}}, continue, abort, skip, amend), !git(ref, {{arg[2]}})
    suggest: '{{set[2](--{{arg[2]}})}}'
    reason: '{{arg[2]}} is an option'
    priority: 1000
    examples: [{line: git rebase continue, exit: 128, fix: git rebase --continue}]
  - name: git-cherry-pick
    when: subcommand(cherry pick)
    suggest: '{{set[1:2](cherry-pick)}}'
    reason: cherry-pick is one word
    priority: 1000
    examples: [{line: git cherry pick topic, exit: 128, setup: repo; branch topic, fix: git cherry-pick topic, runs: true}]
  - name: git-remote-exists
    when: subcommand(remote add), args(4)
    errors: remote .* already exists
    clues: git(remote, {{arg[3]}})
    suggest: '{{set[2](set-url)}}'
    reason: '{{arg[3]}} exists already'
    examples: [{line: git remote add origin ../other.git, exit: 3, setup: origin, fix: git remote set-url origin ../other.git, runs: true}]
  - name: git-remote-missing
    when: subcommand(remote set-url), args(4)
    errors: No such remote
    clues: git(repo), !git(remote, {{arg[3]}})
    suggest: '{{set[2](add)}}'
    reason: there is no remote {{arg[3]}} yet
    examples: [{line: git remote set-url origin ../other.git, exit: 2, setup: repo, fix: git remote add origin ../other.git, runs: true}]
  - name: git-remote-name
    when: subcommand(remote add, remote set-url), args(3), matches({{arg[3]}}, [:/])
    suggest: '{{insert[2](origin)}}'
    reason: a remote needs a name
    examples: [{line: git remote add ../other.git, exit: 129, setup: repo, fix: git remote add origin ../other.git, runs: true}]
  - name: git-rm-folder
    when: subcommand(rm), !flag(-r)
    errors: recursively without -r
    clues: dir({{arg[-1]}})
    suggest: '{{insert[1](-r)}}'
    reason: a folder needs -r
    examples: [{line: git rm docs, exit: 128, setup: repo; mkdir docs; commit docs/a, fix: git rm -r docs, runs: true}]
  - name: git-rm-changed
    when: subcommand(rm), !flag(--cached, -f, --force)
    errors: has local modifications|changes staged in the index|staged content different
    clues: exit(1), git(tracked, {{arg[-1]}}), any(git(modified), git(staged))
    suggest: ['{{insert[1](--cached)}}', '{{insert[1](-f)}}']
    reason: the file has changes; --cached keeps it on disk
    examples: [{line: git rm notes.txt, setup: repo; echo more >>notes.txt, fix: git rm --cached notes.txt, runs: true}]
  - name: git-stash-pop-changes
    when: subcommand(stash pop, stash apply)
    errors: local changes to the following files would be overwritten
    clues: '!output, git(stash), git(modified), !git(conflicts)'
    suggest: git add -u && {{command}} && git reset -q
    reason: staged changes can be merged with the stash
    examples:
      - line: git stash pop
        setup: repo; seq 9 >n; commit n; sed -i.old 1s/1/a/ n; git stash -q; echo z >>n
        fix: git add -u && git stash pop && git reset -q
        runs: true
  - name: git-stash-message
    when: subcommand(stash), args(2), length(3), matches({{arg[2]}}, \s)
    suggest: '{{set[2](push -m {{arg[2]}})}}'
    reason: a stash's message follows push -m
    examples: [{line: git stash "half done", exit: 128, setup: repo; echo more >>notes.txt, fix: git stash push -m "half done", runs: true}]
  - name: git-tag-exists
    when: subcommand(tag), !flag(-f, --force, -d)
    errors: tag .* already exists
    clues: exit(128), git(tag, {{arg[2]}})
    suggest: '{{insert[1](--force)}}'
    reason: the tag exists already; this moves it
    examples: [{line: git tag v1, exit: 128, setup: repo; git tag v1, fix: git tag --force v1, runs: true}]
