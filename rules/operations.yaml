# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: kubectl-get
    commands: [kubectl]
    when: subcommand(pods, pod, nodes, services, svc, deployments, namespaces, ns, secrets, ingress, list, ls)
    suggest:
      - {when: '!subcommand(list, ls)', fix: '{{set[1](get {{arg[1]}})}}'}
      - {when: 'subcommand(list, ls)', fix: '{{set[1](get)}}'}
    reason: resources are listed with get
    priority: 1000
    examples: [{line: kubectl pods -A, fix: kubectl get pods -A}]
  - name: kubectl-file
    commands: [kubectl]
    when: subcommand(apply, create, delete, replace), !flag(-f, -k), args(2), matches({{arg[2]}}, \.(ya?ml|json)$)
    suggest: '{{set[2](-f {{arg[2]}})}}'
    reason: a file follows -f
    examples: [{line: kubectl apply web.yaml, fix: kubectl apply -f web.yaml}]
  - name: kubectl-exec-dashes
    commands: [kubectl]
    when: subcommand(exec), min_args(3), !flag(--)
    suggest: '{{set[3](-- {{arg[3]}})}}'
    reason: the command follows --
    examples: [{line: kubectl exec -it web bash, fix: kubectl exec -it web -- bash}]
  - name: kubectl-container
    commands: [kubectl]
    when: subcommand(logs, exec, attach), !flag(-c, --container)
    errors: a container name must be specified
    suggest: '{{insert[2](-c {{select({{words({{err::choose one of: \[([^\]]+)\]}})}})}})}}'
    reason: the pod has several containers
    examples:
      - {line: kubectl logs web, output: 'error: a container name must be specified for pod web, choose one of: [app proxy]', fix: kubectl logs web -c app}
  - name: service-order
    commands: [systemctl, service]
    when: args(2)
    suggest:
      - when: exe_contains(systemctl), matches({{arg[2]}}, ^(start|stop|restart|reload|status|enable|disable)$)
        fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
      - when: exe_contains(service), matches({{arg[1]}}, ^(start|stop|restart|reload|status)$)
        fix: '{{set[1:2]({{arg[2]}} {{arg[1]}})}}'
    reason: systemctl takes the action first, service the name
    priority: 1000
    examples: [{line: sudo systemctl nginx restart, output: Unknown command verb nginx., fix: sudo systemctl restart nginx}, {line: service stop cron, fix: service cron stop}]
  - name: systemctl-unit
    commands: [systemctl]
    when: args(2), matches({{arg[2]}}, ^[\w-]+$), equals({{arg[2]}}, {{command[-1]}})
    errors: Unit .* (not found|could not be found|not loaded|does not exist)
    clues: '!output, exit(4, 5)'
    suggest: '{{command[:-2]}} {{typo[-1]({{shell(ls ~/.config/systemd/user /etc/systemd/system /usr/lib/systemd/system /lib/systemd/system | sed -n "s/\.service$//p")}})}}'
    reason: there is no unit {{arg[2]}}
    examples:
      - {line: systemctl --user start phootsync, exit: 5, setup: mkdir -p ~/.config/systemd/user; touch ~/.config/systemd/user/photosync.service, fix: systemctl --user start photosync}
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
    examples: [{line: terraform plan, output: "Error: Module not installed\n\nThis module is not yet installed. Run \"terraform init\" to install all modules", fix: terraform init && terraform plan}]
  - name: terraform-workspace
    commands: [terraform, tofu]
    when: subcommand(workspace)
    errors: Workspace ".*" (doesn't exist|already exists)
    suggest:
      - {when: subcommand(workspace select), fix: '{{set[2](new)}}'}
      - {when: subcommand(workspace new), fix: '{{set[2](select)}}'}
    reason: new makes a workspace, select picks one that exists
    examples: [{line: terraform workspace new dev, output: 'Workspace "dev" already exists', fix: terraform workspace select dev}]
  - name: vagrant-up
    commands: [vagrant]
    when: '!subcommand(up)'
    errors: run .vagrant up.|VM must be (created|running)|machine .* not (yet )?(been )?(created|ready)
    suggest: vagrant up {{arg[2:]}} && {{command}}
    reason: the machine is not running
    examples: [{line: vagrant ssh, output: 'VM must be running to open SSH connection. Run `vagrant up`', fix: vagrant up && vagrant ssh}]
  - name: aws-login
    commands: [aws]
    errors: SSO (session|Token).*(expired|does not exist|invalid)|Token has expired|Unable to locate credentials
    suggest:
      - {when: '!err_contains(locate credentials)', fix: 'aws sso login {{cmd::(--profile[ =]\S+)|$}} && {{command}}'}
      - {when: err_contains(locate credentials), fix: 'aws configure && {{command}}'}
    reason: you are not logged in
    examples:
      - {line: aws s3 ls --profile work, output: 'Error when retrieving token from sso: Token has expired and refresh failed', fix: aws sso login --profile work && aws s3 ls --profile work}
  - name: cloud-login
    commands: [az, heroku, tsuru]
    when: '!subcommand(login)'
    errors: run .az login.|not authenticated|session has expired|Invalid credentials provided|not logged in
    suggest: '{{command[0]}} login && {{command}}'
    reason: you are not logged in
    examples:
      - {line: az group list, output: "ERROR: Please run 'az login' to setup account.", fix: az login && az group list}
      - {line: tsuru app list, output: "Error: you're not authenticated or your session has expired.", fix: tsuru login && tsuru app list}
  - name: heroku-app
    commands: [heroku]
    errors: Multiple apps in git remotes
    suggest: '{{command}} --app {{select({{shell(git remote -v | sed -n "s,.*heroku.com[:/]\(.*\)\.git (fetch),\1,p")}}, {{err::([\w-]+) \(\w+\)\s*$}})}}'
    reason: several apps have a remote here
    examples:
      - {line: heroku logs, output: " ›   Error: Multiple apps in git remotes\n ›     shop-staging (staging)", fix: heroku logs --app shop-staging}
  - name: adb-device
    commands: [adb]
    errors: more than one (device|emulator)
    suggest: '{{insert[0]({{select(-d, -e)}})}}'
    reason: -d picks the USB device, -e the emulator
    examples: [{line: adb shell, output: 'adb: more than one device/emulator', fix: adb -d shell}]
  - name: hdfs-dfs
    commands: [hdfs, hadoop]
    when: subcommand(dfs, fs)
    suggest:
      - {when: 'equals({{command[2]}}, ls, cat, mkdir, rm, put, get, cp, mv, du)', fix: '{{command[:1]}} -{{command[2:]}}'}
      - {when: 'equals({{command[2]}}, -mkdir), !flag(-p), any(!output, err_contains(No such file))', fix: '{{replace(-mkdir, -mkdir -p)}}'}
      - {when: 'equals({{command[2]}}, -rm), err_contains(Is a directory)', fix: '{{replace(-rm, -rm -r)}}'}
    reason: the file system's commands work like the local ones, with a dash
    examples:
      - {line: hdfs dfs -mkdir a/b, output: "mkdir: `a/b': No such file or directory", fix: hdfs dfs -mkdir -p a/b}
      - {line: hdfs dfs ls /, fix: hdfs dfs -ls /}
  - name: tmux-no-session
    commands: [tmux]
    when: subcommand(a, at, attach, attach-session)
    errors: no sessions|no server running|can't find session|error connecting to
    suggest:
      - {when: 'err_contains(find session), flag(-t)', fix: '{{command[:-2]}} {{typo[-1]({{shell(tmux list-sessions -F "#S")}})}}'}
      - {when: flag(-t), fix: 'tmux new-session -s {{command[-1]}}'}
      - {when: '!flag(-t)', fix: tmux new-session}
    reason: there is no such session
    examples: [{line: tmux attach -t work, output: no sessions, fix: tmux new-session -s work}]
  - name: tmux-target
    commands: [tmux]
    when: length(3), args(2)
    suggest:
      - {when: 'subcommand(a, at, attach, attach-session, kill-session)', fix: '{{insert[1](-t)}}'}
    reason: the session's name follows -t
    examples: [{line: tmux attach work, fix: tmux attach -t work}]
