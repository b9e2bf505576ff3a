/** Whether the long tests run too, as they do in CI. */
export const RUNS_LONG: boolean = Boolean(process.env.TEST_LONG)

/** The test files that `pnpm test` leaves out, by the name of their package's folder. */
export const LONG_FILES: Readonly<Record<string, readonly string[]>> = {
  // Each case starts a compiler or the command.
  classes: ['compilers'],
  cli: ['loading', 'operations', 'plugins', 'prisma'],
  // These start a browser or several servers.
  playground: ['hardship', 'instances', 'tour'],
  typeorm: ['field-scopes', 'growth', 'hidden-rows', 'isolation', 'large-schema', 'live-processes', 'reports'],
  prisma: [
    // crud's shared suites, most of which the short run has on TypeORM.
    ...['bulk-writes', 'changes', 'conformance', 'field-rules', 'field-scopes', 'filter-cost', 'growth', 'hidden-rows'],
    ...['isolation', 'live', 'needed-columns', 'own-code', 'partial-updates', 'relay', 'reports', 'scopes'],
    ...['tenant-keys', 'transactions'],
    // Matrices and seeded comparisons with Prisma Client.
    ...['columns', 'differential', 'large-schema', 'trusted-filters', 'generator/properties'],
    // These run `prisma generate` on projects of their own.
    ...['*-page', 'getting-started', 'live-docs', 'generator/cli', 'generator/page'],
  ],
}
