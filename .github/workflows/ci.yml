name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  CARGO_INCREMENTAL: "0"
  CARGO_PROFILE_DEV_DEBUG: "false"

jobs:
  # Everything, with Wine, Chromium and the other drivers. The reference pictures are Debian 12's Mesa.
  linux:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # check-released builds the programs of earlier commits.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: rustup component add clippy rustfmt
      - run: .ci/run

  # The tests that need nothing of Linux, on a software renderer: Mesa's, or Apple's.
  # The runners come with libclang and a C compiler.
  native:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal --component clippy
      - run: rustup default 1.95
      - if: runner.os == 'Windows'
        uses: ssciwr/setup-mesa-dist-win@v3
      - if: runner.os == 'Windows'
        run: Add-Content $env:GITHUB_ENV GALLIUM_DRIVER=llvmpipe
        shell: pwsh
      - run: cargo clippy --workspace --all-targets --locked -- -D warnings
      - run: cargo run --locked --bin fixedgl -- doctor
      - run: cargo test-all
