name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  ci:
    runs-on: ubuntu-24.04
    # .ci/run installs Debian's Chromium and PostgreSQL. Ubuntu has Chromium only as a snap.
    container: debian:bookworm
    timeout-minutes: 60
    steps:
      - name: Install what the checkout, .NET and the tools need
        run: >-
          apt-get update -qq &&
          apt-get install -qq -y --no-install-recommends ca-certificates curl git libicu72 python3
      - uses: actions/checkout@v5
        with:
          # .ci/packages clones the checkout.
          fetch-depth: 0
          persist-credentials: false
      - name: Let git read a checkout that the runner's user owns
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: .ci/run
