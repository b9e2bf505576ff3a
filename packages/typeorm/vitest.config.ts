import { defineConfig, mergeConfig } from 'vitest/config'
import base from '../../vitest.config.js'

const oldTypeorm = {
  resolve: { alias: [{ find: /^typeorm(?=\/|$)/, replacement: 'typeorm03' }] },
  // These run in other processes, have no database, or test the engine and our own SQL. `pnpm test:oldest` has them all.
  test: {
    name: 'TypeORM 0.3',
    exclude: ['test/{readme,types,conformance,servers,model,safety,source,growth}.test.ts'],
  },
}

// A run on other versions of our peers has chosen its TypeORM already.
export default process.env.TEST_VERSIONS
  ? base
  : defineConfig({
      test: { projects: [mergeConfig(base, { test: { name: 'TypeORM 1' } }), mergeConfig(base, oldTypeorm)] },
    })
