# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: kubectl-get
    commands: [kubectl]
    when: subcommand(pods, pod, nodes, services, svc, deployments, namespaces, ns, secrets, ingress, list, ls), !equals({{arg[2]}}, get, describe, delete, list, ls)
    suggest:
      - {when: '!subcommand(list, ls)', fix: '{{set[1](get {{arg[1]}})}}'}
      - {when: 'subcommand(list, ls)', fix: '{{set[1](get)}}'}
    reason: resources are listed with get
    priority: certain
    examples:
      - line: kubectl pods -A
        fix: kubectl get pods -A
        also: [{line: kubectl list pods, fix: kubectl get pods}]
        not: [kubectl get pods, kubectl pods get]
  - name: kubectl-file
    commands: [kubectl]
    when: subcommand(apply, create, delete, replace), args(2), !flag(-f, -k), matches({{arg[2]}}, \.(ya?ml|json)$)
    suggest: '{{set[2](-f {{arg[2]}})}}'
    reason: a file follows -f
    examples:
      - line: kubectl apply web.yaml
        fix: kubectl apply -f web.yaml
        not:
          - kubectl get web.yaml
          - kubectl apply web
          - kubectl apply -f db.yaml web.yaml
          - kubectl apply web.yaml db.yaml
  - name: kubectl-exec-dashes
    commands: [kubectl]
    when: subcommand(exec), !flag(--)
    errors: '\[POD\] \[COMMAND\]|unknown (shorthand )?flag'
    # Older releases take the line, and then the status is the inner command's.
    clues: '!output'
    suggest: '{{set[3](-- {{arg[3]}})}}'
    reason: the command follows --
    examples:
      - line: kubectl exec -it web bash
        fix: kubectl exec -it web -- bash
        guess: true
        also: [{output: 'error: exec [POD] [COMMAND] is not supported anymore.', guess: false}]
        not: [kubectl exec web -- bash, kubectl get pod web, {output: Error from server (NotFound)}]
  - name: kubectl-container
    commands: [kubectl]
    when: subcommand(logs, exec, attach), !flag(-c, --container)
    errors: a container name must be specified
    suggest: '{{insert[2](-c {{select({{words({{err::choose one of: \[([^\]]+)\]}})}})}})}}'
    reason: the pod has several containers
    examples:
      - line: kubectl logs web
        output: 'error: a container name must be specified for pod web, choose one of: [app proxy]'
        fix: [kubectl logs web -c app, kubectl logs web -c proxy]
        not: [kubectl get web, kubectl logs web -c db, {output: 'bad format; choose one of: [json yaml]'}]
  - name: service-order
    commands: [systemctl, service]
    when: args(2)
    suggest:
      - when: exe_contains(systemctl), !equals({{arg[1]}}, daemon), matches({{arg[2]}}, ^(start|stop|restart|reload|status|enable|disable)$)
        fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
      - when: exe_contains(service), matches({{arg[1]}}, ^(start|stop|restart|reload|status)$)
        fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
    reason: systemctl takes the action first, service the name
    priority: certain
    examples:
      - line: sudo systemctl nginx restart
        output: Unknown command verb nginx.
        fix: sudo systemctl restart nginx
        not:
          - systemctl daemon reload
          - sudo systemctl restart nginx
          - systemctl nginx restart now
          - service nginx restart
          - systemctl restart nginx
      - {line: service stop cron, fix: service cron stop}
  - name: systemctl-unit
    commands: [systemctl]
    when: equals({{arg[2]}}, {{command[-1]}})
    errors: Unit .* (not found|could not be found|not loaded|does not exist)
    clues: '!output, exit(4, 5)'
    suggest: '{{command[:-2]}} {{typo[-1]({{shell(ls ~/.config/systemd/user /etc/systemd/system /usr/lib/systemd/system /lib/systemd/system | sed -n "s/\.service$//p")}})}}'
    reason: there is no unit {{arg[2]}}
    examples:
      - line: systemctl --user start phootsync
        exit: 5
        setup: mkdir -p ~/.config/systemd/user; touch ~/.config/systemd/user/photosync.service
        fix: systemctl --user start photosync
        guess: true
        also: [{output: 'Failed to start phootsync.service: Unit phootsync.service not found.', guess: false}]
        not:
          - systemctl start db phootsync
          - systemctl start db -H phootsync
          - {exit: 1}
          - {output: Failed to connect to bus}
      - {line: systemctl status zzqqxx, exit: 4, fix: null}
  - name: terraform-init
    commands: [terraform, tofu]
    when: subcommand(plan, apply, validate, destroy, import, output, state, refresh, console)
    errors: (terraform|tofu) init|initialization required|Module not installed
    clues: '!output, !dir(.terraform)'
    suggest:
      - {when: err_contains(init -upgrade), fix: '{{command[0]}} init -upgrade && {{command}}'}
      - '{{command[0]}} init && {{command}}'
    reason: the working folder is not initialised
    examples:
      - line: terraform plan
        output: "Error: Module not installed\n\nThis module is not yet installed. Run \"terraform init\" to install all modules"
        fix: terraform init && terraform plan
        also:
          - {output: 'run: terraform init -upgrade', fix: [terraform init -upgrade && terraform plan, terraform init && terraform plan]}
          - {output: null, guess: true}
        not: [terraform fmt, {output: 'Error: Invalid reference'}, {output: null, files: [.terraform/]}]
  - name: terraform-workspace
    commands: [terraform, tofu]
    errors: Workspace ".*" (doesn't exist|already exists)
    suggest:
      - {when: subcommand(workspace select), fix: '{{set[2](new)}}'}
      - {when: subcommand(workspace new), fix: '{{set[2](select)}}'}
    reason: new makes a workspace, select picks one that exists
    examples:
      - line: terraform workspace new dev
        output: Workspace "dev" already exists
        fix: terraform workspace select dev
        also:
          - {line: terraform workspace select dev, output: Workspace "dev" doesn't exist., fix: terraform workspace new dev}
        not: [terraform workspace delete dev, {output: 'Error: state is locked'}]
  - name: vagrant-up
    commands: [vagrant]
    when: '!subcommand(up, halt, destroy, suspend)'
    errors: run .vagrant up.|VM must be (created|running)|machine .* not (yet )?(been )?(created|ready)
    suggest: vagrant up {{arg[2:]}} && {{command}}
    reason: the machine is not running
    examples:
      - line: vagrant ssh
        output: VM must be running to open SSH connection. Run `vagrant up`
        fix: vagrant up && vagrant ssh
        not: [vagrant destroy, {output: 'ssh: connection reset'}]
  - name: aws-login
    commands: [aws]
    errors: SSO (session|Token).*(expired|does not exist|invalid)|Token has expired|Unable to locate credentials
    suggest:
      - {when: '!err_contains(locate credentials)', fix: 'aws sso login {{cmd::(--profile[ =]\S+)|$}} && {{command}}'}
      - {when: err_contains(locate credentials), fix: 'aws configure && {{command}}'}
    reason: you are not logged in
    examples:
      - line: aws s3 ls --profile work
        output: 'Error when retrieving token from sso: Token has expired and refresh failed'
        fix: aws sso login --profile work && aws s3 ls --profile work
        also: [{output: Unable to locate credentials, fix: aws configure && aws s3 ls --profile work}]
        not: [{output: Access Denied}]
  - name: cloud-login
    commands: [az, heroku, tsuru]
    when: '!subcommand(login)'
    errors: run .az login.|not authenticated|session has expired|Invalid credentials provided|not logged in
    suggest: '{{command[0]}} login && {{command}}'
    reason: you are not logged in
    examples:
      - line: az group list
        output: "ERROR: Please run 'az login' to setup account."
        fix: az login && az group list
        not: [az login, {output: 'ERROR: no such group'}]
      - line: tsuru app list
        output: "Error: you're not authenticated or your session has expired."
        fix: tsuru login && tsuru app list
  - name: heroku-app
    commands: [heroku]
    errors: Multiple apps in git remotes
    # corrector picks the app, which may be the one in production.
    destructive: true
    suggest: '{{command}} --app {{select({{shell(git remote -v | sed -n "s,.*heroku.com[:/]\(.*\)\.git (fetch),\1,p")}}, {{err::([\w-]+) \(\w+\)\s*$}})}}'
    reason: several apps have a remote here
    examples:
      - line: heroku logs
        output: " ›   Error: Multiple apps in git remotes\n ›     shop-staging (staging)"
        fix: heroku logs --app shop-staging
        not: [{output: no process on shop-staging (staging)}]
  - name: adb-device
    commands: [adb]
    errors: '^(adb|error): .*more than one (device|emulator)'
    suggest: '{{insert[0]({{select(-d, -e)}})}}'
    reason: -d picks the USB device, -e the emulator
    examples:
      - line: adb shell
        output: 'adb: more than one device/emulator'
        fix: [adb -d shell, adb -e shell]
        not: [{output: "usage: adb COMMAND\n -e  use TCP/IP device (error if more than one emulator)"}]
  - name: hdfs-dfs
    commands: [hdfs, hadoop]
    when: subcommand(dfs, fs)
    suggest:
      - {when: 'equals({{command[2]}}, ls, cat, mkdir, rm, put, get, cp, mv, du)', fix: '{{command[:1]}} -{{command[2:]}}'}
      - {when: '!flag(-p), any(!output, err_contains(No such file))', fix: '{{replace(-mkdir, -mkdir -p)}}'}
      - {when: 'err_contains(Is a directory)', fix: '{{replace(-rm, -rm -r)}}'}
    reason: the file system's commands work like the local ones, with a dash
    examples:
      - line: hdfs dfs -mkdir a/b
        output: "mkdir: `a/b': No such file or directory"
        fix: hdfs dfs -mkdir -p a/b
        also: [{output: null}, {line: hdfs dfs -rm a, output: "rm: `a': Is a directory", fix: hdfs dfs -rm -r a}]
        not: [hdfs dfs -mkdir -p a/b, hdfs fsck ls, hdfs dfs -rm a, {output: 'mkdir: Permission denied'}]
      - {line: hdfs dfs ls /, fix: hdfs dfs -ls /}
  - name: tmux-no-session
    commands: [tmux]
    when: subcommand(a, at, attach, attach-session)
    errors: no sessions|no server running|can't find session|error connecting to
    suggest:
      - {when: 'err_contains(find session), equals({{after(-t)}}, {{command[-1]}})', fix: '{{command[:-2]}} {{typo[-1]({{shell(tmux list-sessions -F "#S")}})}}'}
      - '{{tool}} new-session -s {{after(-t)}}'
      - {when: '!flag(-t)', fix: '{{tool}} new-session'}
    reason: there is no such session
    examples:
      - line: tmux attach -t work
        output: no sessions
        fix: tmux new-session -s work
        setup: program tmux works
        also:
          - {line: tmux attach, fix: tmux new-session}
          - {output: "can't find session: work", fix: [tmux attach -t works, tmux new-session -s work]}
          - {line: tmux attach -t db -c work, output: "can't find session: db", fix: tmux new-session -s db}
        not: [tmux kill-session -t work, {output: 'open terminal failed: not a terminal'}]
  - name: tmux-target
    commands: [tmux]
    when: length(3), args(2)
    suggest:
      - {when: 'subcommand(a, at, attach, attach-session, kill-session)', fix: '{{insert[1](-t)}}'}
    reason: the session's name follows -t
    examples:
      - line: tmux attach work
        fix: tmux attach -t work
        not: [tmux new work, tmux attach -d, tmux attach -d work]
