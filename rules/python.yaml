# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [python, py]
priority: state
exact: true
rules:
  - name: python-missing-module
    commands: ['*']
    when: "!exists({{err::No module named '?(\\w+)}}.py), !dir({{err::No module named '?(\\w+)}})"
    errors: ^(ModuleNotFound|Import)Error:.No module named|python[\d.]*:.No module named
    suggest: "pip install {{sub({{sub({{sub({{sub({{sub({{err::No module named '?(\\w+)}}, ^yaml$, pyyaml)}}, ^cv2$, opencv-python)}}, ^PIL$, pillow)}}, ^sklearn$, scikit-learn)}}, ^bs4$, beautifulsoup4)}} && {{command}}"
    reason: the module is not installed; check the package's name before you say yes
    examples:
      - line: python3 app.py
        output: "ModuleNotFoundError: No module named 'requests'"
        fix: pip install requests && python3 app.py
        not: [{files: [requests.py]}, {files: [requests/]}, {output: assert "No module named 'requests'" in text}]
      - {line: ./app.py, output: "ModuleNotFoundError: No module named 'yaml'", fix: pip install pyyaml && ./app.py}
  - name: python-extension
    when: '!matches({{arg[1]}}, \.\w+$), !exists({{arg[1]}})'
    errors: can't open file
    suggest: '{{set[1]({{arg[1]}}.py)}}'
    reason: the file's name may end in .py
    priority: doubtful + 100
    examples:
      - line: python3 app
        output: "python3: can't open file '/src/app': [Errno 2] No such file or directory"
        fix: python3 app.py
        not: [python3 app.txt, {files: [app]}, {output: SyntaxError}]
  - name: python-module-flag
    when: equals({{command[1]}}, pip, venv, http.server, pytest, unittest, json.tool), !exists({{command[1]}})
    suggest: '{{insert[0](-m)}}'
    reason: '{{command[1]}} is a module'
    priority: certain
    examples:
      - line: python3 json.tool a.json
        files: {a.json: '1'}
        exit: 2
        fix: python3 -m json.tool a.json
        runs: true
        not: [python3 app, {files: [json.tool]}]
  - name: python-module-name
    when: equals({{command[1]}}, -m)
    errors: No module named|finding module specification
    proof: any(file({{command[2]}}), equals({{command[2]}}, SimpleHTTPServer))
    clues: '!output'
    suggest:
      - {when: 'file({{command[2]}}), matches({{command[2]}}, \.py$)', fix: '{{remove(-m)}}'}
      - '{{replace(SimpleHTTPServer, http.server)}}'
      - when: '!exists({{command[2]}}, {{command[2]}}.py)'
        fix: '{{command[:1]}} {{typo[2](venv, pip, http.server, pytest, unittest, json.tool, timeit, cProfile)}} {{command[3:]}}'
    reason: there is no module {{command[2]}}
    priority: likely
    examples:
      - line: python3 -m http.sever 8000
        fix: python3 -m http.server 8000
        guess: true
        also:
          - {output: 'python3: No module named http.sever', guess: false}
          - {line: python3 -m SimpleHTTPServer 8000, guess: false}
          - {line: python3 -m app.py, files: [app.py], fix: python3 app.py, guess: false}
        not:
          - python3 -u http.sever
          - python3 -m gone.py
          - {output: 'OSError: in use'}
          - {files: [http.sever.py]}
          - {line: python3 -m app, files: [app]}
  - name: pip-requirements
    commands: [pip]
    when: subcommand(install), !flag(-r), matches({{arg[-1]}}, \.txt$), !equals({{command[-2]}}, r)
    suggest:
      - {when: '!flag(-R)', fix: '{{set[-1](-r {{arg[-1]}})}}'}
      - '{{replace(-R, -r)}}'
    reason: a list of packages follows -r
    priority: certain
    examples:
      - line: pip install requirements.txt
        fix: pip install -r requirements.txt
        also: [pip install -R requirements.txt]
        not: [pip install r requirements.txt, pip install requests, pip show requirements.txt, pip install -r base.txt more.txt]
  - name: pip-upgrade
    commands: [pip]
    when: subcommand(upgrade, update), min_args(2)
    suggest: '{{set[1](install --upgrade)}}'
    reason: pip upgrades with install --upgrade
    priority: certain
    examples:
      - line: pip upgrade requests
        fix: pip install --upgrade requests
        not: [pip upgrade, pip show requests]
  - name: pip-user
    commands: [pip]
    when: subcommand(install), !flag(--user)
    errors: Permission denied|Consider using the .--user
    suggest: '{{insert[1](--user)}}'
    reason: install it for your user, not for the system
    priority: certain
    examples:
      - line: pip install black
        output: 'ERROR: Could not install packages due to an OSError: [Errno 13] Permission denied'
        fix: pip install --user black
        not: [pip uninstall black, pip install --user black, {output: 'ERROR: No matching distribution'}]
  - name: pip-externally-managed
    commands: [pip]
    when: subcommand(install)
    errors: externally-managed-environment
    suggest:
      - {when: 'dir(.venv)', fix: '.venv/bin/pip {{command[1:]}}'}
      - {when: '!dir(.venv)', fix: 'python3 -m venv .venv && .venv/bin/pip {{command[1:]}}'}
      - {when: 'executable(pipx), args(2)', fix: 'pipx install {{arg[2]}}'}
    reason: the system's Python takes no packages from pip
    examples:
      - line: pip install rich
        output: 'error: externally-managed-environment'
        fix: python3 -m venv .venv && .venv/bin/pip install rich
        also:
          - {files: [.venv/], commands: [pipx], fix: [.venv/bin/pip install rich, pipx install rich]}
          - {line: pip install a b, files: [.venv/], commands: [pipx], fix: .venv/bin/pip install a b}
        not: [pip uninstall rich, {output: 'ERROR: No matching distribution'}]
  - name: venv-activate
    commands: ['*']
    when: length(1), matches({{command[0]}}, bin/activate$), file({{command[0]}}), shell(bash, zsh)
    suggest: source {{command[0]}}
    reason: it must be read by this shell
    priority: certain - 100
    examples:
      - line: .venv/bin/activate
        exit: 126
        files: [.venv/bin/activate]
        fix: source .venv/bin/activate
        runs: true
        not:
          - .venv/bin/activate now
          - env/bin/activate
          - {shell: fish}
          - {line: .venv/bin/black, files: [.venv/bin/black]}
  - name: conda-environments
    commands: [conda, mamba]
    when: subcommand(envs, list envs, list env)
    suggest: '{{command[0]}} env list'
    reason: environments are listed by env list
    priority: certain
    examples:
      - line: conda envs
        fix: conda env list
        not: [conda list]
  - name: version-manager-install
    commands: [pyenv, rbenv, nodenv, goenv]
    when: '!subcommand(install, uninstall)'
    errors: '^\w+env: version .* not installed'
    suggest: "{{command[0]}} install {{err::version .([\\w.-]+). (?:is )?not installed}} && {{command}}"
    reason: that version is not installed
    examples:
      - line: pyenv local 3.13.1
        output: "pyenv: version `3.13.1' not installed"
        fix: pyenv install 3.13.1 && pyenv local 3.13.1
        not: [pyenv uninstall 3.13.1, {output: "note: version `3.13.1' is not installed on the server"}]
  - name: version-manager-use
    commands: [pyenv, rbenv, nodenv, goenv]
    when: subcommand(use)
    suggest: '{{set[1]({{select(local, global)}})}}'
    reason: a version is chosen with local or global
    priority: certain
    examples:
      - line: rbenv use 3.3.0
        fix: [rbenv local 3.3.0, rbenv global 3.3.0]
        not: [rbenv local 3.3.0]
  - name: django-migrations
    commands: [python, py, manage.py]
    when: cmd_contains(manage.py)
    errors: Conflicting migrations detected|Inconsistent migration history|--delete-ghost-migrations|no such table|unapplied migration|relation .* does not exist
    # A migration writes to whichever database the settings name.
    destructive: true
    suggest:
      - {when: err_contains(Conflicting migrations), fix: '{{cmd::^(.*manage\.py)}} makemigrations --merge && {{command}}'}
      - {when: 'err_contains(Inconsistent migration history), err_contains(--merge)', fix: '{{command}} --merge'}
      - {when: err_contains(--delete-ghost-migrations), fix: '{{command}} --delete-ghost-migrations'}
      - {when: 'err_matches(no such table|unapplied|does not exist), !cmd_contains(migrate)', fix: '{{cmd::^(.*manage\.py)}} migrate && {{command}}'}
    reason: the migrations are not in order
    examples:
      - line: python manage.py shell
        output: 'django.db.utils.OperationalError: no such table: shop_item'
        fix: python manage.py migrate && python manage.py shell
        also:
          - {output: Inconsistent migration history; --merge will just attempt it, fix: python manage.py shell --merge}
          - {output: pass --delete-ghost-migrations, fix: python manage.py shell --delete-ghost-migrations}
        not:
          - python manage.py migrate
          - {line: python app.py, output: pass --delete-ghost-migrations}
          - {output: Inconsistent migration history}
          - {output: user does not exist}
          - {output: no such table; try --merge, line: python manage.py migrate}
      - line: ./manage.py migrate
        output: 'CommandError: Conflicting migrations detected; multiple leaf nodes'
        fix: ./manage.py makemigrations --merge && ./manage.py migrate
  - name: fab-task
    commands: [fab]
    when: args(1)
    errors: No idea what .* is|Command\(s\) not found
    clues: '!output'
    suggest: fab {{typo[-1]({{shell(sed -n "s/^def \([a-z][a-z_0-9]*\).*/\1/p" fabfile.py)}})}}
    reason: there is no task {{arg[1]}}
    examples:
      - line: fab deplyo
        files: {fabfile.py: "def deploy(c):\n  pass\n"}
        fix: fab deploy
        guess: true
        also: [{output: No idea what 'deplyo' is!, guess: false}]
        not: [fab build deplyo, {output: Connection refused}]
