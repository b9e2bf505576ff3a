packages:
  - packages/*
  - apps/*
  - tools/*

# `start` and `test` install first, so each is one command on a fresh machine.
verifyDepsBeforeRun: install
engineStrict: true

ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  # Its binary comes as an optional dependency.
  - "@swc/core"
  # Their install scripts download native engines, which Prisma Client does not need.
  - "@prisma/client"
  - "@prisma/engines"
  - prisma
onlyBuiltDependencies:
  - esbuild

catalog:
  graphql: ^16.15.0
  nexus: ^1.3.0

# The newer releases of these need Node 22.
overrides:
  "@fastify/static": 10.1.3
  "@graphql-tools/executor": 2.0.0
  "@graphql-tools/merge": 9.2.4
  "@graphql-tools/schema": 10.1.1
  "@graphql-tools/utils@12": 12.0.1
  light-my-request: 6.6.0
  "@prisma/dev>@prisma/streams-local": "-"
  # An optional peer that resolves two ways would give the workspace two copies of TypeORM, with types that differ.
  "typeorm>ioredis": "-"
