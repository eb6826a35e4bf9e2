# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: php-server
    commands: [php]
    when: flag(-s), cmd_matches(:\d+)
    suggest: '{{replace(-s, -S)}}'
    reason: the server's option is a capital -S
    priority: 1000
    examples: [{line: 'php -s localhost:8000', output: 'Could not open input file: localhost:8000', fix: 'php -S localhost:8000'}]
  - name: composer-require
    commands: [composer]
    when: subcommand(install, add), min_args(2)
    suggest: '{{set[1](require)}}'
    reason: composer adds packages with require
    priority: 1000
    examples: [{line: composer install psr/log, fix: composer require psr/log}]
