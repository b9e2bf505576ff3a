name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# Each job runs stages of .ci/run, which is the one list of what is checked.
# They fetch the whole history, since some tests build an earlier release from it.
jobs:
  checks:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        stages: [lint types packages, mysql8, release]
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: pnpm }
      - if: matrix.stages == 'mysql8'
        uses: mamba-org/setup-micromamba@v2
      - run: .ci/run ${{ matrix.stages }}

  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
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
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: "${{ matrix.node }}", cache: pnpm }
      # The runner's image has Chrome.
      - run: .ci/run node${{ matrix.node }}
      - if: matrix.node == 20
        run: .ci/run prisma
