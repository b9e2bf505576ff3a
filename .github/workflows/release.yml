# npm trusts this workflow by its file name, so do not rename it. See docs/releasing.md.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  id-token: write # for trusted publishing

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        # A changelog names the commit that added each changeset.
        with: { fetch-depth: 0 }
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      # pnpm 10 publishes through npm, and trusted publishing needs npm 11.5.1 or later.
      - run: npm install --global npm@11
      - run: pnpm install --frozen-lockfile
      # With changesets pending it opens or updates the version pull request. With none, it publishes.
      # Version 2 of the action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          publish: pnpm release
          title: Release packages
          commit: Release packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
