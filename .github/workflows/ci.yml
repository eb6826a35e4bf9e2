name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: {node-version: 20}
      - run: bash .ci/run

  # The terminal tests assume Linux, so these two build, run the portable tests, and correct one line.
  other:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npx mocha test/line/parse.test.js test/line/chain.test.js test/scoring
      - shell: pwsh
        run: |
          node bin/run.js init pwsh | Out-String | Invoke-Expression
          if ((node bin/run.js suggest --shell pwsh '--' gti status)[0..9] -join '' -notmatch 'git status') { exit 1 }
      - if: runner.os == 'Windows'
        shell: powershell
        run: |
          node bin/run.js init powershell | Out-String | Invoke-Expression
          if (-not (__corrector_load).Call) { exit 1 }
