# yaml-language-server: $schema=../schema/rule.schema.json
version: 1
priority: state
exact: true
rules:
  - name: apt-query
    commands: [apt-get]
    when: subcommand(search, show, policy, list, depends)
    suggest:
      - {when: '!subcommand(list)', fix: 'apt-cache {{command[1:]}}'}
      - apt {{command[1:]}}
    reason: apt-get does not look packages up
    priority: certain
    examples:
      - line: apt-get policy bash
        exit: 100
        fix: [apt-cache policy bash, apt policy bash]
        runs: true
        also: [{line: apt-get list, fix: apt list}]
        not: [apt-get install bash]
  - name: apt-get-split
    commands: [apt]
    when: subcommand(get), any(min_args(3), matches({{arg[2]}}, ^(up|auto|clean|check|dist-|full-|install$)))
    suggest: apt-get {{command[2:]}}
    reason: apt-get is one word
    priority: certain
    examples:
      - line: apt get install jq
        exit: 100
        fix: apt-get install jq
        also: [{line: apt get update, fix: apt-get update}, {line: apt get purge jq, fix: apt-get purge jq}]
        not: [apt get, apt install jq curl, apt get jq, apt install jq]
  - name: apt-stale-lists
    commands: [apt, apt-get]
    when: subcommand(install, upgrade)
    errors: Unable to locate package|has no installation candidate|404\s+Not Found|maybe run apt(-get)? update
    suggest: '{{command[0]}} update && {{command}}'
    reason: the package lists may be out of date
    examples:
      - line: sudo apt install jq
        exit: 100
        output: 'E: Unable to locate package jq'
        fix: sudo apt update && sudo apt install jq
        not: [sudo apt remove jq, {output: 'E: Could not get lock'}]
  - name: apt-local-package
    commands: [apt, apt-get]
    when: subcommand(install), matches({{arg[-1]}}, ^\w.*\.deb$), file({{arg[-1]}})
    suggest: '{{set[-1](./{{arg[-1]}})}}'
    reason: a file needs ./ before its name
    priority: certain
    examples:
      - line: sudo apt install app.deb
        exit: 100
        files: [app.deb]
        fix: sudo apt install ./app.deb
        not: [sudo apt remove app.deb, sudo apt install ./app.deb, sudo apt install gone.deb]
  - name: apt-after-update
    commands: [apt]
    on: success
    suggest:
      - {when: subcommand(update), fix: apt list --upgradable}
      - {when: 'subcommand(list), flag(--upgradable)', fix: '{{sudo}} apt upgrade'}
    reason: the usual next step
    examples:
      - line: sudo apt update
        exit: 0
        fix: sudo apt list --upgradable
        not: [apt list, apt install --upgradable]
      - {line: apt list --upgradable, exit: 0, commands: [sudo], fix: sudo apt upgrade}
  - name: other-package-manager
    commands: [apt, apt-get, yum, dnf]
    on: [failure, typing]
    when: '!executable({{command[0]}}), subcommand(install, remove, search)'
    suggest:
      - {when: executable(apt), fix: 'apt {{command[1:]}}'}
      - {when: executable(dnf), fix: 'dnf {{command[1:]}}'}
      - {when: 'executable(pacman), subcommand(install)', fix: 'pacman -S {{arg[2:]}}'}
      - {when: 'executable(brew), !cmd_contains(sudo)', fix: 'brew {{command[1:]}}'}
    reason: this system has another package manager
    priority: certain
    examples:
      - line: sudo yum install jq
        exit: 127
        commands: [apt, sudo]
        fix: sudo apt install jq
        also:
          - {commands: [dnf, pacman, brew, sudo], fix: [sudo dnf install jq, sudo pacman -S jq]}
          - {line: yum search jq, commands: [pacman, brew], fix: brew search jq}
        not: [sudo yum clean all, {commands: [apt, yum, sudo]}, {line: yum install jq, commands: []}]
  - name: pacman-operation
    commands: [pacman, yay, paru]
    suggest:
      - {when: subcommand(install), fix: '{{set[1](-S)}}'}
      - {when: 'subcommand(remove, uninstall)', fix: '{{set[1](-R)}}'}
      - {when: subcommand(search), fix: '{{set[1](-Ss)}}'}
      - {when: 'subcommand(update, upgrade)', fix: '{{set[1](-Syu)}}'}
      - {when: 'matches({{command[1]}}, ^-s)', fix: '{{command[0]}} {{sub({{command[1]}}, s, S)}} {{command[2:]}}'}
      - {when: 'matches({{command[1]}}, ^-r)', fix: '{{command[0]}} {{sub({{command[1]}}, r, R)}} {{command[2:]}}'}
      - {when: 'matches({{command[1]}}, ^-q)', fix: '{{command[0]}} {{sub({{command[1]}}, q, Q)}} {{command[2:]}}'}
      - {when: 'matches({{command[1]}}, ^-u)', fix: '{{command[0]}} {{sub({{command[1]}}, u, U)}} {{command[2:]}}'}
    reason: pacman's operations are capital letters
    priority: certain
    examples:
      - line: sudo pacman -syu
        fix: sudo pacman -Syu
        also:
          - {line: pacman install jq, fix: pacman -S jq}
          - {line: pacman remove jq, fix: pacman -R jq}
          - {line: pacman update, fix: pacman -Syu}
          - {line: pacman -rs jq, fix: pacman -Rs jq}
          - {line: pacman -qi jq, fix: pacman -Qi jq}
          - {line: pacman -u a.zst, fix: pacman -U a.zst}
        not: [pacman -Syu]
      - {line: pacman search jq, fix: pacman -Ss jq}
  - name: pacman-not-found
    commands: [pacman]
    errors: '^error: target not found: '
    suggest:
      - {when: executable(pkgfile), fix: '{{set[-1]({{select({{shell(pkgfile -b -- {{arg[-1]}})}})}})}}'}
      - pacman -Ss {{err::target not found. (\S+)}}
    reason: no package has that name
    examples:
      - line: pacman -S ripgrp
        output: 'error: target not found: ripgrp'
        fix: pacman -Ss ripgrp
        setup: program pkgfile extra/ripgrep
        also: [{commands: [pkgfile], fix: [pacman -S extra/ripgrep, pacman -Ss ripgrp]}]
        not: [{output: 'warning: link target not found: a'}]
  - name: dnf-no-match
    commands: [dnf, yum]
    when: subcommand(install), args(2)
    errors: No match for argument|No package .* available
    suggest: '{{command[0]}} search {{arg[2]}}'
    reason: no package has that name
    priority: possible
    examples:
      - line: dnf install ripgrp
        output: 'No match for argument: ripgrp'
        fix: dnf search ripgrp
        not: [dnf remove ripgrp, dnf install jq ripgrp, {output: Curl error (6)}]
  - name: brew-cask
    commands: [brew]
    errors: Found a cask named|brew cask.* is no longer|Unknown command:.*cask
    proof: subcommand(cask)
    suggest:
      - {when: subcommand(cask), fix: 'brew {{arg[2]}} --cask {{command[3:]}}'}
      - {when: '!subcommand(cask)', fix: '{{insert[1](--cask)}}'}
    reason: a cask needs --cask
    priority: certain
    examples:
      - line: brew cask install firefox
        fix: brew install --cask firefox
        also: [{line: brew install firefox, output: Found a cask named "firefox" instead.}]
        not: [{line: brew install firefox, output: 'Error: Download failed'}]
  - name: brew-link-overwrite
    commands: [brew]
    when: subcommand(link, ln), !flag(--overwrite)
    errors: brew link --overwrite
    destructive: true
    suggest: ['{{insert[1](--overwrite --dry-run)}}', '{{insert[1](--overwrite)}}']
    reason: other files are in the way
    examples:
      - line: brew link node
        output: "To force the link and overwrite all conflicting files:\n  brew link --overwrite node"
        fix: [brew link --overwrite --dry-run node, brew link --overwrite node]
        not: [brew install node, brew link --overwrite node, {output: 'Error: No such keg'}]
  - name: brew-installed
    commands: [brew]
    on: [failure, success]
    when: subcommand(install)
    errors: is already installed
    suggest:
      - {when: err_contains(brew upgrade), fix: '{{set[1](upgrade)}}'}
      - {when: err_contains(not linked), fix: '{{set[1](link)}}'}
      - '{{set[1](reinstall)}}'
    reason: it is installed already
    examples:
      - line: brew install jq
        exit: 0
        output: 'Warning: jq 1.7 is already installed and up-to-date.'
        fix: brew reinstall jq
        also:
          - {output: "jq 1.6 is already installed\nTo upgrade to 1.7, run:\n  brew upgrade jq", fix: [brew upgrade jq, brew reinstall jq]}
          - {output: "jq 1.7 is already installed, it's just not linked.", fix: [brew link jq, brew reinstall jq]}
        not: [brew upgrade jq, {output: Pouring jq}]
  - name: brew-upgrade
    commands: [brew]
    when: subcommand(update), min_args(2)
    suggest: '{{set[1](upgrade)}}'
    reason: update is for Homebrew itself
    priority: certain
    examples:
      - line: brew update jq
        fix: brew upgrade jq
        not: [brew update, brew install jq]
  - name: brew-uninstall-all
    commands: [brew]
    on: [failure, success]
    when: subcommand(uninstall, rm, remove), !flag(--force)
    errors: brew uninstall --force
    suggest: '{{insert[1](--force)}}'
    reason: other versions remain
    examples:
      - line: brew uninstall node
        output: Remove all versions with `brew uninstall --force node`.
        fix: brew uninstall --force node
        not: [brew info node, brew uninstall --force node, {output: 'Error: No such keg'}]
  - name: choco-package-name
    commands: [choco, cinst]
    when: '!matches({{arg[-1]}}, \.install$)'
    errors: not installed. The package was not found
    suggest: ['{{set[-1]({{arg[-1]}}.install)}}', 'choco search {{arg[-1]}}']
    reason: no package has that name
    examples:
      - line: choco install git
        output: git not installed. The package was not found with the source(s) listed.
        fix: [choco install git.install, choco search git]
        not: [choco install git.install, {output: Access denied}]
  - name: nix-experimental
    commands: [nix]
    errors: experimental Nix feature .* is disabled
    suggest: "{{insert[0](--extra-experimental-features 'nix-command flakes')}}"
    reason: this command is behind a feature flag
    examples:
      - line: nix flake show
        output: "error: experimental Nix feature 'nix-command' is disabled; add '--extra-experimental-features nix-command' to enable it"
        fix: nix --extra-experimental-features 'nix-command flakes' flake show
        not: [{output: 'error: no flake.nix'}]
  - name: nix-install
    commands: [nix]
    when: subcommand(install), args(2)
    suggest: nix profile install 'nixpkgs#{{arg[2]}}'
    reason: packages go into a profile
    priority: certain
    examples:
      - line: nix install jq
        fix: nix profile install 'nixpkgs#jq'
        not: [nix build jq, nix install jq fd]
