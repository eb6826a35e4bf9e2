# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: 1700
rules:
  - name: npm-run-builtin
    commands: [npm]
    when: subcommand(run), equals({{arg[2]}}, install, ci, update, audit, publish, outdated, init), !project(script, {{arg[2]}})
    suggest: '{{remove(run)}}'
    reason: '{{arg[2]}} is a command of npm itself'
    priority: 1000
    examples: [{line: npm run install, files: {package.json: '{}'}, fix: npm install, runs: true}]
  - name: npm-start-or-dev
    commands: [npm, yarn, pnpm]
    when: equals({{arg[-1]}}, start, dev, serve), !project(script, {{arg[-1]}}), any(args(1), subcommand(run))
    suggest:
      - {when: 'project(script, dev)', fix: '{{command[0]}} run dev'}
      - {when: 'project(script, start)', fix: '{{command[0]}} start'}
      - {when: 'project(script, serve)', fix: '{{command[0]}} run serve'}
    reason: there is no script {{arg[-1]}}
    priority: 1090
    examples: [{line: npm start, files: {package.json: '{"scripts": {"dev": "true"}}'}, fix: npm run dev, runs: true}]
  - name: npm-peer-conflict
    commands: [npm]
    errors: ERESOLVE
    when: '!flag(--legacy-peer-deps)'
    suggest: '{{command}} --legacy-peer-deps'
    reason: peer dependencies conflict
    examples: [{line: npm install, output: "npm error code ERESOLVE\nnpm error ERESOLVE unable to resolve dependency tree", fix: npm install --legacy-peer-deps}]
  - name: npm-ci-without-lock
    commands: [npm]
    when: subcommand(ci)
    errors: can only install (with an existing|packages when)
    clues: file(package.json), !file(package-lock.json)
    suggest: '{{set[1](install)}}'
    reason: npm ci needs a lock file that is up to date
    examples: [{line: npm ci, files: {package.json: '{}'}, fix: npm install, runs: true}]
  - name: node-dependencies
    commands: [npm, yarn, pnpm]
    when: file(package.json), !above(node_modules), !subcommand(install, i, ci, add)
    errors: ': (command )?not found|Cannot find (module|package)|node_modules missing'
    clues: exit(127)
    suggest: '{{command[0]}} install && {{command}}'
    reason: the dependencies are not installed
    examples: [{line: npm run build, exit: 127, files: [package.json], fix: npm install && npm run build}]
  - name: node-missing-package
    commands: [node]
    errors: Cannot find (module|package) '[@a-z]
    suggest: npm install {{err::Cannot find (?:module|package) '((?:@[\w.-]+/)?[a-z][\w.-]*)}} && {{command}}
    reason: the package is not installed
    examples: [{line: node app.js, output: "Error: Cannot find module 'express'", fix: npm install express && node app.js}]
  - name: node-local-program
    commands: ['*']
    on: [failure, typing]
    when: '!executable({{command[0]}}), matches({{command[0]}}, ^\w[\w.-]*$), project(binary, {{command[0]}})'
    suggest: npx {{command}}
    reason: '{{command[0]}} is installed in this project only'
    priority: 1000
    examples: [{line: vitest run, exit: 127, files: [node_modules/.bin/vitest], fix: npx vitest run}]
  - name: yarn-install-package
    commands: [yarn]
    when: subcommand(install, i), min_args(2)
    suggest: '{{set[1](add)}}'
    reason: yarn adds packages with add
    priority: 1000
    examples: [{line: yarn install lodash, fix: yarn add lodash}]
  - name: grunt-task
    commands: [grunt]
    errors: Task ".*" not found
    clues: '!output, exit(3)'
    when: args(1)
    suggest: grunt {{typo[-1]({{shell(grep -hoE "registerTask\(.[A-Za-z:_-]+|^ {4}[a-z]+:" Gruntfile.js | sed -E "s/registerTask\(.|^ +|:$//g")}})}}
    reason: there is no task {{arg[1]}}
    examples: [{line: grunt biuld, exit: 3, files: {Gruntfile.js: "grunt.registerTask('build', [])"}, fix: grunt build}]
  - name: gulp-task
    commands: [gulp]
    errors: Task never defined|is not in your gulpfile
    clues: '!output'
    when: args(1)
    suggest: gulp {{typo[-1]({{shell(cat gulpfile.* | grep -oE "(task\(.|exports\.|export (const|function) )[A-Za-z:_-]+" | sed -E "s/task\(.|exports\.|export [a-z]+ //")}})}}
    reason: there is no task {{arg[1]}}
    examples: [{line: gulp wtach, files: {gulpfile.js: 'exports.watch = watch'}, fix: gulp watch}]
  - name: react-native-platform
    commands: [react-native]
    when: subcommand(android, ios)
    suggest: '{{set[1](run-{{arg[1]}})}}'
    reason: the command is run-{{arg[1]}}
    examples: [{line: react-native ios, fix: react-native run-ios}]
