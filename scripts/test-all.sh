#!/usr/bin/env bash
# Installs what the tests need, builds, and runs them all.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=$(bash scripts/install-tools.sh | paste -sd '|' -)
npm run build
if [[ -z $missing ]]; then
  npm test
else
  npm test -- --invert --grep "\\b($missing)\\b"
  printf '\n!!! NOT TESTED, because it could not be installed: %s\n' "$missing" >&2
fi
