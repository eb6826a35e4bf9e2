# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
# One tool's way of saying a thing, typed for its neighbour.
priority: certain
exact: true
rules:
  - name: port-letter
    commands: [ssh, scp, sftp]
    suggest:
      - {when: 'cmd_matches(^ssh (\S+ )?-P \d+( |$))', fix: '{{replace(-P, -p)}}'}
      - {when: 'cmd_matches(^s(cp|ftp) (\S+ )*-p \d+ ), !exists({{after(-p)}})', fix: '{{replace(-p, -P)}}'}
    reason: the port follows -p in ssh, and -P in scp and sftp
    examples:
      - line: ssh box -P 2222
        fix: ssh box -p 2222
        also: [{line: 'scp -p 2222 a.txt box:', fix: 'scp -P 2222 a.txt box:'}]
        not: [ssh box -p 2222, ssh box ping -P 1, {line: 'scp -p 2222 box:', files: ['2222']}]
  - name: no-recursive-flag
    commands: [mv, mkdir]
    when: equals({{command[1]}}, -r, -R), !shell(pwsh)
    suggest:
      - {when: 'equals({{command[0]}}, mv)', fix: 'mv {{command[2:]}}'}
      - {when: 'equals({{command[0]}}, mkdir), !shell(nu)', fix: 'mkdir -p {{command[2:]}}'}
    reason: '{{command[0]}} has no {{command[1]}}, unlike cp'
    examples:
      - line: mv -r site old
        files: [site/]
        fix: mv site old
        runs: true
        also: [{line: mkdir -r a/b, fix: mkdir -p a/b}]
        not: [mv -f site old, {shell: pwsh}, {line: mkdir -r a/b, shell: nu}]
  - name: curl-method-letter
    commands: [curl]
    when: cmd_matches( -x (GET|POST|PUT|PATCH|DELETE)\b)
    suggest: '{{replace(-x, -X)}}'
    reason: the method follows -X, and a proxy -x
    examples: [{line: curl -x POST box, fix: curl -X POST box, not: [curl -x proxy box]}]
  - name: mode-or-owner
    commands: [chmod, chown]
    suggest:
      - {when: 'cmd_matches(^chown (-R )?([ugoa]*\+[rwx]+|[67][0-7][0-7]|400) )', fix: 'chmod {{command[1:]}}'}
      - {when: 'cmd_matches(^chmod (-R )?[$\w-]+:[$\w-]* )', fix: 'chown {{command[1:]}}'}
      - {when: 'cmd_matches(^chmod \+ [rwx]+ )', fix: 'chmod +{{command[2]}} {{command[3:]}}'}
    reason: chmod takes a mode such as +x, and chown an owner
    examples:
      - line: chown +x go.sh
        fix: chmod +x go.sh
        also: [{line: 'chmod -R ann:staff site', fix: 'chown -R ann:staff site'}, chmod + x go.sh]
        not: [chown 1000 go.sh, chmod 755 go.sh]
  - name: sysctl-for-systemctl
    commands: [sysctl]
    when: equals({{command[1]}}, start, stop, restart, reload, status, enable, disable, daemon-reload)
    suggest: systemctl {{command[1:]}}
    reason: services are run with systemctl
    examples: [{line: sysctl status cron, fix: systemctl status cron, not: [sysctl vm.swappiness]}]
  - name: server-for-systemctl
    commands: [nginx, apache2, httpd, mysql, postgresql, sshd, redis-server, mongod]
    when: args(1), equals({{arg[1]}}, start, stop, restart, reload, status), executable(systemctl)
    suggest: systemctl {{arg[1]}} {{command[0]}}
    reason: services are run with systemctl
    priority: likely
    examples:
      - line: nginx reload
        commands: [systemctl]
        fix: systemctl reload nginx
        not: [{commands: []}, nginx other, nginx reload now]
  - name: docker-exec-flags
    commands: [docker, podman]
    when: cmd_matches(^\w+ exec \w\S* -(it|ti) \S)
    suggest: '{{command[:1]}} {{command[3]}} {{command[2]}} {{command[4:]}}'
    reason: what follows the container's name is run in it
    examples: [{line: docker exec web -it sh, fix: docker exec -it web sh, not: [docker exec -it web sh]}]
  - name: docker-images-group
    commands: [docker, podman]
    when: equals({{command[1]}}, images), equals({{command[2]}}, ls, list, rm, prune, inspect)
    on: [failure, success]
    suggest: '{{set[1](image)}}'
    reason: the group is image, and images only lists
    examples: [{line: docker images ls, exit: 0, fix: docker image ls, not: [docker images alpine, docker volume ls]}]
  - name: source-virtualenv
    commands: [source, .]
    when: file({{arg[1]}}/bin/activate), shell(bash, zsh)
    suggest: '{{command[0]}} {{sub({{arg[1]}}, /?$, /bin/activate)}}'
    reason: '{{arg[1]}} is a virtualenv'
    examples:
      - line: source env
        files: [env/bin/activate]
        fix: source env/bin/activate
        not: [{files: []}, {shell: fish}]
  - name: python-launcher
    commands: [py]
    on: [failure, typing]
    when: '!executable(py), executable(python3), cmd_matches(^py (-m |\S+\.py\b))'
    suggest: python3 {{command[1:]}}
    reason: py is Python's launcher on Windows
    examples:
      - line: py app.py
        exit: 127
        commands: [python3]
        fix: python3 app.py
        not: [{commands: []}, {commands: [py, python3]}, py -3.12]
  - name: python-notebook
    commands: [python, python3]
    when: matches({{command[1]}}, \.ipynb$), executable(jupyter)
    suggest: jupyter notebook {{command[1]}}
    reason: a notebook is opened with jupyter
    examples:
      - line: python3 plots.ipynb
        commands: [jupyter]
        fix: jupyter notebook plots.ipynb
        not: [{commands: []}, python3 plots.py]
  - name: cmake-source-above
    commands: [cmake]
    when: equals({{command[-1]}}, .), !flag(--build, --install, -B), !file(CMakeLists.txt), file(../CMakeLists.txt)
    suggest: '{{command[:-2]}} ..'
    reason: CMakeLists.txt is in the parent folder
    examples:
      - line: cmake .
        files: [../CMakeLists.txt]
        fix: cmake ..
        not: [cmake src, cmake --build ., {files: []}, {files: [CMakeLists.txt, ../CMakeLists.txt]}]
  - name: pip-one-equals
    commands: [pip, pip3]
    when: subcommand(install)
    suggest: '{{replace({{word::^\w[\w.-]*=\d}}, {{sub({{word::^\w[\w.-]*=\d}}, =, ==)}})}}'
    reason: pip takes a version after ==
    examples: [{line: pip install flask=3.0, fix: pip install flask==3.0, not: [pip install flask==3.0, pip show a=1]}]
  - name: script-after-start
    commands: [npm]
    when: subcommand(start), args(2), project(script, {{arg[2]}}), !project(script, start)
    suggest: '{{set[1](run)}}'
    reason: a script is started with run
    examples:
      - line: npm start dev
        files: {package.json: '{"scripts": {"dev": "x"}}'}
        fix: npm run dev
        not:
          - npm test dev
          - npm start dev now
          - npm start other
          - {files: {package.json: '{"scripts": {"dev": "x", "start": "x"}}'}}
  - name: django-script-left-out
    commands: [python, python3]
    when: file(manage.py), equals({{command[1]}}, runserver, migrate, makemigrations, createsuperuser, collectstatic, startapp)
    suggest: '{{command[0]}} manage.py {{command[1:]}}'
    reason: '{{command[1]}} is a command of manage.py'
    examples:
      - line: python3 runserver 8001
        files: [manage.py]
        fix: python3 manage.py runserver 8001
        not: [{files: []}, python3 other]
  - name: artisan-left-out
    commands: [php]
    when: file(artisan), matches({{command[1]}}, ^(serve|migrate|tinker|\w+:[\w-]+)$)
    suggest: php artisan {{command[1:]}}
    reason: '{{command[1]}} is a command of artisan'
    examples: [{line: php route:list, files: [artisan], fix: php artisan route:list, not: [{files: []}, php other]}]
  - name: find-type-dash
    commands: [find]
    when: cmd_matches( -type -[fdl]( |$))
    suggest: '{{replace({{word::^-[fdl]$}}, {{sub({{word::^-[fdl]$}}, -, )}})}}'
    reason: the type is a letter without a dash
    examples: [{line: find . -type -f, fix: find . -type f, not: [find . -d]}]
  - name: notebook-mark
    commands: ['!pip', '!pip3', '!python', '!python3', '%pip', '%conda']
    suggest: '{{sub({{command[0]}}, ^., )}} {{command[1:]}}'
    reason: only a notebook needs that mark
    examples: [{line: '%pip install rich', fix: pip install rich}]
  - name: nushell-posix-habits
    commands: [mkdir, to, echo, cd]
    when: shell(nu)
    suggest:
      - {when: 'cmd_matches(^mkdir -p )', fix: '{{remove(-p)}}'}
      - {when: 'cmd_matches(^to (int|float|string|bool|datetime|duration|filesize|record|binary)\b)', fix: 'into {{command[1:]}}'}
      - {when: 'cmd_matches(^(echo|cd) \$[A-Z][A-Z_]+$)', fix: '{{command[0]}} $env.{{cmd::\$(\w+)}}'}
    reason: that is how nushell says it
    examples:
      - line: mkdir -p a/b
        shell: nu
        fix: mkdir a/b
        also: [{line: to int, fix: into int}, {line: echo $PATH, fix: echo $env.PATH}]
        not: [{shell: bash}, to json, mkdir a -p, echo a $PATH]
