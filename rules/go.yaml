# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [go]
priority: state
exact: true
rules:
  - name: go-run-extension
    when: subcommand(run), !exists({{arg[2]}}), matches({{arg[2]}}, ^[\w/-]+$)
    errors: no go files listed|is not in (GOROOT|std)|cannot find package
    proof: file({{arg[2]}}.go)
    suggest: '{{set[2]({{arg[2]}}.go)}}'
    reason: the file's name ends in .go
    examples:
      - line: go run hello
        files: {hello.go: "package main\nfunc main() {}\n"}
        fix: go run hello.go
        runs: true
        also: [{files: [], output: package hello is not in std}]
        not:
          - go build hello
          - {files: [hello/, hello.go]}
          - {line: go run example.org/tool, output: cannot find package}
          - {files: [], output: 'go: unknown flag'}
  - name: go-run-file
    when: subcommand(run), matches({{command[2]}}, \.go$), !exists({{command[2]}})
    suggest: '{{command[:1]}} {{typo[2](file)}} {{command[3:]}}'
    reason: '{{command[2]}} does not exist'
    examples:
      - line: go run mian.go
        files: [main.go]
        fix: go run main.go
        not: [go run main.go, go vet mian.go, {line: go run mian, files: [main]}]
  - name: go-run-here
    when: subcommand(run), length(2)
    suggest: go run .
    reason: go run needs a package
    examples:
      - line: go run
        fix: go run .
        not: [go run ., go build]
  - name: go-module
    when: subcommand(build, run, test, get, mod tidy), !above(go.mod, go.work), !home
    errors: go.mod file not found|cannot find main module
    clues: args(1), !subcommand(run)
    suggest: go mod init {{basename({{abspath(.)}})}} && {{command}}
    reason: there is no go.mod yet
    examples:
      - line: go build
        files: {a.go: "package a\n"}
        fix: go mod init work && go build
        runs: true
        guess: true
        also: [{output: 'go: go.mod file not found in current directory or any parent directory', guess: false}]
        not:
          - go env
          - go run
          - go build a.go
          - cd ~ && go build
          - {files: [go.mod]}
          - {line: go build a.go, output: 'a.go:1: syntax error'}
  - name: go-tidy
    errors: missing go.sum entry|updates to go.mod needed
    suggest: go mod tidy && {{command}}
    reason: go.mod and go.sum are out of date
    examples:
      - line: go test ./...
        output: 'go: updates to go.mod needed; to update it:'
        fix: go mod tidy && go test ./...
        not: [{output: FAIL}]
