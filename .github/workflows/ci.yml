name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # All that .ci/run checks, on the Debian whose packages it installs.
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update -qq && apt-get install -y -qq ca-certificates curl git libicu72
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The API check builds the released commit.
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: git config --global --add safe.directory '*' && .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      # Without CI=true, a test skips where Gmsh, CalculiX or Chromium is missing.
      - run: CI=false dotnet test

  # Each archive is built on its own platform, so each is NativeAOT, and is run there.
  archive:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, platform: linux-x64 }
          - { os: ubuntu-22.04-arm, platform: linux-arm64 }
          - { os: windows-latest, platform: win-x64 }
          - { os: macos-latest, platform: osx-arm64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: scripts/release dist ${{ matrix.platform }}
      - name: Run every command
        run: |
          mkdir unpacked && cd unpacked
          if [[ $RUNNER_OS == Windows ]]; then 7z x ../dist/*.zip; else tar -xzf ../dist/*.tar.gz; fi
          ../.ci/every-command "$PWD" "$PWD"/frpfem-*-${{ matrix.platform }}/frpfem${{ runner.os == 'Windows' && '.exe' || '' }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: dist/frpfem-*

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [linux, test, archive]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - name: Add CSparse's source, as its licence asks
        run: |
          commit=$(grep -oE 'commit [0-9a-f]{40}' THIRD-PARTY-NOTICES | cut -d ' ' -f 2)
          curl -fsSL "https://github.com/wo80/CSparse.NET/archive/$commit.tar.gz" -o dist/CSparse.NET-source.tar.gz
      - run: cd dist && sha256sum -- * >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" dist/* --notes-file CHANGELOG.md
        env:
          GH_TOKEN: ${{ github.token }}
