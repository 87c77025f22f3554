name: Test and release

on:
  push:
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # The Linux archive, and under Wine the Windows zip and installer.
  debian:
    runs-on: ubuntu-latest
    # A bundle needs about as new a glibc as its builder has, so the builder is pinned to Debian 12.
    container: python:3.11-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: test "Golden Cut ${GITHUB_REF_NAME#v}" = "$(python main.py --version)"
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run --glibc 2.35
      - name: Build the wheel
        run: .venv/bin/python -m build --wheel
      - uses: actions/upload-artifact@v6
        with:
          name: release-linux
          path: |
            dist/*.tar.xz
            dist/*.whl
          if-no-files-found: error
          compression-level: 0
      - uses: actions/upload-artifact@v6
        with:
          name: untried-windows
          path: |
            dist/*.zip
            dist/*-setup.exe
            build/windows/older-setup.exe
          if-no-files-found: error
          compression-level: 0

  # The same files, on Windows itself.
  windows:
    needs: debian
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v7
        with:
          name: untried-windows
      - run: python packaging/dev.py self-test
      - name: Install, upgrade and uninstall
        env:
          PYTHONPATH: .
        run: python packaging/try_installer.py
      - uses: actions/upload-artifact@v6
        with:
          name: release-windows
          path: dist/goldencut-*
          if-no-files-found: error
          compression-level: 0

  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
      - run: python packaging/dev.py build
      - run: python packaging/dev.py self-test
      - uses: actions/upload-artifact@v6
        with:
          name: release-macos
          path: dist/goldencut-*
          if-no-files-found: error
          compression-level: 0

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
      - run: python packaging/dev.py test

  # A system whose program failed its trial is left out, and does not hold back the others.
  release:
    needs: [debian, windows, macos]
    if: ${{ !cancelled() && startsWith(github.ref, 'refs/tags/v') && needs.debian.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
          path: dist
      - name: Attach everything to the release
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
