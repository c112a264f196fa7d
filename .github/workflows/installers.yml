name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            program: dist/win-unpacked/Boleia.exe
          - os: ubuntu-latest
            program: dist/linux-unpacked/boleia
            display: xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24"
          - os: macos-latest
            program: dist/mac-arm64/Boleia.app/Contents/MacOS/Boleia
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      BOLEIA_REQUIRE_ELECTRON: 1
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - name: Download Electron's runtime
        run: node node_modules/electron/install.js
      - name: Allow the user namespaces that Chromium's sandbox needs
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test of the checkout
        run: ${{ matrix.display }} npm test -- test/electron
      - name: Build the installers
        run: npm run dist
      - name: Smoke test of the packaged program
        run: ${{ matrix.display }} npm test -- test/electron
        env:
          BOLEIA_PACKAGED: ${{ matrix.program }}
      - uses: actions/upload-artifact@v4
        with:
          name: boleia-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.AppImage
            dist/*.dmg
