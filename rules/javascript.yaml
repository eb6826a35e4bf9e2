# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: npm-run-builtin
    commands: [npm]
    when: subcommand(run), equals({{arg[2]}}, install, ci, update, audit, outdated, init), !project(script, {{arg[2]}})
    suggest: '{{remove(run)}}'
    reason: '{{arg[2]}} is a command of npm itself'
    priority: certain
    examples:
      - line: npm run install
        files: {package.json: '{}'}
        fix: npm install
        runs: true
        not:
          - npm run publish
          - npm help install
          - {files: {package.json: '{"scripts": {"install": "false"}}'}}
          - npm view install run
  - name: npm-start-or-dev
    commands: [npm, yarn, pnpm]
    when: equals({{arg[-1]}}, start, dev, serve), !project(script, {{arg[-1]}}), any(args(1), subcommand(run)), !cmd_matches( -)
    suggest:
      - {when: 'project(script, dev)', fix: '{{command[0]}} run dev'}
      - {when: 'project(script, start)', fix: '{{command[0]}} start'}
      - {when: 'project(script, serve)', fix: '{{command[0]}} run serve'}
    reason: there is no script {{arg[-1]}}
    priority: spelling - 10
    examples:
      - line: npm start
        files: {package.json: '{"scripts": {"dev": "true"}}'}
        fix: npm run dev
        runs: true
        also:
          - {line: yarn run dev, files: {package.json: '{"scripts": {"start": "true", "serve": "true"}}'}, fix: [yarn start, yarn run serve]}
        not: [npm test, npm run dev, npm install serve, npm --prefix=web start, {files: []}]
  - name: npm-peer-conflict
    commands: [npm]
    when: '!flag(--legacy-peer-deps)'
    errors: ERESOLVE
    suggest: '{{command}} --legacy-peer-deps'
    reason: peer dependencies conflict
    examples:
      - line: npm install
        output: "npm error code ERESOLVE\nnpm error ERESOLVE unable to resolve dependency tree"
        fix: npm install --legacy-peer-deps
        not: [npm install --legacy-peer-deps, {output: npm error code E404}]
  - name: npm-ci-without-lock
    commands: [npm]
    # Beside another manager's lock file, npm install would start a second one.
    when: subcommand(ci), !file(pnpm-lock.yaml, yarn.lock, bun.lock, bun.lockb)
    errors: can only install (with an existing|packages when)
    proof: file(package.json), !file(package-lock.json, npm-shrinkwrap.json)
    suggest: '{{set[1](install)}}'
    reason: npm ci needs a lock file that is up to date
    examples:
      - line: npm ci
        files: {package.json: '{}'}
        fix: npm install
        runs: true
        also:
          - {files: [package.json, package-lock.json], output: '`npm ci` can only install packages when your package.json and package-lock.json are in sync.'}
        not:
          - npm test
          - {files: []}
          - {files: [package.json, yarn.lock]}
          - {files: [package.json, package-lock.json], output: npm error code ENOTFOUND}
  - name: node-dependencies
    commands: [npm, yarn, pnpm]
    when: file_matches(package.json, ependencies"), !above(node_modules, .pnp.cjs), !subcommand(install, i, ci, add), executable({{command[0]}})
    errors: ': (command )?not found|Cannot find (module|package)|node_modules missing'
    proof: exit(127)
    suggest: '{{command[0]}} install && {{command}}'
    reason: the dependencies are not installed
    examples:
      - line: npm run build
        exit: 127
        files: {package.json: '{"devDependencies": {"vite": "6"}}'}
        fix: npm install && npm run build
        commands: [npm]
        also: [{exit: 1, output: "Error: Cannot find module 'vite'"}]
        not:
          - npm ci
          - {commands: []}
          - {exit: 1, output: 1 test failed}
          - {files: {package.json: '{}'}}
          - {setup: mkdir node_modules}
  - name: node-missing-package
    commands: [node]
    errors: 'Error( \[\w+\])?: Cannot find (module|package) '
    suggest: npm install {{err::Cannot find (?:module|package) '((?:@[\w.-]+/)?[a-z][\w.-]*)}} && {{command}}
    reason: the package is not installed
    examples:
      - line: node app.js
        output: "Error: Cannot find module 'express'"
        fix: npm install express && node app.js
        not: [{output: "Error: Cannot find module './utils'"}, {output: "expected: Cannot find module 'express'"}]
  - name: node-local-program
    commands: ['*']
    on: [failure, typing]
    when: '!executable({{command[0]}}), project(binary, {{command[0]}})'
    suggest: npx {{command}}
    reason: '{{command[0]}} is installed in this project only'
    priority: certain
    examples:
      - line: vitest run
        exit: 127
        files: [node_modules/.bin/vitest]
        fix: npx vitest run
        not: [jest, {commands: [vitest]}]
  - name: yarn-install-package
    commands: [yarn]
    when: subcommand(install, i), min_args(2)
    suggest: '{{set[1](add)}}'
    reason: yarn adds packages with add
    priority: certain
    examples:
      - line: yarn install lodash
        fix: yarn add lodash
        not: [yarn install, yarn remove lodash]
  - name: grunt-task
    commands: [grunt]
    when: args(1)
    errors: Task ".*" not found
    clues: '!output, exit(3)'
    suggest: grunt {{typo[-1]({{shell(grep -hoE "registerTask\(.[A-Za-z:_-]+|^ {4}[a-z]+:" Gruntfile.js | sed -E "s/registerTask\(.|^ +|:$//g")}})}}
    reason: there is no task {{arg[1]}}
    examples:
      - line: grunt biuld
        exit: 3
        files: {Gruntfile.js: "grunt.registerTask('build', [])"}
        fix: grunt build
        guess: true
        also: [{output: 'Warning: Task "biuld" not found.', guess: false}]
        not: [grunt lint biuld, {exit: 6}, {output: 'Warning: a task failed'}]
  - name: gulp-task
    commands: [gulp]
    when: args(1)
    errors: Task never defined|is not in your gulpfile
    clues: '!output'
    suggest: gulp {{typo[-1]({{shell(cat gulpfile.* | grep -oE "(task\(.|exports\.|export (const|function) )[A-Za-z:_-]+" | sed -E "s/task\(.|exports\.|export [a-z]+ //")}})}}
    reason: there is no task {{arg[1]}}
    examples:
      - line: gulp wtach
        files: {gulpfile.js: exports.watch = watch}
        fix: gulp watch
        guess: true
        also: [{output: 'Task never defined: wtach', guess: false}]
        not: [gulp lint wtach, {output: "'wtach' errored after 2 ms"}]
  - name: react-native-platform
    commands: [react-native]
    when: subcommand(android, ios)
    suggest: '{{set[1](run-{{arg[1]}})}}'
    reason: the command is run-{{arg[1]}}
    examples:
      - line: react-native ios
        fix: react-native run-ios
        not: [react-native start]
