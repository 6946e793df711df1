name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    name: All checks, with the tests on Node 20 and 24
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: sudo env "PATH=$PATH" CI=true bash .ci/run

  action:
    name: The Action on this repository
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          exclude: demo
          fail-level: style
          sarif-file: dockerlint.sarif
      - run: jq --exit-status '.runs[0].results == []' dockerlint.sarif

  image:
    name: The image on its true base
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: docker build --tag dockerlint .
      - name: Lint a read-only mount of another owner
        run: docker run --rm --read-only --user 4321 --volume "$PWD:/src:ro" dockerlint --since HEAD --exclude demo
      - name: Lint stdin, also as hadolint
        run: |
          docker run --rm --interactive dockerlint - < Dockerfile
          echo 'FROM debian' | docker run --rm --interactive --entrypoint hadolint dockerlint --no-fail - | grep DL3006
      - name: Run the dockerlint-docker hook
        run: pipx run pre-commit try-repo . dockerlint-docker --files Dockerfile
