name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-26]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # The tests that need these programs skip themselves on the other systems.
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends coinor-cbc glpk-utils libreoffice-calc libgtk-3-0
      # Lint gives the same answer everywhere, so it runs once.
      - run: mvn -B --no-transfer-progress ${{ runner.os != 'Linux' && '-Dquick' || '' }} verify

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A .deb asks for libraries by the names they have where it is built, and older systems lack the runner's.
          - os: ubuntu-24.04
            container: debian:12
            launcher: Backhaul/bin/Backhaul
          - os: windows-2022
            launcher: Backhaul/backhaul-cli.exe
          - os: macos-26
            launcher: Backhaul.app/Contents/MacOS/Backhaul
          - os: macos-26-intel
            launcher: Backhaul.app/Contents/MacOS/Backhaul
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 30
    steps:
      - if: runner.os == 'Linux'
        run: >
          apt-get update && apt-get install -y --no-install-recommends ca-certificates git maven fakeroot binutils
          xvfb xauth xdotool libgtk-3-0 libxtst6 libasound2 fontconfig fonts-dejavu-core
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: packaging/build
      - run: packaging/smoke-test target/packaging/${{ matrix.launcher }}
      - uses: actions/upload-artifact@v6
        with:
          name: backhaul-${{ runner.os }}-${{ runner.arch }}
          path: target/installer/*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [test, build]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: installers
          merge-multiple: true
      - run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --title "Backhaul ${GITHUB_REF_NAME#v}" --generate-notes
          gh release upload "$GITHUB_REF_NAME" installers/* --clobber
