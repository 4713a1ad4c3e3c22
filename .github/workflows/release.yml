name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - run: npm run dist
        env:
          BINARIO_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      # Ubuntu lets only an installed program, such as the deb's, make the namespaces of Chromium's sandbox.
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xdotool poppler-utils libfuse2t64
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - if: runner.os == 'macOS'
        name: Let the Intel package run
        run: softwareupdate --install-rosetta --agree-to-license
      - name: Start each package and export a PDF
        run: npm run test:packages -- packages/desktop
        shell: bash
        env:
          BINARIO_INSTALL: true
      - if: runner.os == 'Linux'
        run: npm pack --pack-destination release && cp dist/binario.html release/
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.msi
            release/*.zip
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.tgz
            release/*.html

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum -- * > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
