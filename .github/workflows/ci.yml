name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian has Chromium as an ordinary package. The privilege is for making a network namespace.
    container:
      image: node:22-bookworm
      options: --cap-add=SYS_ADMIN --cap-add=NET_ADMIN --init --shm-size=1g
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run
