name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      # The launch test then fails where it would have been skipped.
      PANELWRIGHT_REQUIRE_ELECTRON: 'true'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm run setup
      - run: node node_modules/electron/install.js
      - if: runner.os == 'Linux'
        name: Run the tests and the linters
        run: |
          # Electron is launched with its sandbox, which AppArmor would keep from starting.
          sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' bash .ci/run
      - if: runner.os != 'Linux'
        name: Run the tests
        run: npm test
