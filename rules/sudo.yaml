# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: ['*']
priority: state
exact: true
rules:
  - name: sudo-path
    when: privileged, executable({{command[0]}}), !builtin({{command[0]}}), !cmd_contains(PATH=), shell(bash, zsh, fish, tcsh)
    errors: '^sudo: .*: command not found'
    clues:
      - '!output, exit(1), !matches({{command[0]}}, /)'
      - '!exists(/usr/bin/{{command[0]}}, /usr/sbin/{{command[0]}}, /usr/local/bin/{{command[0]}}, /bin/{{command[0]}}, /sbin/{{command[0]}})'
    # A build as root leaves files in the project that the user cannot change.
    suggest:
      - {when: 'cmd_matches(^(npm|npx|yarn|pnpm|bun|cargo|go|git|pytest|tox|poetry|uv|bundle|rake|mvn|gradle)( (?!-g\b|--global\b|global\b)\S+)*$)', fix: '{{unwrapped}}'}
      - {when: '!cmd_matches(^(npm|npx|yarn|pnpm|bun|cargo|go|git|pytest|tox|poetry|uv|bundle|rake|mvn|gradle)( (?!-g\b|--global\b|global\b)\S+)*$)', fix: 'env "PATH=$PATH" {{command}}'}
    reason: sudo has a PATH of its own
    priority: possible + 200
    examples:
      - line: sudo mytool sync
        output: 'sudo: mytool: command not found'
        fix: sudo env "PATH=$PATH" mytool sync
        also:
          - {output: null, guess: true}
          - {line: sudo npm install, fix: npm install}
          - {line: sudo npm install -g tsx, fix: sudo env "PATH=$PATH" npm install -g tsx}
        not:
          - mytool sync
          - sudo cd /root
          - sudo env "PATH=$PATH" mytool sync
          - {shell: nu}
          - {exit: 127}
          - {output: sync failed}
          - {output: null, exit: 2}
          - {line: sudo sh sync, output: null}
          - {line: sudo ./mytool, commands: [./mytool], output: null}
  - name: sudo-not-wanted
    errors:
      - (not|never|cannot|n't|refus\w+ to) .{0,40}(as (the )?(root|superuser)|with sudo|with root)
      - running .{0,30}as root is (not|extremely|disallowed)
    proof: equals({{command[0]}}, cd, brew, makepkg, source, export)
    clues: equals({{command[0]}}, yay, paru)
    suggest: '{{unwrapped}}'
    reason: '{{command[0]}} does not work under sudo'
    priority: certain
    examples:
      - line: sudo brew install jq
        fix: brew install jq
        also:
          - {line: sudo yay -S jq, fix: yay -S jq, guess: true}
          - {line: sudo tool, output: Do not run this as root., fix: tool}
        not: [brew install jq, {line: sudo tool, output: no such file}]
      - {line: sudo mkpkg -s, output: '==> ERROR: Running mkpkg as root is not allowed', fix: mkpkg -s}
  - name: sudo-missing
    when: exit(127), !executable(sudo), root
    suggest: '{{unwrapped}}'
    reason: you are root already
    priority: certain
    examples:
      - line: sudo apt update
        exit: 127
        root: true
        fix: apt update
        not: [apt update, {root: false}, {commands: [sudo]}, {line: doas apt update, exit: 1}]
