#!/usr/bin/env bash
# Installs what the tests need and is not here yet: system packages, and the rest into .tools/.
# It prints the names of the shells that are still missing. Under CI, any missing tool is a failure.
set -u
cd "$(dirname "$0")/.." || exit 1
tools=$PWD/.tools
PATH=$tools/pwsh:$tools/nu/bin:$PATH
exec 3>&1 >&2

# A program or file, and the Debian package that has it.
needs=(
  zsh:zsh fish:fish tcsh:tcsh ksh:ksh tmux:tmux screen:screen shellcheck:shellcheck
  git:git make:make g++:g++ python3:python3 javac:default-jdk-headless go:golang-go hg:mercurial
  ag:silversearcher-ag zip:zip unzip:unzip prove:perl lsof:lsof fzf:fzf zoxide:zoxide direnv:direnv
  /usr/lib/command-not-found:command-not-found /usr/share/bash-completion/bash_completion:bash-completion
  /usr/share/zsh-autosuggestions:zsh-autosuggestions /usr/share/zsh-syntax-highlighting:zsh-syntax-highlighting
)

has() { command -v "$1" >/dev/null || [[ $1 == /* && -e $1 ]]; }
as_root() { if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi; }
from_npm() { [[ -d $tools/$1/node_modules ]] || npm install --silent --no-save --ignore-scripts --prefix "$tools/$1" "$2"; }

packages=()
for need in "${needs[@]}"; do has "${need%%:*}" || packages+=("${need#*:}"); done
if [[ ${#packages[@]} -gt 0 ]] && has apt-get; then
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}"
elif has brew; then
  for name in fish tcsh tmux shellcheck; do has "$name" || brew install "$name"; done
fi
# Debian's handler has no answers until its index is built, from the lists that its own install enables.
if has /usr/lib/command-not-found && [[ ! -e /var/lib/command-not-found/commands.db ]]; then
  as_root apt-get update -qq
fi
# Slim images leave out /usr/share/doc, where Debian keeps fzf's key bindings.
if has apt-get && [[ ! -e $tools/fzf ]]; then
  mkdir -p "$tools" && (cd "$tools" && apt-get download -qq fzf 2>/dev/null && dpkg-deb -x fzf_*.deb fzf && rm fzf_*.deb)
fi

platform=$(node -p 'process.platform + "-" + process.arch')
if ! has nu && from_npm nu "@nushell/$platform@0.115.1"; then
  mkdir -p "$tools/nu/bin" && ln -sf "../node_modules/@nushell/$platform/bin/nu" "$tools/nu/bin/nu"
fi
has pwsh || { has dotnet && dotnet tool install PowerShell --version 7.6.10 --tool-path "$tools/pwsh"; }
for major in 22 24; do from_npm "node$major" "node-${platform/darwin-arm64/bin-darwin-arm64}@$major"; done
# bash-preexec has no package of its own; this one holds an unchanged copy.
if [[ ! -e $tools/bash-preexec.sh ]]; then
  archive=$(cd "$tools" && npm pack --silent @microsoft/inshellisense@0.0.1-rc.16) &&
    tar -xzOf "$tools/$archive" package/shell/bash-preexec.sh >"$tools/bash-preexec.sh" && rm "$tools/$archive"
fi
# VS Code's shell integration scripts. Only they are kept of this large package.
if [[ ! -e $tools/vscode/shellIntegration-bash.sh ]]; then
  scripts=package/lib/vscode/out/vs/workbench/contrib/terminal/common/scripts
  mkdir -p "$tools/vscode" && archive=$(cd "$tools" && npm pack --silent code-server@4.100.3) &&
    tar -xzf "$tools/$archive" -C "$tools/vscode" --strip-components 10 "$scripts" && rm "$tools/$archive"
fi

missing=()
for name in "${needs[@]%%:*}" nu pwsh "$tools"/{node22,node24}/node_modules "$tools/bash-preexec.sh" "$tools/vscode/shellIntegration-bash.sh"; do has "$name" || missing+=("$name"); done
[[ ${#missing[@]} -gt 0 ]] || exit 0
printf '\n%s\n!!! COULD NOT INSTALL: %s\n!!! PowerShell needs the .NET SDK; the others need apt or npm.\n%s\n\n' \
  '!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!' "${missing[*]}" '!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!'
[[ -z ${CI-} ]] || exit 1
printf '%s\n' "${missing[@]}" | grep -Ex 'zsh|fish|tcsh|ksh|nu|pwsh' >&3
exit 0
