# Untested: this workflow has never run on GitHub. .ci/run runs the same build command.
name: Leaderboard

on:
  pull_request:
    paths: ["leaderboard/submissions/**"]
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
          persist-credentials: false
      # Otherwise an entry could come with its own checks, its own optima, or without a rival's file.
      - name: Check that the pull request only adds submissions
        if: github.event_name == 'pull_request'
        run: .ci/only-submissions HEAD^ HEAD
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bin/dotmark leaderboard build leaderboard --out site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
