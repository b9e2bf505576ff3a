import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite would give our code graphql's ESM build while Nexus loads the CJS one, and the two refuse each other.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    // Some tests start servers or a compiler, on a machine that is running other packages' tests too.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
