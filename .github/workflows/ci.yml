name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: pnpm }
      - run: pnpm install --frozen-lockfile
      - run: pnpm lint
      - run: pnpm typecheck
      - run: pnpm check:packages
      - run: pnpm release:rehearse

  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, script: test }
          - { node: 22, script: "test:oldest" }
          - { node: 24, script: test }
          - { node: 24, script: "test:newest" }
    services:
      postgres:
        image: postgres:15
        env: { POSTGRES_HOST_AUTH_METHOD: trust, POSTGRES_DB: nexuskit }
        ports: ["5432:5432"]
        options: --health-cmd pg_isready --health-interval 5s --health-retries 20
      mariadb:
        image: mariadb:10.11
        env: { MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "1", MARIADB_DATABASE: nexuskit }
        ports: ["3306:3306"]
        options: --health-cmd "healthcheck.sh --connect --innodb_initialized" --health-interval 5s --health-retries 20
      redis:
        image: redis:7
        ports: ["6379:6379"]
        options: --health-cmd "redis-cli ping" --health-interval 5s --health-retries 20
    env:
      TEST_POSTGRES_URL: postgres://postgres@127.0.0.1:5432/nexuskit
      TEST_MYSQL_URL: mysql://root@127.0.0.1:3306/nexuskit
      TEST_REDIS_URL: redis://127.0.0.1:6379
      # A test that lacks its service or the browser fails, instead of being skipped. The runner's image has Chrome.
      TEST_REQUIRE_ALL: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: "${{ matrix.node }}", cache: pnpm }
      - run: pnpm install --frozen-lockfile
      - run: pnpm ${{ matrix.script }}

  mysql:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: pnpm }
      - uses: mamba-org/setup-micromamba@v2
      - run: pnpm install --frozen-lockfile
      - run: .ci/mysql8 pnpm test --filter=@nexuskit/typeorm
