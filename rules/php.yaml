# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: php-server
    commands: [php]
    when: cmd_matches(:\d+)
    suggest: '{{replace(-s, -S)}}'
    reason: the server's option is a capital -S
    priority: certain
    examples:
      - line: php -s localhost:8000
        output: 'Could not open input file: localhost:8000'
        fix: php -S localhost:8000
        not: [php -s index.php]
  - name: composer-require
    commands: [composer]
    when: subcommand(install, add), min_args(2)
    suggest: '{{set[1](require)}}'
    reason: composer adds packages with require
    priority: certain
    examples:
      - line: composer install psr/log
        fix: composer require psr/log
        not: [composer install, composer remove psr/log]
