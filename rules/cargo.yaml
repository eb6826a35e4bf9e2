# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
commands: [cargo]
priority: state
exact: true
rules:
  - name: cargo-bare
    on: [failure, success]
    when: length(1)
    suggest: cargo build
    reason: cargo needs a command
    examples:
      - line: cargo
        exit: 0
        fix: cargo build
        not: [cargo test]
  - name: cargo-program-arguments
    when: subcommand(run, test), !flag(--)
    errors: (to pass|tried to supply) .* use .-- -
    suggest: "{{replace({{err::use .-- (-[\\w-]+)}}, -- {{err::use .-- (-[\\w-]+)}})}}"
    reason: the program's own options follow --
    examples:
      - line: cargo run --port 80
        output: "error: unexpected argument '--port' found\n\n  tip: to pass '--port' as a value, use '-- --port'"
        fix: cargo run -- --port 80
        not: [cargo build --port 80, cargo run --port 80 -- x, {output: "help: use '-- --port' in your own tests"}]
  - name: cargo-library
    when: subcommand(install), args(2)
    errors: nothing to install in .* because it has no binaries
    suggest: '{{set[1](add)}}'
    reason: a library is added, not installed
    examples:
      - line: cargo install serde
        output: 'error: there is nothing to install in `serde v1.0.0`, because it has no binaries'
        fix: cargo add serde
        not: [cargo uninstall serde, cargo install serde ripgrep, {output: 'error: could not compile'}]
