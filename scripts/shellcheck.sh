#!/usr/bin/env bash
# Checks the shell scripts, and bash's init code as it is printed with each option.
set -euo pipefail
cd "$(dirname "$0")/.."

shellcheck .ci/run scripts/*.sh shell-scripts/*.sh shell-scripts/*.bash shell-scripts/bash-1/*.bash
for option in --fix-name=f --no-fix; do
  # The printed code has lost the comments that explain these exceptions.
  node bin/run.js init bash "$option" | shellcheck --shell=bash --exclude=SC1003,SC1090,SC2016,SC2034 -
done
