# A workspace of its own, so that `pnpm start` and `pnpm test` do not install these. PostGraphile needs Node 22.
engineStrict: true

# ZenStack's CLI brings these for migrations, which no suite runs.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - prisma
